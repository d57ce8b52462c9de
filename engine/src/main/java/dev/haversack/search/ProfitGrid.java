package dev.haversack.search;

import org.jspecify.annotations.Nullable;

/**
 * Objective integrality for computed doubles. Where the profits are whole multiples of one step but for their last
 * digits, so is every selection's, within a known noise. A bound can then be rounded down to the grid, and a solve that
 * tolerates a gap of the noise need not tell apart the many selections that tie on it.
 */
public final class ProfitGrid {
    /** Finer steps are no coarser than the error of a tableau in floats. */
    private static final double MOST_STEPS = 1e9;

    private static final double LEAST_STEP = 1 << 10;
    private static final double ROUNDING = 0x1p-49;

    private final double step;
    private final double noise;
    private final double gap;
    private final double gapOffset;

    private ProfitGrid(double step, double noise, Settings.Limits limits) {
        this.step = step;
        this.noise = noise;
        gap = limits.gap();
        gapOffset = limits.gapOffset();
    }

    /** Null if no gap is tolerated, or the profits lie on no grid. */
    public static @Nullable ProfitGrid of(long[] profits, Settings.Limits limits) {
        double step = limits.gap() > 0 ? commonStep(profits) : 0;
        if (step < LEAST_STEP) {
            return null;
        }
        double noise = 0;
        for (long profit : profits) {
            double size = Math.abs((double) profit);
            noise += Math.abs(size - step * Math.rint(size / step)) + ROUNDING * size + 1;
        }
        return 4 * noise < step ? new ProfitGrid(step, noise, limits) : null;
    }

    /** An approximate greatest common divisor, or 0. A wrong one does no harm, since its noise is then measured. */
    private static double commonStep(long[] profits) {
        double largest = 0;
        for (long profit : profits) {
            largest = Math.max(largest, Math.abs((double) profit));
        }
        double steps = 1;
        for (int item = 0; item < profits.length && steps <= MOST_STEPS && largest > 0; item++) {
            double multiple = Math.abs((double) profits[item]) / largest * steps;
            steps *= denominator(multiple, steps * (ROUNDING + 2 / largest));
        }
        return steps <= MOST_STEPS ? largest / steps : 0;
    }

    /** Of the first convergent of a continued fraction that lies within the tolerance. */
    private static double denominator(double number, double tolerance) {
        double denominator = 1;
        double earlier = 0;
        double rest = number;
        while (denominator <= MOST_STEPS
                && Math.abs(number * denominator - Math.rint(number * denominator)) > tolerance * denominator) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + earlier;
            earlier = denominator;
            denominator = next;
        }
        return denominator;
    }

    /** The most that a selection within this bound can be worth. */
    long roundDown(long bound) {
        double point = Math.floor(((double) bound + noise) / step) * step;
        return Math.min(bound, (long) Math.ceil(point + 2 * noise));
    }

    /** Just below the next point of the grid, if the tolerated gap covers all that lies between. */
    long cutoffFor(long profit) {
        double point = Math.floor(((double) profit + noise) / step) * step;
        boolean tolerated = 2 * (point + 2 * noise - (double) profit) <= gap * Math.abs((double) profit + gapOffset);
        return tolerated ? Math.max(profit, (long) (point + step - 2 * noise)) : profit;
    }
}
