package dev.haversack.opening;

import dev.haversack.problem.ExactData;
import java.util.Arrays;

/**
 * The undominated outcomes of the choices in some blocks, by rising weight and so by rising profit. A profit is two
 * longs: whole units, and {@link ExactData#FRACTIONS} of one. A state's trail is its latest flip, in a list where each
 * flip names the one before it.
 */
final class ChoiceStates {
    static final int NO_FLIP = -1;

    private static final int UNITS = 1;
    private static final int FRACTION = 2;
    private static final int TRAIL = 3;
    private static final int STATE = 4;

    /** Decides whether a state could still lead to a better selection. */
    interface Filter {
        boolean keeps(long weight, long units, long fraction);
    }

    /** An exchange of a block's base option, and what it changes. The fraction is not negative. */
    record Flip(int option, long weight, long units, long fraction) {
        /** Rounded up. */
        long gain() {
            return units + Long.signum(fraction);
        }
    }

    /** The states before the present block, those with its flips so far, and room for the next merge. */
    private long[] before = new long[16 * STATE];

    private long[] now = new long[16 * STATE];
    private long[] next = new long[16 * STATE];
    private int beforeEnd;
    private int end = STATE;
    private long[] trails = new long[256];
    private int trailCount;

    /** The one state of the base, from which weights and profits are counted. */
    ChoiceStates() {
        now[TRAIL] = NO_FLIP;
    }

    int size() {
        return end / STATE;
    }

    long bytes() {
        return (long) Long.BYTES * (before.length + now.length + next.length + trails.length);
    }

    long units(int state) {
        return now[state * STATE + UNITS];
    }

    long fraction(int state) {
        return now[state * STATE + FRACTION];
    }

    int trail(int state) {
        return (int) now[state * STATE + TRAIL];
    }

    int optionOf(int trail) {
        return (int) trails[trail];
    }

    int earlier(int trail) {
        return (int) (trails[trail] >> Integer.SIZE);
    }

    /** The last state that weighs at most this much, or -1. */
    int heaviestWithin(long weight) {
        int low = -1;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high + 1) >> 1;
            if (now[middle * STATE] <= weight) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Each flip that is added from now on applies to the states as they are now. */
    void beginBlock() {
        before = before.length < end ? new long[2 * end] : before;
        System.arraycopy(now, 0, before, 0, end);
        beforeEnd = end;
    }

    /** Merges in the flipped copies. Returns the number of states that it looked at. */
    int add(Flip flip, Filter filter) {
        int looked = (end + beforeEnd) / STATE;
        long[] merged = next.length < end + beforeEnd ? new long[2 * (end + beforeEnd)] : next;
        trails = trails.length < trailCount + looked ? Arrays.copyOf(trails, 2 * (trailCount + looked)) : trails;
        int count = 0;
        long topUnits = Long.MIN_VALUE;
        long topFraction = 0;
        for (int same = 0, flipped = 0; same < end || flipped < beforeEnd; ) {
            boolean flips = same == end || (flipped < beforeEnd && before[flipped] + flip.weight < now[same]);
            long[] from = flips ? before : now;
            int at = flips ? flipped : same;
            flipped += flips ? STATE : 0;
            same += flips ? 0 : STATE;
            long weight = from[at] + (flips ? flip.weight : 0);
            long fraction = from[at + FRACTION] + (flips ? flip.fraction : 0);
            long carry = fraction >= ExactData.FRACTIONS ? 1 : 0;
            long units = from[at + UNITS] + (flips ? flip.units : 0) + carry;
            fraction -= carry * ExactData.FRACTIONS;
            if (units < topUnits || (units == topUnits && fraction <= topFraction)) {
                continue;
            }
            topUnits = units;
            topFraction = fraction;
            if (filter.keeps(weight, units, fraction)) {
                count -= count > 0 && merged[count - STATE] == weight ? STATE : 0;
                merged[count] = weight;
                merged[count + UNITS] = units;
                merged[count + FRACTION] = fraction;
                merged[count + TRAIL] = flips ? extend(from[at + TRAIL], flip.option) : from[at + TRAIL];
                count += STATE;
            }
        }
        next = now;
        now = merged;
        end = count;
        return looked;
    }

    private int extend(long trail, int option) {
        trails[trailCount] = trail << Integer.SIZE | option;
        return trailCount++;
    }

    /** One state that is kept is enough to go on, and a later merge drops the others. */
    void dropHeaviestUntilKept(Filter filter) {
        while (end > 0 && !filter.keeps(now[end - STATE], units(size() - 1), fraction(size() - 1))) {
            end -= STATE;
        }
    }
}
