package dev.haversack.exact.dp;

import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The undominated outcomes of flipping or not flipping some items, by rising weight and so by rising profit.
 *
 * <p>A state remembers its last 32 choices as bits. Every 32 items those are filed away, and the state keeps only its
 * place in the file.
 */
final class States {
    private static final long WORK_PER_STEP = 7;
    private static final int STEPS_PER_REPORT = 1 << 14;

    /** A state is three longs. Its trail has the choices in the low half, and the place in the file in the high. */
    private static final int PROFIT = 1;

    private static final int TRAIL = 2;
    private static final int STATE = 3;
    private static final int MOST_STATES = 1 << 27;

    /** Decides whether a state could still lead to a better selection. */
    interface Filter {
        boolean keeps(long weight, long profit);
    }

    private final List<long[]> files = new ArrayList<>();
    private int[] items = new int[16];
    private int itemCount;
    private long[] now = new long[4 * STATE];
    private long[] next = new long[4 * STATE];
    private long markedTrail;
    private int markedFiles;
    private int end = STATE;
    private long filedBytes;

    States(long weight, long profit) {
        now[0] = weight;
        now[PROFIT] = profit;
    }

    int size() {
        return end / STATE;
    }

    long weight(int state) {
        return now[state * STATE];
    }

    long profit(int state) {
        return now[state * STATE + PROFIT];
    }

    /** Whether one more item surely fits in this much memory. */
    boolean hasRoomIn(long bytes) {
        return size() < MOST_STATES
                && Long.BYTES * (now.length + Math.max(next.length, 3L * end)) + filedBytes <= bytes;
    }

    /**
     * Merges the states with their copies in which the item is flipped, changing weight and profit as given. Says
     * whether any copy was kept. If the budget ends, the states stay as they were, and prove nothing any more.
     */
    boolean add(int item, long weightChange, long profitChange, Filter filter, Budget budget) {
        if (itemCount == Integer.SIZE * (files.size() + 1)) {
            file();
        }
        if (next.length < 2 * end) {
            next = new long[3 * end];
        }
        long bit = 1L << (itemCount % Integer.SIZE);
        boolean used = (merge(weightChange, profitChange, bit, filter, budget) & bit) != 0;
        if (used) {
            items = itemCount < items.length ? items : Arrays.copyOf(items, 2 * itemCount);
            items[itemCount++] = item;
        }
        return used;
    }

    /** Returns the union of the trails kept. */
    private long merge(long weightChange, long profitChange, long bit, Filter filter, Budget budget) {
        long[] old = now;
        long[] merged = next;
        int count = 0;
        long highest = Long.MIN_VALUE;
        long trails = 0;
        for (int same = 0, flipped = 0, steps = 1; same < end || flipped < end; steps++) {
            if (steps % STEPS_PER_REPORT == 0 && !budget.spend(WORK_PER_STEP * STEPS_PER_REPORT)) {
                return 0;
            }
            boolean flip = same == end || (flipped < end && old[flipped] + weightChange < old[same]);
            int from = flip ? flipped : same;
            flipped += flip ? STATE : 0;
            same += flip ? 0 : STATE;
            long weight = old[from] + (flip ? weightChange : 0);
            long profit = old[from + PROFIT] + (flip ? profitChange : 0);
            if (profit > highest && filter.keeps(weight, profit)) {
                count -= count > 0 && merged[count - STATE] == weight ? STATE : 0;
                merged[count] = weight;
                merged[count + PROFIT] = profit;
                merged[count + TRAIL] = old[from + TRAIL] | (flip ? bit : 0);
                trails |= merged[count + TRAIL];
                count += STATE;
            }
            highest = Math.max(highest, profit);
        }
        budget.spend(20 + WORK_PER_STEP * (2 * size() % STEPS_PER_REPORT));
        now = merged;
        next = old;
        end = count;
        return trails;
    }

    /** Keeps the states whose numbers pass a test, which is asked in order. */
    void retain(IntPredicate test) {
        int count = 0;
        for (int state = 0; state * STATE < end; state++) {
            if (test.test(state)) {
                System.arraycopy(now, state * STATE, now, count, STATE);
                count += STATE;
            }
        }
        end = count;
    }

    /** The last state that weighs at most this much, or -1. */
    int heaviestWithin(long weight) {
        int low = -1;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high + 1) >> 1;
            if (weight(middle) <= weight) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Remembers a state's flips, however the states change from here on. */
    void mark(int state) {
        markedTrail = now[state * STATE + TRAIL];
        markedFiles = files.size();
    }

    void applyMarkedFlips(BitSet chosen) {
        long trail = markedTrail;
        for (int file = markedFiles; file >= 0; file--) {
            for (int choices = (int) trail; choices != 0; choices &= choices - 1) {
                chosen.flip(items[file * Integer.SIZE + Integer.numberOfTrailingZeros(choices)]);
            }
            trail = file > 0 ? files.get(file - 1)[(int) (trail >>> Integer.SIZE)] : 0;
        }
    }

    /** One state that is kept is enough to go on, and a later merge drops the others. */
    void dropHeaviestUntilKept(Filter filter) {
        while (end > 0 && !filter.keeps(now[end - STATE], now[end - STATE + PROFIT])) {
            end -= STATE;
        }
    }

    private void file() {
        long[] trails = new long[size()];
        for (int state = 0; state < trails.length; state++) {
            trails[state] = now[state * STATE + TRAIL];
            now[state * STATE + TRAIL] = (long) state << Integer.SIZE;
        }
        files.add(trails);
        filedBytes += (long) Long.BYTES * trails.length;
    }
}
