package dev.haversack.exact.dp;

import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Items by falling profit for their weight, exactly, but sorted only near the break item: the first that the greedy
 * selection cannot take. The window of sorted ranks widens as a search asks for more.
 *
 * <p>Each rank is one long: the bits of the ratio, negated, with the item in place of the last few.
 */
public final class RatioOrder {
    private static final int SHORT_RUN = 12;

    public final int size;

    private final long[] profit;
    private final long[] weight;
    private final long[] keys;
    private final long itemMask;

    /** Whether the numbers are so small that ratios with the same bits are equal. Otherwise such ties are settled apart. */
    private final boolean sharp;

    /** Bit r says that all ranks below r precede all from r on. */
    private final BitSet fences;

    private final Budget budget;
    private int sortedFrom;
    private int sortedTo;

    /** Of the items that gain something, weigh something and fit. */
    public RatioOrder(long[] profit, long[] weight, long capacity, Budget budget) {
        this.profit = profit;
        this.weight = weight;
        this.budget = budget;
        keys = new long[profit.length];
        fences = new BitSet(profit.length + 1);
        itemMask = -1L >>> Long.numberOfLeadingZeros(profit.length | 1);
        long profitBits = 0;
        long weightBits = 0;
        int count = 0;
        for (int item = 0; item < profit.length; item++) {
            if (profit[item] > 0 && weight[item] > 0 && weight[item] <= capacity) {
                double ratio = (double) profit[item] / (double) weight[item];
                keys[count++] = (~Double.doubleToRawLongBits(ratio) & ~itemMask) | item;
                profitBits |= profit[item];
                weightBits |= weight[item];
            }
        }
        size = count;
        sharp = (double) profitBits * (double) weightBits * (double) itemMask < 0x1p49;
        // Numbers that doubles cannot hold could give ratios out of order, so all of them count as tied.
        for (int rank = 0; (profitBits | weightBits) >= 1L << 53 && rank < size; rank++) {
            keys[rank] &= itemMask;
        }
    }

    /** The rank must lie in the window, or before the break item. */
    public int item(int rank) {
        return (int) (keys[rank] & itemMask);
    }

    /** Returns the break item's rank, or the size if all fit. Those before it are not yet in order. */
    public int findBreakItem(long capacity) {
        fences.set(0);
        fences.set(size);
        long room = capacity;
        sortedTo = size;
        for (int fence; (fence = split(sortedFrom, sortedTo)) >= 0; ) {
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
        int rank = sortedFrom;
        for (; rank < sortedTo && weight[item(rank)] <= room; rank++) {
            room -= weight[item(rank)];
        }
        return rank;
    }

    /** The item at a rank that is at most one past the window's end, or -1 past the last. */
    public int itemUpTo(int rank) {
        if (rank == size) {
            return -1;
        }
        if (rank == sortedTo) {
            sortedTo = fences.nextSetBit(rank + 1);
            for (int fence; (fence = split(rank, sortedTo)) >= 0; ) {
                sortedTo = fence;
            }
            sortRun(rank, sortedTo);
        }
        return item(rank);
    }

    /** The same before the window's start. */
    public int itemDownTo(int rank) {
        if (rank < 0) {
            return -1;
        }
        if (rank < sortedFrom) {
            sortedFrom = fences.previousSetBit(rank);
            for (int fence; (fence = split(sortedFrom, rank + 1)) >= 0; ) {
                sortedFrom = fence;
            }
            sortRun(sortedFrom, rank + 1);
        }
        return item(rank);
    }

    /** One step of quickselect, around the median of three keys. Returns the fence, or -1 for a run that is to be sorted. */
    private int split(int from, int to) {
        if (to - from <= SHORT_RUN) {
            return -1;
        }
        long first = keys[from];
        long middle = keys[(from + to) >>> 1];
        long pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), keys[to - 1]));
        // Unless they are sharp, tied ratios stay on one side.
        int fence = partition(from, to, sharp ? pivot : pivot & ~itemMask);
        fence = fence > from ? fence : partition(from, to, (pivot | itemMask) + 1);
        fences.set(fence);
        return fence == to ? -1 : fence;
    }

    /** Without a branch. */
    private int partition(int from, int to, long pivot) {
        int fence = from;
        for (int rank = from; rank < to; rank++) {
            long key = keys[rank];
            keys[rank] = keys[fence];
            keys[fence] = key;
            fence += (int) ((key - pivot) >>> 63);
        }
        budget.spend(3L * (to - from));
        return fence;
    }

    private void sortRun(int from, int to) {
        if (to - from > SHORT_RUN) {
            sortTies(from, to);
            return;
        }
        for (int next = from + 1; next < to; next++) {
            long key = keys[next];
            int rank = next;
            for (; rank > from && follows(keys[rank - 1], key); rank--) {
                keys[rank] = keys[rank - 1];
            }
            keys[rank] = key;
        }
        budget.spend(1 + 12L * (to - from));
    }

    private boolean follows(long key, long other) {
        return (sharp || (key ^ other) > itemMask)
                ? key > other
                : Ratios.compare(profit, weight, (int) (key & itemMask), (int) (other & itemMask)) < 0;
    }

    private void sortTies(int from, int to) {
        int[] items = new int[to - from];
        Arrays.setAll(items, k -> item(from + k));
        int[] sorted = Ratios.falling(profit, weight, items);
        for (int rank = from; rank < to; rank++) {
            keys[rank] = (keys[rank] & ~itemMask) | sorted[rank - from];
        }
        budget.spend(150L * items.length);
    }
}
