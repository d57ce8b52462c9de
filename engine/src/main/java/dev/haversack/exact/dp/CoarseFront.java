package dev.haversack.exact.dp;

import java.util.Arrays;

/**
 * A bound on what some items can gain within any room, as steps of rising weight and profit. While there are few steps
 * it is exact. Then those in one cell of a grid become one, with the least weight and the most profit among them.
 */
final class CoarseFront {
    static final int BYTES_PER_STEP = 2 * Long.BYTES;

    private final long capacity;
    private final int mostSteps;

    /** Pairs of a weight and a profit. */
    private long[] steps;

    private long[] merged;
    private int end = 2;
    private int cellBits;

    CoarseFront(long capacity, int mostSteps) {
        this.capacity = capacity;
        this.mostSteps = mostSteps;
        steps = new long[4 * mostSteps];
        merged = new long[4 * mostSteps];
    }

    /** The pairs as they stand. */
    long[] copy() {
        return Arrays.copyOf(steps, end);
    }

    /** Returns the work. */
    long add(long weight, long profit) {
        long work = 5L * end;
        merge(weight, profit, end);
        while (end > 2 * mostSteps) {
            cellBits++;
            work += 2L * end;
            merge(0, 0, 0);
        }
        return work;
    }

    /** Merges the steps with those before {@code copiesEnd}, moved by an item. */
    private void merge(long weight, long profit, int copiesEnd) {
        long[] old = steps;
        int last = 0;
        merged[0] = 0;
        merged[1] = 0;
        for (int same = 0, moved = 0; same < end || moved < copiesEnd; ) {
            boolean moves = same == end || (moved < copiesEnd && old[moved] + weight < old[same]);
            long newWeight = moves ? old[moved] + weight : old[same];
            long newProfit = moves ? old[moved + 1] + profit : old[same + 1];
            moved += moves ? 2 : 0;
            same += moves ? 0 : 2;
            if (newWeight > capacity) {
                break;
            }
            if (newProfit > merged[last + 1]) {
                if ((newWeight ^ merged[last]) >>> cellBits != 0) {
                    last += 2;
                    merged[last] = newWeight;
                }
                merged[last + 1] = newProfit;
            }
        }
        steps = merged;
        merged = old;
        end = last + 2;
    }
}
