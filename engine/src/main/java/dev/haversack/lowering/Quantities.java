package dev.haversack.lowering;

/** How often each item may be taken. Nobody writes to the arrays, which are empty if every item is 0-1. */
@SuppressWarnings("ArrayRecordComponent")
public record Quantities(long[] lowest, long[] highest) {
    /** With its sign, stands for no limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** The largest limit. Ranges, and sums of two, then fit a {@code long}. */
    public static final long LARGEST = 1_000_000_000_000_000_000L;

    public static Quantities zeroOrOne() {
        return new Quantities(new long[0], new long[0]);
    }

    public static Quantities of(long[] lowest, long[] highest) {
        for (int item = 0; item < lowest.length; item++) {
            if (lowest[item] != 0 || highest[item] != 1) {
                return new Quantities(lowest.clone(), highest.clone());
            }
        }
        return zeroOrOne();
    }

    public long least(int item) {
        return lowest.length == 0 ? 0 : lowest[item];
    }

    public long most(int item) {
        return highest.length == 0 ? 1 : highest[item];
    }

    public boolean areZeroOrOne() {
        return lowest.length == 0;
    }

    /** Whether a list of the items taken could fail to say how often. */
    public boolean goBeyondZeroAndOne() {
        for (int item = 0; item < lowest.length; item++) {
            if (lowest[item] < 0 || highest[item] > 1) {
                return true;
            }
        }
        return false;
    }
}
