package dev.haversack.exact.dense;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A problem's numbers in dense columns, as the tree reads them.
 *
 * <p>Where the number of items is fixed, the least profit and each row's least weight can be taken off every item and
 * accounted for once, exactly. Doubles can then tell apart huge numbers that differ only in their last digits.
 */
final class Coefficients {
    final int rows;
    final long[] profit;
    final double[] roundedProfit;

    /** {@code weight[item * rows + row]}. */
    final long[] weight;

    final double[] roundedWeight;
    final double[] largestWeight;
    final double largestProfit;
    final boolean[] hasNegativeWeight;

    private final Problem problem;
    private final long profitShift;
    private final long[] weightShift;
    private @Nullable Coefficients forExactCounts;

    Coefficients(Problem problem) {
        this(problem, false);
    }

    private Coefficients(Problem problem, boolean shifted) {
        this.problem = problem;
        rows = problem.rows;
        hasNegativeWeight = problem.hasNegativeWeight;
        weight = new long[problem.items * rows];
        Matrix matrix = problem.weights;
        for (int item = 0; item < problem.items; item++) {
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                weight[item * rows + matrix.row[entry]] = matrix.weight[entry];
            }
        }
        weightShift = new long[rows];
        roundedWeight = new double[weight.length];
        largestWeight = new double[rows];
        for (int row = 0; row < rows; row++) {
            weightShift[row] = shifted ? least(weight, row, rows) : 0;
            largestWeight[row] = shift(weight, roundedWeight, row, rows, weightShift[row]);
        }
        profit = Arrays.copyOf(problem.profit, problem.items);
        roundedProfit = new double[profit.length];
        profitShift = shifted ? least(profit, 0, 1) : 0;
        largestProfit = shift(profit, roundedProfit, 0, 1, profitShift);
    }

    /** The same numbers with the least of each row taken off. */
    Coefficients shifted() {
        if (forExactCounts == null) {
            forExactCounts = new Coefficients(problem, true);
        }
        return forExactCounts;
    }

    /** The profit that the shift took off {@code count} items. */
    long baseProfit(int count) {
        return count * profitShift;
    }

    /** The capacity left by what the shift took off {@code count} items, or -1 if that alone is too much. */
    long capacity(int row, int count) {
        long shift = weightShift[row];
        return shift > 0 && count > problem.capacity[row] / shift ? -1 : problem.capacity[row] - count * shift;
    }

    private static long least(long[] values, int first, int stride) {
        long least = first < values.length ? values[first] : 0;
        for (int at = first; at < values.length; at += stride) {
            least = Math.min(least, values[at]);
        }
        return Math.max(least, 0);
    }

    /** Returns the largest absolute value after the shift, or 1. */
    private static double shift(long[] values, double[] rounded, int first, int stride, long by) {
        long largest = 1;
        for (int at = first; at < values.length; at += stride) {
            values[at] -= by;
            rounded[at] = (double) values[at];
            largest = Math.max(largest, Math.abs(values[at]));
        }
        return (double) largest;
    }
}
