package dev.haversack.exact.small;

import dev.haversack.exact.flips.Lanes;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;

/**
 * A problem's items as flips away from the selection that some prices favour, cheapest first. The prices are whole
 * numbers, so that for every selection, exactly,
 *
 * <pre>profit · 2^scaleBits = ceiling − Σ cost of its flips − Σ price · slack</pre>
 */
final class PricedFlips {

    private static final int TOTAL_BITS = 58;

    final int size;
    final int[] item;
    final long[] cost;
    final long[] gain;

    /** Each flip's load in up to eight rows, rounded down: {@code lanes[2 * flip]} and the long after it. */
    final long[] lanes;

    /** The room that the base leaves in those rows. */
    final long[] laneRoom = {Lanes.SIGNS, Lanes.SIGNS};

    final boolean[] base;
    final int scaleBits;
    long baseProfit;

    private long dualBound;

    /** Any prices of at least 0 will do. The sizes are the totals of each row's absolute weights. */
    PricedFlips(Problem problem, double[] prices, long[] sizes) {
        size = problem.items;
        item = new int[size];
        cost = new long[size];
        gain = new long[size];
        lanes = new long[2 * size];
        base = new boolean[size];
        double total = (double) problem.positiveProfit() - (double) problem.belowEveryProfit();
        for (int row = 0; row < problem.rows; row++) {
            total += usable(prices[row], sizes[row]) * (double) (2 * sizes[row] + 1);
        }
        scaleBits = Math.min(TOTAL_BITS - 1 - Math.getExponent(total), 30);
        long[] whole = new long[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            whole[row] = (long) Math.scalb(usable(prices[row], sizes[row]), scaleBits);
            dualBound += whole[row] * capacity(problem, row, sizes);
        }
        rank(problem, whole);
        pack(problem, sizes);
    }

    /** Cut short so that the scale never falls below 1. */
    private static double usable(double price, long size) {
        return price > 0 ? Math.min(price, 64 * FewRows.LARGEST_TOTAL / (double) (size + 1)) : 0;
    }

    private static long capacity(Problem problem, int row, long[] sizes) {
        return Math.clamp(problem.capacity[row], -sizes[row] - 1, sizes[row]);
    }

    /** What the flips of a selection with more profit than this can cost together. */
    long gap(long profit) {
        return dualBound - ((profit + 1) << scaleBits);
    }

    private void rank(Problem problem, long[] prices) {
        Matrix weights = problem.weights;
        for (int next = 0; next < size; next++) {
            long reduced = problem.profit[next] << scaleBits;
            for (int entry = weights.start[next]; entry < weights.start[next + 1]; entry++) {
                reduced -= prices[weights.row[entry]] * weights.weight[entry];
            }
            base[next] = reduced > 0;
            dualBound += Math.max(reduced, 0);
            baseProfit += base[next] ? problem.profit[next] : 0;
            int flip = next;
            for (; flip > 0 && cost[flip - 1] > Math.abs(reduced); flip--) {
                cost[flip] = cost[flip - 1];
                item[flip] = item[flip - 1];
            }
            cost[flip] = Math.abs(reduced);
            item[flip] = next;
        }
    }

    /** Loads are rounded down, so the lanes never turn away a selection that fits. */
    private void pack(Problem problem, long[] sizes) {
        Matrix weights = problem.weights;
        long[] room = new long[problem.rows];
        int[] shift = new int[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            room[row] = capacity(problem, row, sizes);
            // One bit is left for the rounding.
            shift[row] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(sizes[row]) - Lanes.BITS + 1);
        }
        for (int flip = 0; flip < size; flip++) {
            int sign = base[item[flip]] ? -1 : 1;
            gain[flip] = sign * problem.profit[item[flip]];
            for (int entry = weights.start[item[flip]]; entry < weights.start[item[flip] + 1]; entry++) {
                int row = weights.row[entry];
                room[row] -= sign < 0 ? weights.weight[entry] : 0;
                if (row < Lanes.ROWS) {
                    Lanes.add(lanes, flip, row, (sign * weights.weight[entry]) >> shift[row]);
                }
            }
        }
        for (int row = 0; row < Math.min(problem.rows, Lanes.ROWS); row++) {
            Lanes.add(laneRoom, 0, row, room[row] >> shift[row]);
        }
    }
}
