package dev.haversack.exact.flips;

/**
 * Loads in eight rows, packed as 16-bit lanes into two longs, so that two subtractions test a set of flips against all of
 * them. Loads are rounded down, so the test turns away most sets that do not fit and never one that does.
 */
public final class Lanes {
    public static final int WORDS = 2;
    public static final int ROWS = 4 * WORDS;

    /** A row's loads must total less than 2 to this power in size. */
    public static final int BITS = 14;

    /** The top bit of each lane. It starts set in the room, and an overload borrows it. */
    public static final long SIGNS = 0x8000_8000_8000_8000L;

    private Lanes() {}

    /** Adds to a row's lane in the record at this place. */
    public static void add(long[] records, int place, int row, long load) {
        records[WORDS * place + row / 4] += load << (16 * (row % 4));
    }

    /** Whether the record at this place fits the room. */
    public static boolean fits(long[] records, int place, long firstRoom, long secondRoom) {
        return ((firstRoom - records[WORDS * place]) & (secondRoom - records[WORDS * place + 1]) & SIGNS) == SIGNS;
    }
}
