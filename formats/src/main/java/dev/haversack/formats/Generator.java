package dev.haversack.formats;

import dev.haversack.Knapsack;
import java.util.Random;

/** Makes random problems in the manner of Chu and Beasley (1998), whose profits follow their weights. */
public final class Generator {
    private static final int MAX_WEIGHT = 1000;
    private static final int PROFIT_NOISE = 500;
    private static final long MAX_WEIGHTS = 500_000_000;

    private Generator() {}

    /**
     * Makes a problem. Weights are uniform from 1 to 1000, each capacity is the tightness times its row's total, and
     * each profit is the item's mean weight plus a uniform amount below 500, rounded down.
     *
     * @param items the number of items, at least 1
     * @param constraints the number of constraints, at least 1
     * @param tightness above 0 and at most 1; the published sets use 0.25, 0.5 and 0.75
     * @param seed the same seed gives the same problem on every machine
     * @return the problem
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static Knapsack chuBeasley(int items, int constraints, double tightness, long seed) {
        if (items < 1 || constraints < 1 || (long) items * constraints > MAX_WEIGHTS) {
            throw new IllegalArgumentException("items and constraints must be at least 1 and their product at most "
                    + MAX_WEIGHTS + ", but they are " + items + " and " + constraints);
        }
        if (!(tightness > 0 && tightness <= 1)) {
            throw new IllegalArgumentException("tightness must be above 0 and at most 1, but is " + tightness);
        }
        // Random's sequence is fixed by its specification. The multiplier keeps neighbouring seeds apart.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        long[][] weights = new long[constraints][items];
        long[] capacities = new long[constraints];
        long[] profits = new long[items];
        for (int i = 0; i < constraints; i++) {
            long total = 0;
            for (int item = 0; item < items; item++) {
                weights[i][item] = 1L + random.nextInt(MAX_WEIGHT);
                total += weights[i][item];
                profits[item] += weights[i][item];
            }
            capacities[i] = (long) (tightness * (double) total);
        }
        for (int item = 0; item < items; item++) {
            profits[item] = (long) ((double) profits[item] / constraints + PROFIT_NOISE * random.nextDouble());
        }
        return Knapsack.of(profits, weights, capacities);
    }
}
