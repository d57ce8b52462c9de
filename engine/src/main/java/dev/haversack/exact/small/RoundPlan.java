package dev.haversack.exact.small;

import dev.haversack.exact.flips.SetCounter;

/**
 * One round of {@link FewRows}.
 *
 * @param tabled how many of the cheapest flips go to the table
 * @param costLimit the most that a set of the other flips may cost
 */
record RoundPlan(int tabled, long costLimit, long work) {

    private static final int WORK_PER_LOOKUP = 60;

    /** The cheapest round that covers every selection within the gap. */
    static RoundPlan toFinish(PricedFlips flips, long gap) {
        SetCounter sets = new SetCounter();
        RoundPlan best = new RoundPlan(0, gap, Long.MAX_VALUE);
        for (int flip = flips.size; flip > 0; flip--) {
            if (flip <= SetTable.MOST_FLIPS) {
                double work = (SetTable.WORK_PER_SET << flip) + WORK_PER_LOOKUP * (double) sets.affordable();
                best = work < (double) best.work ? new RoundPlan(flip, gap, (long) work) : best;
            }
            sets.add(flips.cost[flip - 1], gap);
        }
        return best;
    }

    /** A round that only looks among the cheapest sets, for a selection that leaves less to prove. */
    static RoundPlan toSample(PricedFlips flips, long gap, int tabled) {
        SetCounter sets = new SetCounter();
        for (int flip = tabled; flip < flips.size; flip++) {
            sets.add(flips.cost[flip], gap);
        }
        long tableWork = (long) SetTable.WORK_PER_SET << tabled;
        int steps = sets.stepsFor((float) tableWork / WORK_PER_LOOKUP);
        return new RoundPlan(tabled, gap / SetCounter.STEPS * steps, workToSample(tabled));
    }

    static long workToSample(int tabled) {
        return 3L * (SetTable.WORK_PER_SET << tabled);
    }
}
