package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Decimals;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.RowTotals;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * Rows in 64-bit whole numbers. Those that fit are used as they are. The others get a larger unit, and where that does
 * not divide their weights, those are rounded down. Immutable.
 */
final class ScaledRows {
    /** Larger pieces would multiply the rounding error too far. */
    private static final long MOST_COPIES = 1 << 24;

    final Weights weights;
    final BigDecimal[] limits;
    final Matrix scaled;
    final long[] capacity;
    final boolean[] hasNegativeWeight;

    /** For each row, in its new units, the most that rounding took off a load. */
    final long[] weightLost;

    /** Pieces are rounded by the unit of their item, so that they stay multiples of each other. Empty if there are none. */
    private final long[] steps;

    ScaledRows(Weights weights, BigDecimal[] limits, long[] steps) {
        this.weights = weights;
        this.limits = limits;
        this.steps = steps;
        capacity = new long[limits.length];
        weightLost = new long[limits.length];
        RowTotals totals = weights.totals();
        BitSet unfit = takeCapacitiesThatFit(totals.positive(), totals.negative());
        scaled = unfit.isEmpty() ? weights.matrix : rescaleRows(unfit, totals.negative());
        // Rounding down keeps a weight negative, and makes no other one so.
        hasNegativeWeight = totals.hasNegativeWeight();
    }

    /** Capacities are cut down to what could ever be used. Returns the rows that do not fit. */
    private BitSet takeCapacitiesThatFit(long[] positive, long[] negative) {
        BitSet unfit = new BitSet(0);
        for (int row = 0; row < capacity.length; row++) {
            long units = Amounts.floorUnits(limits[row], weights.places(row));
            capacity[row] = Math.clamp(units, -negative[row] - 1, positive[row]);
            long reach = negative[row] > 0 ? Matrix.saturatedSum(positive[row], negative[row]) : capacity[row];
            if (reach == Long.MAX_VALUE || weights.isWide(row)) {
                unfit.set(row);
            }
        }
        return unfit;
    }

    private Matrix rescaleRows(BitSet unfit, long[] negative) {
        Matrix byRow = weights.matrix.entriesByRow();
        long[] units = weights.matrix.weight.clone();
        for (int row = unfit.nextSetBit(0); row >= 0; row = unfit.nextSetBit(row + 1)) {
            rescaleRow(row, negative[row] > 0, byRow, units);
        }
        return weights.matrix.withWeights(units);
    }

    private void rescaleRow(int row, boolean hasNegativeWeight, Matrix byRow, long[] units) {
        BigDecimal limit = limits[row];
        int first = byRow.start[row];
        Decimals values = weights.at(byRow, row);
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

    long allCopies() {
        long all = steps.length == 0 ? weights.matrix.items() : 0;
        for (int item = 0; item < steps.length; item++) {
            all += copies(item);
        }
        return all;
    }

    long copies(int item) {
        return steps.length == 0 || Math.abs(steps[item]) > MOST_COPIES ? 1 : Math.abs(steps[item]);
    }
}
