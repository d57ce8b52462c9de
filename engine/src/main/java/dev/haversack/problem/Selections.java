package dev.haversack.problem;

import java.util.BitSet;

/** A selection of 0-1 items in its three forms: flags, bits and a list. */
public final class Selections {
    private Selections() {}

    public static int[] itemsOf(BitSet chosen) {
        int[] items = new int[chosen.cardinality()];
        for (int next = 0, item = -1; next < items.length; next++) {
            item = chosen.nextSetBit(item + 1);
            items[next] = item;
        }
        return items;
    }

    public static boolean[] flagsOf(BitSet chosen, int items) {
        boolean[] taken = new boolean[items];
        for (int item = chosen.nextSetBit(0); item >= 0; item = chosen.nextSetBit(item + 1)) {
            taken[item] = true;
        }
        return taken;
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
