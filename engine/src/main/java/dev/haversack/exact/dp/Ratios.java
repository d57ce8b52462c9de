package dev.haversack.exact.dp;

import java.util.stream.IntStream;

/** Exact comparisons of profit for weight. */
public final class Ratios {
    private Ratios() {}

    static int[] falling(long[] profit, long[] weight) {
        return falling(profit, weight, IntStream.range(0, profit.length).toArray());
    }

    /** Some items by falling ratio, which spoils their array. A merge sort, since the JDK's comparators need boxes. */
    static int[] falling(long[] profit, long[] weight, int[] items) {
        int[] order = items;
        int[] merged = new int[order.length];
        for (int run = 1; run < order.length; run *= 2) {
            for (int from = 0; from < order.length; from += 2 * run) {
                int middle = Math.min(from + run, order.length);
                int to = Math.min(middle + run, order.length);
                for (int at = from, left = from, right = middle; at < to; at++) {
                    boolean leftFirst =
                            right == to || (left < middle && compare(profit, weight, order[left], order[right]) >= 0);
                    merged[at] = order[leftFirst ? left++ : right++];
                }
            }
            int[] spent = order;
            order = merged;
            merged = spent;
        }
        return order;
    }

    static int compare(long[] profit, long[] weight, int item, int other) {
        return compareProducts(profit[item], weight[other], profit[other], weight[item]);
    }

    /** Compares a·b with c·d in 128 bits. */
    public static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
