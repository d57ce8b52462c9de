package dev.haversack.exact.flips;

import java.util.Arrays;

/** Counts the sets of some flips by their total cost, in steps, to plan how many flips each side of a meeting takes. */
public final class SetCounter {
    /** The steps into which the gap is divided. A set that costs more is not counted. */
    public static final int STEPS = 32;

    private final float[] setsByCost = new float[STEPS + 1];

    public SetCounter() {
        clear();
    }

    /** Leaves the empty set alone. */
    public void clear() {
        Arrays.fill(setsByCost, 0);
        setsByCost[0] = 1;
    }

    public void add(long cost, long gap) {
        int steps = cost > gap ? STEPS + 1 : (int) (STEPS * (double) cost / (double) Math.max(gap, 1) + 0.5);
        for (int total = STEPS; total >= steps; total--) {
            setsByCost[total] += setsByCost[total - steps];
        }
    }

    /** The sets within the gap. Half of those at the last step cost too much before rounding. */
    public float affordable() {
        float sets = setsByCost[STEPS] / 2;
        for (int total = 0; total < STEPS; total++) {
            sets += setsByCost[total];
        }
        return sets;
    }

    /** The most steps that keep the sets within a number. */
    public int stepsFor(float mostSets) {
        int steps = 0;
        for (float sets = setsByCost[0]; steps < STEPS; steps++) {
            sets += setsByCost[steps + 1];
            if (sets > mostSets) {
                break;
            }
        }
        return steps;
    }
}
