package dev.haversack.exact.dense;

import dev.haversack.kernel.Tableau;
import dev.haversack.kernel.TableauKernel;
import java.util.Arrays;

/**
 * The items that were free at some node, packed for the safe dual bound, with the exact totals of all the
 * others. The nodes below share it until so many of its items are fixed that a narrower one pays.
 */
final class Window {
    int size;

    /** The item in each slot. */
    int[] item = new int[0];

    /**
     * As {@link TableauKernel#gain} reads them. After the items comes the room, as one more that is always taken, earns
     * nothing and weighs minus the room.
     */
    double[] numbers = new double[0];

    /** With the room and the padding. */
    int slots;

    /** The items outside the window that are taken, as bits. */
    long[] taken = new long[0];

    long fixedProfit;

    /** The capacity that they leave in each constraint, then the number of items still to take. */
    long[] room = new long[0];

    /** Empty, with nothing taken yet. */
    void clear(Coefficients all, int count) {
        reserve(all);
        size = 0;
        Arrays.fill(taken, 0);
        fixedProfit = all.baseProfit(count);
        for (int row = 0; row < all.rows; row++) {
            room[row] = all.capacity(row, count);
        }
        room[all.rows] = count;
    }

    /** Empty, with what another has taken. That may be this one. */
    void continueFrom(Window wider, Coefficients all) {
        reserve(all);
        size = 0;
        System.arraycopy(wider.taken, 0, taken, 0, taken.length);
        System.arraycopy(wider.room, 0, room, 0, room.length);
        fixedProfit = wider.fixedProfit;
    }

    private void reserve(Coefficients all) {
        if (item.length != all.items || room.length != all.rows + 1) {
            item = new int[all.items];
            taken = new long[Math.ceilDiv(all.items, Long.SIZE)];
            room = new long[all.rows + 1];
        }
    }

    /** Counts an item as taken, exactly. False if that overdraws a constraint for good. */
    boolean take(int fixed, Coefficients all) {
        taken[fixed >> 6] |= 1L << fixed;
        fixedProfit += all.profit[fixed];
        boolean fits = true;
        for (int row = 0, at = fixed * all.rows; row < all.rows; row++, at++) {
            room[row] -= all.weight[at];
            fits &= room[row] >= 0 || all.hasNegativeWeight[row];
        }
        room[all.rows]--;
        return fits;
    }

    /** Once the items are listed. */
    void pack(Coefficients all) {
        slots = slotsFor(size);
        int lines = all.rows + 2;
        if (numbers.length < slots * lines) {
            numbers = new double[slots * lines];
        }
        for (int slot = 0; slot < size; slot++) {
            int at = start(slot, lines);
            for (int line = 0, from = item[slot] * lines; line < lines; line++) {
                numbers[at + line * Tableau.LANES] = all.scaled[from + line];
            }
        }
        numbers[start(size, lines)] = 0;
        for (int row = 0; row <= all.rows; row++) {
            // Room beyond all that the items can weigh says no more, and would widen the margin for rounding.
            double scaled = (double) room[row] * all.rowScale[row];
            numbers[start(size, lines) + (row + 1) * Tableau.LANES] = -Math.clamp(scaled, -(size + 1), size + 1);
        }
    }

    private static int start(int slot, int lines) {
        return (slot & -Tableau.LANES) * lines + (slot & (Tableau.LANES - 1));
    }

    static int slotsFor(int size) {
        return Tableau.padded(size + 1);
    }
}
