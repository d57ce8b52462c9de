package dev.haversack.kernel;

/** Two entering items and two rows in each long, as four 16-bit lanes. */
final class PlainTabuKernel implements TabuKernel {
    private static final long GUARDS = 0x8000_8000_8000_8000L;
    private static final long BOTH_HALVES = 0x1_0000_0001L;

    @Override
    public void score(Swaps swaps) {
        long[] loaded = swaps.loadedPair;
        for (int place = 0; place < swaps.enterers; place += 2) {
            for (int pair = 0, at = place; pair < loaded.length; pair++, at += swaps.enterers) {
                long both = swaps.entering[at] | ((long) swaps.entering[at + 1] << 32);
                loaded[pair] = (both + swaps.excess[pair] * BOTH_HALVES) | GUARDS;
            }
            int first = Integer.MAX_VALUE;
            int second = Integer.MAX_VALUE;
            for (int leaver = 0; leaver < swaps.leavers; leaver++) {
                long overload = overload(loaded, swaps.leaving, leaver * loaded.length);
                first = Math.min(first, key((int) overload, swaps.leavingKey[leaver]));
                second = Math.min(second, key((int) (overload >>> 32), swaps.leavingKey[leaver]));
            }
            swaps.bestKey[place] = first;
            swaps.bestKey[place + 1] = second;
        }
    }

    private static long overload(long[] loaded, int[] leaving, int at) {
        long total = 0;
        for (int pair = 0; pair < loaded.length; pair++) {
            long difference = loaded[pair] - leaving[at + pair] * BOTH_HALVES;
            // A lane keeps its guard bit unless it went below zero.
            long guards = difference & GUARDS;
            total += difference & (guards - (guards >>> 15));
        }
        return total;
    }

    private static int key(int halves, int leavingKey) {
        return (((halves & 0xFFFF) + (halves >>> 16)) << PLACE_BITS) + leavingKey;
    }
}
