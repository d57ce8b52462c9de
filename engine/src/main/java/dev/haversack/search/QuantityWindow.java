package dev.haversack.search;

import dev.haversack.integer.IntegerColumns;
import dev.haversack.problem.ResidualProblem.Fixing;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Confines each quantity to a few values around the LP's, where good selections lie (Cook et al., 1986). Its small
 * pieces stay free. The large ones of a fractional quantity cost nothing to flip, and would swamp a search of flips.
 */
final class QuantityWindow {
    private static final int LEAST_PIECES = 2;

    /** Few quantities get wider windows, to make this many pieces in all. */
    private static final int ENOUGH_PIECES = 96;

    /** The fractional quantities, about one for each row, share so many more. */
    private static final double EXTRA_PIECES = 8;

    private QuantityWindow() {}

    /** Each call gives a slightly different window, so that islands cover different ground. */
    static Fixing[] fixings(IntegerColumns integers, int rows, double[] values, SplittableRandom random) {
        Fixing[] fixings = new Fixing[values.length];
        Arrays.fill(fixings, Fixing.FREE);
        int small = Math.max(LEAST_PIECES, ENOUGH_PIECES / Math.max(integers.count, 1));
        for (int integer = 0; integer < integers.count; integer++) {
            int extra = isFractional(integers, integer, values) ? (int) (EXTRA_PIECES / rows + random.nextDouble()) : 0;
            int firstLarge = integers.first[integer] + small + extra;
            double start = random.nextDouble(-0.5, 0.5);
            for (int item = integers.first[integer]; item < integers.first[integer + 1]; item++) {
                start += (double) integers.step[item] * (values[item] - (item < firstLarge ? 0.5 : 0));
            }
            fixNear(start, integers.step, firstLarge, integers.first[integer + 1] - 1, fixings);
        }
        return fixings;
    }

    private static boolean isFractional(IntegerColumns integers, int integer, double[] values) {
        boolean fractional = false;
        for (int item = integers.first[integer]; item < integers.first[integer + 1]; item++) {
            fractional |= values[item] > 0 && values[item] < 1;
        }
        return fractional;
    }

    /** Takes pieces from a range that add up to about a number. The last is a remainder, so it is tried both ways. */
    private static void fixNear(double number, long[] step, int first, int last, Fixing[] fixings) {
        if (first <= last) {
            double without = miss(number, step, first, last, fixings);
            boolean takesLast = miss(number - (double) step[last], step, first, last, fixings) < without;
            miss(number - (takesLast ? (double) step[last] : 0), step, first, last, fixings);
            fixings[last] = takesLast ? Fixing.TAKEN : Fixing.LEFT;
        }
    }

    /** Fixes the pieces before the last, which are powers of two, and returns by how much they miss the number. */
    private static double miss(double number, long[] step, int first, int last, Fixing[] fixings) {
        double left = number;
        for (int item = last - 1; item >= first; item--) {
            boolean taken = left + (double) step[first] / 2 >= (double) step[item];
            fixings[item] = taken ? Fixing.TAKEN : Fixing.LEFT;
            left -= taken ? (double) step[item] : 0;
        }
        return Math.abs(left);
    }
}
