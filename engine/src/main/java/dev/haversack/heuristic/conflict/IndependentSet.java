package dev.haversack.heuristic.conflict;

import java.util.Arrays;

/**
 * Items of which no two are rivals, and for every item the number of its rivals among them. The numbers are kept one
 * binary digit to a bit set, so that a long counts for 64 items at once.
 */
final class IndependentSet {
    final boolean[] taken;

    /** The taken items, in the first {@link #size} places. */
    final int[] members;

    int size;
    long profit;

    private final ConflictGraph graph;
    private final long[] profits;
    private final long[] takenBits;
    private final int maxDigits;

    /** {@code digits[word * maxDigits + digit]}, the lowest first. */
    private final long[] digits;

    /** The items with two or more taken rivals, and the places past the last item. */
    private final long[] crowded;

    private final long[] pastTheEnd;

    /** The last answer of {@link #onlyRival}, which holds for as long as that rival is taken. */
    private final int[] knownRival;

    IndependentSet(ConflictGraph graph, long[] profits) {
        this.graph = graph;
        this.profits = profits;
        int items = profits.length;
        taken = new boolean[items];
        members = new int[items];
        takenBits = new long[graph.words];
        maxDigits = digitsOf(items);
        digits = new long[graph.words * maxDigits];
        pastTheEnd = new long[graph.words];
        pastTheEnd[graph.words - 1] = -2L << (items - 1);
        crowded = pastTheEnd.clone();
        knownRival = new int[items];
        Arrays.setAll(knownRival, item -> item);
    }

    /** Recomputes the incremental state, for assertions. */
    boolean isConsistent() {
        long total = 0;
        for (int item = 0; item < taken.length; item++) {
            int rivals = 0;
            for (int word = 0; word < graph.words; word++) {
                rivals += Long.bitCount(graph.rivals[item * graph.words + word] & takenBits[word]);
            }
            total += taken[item] ? profits[item] : 0;
            boolean free = (unopposed(item >> 6) >>> item & 1) == 1;
            boolean once = (opposedOnce(item >> 6) >>> item & 1) == 1;
            if (free != (rivals == 0 && !taken[item]) || once != (rivals == 1)) {
                return false;
            }
        }
        return total == profit;
    }

    /** Of the 64 items in this word, those left out that have no taken rival. */
    long unopposed(int word) {
        return ~(digits[word * maxDigits] | crowded[word] | takenBits[word]);
    }

    int unopposedCount() {
        int count = 0;
        for (int word = 0; word < graph.words; word++) {
            count += Long.bitCount(unopposed(word));
        }
        return count;
    }

    /** The unopposed item with this many others before it. */
    int unopposedAt(int rank) {
        int word = 0;
        int left = rank;
        for (; left >= Long.bitCount(unopposed(word)); word++) {
            left -= Long.bitCount(unopposed(word));
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(Long.expand(1L << left, unopposed(word)));
    }

    /** Of the 64 items in this word, those that have exactly one taken rival. */
    long opposedOnce(int word) {
        return digits[word * maxDigits] & ~crowded[word];
    }

    /** For an item that is {@link #opposedOnce}. */
    int onlyRival(int item) {
        if (!taken[knownRival[item]]) {
            int word = 0;
            while ((graph.rivals[item * graph.words + word] & takenBits[word]) == 0) {
                word++;
            }
            long rival = graph.rivals[item * graph.words + word] & takenBits[word];
            knownRival[item] = word * Long.SIZE + Long.numberOfTrailingZeros(rival);
        }
        return knownRival[item];
    }

    void add(int item) {
        members[size++] = item;
        profit += profits[item];
        toggle(item, 0);
    }

    void remove(int item) {
        toggle(item, -1);
        profit -= profits[item];
        int place = 0;
        while (members[place] != item) {
            place++;
        }
        members[place] = members[--size];
    }

    /** Counts the item's rivals up if {@code down} is 0, and down if it is all ones. */
    private void toggle(int item, long down) {
        taken[item] = down == 0;
        takenBits[item >> 6] ^= 1L << item;
        int used = digitsOf(size);
        for (int word = 0; word < graph.words; word++) {
            int at = word * maxDigits;
            long carry = graph.rivals[item * graph.words + word];
            long high = pastTheEnd[word];
            digits[at] ^= carry;
            for (int digit = 1; digit < used; digit++) {
                carry &= ~digits[at + digit - 1] ^ down;
                high |= digits[at + digit] ^= carry;
            }
            crowded[word] = high;
        }
    }

    private static int digitsOf(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }
}
