package dev.haversack.lowering;

import java.util.BitSet;

/**
 * The binary expansion of the quantities. A quantity starts at its origin, and each piece of the item that is taken
 * moves it by that piece's step: 1, 2, 4 and so on, all upwards or all downwards. Immutable.
 */
final class BinaryExpansion {
    final long[] origin;

    /** Item j's pieces are those from {@code first[j]} up to {@code first[j + 1]}. */
    final int[] first;

    final long[] step;

    /**
     * @param unique whether no quantity may be made in two ways. The steps then overshoot most ranges; otherwise the
     *     last one is cut to fit
     */
    BinaryExpansion(VariableBounds box, long[] origin, boolean unique) {
        this.origin = origin;
        first = new int[origin.length + 1];
        for (int item = 0; item < origin.length; item++) {
            first[item + 1] = first[item] + Long.SIZE - Long.numberOfLeadingZeros(box.upper[item] - box.lower[item]);
        }
        step = new long[first[origin.length]];
        for (int item = 0, piece = 0; item < origin.length; item++) {
            long direction = origin[item] == box.lower[item] ? 1 : -1;
            for (long size = 1, left = box.upper[item] - box.lower[item]; left > 0; left -= size, size *= 2) {
                step[piece++] = direction * (unique ? size : Math.min(size, left));
            }
        }
    }

    int count() {
        return step.length;
    }

    /** How far all its pieces move an item. */
    long reach(int item) {
        long reach = 0;
        for (int piece = first[item]; piece < first[item + 1]; piece++) {
            reach += step[piece];
        }
        return reach;
    }

    long[] lift(BitSet chosen) {
        long[] quantities = origin.clone();
        for (int item = 0; item < origin.length; item++) {
            for (int piece = first[item]; piece < first[item + 1]; piece++) {
                quantities[item] += chosen.get(piece) ? step[piece] : 0;
            }
        }
        return quantities;
    }

    /** The pieces that come nearest to the quantities. */
    boolean[] project(long[] quantities) {
        boolean[] taken = new boolean[count()];
        for (int item = 0; item < origin.length; item++) {
            long left = Math.clamp(quantities[item], -Quantities.LARGEST, Quantities.LARGEST) - origin[item];
            for (int piece = first[item + 1] - 1; piece >= first[item]; piece--) {
                taken[piece] = left / step[piece] >= 1;
                left -= taken[piece] ? step[piece] : 0;
            }
        }
        return taken;
    }
}
