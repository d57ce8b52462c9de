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
    final int items;
    final int rows;
    final long[] profit;

    /** {@code weight[item * rows + row]}. */
    final long[] weight;

    /** For each item its profit, its weights times {@link #rowScale}, and a 1 for the count. */
    final double[] scaled;

    final double[] largestWeight;

    /** One over the largest weight: what the tableau multiplies a row by. */
    final double[] rowScale;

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
        items = problem.items;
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
        largestWeight = new double[rows];
        rowScale = new double[rows + 1];
        for (int row = 0; row < rows; row++) {
            weightShift[row] = shifted ? least(weight, row, rows) : 0;
            largestWeight[row] = shift(weight, row, rows, weightShift[row]);
            rowScale[row] = 1 / largestWeight[row];
        }
        rowScale[rows] = 1;
        profit = Arrays.copyOf(problem.profit, items);
        profitShift = shifted ? least(profit, 0, 1) : 0;
        largestProfit = shift(profit, 0, 1, profitShift);
        scaled = scale();
    }

    private double[] scale() {
        double[] numbers = new double[items * (rows + 2)];
        for (int item = 0, at = 0; item < items; item++) {
            numbers[at++] = (double) profit[item];
            for (int row = 0; row < rows; row++) {
                numbers[at++] = (double) weight[item * rows + row] * rowScale[row];
            }
            numbers[at++] = 1;
        }
        return numbers;
    }

    /** The last row is the item count. */
    double scaledWeight(int item, int row) {
        return scaled[item * (rows + 2) + 1 + row];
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
    private static double shift(long[] values, int first, int stride, long by) {
        long largest = 1;
        for (int at = first; at < values.length; at += stride) {
            values[at] -= by;

            largest = Math.max(largest, Math.abs(values[at]));
        }
        return (double) largest;
    }
}
