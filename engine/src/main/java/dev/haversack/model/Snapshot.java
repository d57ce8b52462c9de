package dev.haversack.model;

import java.util.BitSet;

/**
 * A feasible selection of the user's own items. Nobody writes to {@code chosen} once the snapshot exists.
 *
 * @param source the operator that found it
 * @param nanos when, from the start of the solve
 */
public record Snapshot(long profit, BitSet chosen, String source, long nanos) {
    /** Taking nothing always fits, because capacities are at least 0. */
    public static final Snapshot EMPTY = new Snapshot(0, new BitSet(0), "empty", 0);

    /** Of a selection that is known to fit the user's problem. */
    public static Snapshot of(Problem problem, boolean[] taken, String source, long nanos) {
        BitSet chosen = new BitSet(taken.length);
        for (int item = 0; item < taken.length; item++) {
            chosen.set(item, taken[item]);
        }
        return new Snapshot(problem.profitOf(taken), chosen, source, nanos);
    }

    public int[] items() {
        int[] items = new int[chosen.cardinality()];
        for (int next = 0, item = -1; next < items.length; next++) {
            item = chosen.nextSetBit(item + 1);
            items[next] = item;
        }
        return items;
    }
}
