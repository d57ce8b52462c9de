package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.DecimalList;
import dev.haversack.problem.Decimals;
import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.ExactProblem;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * Integer scaling. Brings a problem into 64-bit whole numbers. Profits and rows that fit are used as they are. The
 * others get a larger unit, and where that does not divide them they are rounded so that the problem only grows:
 * weights down, profits up.
 */
final class IntegerScaling {
    /** Larger pieces would multiply the rounding error too far. */
    private static final long MOST_COPIES = 1 << 24;

    /** Losses must total this many times the gains before it pays to cut them down. */
    private static final int HEAVY_LOSSES = 1000;

    final Problem problem;

    /** What one unit of the problem's profits is worth. */
    final BigDecimal profitUnit;

    private final ExactProblem exact;
    private final Matrix matrix;
    private final long[] capacity;

    /** For each row, in its new units, the most that rounding took off a load. */
    private final long[] weightLost;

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
        weightLost = new long[matrix.rows];
        long[] positive = new long[matrix.rows];
        long[] negative = new long[matrix.rows];
        matrix.addTotals(positive, negative);
        BitSet unfit = takeCapacitiesThatFit(positive, negative);
        Matrix weights = unfit.isEmpty() ? matrix : rescaleRows(unfit, negative);

        Amounts profits = exact.profits();
        CommonUnit scale = totalFits(profits) ? null : profitScale(wanted == 1);
        long[] profit = scale == null ? profits.units : new long[profits.size()];
        long profitAdded = 0;
        for (int item = 0; scale != null && item < profit.length; item++) {
            profit[item] = scale.ceiling(item, copies(item));
            profitAdded += scale.isExact ? 0 : copies(item);
        }
        profitUnit = scale == null ? BigDecimal.valueOf(1, profits.places()) : scale.unit;

        ExactData exactData = new ExactData(exact, profitUnit, profitAdded, weightLost);
        boolean rounded = exactData.profitsRounded() || exactData.weightsRounded();
        problem = new Problem(profit, weights, capacity, rounded ? exactData : null);
    }

    /** Capacities are cut down to what could ever be used. Returns the rows that do not fit. */
    private BitSet takeCapacitiesThatFit(long[] positive, long[] negative) {
        BitSet unfit = new BitSet(0);
        for (int row = 0; row < capacity.length; row++) {
            long units =
                    Amounts.floorUnits(exact.capacities()[row], exact.weights().places(row));
            capacity[row] = Math.clamp(units, -negative[row] - 1, positive[row]);
            long reach = negative[row] > 0 ? Matrix.saturatedSum(positive[row], negative[row]) : capacity[row];
            if (reach == Long.MAX_VALUE || exact.weights().isWide(row)) {
                unfit.set(row);
            }
        }
        return unfit;
    }

    private Matrix rescaleRows(BitSet unfit, long[] negative) {
        Matrix byRow = matrix.entriesByRow();
        long[] units = matrix.weight.clone();
        for (int row = unfit.nextSetBit(0); row >= 0; row = unfit.nextSetBit(row + 1)) {
            rescaleRow(row, negative[row] > 0, byRow, units);
        }
        return matrix.withWeights(units);
    }

    private void rescaleRow(int row, boolean hasNegativeWeight, Matrix byRow, long[] units) {
        BigDecimal limit = exact.capacities()[row];
        int first = byRow.start[row];
        Decimals values = exact.weights().at(byRow, row);
        if (!hasNegativeWeight) {
            // A weight that can never fit would only cost the others their digits.
            values = values.withZerosAbove(limit);
        }
        CommonUnit scale = new CommonUnit(values, values.totalSize(1).add(values.totalSize(-1)));
        BigDecimal belowEveryLoad = scale.total.add(scale.unit).multiply(BigDecimal.valueOf(-14, 1));
        capacity[row] = ExactObjective.of(limit.min(scale.total).max(belowEveryLoad), scale.unit)
                .units();
        for (int k = 0; k < values.size(); k++) {
            long copies = copies(byRow.row[first + k]);
            units[(int) byRow.weight[first + k]] =
                    values.signum(k) == 0 ? Math.max(capacity[row], 0) + 1 : scale.floor(k, copies);
            // Each copy of an item loses less than a unit.
            weightLost[row] += scale.isExact ? 0 : copies;
        }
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

    private long copies(int item) {
        return steps.length == 0 || Math.abs(steps[item]) > MOST_COPIES ? 1 : Math.abs(steps[item]);
    }
}
