package dev.haversack.exact.mip;

import dev.haversack.work.Budget;

/** Judges a proof by how much of the gap it closed while its work last doubled. */
final class GapTrend {
    /** Less work than this says little. */
    private static final long FIRST_LOOK = 32 * Budget.WORK_UNIT;

    private static final double PROMISING = 3;
    private static final double HOPELESS = 0.1;
    private static final double MOST_WEIGHT = 10;

    private double weight;
    private long nextLook = FIRST_LOOK;
    private double lastBound = Double.NaN;

    GapTrend(double firstWeight) {
        weight = firstWeight;
    }

    /** It gets more as the heuristics go quiet. */
    double weight(double staleness) {
        return Math.min(weight * Math.min(staleness, 4), MOST_WEIGHT);
    }

    void note(long spent, long bound, long cutoff, long workLeft) {
        if (Double.isNaN(lastBound)) {
            lastBound = (double) bound;
        }
        if (spent < nextLook) {
            return;
        }
        // A tree's bound falls by about the same amount with each doubling. Whole bounds hide falls below 1.
        double doublingsNeeded = ((double) bound - (double) cutoff) / (lastBound - (double) bound + 0.5);
        double doublingsLeft = Math.min(StrictMath.log(1 + (double) workLeft / (double) spent) / StrictMath.log(2), 8);
        double outlook = doublingsNeeded / (doublingsLeft + 1);
        // One look can mislead, as when a long LP has not yet moved the bound.
        weight = Math.max(Math.clamp(PROMISING / (outlook * outlook), HOPELESS, PROMISING), weight / 2);
        lastBound = (double) bound;
        nextLook = 2 * spent;
    }
}
