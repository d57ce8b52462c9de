package dev.haversack.highs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small programs, and what is true of them by enumeration. */
final class Programs {
    static final RunLimits NO_LIMITS = new RunLimits(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, (_, _) -> false);
    static final double NO_CUTOFF = Double.NEGATIVE_INFINITY;

    private Programs() {}

    /** Weights are given item by item. */
    static Program dense(double[] profits, double[] weights, double... capacities) {
        int rows = capacities.length;
        return new Program(
                profits,
                IntStream.rangeClosed(0, profits.length)
                        .map(item -> item * rows)
                        .toArray(),
                IntStream.range(0, weights.length).map(entry -> entry % rows).toArray(),
                weights,
                capacities);
    }

    /** Profits follow the weights, which makes the program hard for its size. */
    static Program correlated(long seed, int items, int rows, int baseProfit) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights =
                random.ints((long) items * rows, 0, 1000).asDoubleStream().toArray();
        double[] profits = new double[items];
        double[] capacities = new double[rows];
        for (int entry = 0; entry < weights.length; entry++) {
            profits[entry / rows] += weights[entry];
            capacities[entry % rows] += Math.floor(weights[entry] / 2);
        }
        Arrays.setAll(profits, item -> baseProfit + Math.floor(profits[item] / rows) + random.nextInt(500));
        return dense(profits, weights, capacities);
    }

    /** Negative infinity if the selection does not fit. */
    static double profit(Program program, boolean[] selection) {
        double profit = 0;
        double[] slack = program.capacities().clone();
        for (int item = 0; item < selection.length; item++) {
            if (selection[item]) {
                profit += program.profits()[item];
                for (int entry = program.columnStarts()[item]; entry < program.columnStarts()[item + 1]; entry++) {
                    slack[program.rows()[entry]] -= program.weights()[entry];
                }
            }
        }
        return Arrays.stream(slack).allMatch(left -> left >= 0) ? profit : Double.NEGATIVE_INFINITY;
    }

    static double optimum(Program program) {
        boolean[] selection = new boolean[program.profits().length];
        double best = Double.NEGATIVE_INFINITY;
        for (int mask = 0; mask < 1 << selection.length; mask++) {
            for (int item = 0; item < selection.length; item++) {
                selection[item] = (mask >> item & 1) == 1;
            }
            best = Math.max(best, profit(program, selection));
        }
        return best;
    }
}
