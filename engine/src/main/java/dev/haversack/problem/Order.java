package dev.haversack.problem;

import java.util.Arrays;

/** Sorts item numbers by a key, without boxing. */
public final class Order {
    private Order() {}

    /** The indexes of {@code keys} by rising key. Keys are compared as floats, and ties go to the lower index. */
    public static int[] rising(double[] keys) {
        long[] packed = new long[keys.length];
        for (int index = 0; index < keys.length; index++) {
            int bits = Float.floatToIntBits((float) keys[index]);
            // Negative floats order backwards as integers.
            packed[index] = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | index;
        }
        Arrays.sort(packed);
        int[] order = new int[keys.length];
        for (int rank = 0; rank < order.length; rank++) {
            order[rank] = (int) packed[rank];
        }
        return order;
    }

    /** The indexes of {@code keys} by rising absolute value. */
    public static int[] bySize(double[] keys) {
        double[] sizes = new double[keys.length];
        for (int index = 0; index < keys.length; index++) {
            sizes[index] = Math.abs(keys[index]);
        }
        return rising(sizes);
    }
}
