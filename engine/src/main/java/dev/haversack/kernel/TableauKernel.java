package dev.haversack.kernel;

/**
 * The dense tree's passes over a {@link Tableau}. Both versions do the same arithmetic in the same order, with no fused
 * multiply-add, so their results are equal at every vector width.
 *
 * <p>Positive floats order like their bits. So an index can ride in a score's lowest bits, its <i>tag</i>, and one integer
 * maximum finds the best score and its index together.
 */
public interface TableauKernel extends Kernel {
    /** A variable may lie this far outside its bounds. */
    float FEASIBLE = 2e-5f;

    float INTEGRAL = 1e-4f;
    float SMALLEST_PIVOT = 2e-5f;

    /** Added to every cost in the ratio test, so that ties go to the largest pivot. */
    float TIE_BREAK = 1e-4f;

    /** Stands for the basic variable in its row's norm. */
    float LEAST_NORM = 0.0625f;

    /** The ratio test takes the columns in runs of 64, since a longer tag would cost it too many digits. */
    int COLUMN_TAG = 63;

    /** The ratio test: the column whose cell, times {@code sign}, is largest for its cost. -1 if none is positive. */
    int enteringColumn(Tableau tableau, float[] pivotRow, float sign);

    /** Moves a column to its other bound, which is 1. Its cost is left to the caller. */
    void flip(Tableau tableau, int column);

    /**
     * Brings a column into the basis at the value {@code step}; the row must have its new bounds. The column then stands
     * for the variable that left, times {@code direction}.
     *
     * @return the next row to leave, by steepest edge, or -1 if all are within their bounds
     */
    int pivot(Tableau tableau, float[] pivotRow, int row, int column, float direction, float step);

    /** Of the 64 columns from {@code first}, as bits: those that cost more than the gap, and whose label is high enough. */
    long dearColumns(Tableau tableau, int first, float gap, int[] label, int leastLabel);

    /**
     * The fractional row whose two subtrees promise to be smallest together. A child's bound falls by about
     * {@code distance / sqrt(Σ (cell / cost)²)} over the cells that can mend the row, and its size is taken as
     * {@code 1 / (1 + scale · fall)²}.
     *
     * @param softening added to every cost
     * @return twice the row, plus 1 if its larger subtree lies above; -1 if no row is fractional
     */
    int branchingRow(Tableau tableau, float softening, float scale, float[] scratch);

    /**
     * Writes every item's reduced profit, and returns the sum of those that are above their threshold.
     *
     * @param numbers for each block of {@link Tableau#LANES} items, their profits and then each row's weights
     * @param items a multiple of the same, which is also the length of {@code scratch}
     */
    double gain(double[] numbers, int items, double[] price, double[] threshold, double[] reduced, double[] scratch);

    /** Wide enough for twice the number of any row, padding included. */
    static int rowTag(int rows) {
        return 4 * Integer.highestOneBit(Tableau.padded(rows) - 1) - 1;
    }

    /** One sum for each place in a block, added in pairs. */
    static double total(double[] sums) {
        return (totalOfFour(sums, 0) + totalOfFour(sums, 4)) + (totalOfFour(sums, 8) + totalOfFour(sums, 12));
    }

    private static double totalOfFour(double[] sums, int at) {
        return (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
    }

    @Override
    default Runnable drill() {
        return new TableauDrill(this);
    }
}
