package dev.haversack.exact.small;

import java.util.BitSet;

/**
 * Items by falling profit for their weight, sorted only near the break item, the first that the greedy selection cannot
 * take. The window of sorted ranks widens as a search asks for more.
 *
 * <p>Each rank is one long: the bits of the ratio, negated, with the item in place of the last few.
 */
final class RatioOrder {
    private static final int ITEM_BITS = 14;
    static final int MOST_ITEMS = 1 << ITEM_BITS;

    /** A ratio is out by less than this share, with room to spare for the rounding of one product. */
    static final double ERROR = 0x1p-49 * MOST_ITEMS;

    private static final int SHORT_RUN = 12;

    private final long[] keys;

    /** Bit r says that all ranks below r precede all from r on. */
    private final BitSet fences;

    int size;
    long work;

    private int sortedFrom;
    private int sortedTo;

    RatioOrder(int capacity) {
        keys = new long[capacity];
        fences = new BitSet(capacity + 1);
    }

    /** The profit must be positive, and so must the weight. */
    void add(int item, long profit, long weight) {
        keys[size++] = (~Double.doubleToRawLongBits((double) profit / (double) weight) & -MOST_ITEMS) | item;
    }

    int item(int rank) {
        return (int) keys[rank] & (MOST_ITEMS - 1);
    }

    private double ratio(int rank) {
        return Double.longBitsToDouble(~keys[rank] & -MOST_ITEMS);
    }

    /** Returns how many of the first items fit together. They come before the others, though not yet in order. */
    int findBreakItem(long[] weight, long capacity) {
        fences.set(0);
        fences.set(size);
        long room = capacity;
        sortedFrom = 0;
        sortedTo = size;
        while (sortedTo - sortedFrom > SHORT_RUN) {
            int fence = partition(sortedFrom, sortedTo);
            long load = 0;
            for (int rank = sortedFrom; rank < fence; rank++) {
                load += weight[item(rank)];
            }
            if (load <= room) {
                room -= load;
                sortedFrom = fence;
            } else {
                sortedTo = fence;
            }
        }
        sortRun(sortedFrom, sortedTo);
        int breakRank = sortedFrom;
        for (; breakRank < sortedTo && weight[item(breakRank)] <= room; breakRank++) {
            room -= weight[item(breakRank)];
        }
        return breakRank;
    }

    /**
     * Settles a rank that is at most one past the window's end, and returns its ratio. Past the last, nothing is
     * gained.
     */
    double ratioUpTo(int rank) {
        if (rank == size) {
            return 0;
        }
        if (rank == sortedTo) {
            int end = fences.nextSetBit(rank + 1);
            while (end - rank > SHORT_RUN) {
                end = partition(rank, end);
            }
            sortRun(rank, end);
            sortedTo = end;
        }
        return ratio(rank);
    }

    /** The same before the window's start. Before the first, no excess can be shed at any price. */
    double ratioDownTo(int rank) {
        if (rank < 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (rank < sortedFrom) {
            int start = fences.previousSetBit(rank);
            while (sortedFrom - start > SHORT_RUN) {
                start = partition(start, sortedFrom);
            }
            sortRun(start, sortedFrom);
            sortedFrom = start;
        }
        return ratio(rank);
    }

    /** Around the median of three keys, without a branch. No two keys are equal, so neither side is empty. */
    private int partition(int from, int to) {
        long first = keys[from];
        long middle = keys[(from + to) >>> 1];
        long pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), keys[to - 1]));
        int fence = from;
        for (int rank = from; rank < to; rank++) {
            long key = keys[rank];
            keys[rank] = keys[fence];
            keys[fence] = key;
            fence += (int) ((key - pivot) >>> 63);
        }
        fences.set(fence);
        work += 3L * (to - from);
        return fence;
    }

    private void sortRun(int from, int to) {
        for (int next = from + 1; next < to; next++) {
            long key = keys[next];
            int rank = next;
            for (; rank > from && keys[rank - 1] > key; rank--) {
                keys[rank] = keys[rank - 1];
            }
            keys[rank] = key;
        }
        work += 12L * (to - from);
    }
}
