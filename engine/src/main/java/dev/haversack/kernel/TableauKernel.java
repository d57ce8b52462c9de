package dev.haversack.kernel;

import java.util.Arrays;

/**
 * The passes over a simplex tableau, stored column by column. Lanes run across the rows, so each row's sums are added
 * in column order by both versions, and the floats come out equal.
 */
public interface TableauKernel extends Kernel {
    /** A tableau's height is a multiple of this. */
    int LANES = 8;

    /** Takes {@code factors[j] * scale * pivotColumn} off each column j, and writes each row's sum of squares. */
    void pivot(float[] cells, int height, int width, float[] factors, float scale, float[] pivotColumn, float[] norms);

    /**
     * For each row, the sums of {@code (cell * cheapness[j])²} over its positive and over its negative cells, times 4.
     */
    void branchPenalties(
            float[] cells, int height, int from, int width, float[] cheapness, float[] positive, float[] negative);

    @Override
    default Runnable drill() {
        int height = 2 * LANES;
        int width = 24;
        float[] cells = new float[height * width];
        float[] factors = new float[width];
        float[] column = new float[height];
        float[] first = new float[height];
        float[] second = new float[height];
        Arrays.fill(cells, 1);
        Arrays.fill(factors, 1);
        return () -> {
            pivot(cells, height, width, factors, 1, column, first);
            branchPenalties(cells, height, 1, width, factors, first, second);
        };
    }
}
