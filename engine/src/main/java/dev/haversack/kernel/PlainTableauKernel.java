package dev.haversack.kernel;

import java.util.Arrays;

/** Takes four rows or items at a time, which keeps their sums in registers. */
final class PlainTableauKernel implements TableauKernel {
    private static final int BLOCK = Tableau.LANES;

    @Override
    public int enteringColumn(Tableau tableau, float[] pivotRow, float sign) {
        int best = COLUMN_TAG;
        int entering = -1;
        for (int run = 0; run < tableau.width; run += COLUMN_TAG + 1) {
            int top = 0;
            for (int j = run, end = Math.min(tableau.width, run + COLUMN_TAG + 1); j < end; j++) {
                float score = (pivotRow[j] - sign * SMALLEST_PIVOT) * (sign / (Math.abs(tableau.cost[j]) + TIE_BREAK));
                top = Math.max(top, tagged(score, COLUMN_TAG, j - run));
            }
            if (top > best) {
                best = top;
                entering = run + (top & COLUMN_TAG);
            }
        }
        return entering;
    }

    @Override
    public void flip(Tableau tableau, int column) {
        for (int row = 0; row < tableau.rows; row++) {
            int at = tableau.start(row) + column * BLOCK;
            tableau.value[row] -= tableau.cells[at];
            tableau.cells[at] = -tableau.cells[at];
        }
    }

    @Override
    public int pivot(Tableau tableau, float[] pivotRow, int row, int column, float direction, float step) {
        float inverse = 1 / pivotRow[column];
        float dualStep = tableau.cost[column] * inverse;
        for (int j = 0; j < tableau.width; j++) {
            tableau.cost[j] -= pivotRow[j] * dualStep;
        }
        tableau.cost[column] = -direction * dualStep;
        pivotRow[column] = direction;
        int tag = TableauKernel.rowTag(tableau.rows);
        int worst = 0;
        for (int first = 0; first < tableau.rows; first += 4) {
            float factor0 = exchange(tableau, first, row, column, direction, step) * inverse;
            float factor1 = exchange(tableau, first + 1, row, column, direction, step) * inverse;
            float factor2 = exchange(tableau, first + 2, row, column, direction, step) * inverse;
            float factor3 = exchange(tableau, first + 3, row, column, direction, step) * inverse;
            worst = Math.max(worst, eliminate(tableau, pivotRow, first, factor0, factor1, factor2, factor3));
        }
        return worst > tag ? worst & tag : -1;
    }

    /** Moves one row's value by the step, gives it the leaving variable's cell, and returns how far that fell. */
    private static float exchange(Tableau tableau, int row, int pivotRow, int column, float direction, float step) {
        int at = tableau.start(row) + column * BLOCK;
        float cell = tableau.cells[at];
        float unit = row == pivotRow ? 1 : 0;
        tableau.value[row] = row == pivotRow ? step : tableau.value[row] - cell * step;
        tableau.cells[at] = unit * direction;
        return cell - unit;
    }

    /** Takes multiples of the pivot row off four rows, and returns the steepest of them. */
    private static int eliminate(
            Tableau tableau, float[] pivotRow, int first, float factor0, float factor1, float factor2, float factor3) {
        float[] cells = tableau.cells;
        int start = tableau.start(first);
        float norm0 = LEAST_NORM;
        float norm1 = LEAST_NORM;
        float norm2 = LEAST_NORM;
        float norm3 = LEAST_NORM;
        for (int j = 0; j < tableau.width; j++) {
            int at = start + j * BLOCK;
            float pivot = pivotRow[j];
            norm0 += square(cells[at] -= factor0 * pivot);
            norm1 += square(cells[at + 1] -= factor1 * pivot);
            norm2 += square(cells[at + 2] -= factor2 * pivot);
            norm3 += square(cells[at + 3] -= factor3 * pivot);
        }
        return Math.max(
                Math.max(steepness(tableau, first, norm0), steepness(tableau, first + 1, norm1)),
                Math.max(steepness(tableau, first + 2, norm2), steepness(tableau, first + 3, norm3)));
    }

