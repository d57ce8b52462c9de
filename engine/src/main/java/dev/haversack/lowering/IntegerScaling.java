package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.ExactProblem;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Integer scaling. Brings a problem into 64-bit whole numbers. Profits and rows that fit are used as they are. The
 * others get a larger unit, and where that does not divide them they are rounded so that the problem only grows:
 * weights down, profits up.
 */
final class IntegerScaling {
    /** Larger pieces would multiply the rounding error too far. */
    private static final long MOST_COPIES = 1 << 24;

    final Problem problem;

    /** What one unit of the problem's profits is worth. */
    final BigDecimal profitUnit;

    private final ExactProblem exact;
    private final Matrix matrix;
    private final long[] capacity;

    /** For each row whose numbers do not fit as they are. */
    private final @Nullable CommonUnit[] rowScales;

    /**
     * Pieces are rounded by the unit of their item, so that they stay multiples of each other. Empty if there are none.
     */
    private final long[] steps;

    /** With {@code wanted} above 1, selections worse than taking nothing matter too. */
    IntegerScaling(ExactProblem exact, long[] steps, int wanted) {
        this.steps = steps;
        this.exact = exact;
        matrix = exact.weights().matrix;
        capacity = new long[matrix.rows];
        rowScales = new CommonUnit[matrix.rows];
        long[] negative = matrix.negativeTotals();
        Matrix weights = takeCapacitiesThatFit(negative) ? matrix : rescaleRows(negative);

        Amounts profits = exact.profits();
        CommonUnit scale = totalFits(profits) ? null : new CommonUnit();
        long[] profit = scale == null ? profits.units : rescaleProfits(scale, wanted == 1 && exact.fits(new int[0]));
        profitUnit = scale == null ? BigDecimal.valueOf(1, profits.places) : scale.unit();

        boolean rounded = scale != null && !scale.isExact();
        for (CommonUnit row : rowScales) {
            rounded |= row != null && !row.isExact();
        }
        ExactData exactData = rounded ? new ExactData(exact, profitUnit, weightLost()) : null;
        problem = new Problem(profit, weights, capacity, exactData);
    }

    /** Capacities are cut down to what could ever be used. Says whether every row fits. */
    private boolean takeCapacitiesThatFit(long[] negative) {
        long[] positive = matrix.positiveTotals();
        boolean allFit = true;
        for (int row = 0; row < capacity.length; row++) {
            long units =
                    Amounts.floorUnits(exact.capacities()[row], exact.weights().places(row));
            capacity[row] = Math.clamp(units, -negative[row] - 1, positive[row]);
            long reach = negative[row] > 0 ? Matrix.saturatedSum(positive[row], negative[row]) : capacity[row];
            if (reach == Long.MAX_VALUE || exact.weights().isWide(row)) {
                rowScales[row] = new CommonUnit();
                allFit = false;
            }
        }
        return allFit;
    }

    private Matrix rescaleRows(long[] negative) {
        // A weight that can never fit would only cost the others their digits.
        BitSet hopeless = new BitSet();
        for (int entry = 0; entry < matrix.entries(); entry++) {
            int row = matrix.row[entry];
            CommonUnit scale = rowScales[row];
            if (scale != null
                    && negative[row] == 0
                    && exact.weights().at(entry).compareTo(exact.capacities()[row]) > 0) {
                hopeless.set(entry);
            } else if (scale != null) {
                scale.include(exact.weights().at(entry));
            }
        }
        for (int row = 0; row < capacity.length; row++) {
            CommonUnit scale = rowScales[row];
            if (scale != null) {
                BigDecimal belowEveryLoad = scale.total().add(scale.unit()).multiply(BigDecimal.valueOf(-1.5));
                capacity[row] = ExactObjective.of(
                                exact.capacities()[row].min(scale.total()).max(belowEveryLoad), scale.unit())
                        .units();
            }
        }
        long[] units = matrix.weight.clone();
        for (int item = 0; item < matrix.items(); item++) {
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                CommonUnit scale = rowScales[matrix.row[entry]];
                if (scale != null) {
                    units[entry] = hopeless.get(entry)
                            ? Math.max(capacity[matrix.row[entry]], 0) + 1
                            : scale.units(exact.weights().at(entry), copies(item), RoundingMode.FLOOR);
                }
            }
        }
        return matrix.withWeights(units);
    }

    private static boolean totalFits(Amounts profits) {
        long total = 0;
        for (long units : profits.units) {
            total = Matrix.saturatedSum(total, Math.abs(Math.max(units, -Long.MAX_VALUE)));
        }
        return total < Long.MAX_VALUE && !profits.isWide();
    }

    private long[] rescaleProfits(CommonUnit scale, boolean emptyFits) {
        BigDecimal[] profits = new BigDecimal[exact.profits().size()];
        BigDecimal gains = BigDecimal.ZERO;
        for (int item = 0; item < profits.length; item++) {
            profits[item] = exact.profits().get(item);
            gains = gains.add(profits[item].max(BigDecimal.ZERO));
        }
        // Taking nothing beats any selection with a loss above all the gains, so its size need not cost digits.
        BigDecimal ruinous = emptyFits && gains.signum() > 0 ? gains.add(gains).negate() : null;
        for (int item = 0; item < profits.length; item++) {
            profits[item] = ruinous == null ? profits[item] : profits[item].max(ruinous);
            scale.include(profits[item]);
        }
        long[] units = new long[profits.length];
        Arrays.setAll(units, item -> scale.units(profits[item], copies(item), RoundingMode.CEILING));
        return units;
    }

    private long copies(int item) {
        return steps.length == 0 || Math.abs(steps[item]) > MOST_COPIES ? 1 : Math.abs(steps[item]);
    }

    /** Each copy of an item has lost less than a unit. */
    private long[] weightLost() {
        long copies = 0;
        for (int item = 0; item < matrix.items(); item++) {
            copies += copies(item);
        }
        long[] lost = new long[capacity.length];
        for (int row = 0; row < lost.length; row++) {
            CommonUnit scale = rowScales[row];
            lost[row] = scale == null || scale.isExact() ? 0 : copies;
        }
        return lost;
    }
}
