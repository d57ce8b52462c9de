package dev.haversack.model;

import java.util.BitSet;

/**
 * A feasible selection of the whole problem's items. Nobody writes to {@code chosen} once the snapshot exists.
 *
 * @param source the operator that found it
 * @param nanos when, from the start of the solve
 */
public record Snapshot(Worth worth, BitSet chosen, String source, long nanos) {

    /** In whole units. Any better selection has more than this by the problem's own, perhaps rounded, profits. */
    public long profit() {
        return worth.units();
    }

    public boolean beats(Snapshot other) {
        return worth.exceeds(other.worth);
    }

    public int[] items() {
        return itemsOf(chosen);
    }

    public static int[] itemsOf(BitSet chosen) {
        int[] items = new int[chosen.cardinality()];
        for (int next = 0, item = -1; next < items.length; next++) {
            item = chosen.nextSetBit(item + 1);
            items[next] = item;
        }
        return items;
    }

    public static BitSet bitsOf(boolean[] taken) {
        BitSet chosen = new BitSet(taken.length);
        for (int item = 0; item < taken.length; item++) {
            if (taken[item]) {
                chosen.set(item);
            }
        }
        return chosen;
    }
}