    private static int steepness(Tableau tableau, int row, float norm) {
        float below = tableau.lower[row] - tableau.value[row];
        float above = tableau.value[row] - tableau.upper[row];
        float violation = Math.max(below, above) - FEASIBLE;
        return tagged(violation * Math.abs(violation) / norm, TableauKernel.rowTag(tableau.rows), row);
    }

    @Override
    public long dearColumns(Tableau tableau, int first, float gap, int[] label, int leastLabel) {
        long dear = 0;
        for (int j = first, end = Math.min(tableau.width, first + Long.SIZE); j < end; j++) {
            dear |= (tableau.cost[j] > gap ? 1L << j : 0) & ((leastLabel - 1 - label[j]) >> 31);
        }
        return dear;
    }

    @Override
    public int branchingRow(Tableau tableau, float softening, float scale, float[] cheapness) {
        for (int j = 0; j < tableau.width; j++) {
            cheapness[j] = 1 / (Math.abs(tableau.cost[j]) + softening);
        }
        int tag = TableauKernel.rowTag(tableau.rows);
        int best = 0;
        for (int row = 0; row < tableau.rows; row++) {
            if (tableau.upper[row] - tableau.lower[row] == 1 && Math.abs(tableau.value[row] - 0.5f) < 0.5f - INTEGRAL) {
                best = Math.max(best, branchingScore(tableau, row, scale, cheapness));
            }
        }
        return best > tag ? best & tag : -1;
    }

    private static int branchingScore(Tableau tableau, int row, float scale, float[] cheapness) {
        float squares = 0;
        float signed = 0;
        int start = tableau.start(row);
        for (int j = 0; j < tableau.width; j++) {
            float term = tableau.cells[start + j * BLOCK] * cheapness[j];
            float square = term * Math.abs(term);
            squares += Math.abs(square);
            signed += square;
        }
        float downRoot = (float) Math.sqrt(squares + signed) + Float.MIN_NORMAL;
        float upRoot = (float) Math.sqrt(squares - signed) + Float.MIN_NORMAL;
        float down = downRoot / (downRoot + tableau.value[row] * scale);
        float up = upRoot / (upRoot + (1 - tableau.value[row]) * scale);
        int side = Float.floatToRawIntBits(down - up) >>> 31;
        return tagged(1 / (down * down + up * up), TableauKernel.rowTag(tableau.rows), 2 * row + side);
    }

    @Override
    public double gain(
            double[] numbers, int items, double[] price, double[] threshold, double[] reduced, double[] sums) {
        Arrays.fill(sums, 0);
        for (int item = 0; item < items; item += 4) {
            reduceFour(numbers, (item & -BLOCK) * (price.length + 1) + item % BLOCK, price, reduced, item);
        }
        for (int item = 0; item < items; item++) {
            // Without a branch, which would be mispredicted half the time.
            long isAbove = Double.doubleToRawLongBits(threshold[item] - reduced[item]) >> 63;
            sums[item % BLOCK] += Double.longBitsToDouble(Double.doubleToRawLongBits(reduced[item]) & isAbove);
        }
        return TableauKernel.total(sums);
    }

    private static void reduceFour(double[] numbers, int start, double[] price, double[] reduced, int item) {
        double reduced0 = numbers[start];
        double reduced1 = numbers[start + 1];
        double reduced2 = numbers[start + 2];
        double reduced3 = numbers[start + 3];
        for (int row = 0; row < price.length; row++) {
            int at = start + (row + 1) * BLOCK;
            reduced0 -= numbers[at] * price[row];
            reduced1 -= numbers[at + 1] * price[row];
            reduced2 -= numbers[at + 2] * price[row];
            reduced3 -= numbers[at + 3] * price[row];
        }
        reduced[item] = reduced0;
        reduced[item + 1] = reduced1;
        reduced[item + 2] = reduced2;
        reduced[item + 3] = reduced3;
    }

    private static int tagged(float score, int tag, int index) {
        return (Float.floatToRawIntBits(score) & ~tag) | index;
    }

    private static float square(float value) {
        return value * value;
    }
}
