package dev.haversack.heuristic.tabu;

import java.util.Arrays;

/** The selections that a walk has been at, as one bit for each hash. A collision only forbids a move needlessly. */
final class Visited {
    private static final int MOST_BITS = 21;

    private final long[] words = new long[1 << (MOST_BITS - 6)];
    private int shift;

    /** Forgets everything, and sizes the set for a walk of this many steps. */
    void reset(int steps) {
        int bits = Math.min(MOST_BITS, 39 - Integer.numberOfLeadingZeros(steps));
        shift = 64 - bits;
        Arrays.fill(words, 0, 1 << (bits - 6), 0);
    }

    void add(long hash) {
        words[(int) (hash >>> (shift + 6))] |= 1L << (hash >>> shift);
    }

    boolean contains(long hash) {
        return (words[(int) (hash >>> (shift + 6))] & (1L << (hash >>> shift))) != 0;
    }
}
