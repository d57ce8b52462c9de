package dev.haversack.lowering;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How often each item may be taken: within its range, and at least once or not at all where a rule says so. Nobody
 * writes to the arrays or the sets. The arrays are empty if every range is from 0 to 1.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Quantities(long[] lowest, long[] highest, BitSet forced, BitSet forbidden) {
    /** With its sign, stands for no limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** The largest limit. Ranges, and sums of two, then fit a {@code long}. */
    public static final long LARGEST = 1_000_000_000_000_000_000L;

    public static Quantities zeroOrOne() {
        return new Quantities(new long[0], new long[0], new BitSet(0), new BitSet(0));
    }

    /** Copies its arguments. */
    public static Quantities of(long[] lowest, long[] highest, BitSet forced, BitSet forbidden) {
        boolean binary = true;
        for (int item = 0; binary && item < lowest.length; item++) {
            binary = lowest[item] == 0 && highest[item] == 1;
        }
        int size = binary ? 0 : lowest.length;
        return new Quantities(
                Arrays.copyOf(lowest, size), Arrays.copyOf(highest, size), (BitSet) forced.clone(), (BitSet)
                        forbidden.clone());
    }

    /** The start of the item's range, whatever the rules say. */
    public long rangeStart(int item) {
        return lowest.length == 0 ? 0 : lowest[item];
    }

    public long rangeEnd(int item) {
        return highest.length == 0 ? 1 : highest[item];
    }

    public long lower(int item) {
        return Math.max(rangeStart(item), forced.get(item) ? 1 : forbidden.get(item) ? 0 : -UNLIMITED);
    }

    public long upper(int item) {
        return Math.min(rangeEnd(item), forbidden.get(item) ? 0 : UNLIMITED);
    }

    public boolean areZeroOrOne() {
        return lowest.length == 0 && forced.isEmpty() && forbidden.isEmpty();
    }

    /** Whether a list of the items taken could fail to say how often. */
    public boolean goBeyondZeroAndOne() {
        for (int item = 0; item < lowest.length; item++) {
            if (lower(item) < 0 || upper(item) > 1) {
                return true;
            }
        }
        return false;
    }
}
