package dev.haversack.kernel;

import java.util.Arrays;

/** The three steps that turn a parent into a selection. None allocates. */
public interface PopulationKernel extends Kernel {
    /** Columns and slacks are padded with zeros to a multiple of this. */
    int LANES = 16;

    /** The buffers for sorting a fixed number of items. */
    final class Sorter {
        final int[] order;
        final int[] spare;
        final int[] keys;
        final int[] counts = new int[PlainPopulationKernel.COUNTS];

        public Sorter(int items) {
            order = new int[items];
            spare = new int[items];
            keys = new int[Math.ceilDiv(items, LANES) * LANES];
            Arrays.fill(keys, Integer.MAX_VALUE);
        }
    }

    /** Draws each importance from a normal distribution around the parent's, truncated to [0, 1]. */
    void perturb(float[] parent, float[] child, float sigma, long seed);

    /** The items by falling importance, read to 21 bits; ties go to the lower item. The result is the sorter's own. */
    int[] sortFalling(float[] importance, Sorter sorter);

    /** Takes each item in turn that still fits. Item j's weights start at {@code columns[j * slack.length]}. */
    void decode(int[] order, int[] columns, int rows, int[] slack, boolean[] taken);

    @Override
    default Runnable drill() {
        Runnable few = drill(35);
        Runnable many = drill(131);
        return () -> {
            few.run();
            many.run();
        };
    }

    private Runnable drill(int items) {
        float[] parent = new float[items];
        float[] child = new float[items];
        int[] slack = new int[2 * LANES];
        int[] columns = new int[items * slack.length];
        boolean[] taken = new boolean[items];
        Sorter sorter = new Sorter(items);
        Arrays.fill(columns, 1);
        return () -> {
            Arrays.fill(slack, items / 2);
            perturb(parent, child, 0.1f, items);
            decode(sortFalling(child, sorter), columns, slack.length, slack, taken);
        };
    }
}
