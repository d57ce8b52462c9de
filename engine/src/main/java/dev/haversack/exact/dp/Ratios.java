package dev.haversack.exact.dp;

/** Exact comparisons of profit for weight. */
final class Ratios {
    private Ratios() {}

    /** The items by falling ratio. A merge sort, since the JDK sorts by a comparison only what is boxed. */
    static int[] falling(long[] profit, long[] weight) {
        int[] order = new int[profit.length];
        for (int item = 0; item < order.length; item++) {
            order[item] = item;
        }
        int[] merged = new int[order.length];
        for (int run = 1; run < order.length; run *= 2) {
            for (int from = 0; from < order.length; from += 2 * run) {
                int middle = Math.min(from + run, order.length);
                int to = Math.min(middle + run, order.length);
                for (int at = from, left = from, right = middle; at < to; at++) {
                    boolean leftFirst = right == to
                            || (left < middle
                                    && compareProducts(
                                                    profit[order[left]],
                                                    weight[order[right]],
                                                    profit[order[right]],
                                                    weight[order[left]])
                                            >= 0);
                    merged[at] = order[leftFirst ? left++ : right++];
                }
            }
            int[] spent = order;
            order = merged;
            merged = spent;
        }
        return order;
    }

    /** Compares a·b with c·d in 128 bits. */
    static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
