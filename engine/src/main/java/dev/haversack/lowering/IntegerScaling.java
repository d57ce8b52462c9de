package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.DecimalList;
import dev.haversack.problem.Decimals;
import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactProblem;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Integer scaling. Brings a problem into 64-bit whole numbers, rounding where it must so that the problem only grows:
 * the weights of its {@link ScaledRows} down, and its profits up.
 */
final class IntegerScaling {
    /** Losses must total this many times the gains before it pays to cut them down. */
    private static final int HEAVY_LOSSES = 1000;

    final Problem problem;

    /** What one unit of the problem's profits is worth. */
    final BigDecimal profitUnit;

    private final ScaledRows rows;
    private final ExactProblem exact;

    /** With {@code wanted} above 1, selections worse than taking nothing matter too. */
    IntegerScaling(Amounts profits, ScaledRows rows, int wanted) {
        this(profits, rows, wanted, null);
    }

    private IntegerScaling(Amounts profits, ScaledRows rows, int wanted, @Nullable Problem earlier) {
        this.rows = rows;
        exact = new ExactProblem(profits, rows.weights, rows.limits);
        CommonUnit scale = totalFits(profits) ? null : profitScale(wanted == 1);
        long[] profit = scale == null ? profits.units : roundedUp(scale);
        long profitAdded = scale == null || scale.isExact ? 0 : rows.allCopies();
        profitUnit = scale == null ? BigDecimal.valueOf(1, profits.places()) : scale.unit;

        ExactData data = new ExactData(exact, profitUnit, profitAdded, rows.weightLost);
        ExactData rounded = data.profitsRounded() || data.weightsRounded() ? data : null;
        problem = earlier == null
                ? new Problem(profit, rows.scaled, rows.capacity, rounded, rows.hasNegativeWeight)
                : earlier.withProfits(profit, rounded);
    }

    /** Over the same rows, for the best selection. */
    IntegerScaling with(Amounts profits) {
        return new IntegerScaling(profits, rows, 1, problem);
    }

    private long[] roundedUp(CommonUnit scale) {
        long[] profit = new long[exact.profits().size()];
        for (int item = 0; item < profit.length; item++) {
            profit[item] = scale.ceiling(item, rows.copies(item));
        }
        return profit;
    }

    private static boolean totalFits(Amounts profits) {
        long total = profits.isWide() ? Long.MAX_VALUE : 0;
        for (int item = 0; item < profits.size() && total < Long.MAX_VALUE; item++) {
            total = Matrix.saturatedSum(total, Math.abs(Math.max(profits.units[item], -Long.MAX_VALUE)));
        }
        return total < Long.MAX_VALUE;
    }

    private CommonUnit profitScale(boolean onlyTheBest) {
        DecimalList profits = exact.profits().list();
        BigDecimal gains = profits.totalSize(1);
        BigDecimal losses = profits.totalSize(-1);
        if (onlyTheBest
                && gains.signum() > 0
                && losses.compareTo(gains.multiply(BigDecimal.valueOf(HEAVY_LOSSES))) > 0
                && exact.fits(new int[0])) {
            profits = withoutRuinousLosses(profits);
            losses = profits.totalSize(-1);
        }
        return new CommonUnit(profits, gains.add(losses));
    }

    /** Taking nothing beats any selection with a loss above all the gains, so its size need not cost digits. */
    private static Decimals withoutRuinousLosses(DecimalList profits) {
        BigDecimal ruinous = BigDecimal.ZERO;
        for (int item = 0; item < profits.size(); item++) {
            ruinous = ruinous.subtract(profits.get(item).max(BigDecimal.ZERO).multiply(BigDecimal.TWO));
        }
        Decimals capped = new Decimals(profits.size());
        for (int item = 0; item < profits.size(); item++) {
            capped.set(item, profits.get(item).max(ruinous));
        }
        return capped;
    }
}
