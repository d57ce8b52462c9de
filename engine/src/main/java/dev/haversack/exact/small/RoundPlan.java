package dev.haversack.exact.small;

/**
 * One round of {@link FewRows}.
 *
 * @param tabled how many of the cheapest flips go to the table
 * @param costLimit the most that a set of the other flips may cost
 */
record RoundPlan(int tabled, long costLimit, long work) {
    private static final int STEPS = 24;
    private static final int WORK_PER_LOOKUP = 60;

    /** The cheapest round that covers every selection within the gap. */
    static RoundPlan toFinish(PricedFlips flips, long gap) {
        float[] setsByCost = noFlips();
        RoundPlan best = new RoundPlan(0, gap, Long.MAX_VALUE);
        for (int flip = flips.size; flip > 0; flip--) {
            if (flip <= SetTable.MOST_FLIPS) {
                double work = (SetTable.WORK_PER_SET << flip) + WORK_PER_LOOKUP * (double) total(setsByCost);
                best = work < (double) best.work ? new RoundPlan(flip, gap, (long) work) : best;
            }
            count(setsByCost, flips.cost[flip - 1], gap);
        }
        return best;
    }

    /** A round that only looks among the cheapest sets, for a selection that leaves less to prove. */
    static RoundPlan toSample(PricedFlips flips, long gap, int tabled) {
        float[] setsByCost = noFlips();
        for (int flip = tabled; flip < flips.size; flip++) {
            count(setsByCost, flips.cost[flip], gap);
        }
        long tableWork = (long) SetTable.WORK_PER_SET << tabled;
        int steps = 0;
        for (float sets = setsByCost[0]; steps < STEPS; steps++) {
            sets += setsByCost[steps + 1];
            if (sets * WORK_PER_LOOKUP > (float) tableWork) {
                break;
            }
        }
        return new RoundPlan(tabled, gap / STEPS * steps, workToSample(tabled));
    }

    static long workToSample(int tabled) {
        return 3L * (SetTable.WORK_PER_SET << tabled);
    }

    private static float[] noFlips() {
        float[] setsByCost = new float[STEPS + 1];
        setsByCost[0] = 1;
        return setsByCost;
    }

    private static void count(float[] setsByCost, long cost, long gap) {
        int steps = cost > gap ? STEPS + 1 : (int) (STEPS * (double) cost / (double) (gap + 1) + 0.5);
        for (int total = STEPS; total >= steps; total--) {
            setsByCost[total] += setsByCost[total - steps];
        }
    }

    private static float total(float[] setsByCost) {
        float sets = 0;
        for (float some : setsByCost) {
            sets += some;
        }
        return sets;
    }
}
