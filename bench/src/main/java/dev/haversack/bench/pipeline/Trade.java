package dev.haversack.bench.pipeline;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The kinds of {@link Arrival}: a few budgets, many small rules, heavy tails and ties. */
enum Trade {
    /** Few of very many fit, and at most one of each advertiser. */
    ADS,
    /** One rung of each ladder, with diminishing returns. */
    LADDERS,
    /** A fifth of the demand fits. */
    JOBS,
    /** A quarter of the items need a recent one. */
    CHAINS,
    /** Profits nearly follow the sizes, and about four items fit. */
    PATTERNS;

    private static final int RUNGS = 5;

    Arrival make(int size, int budgets, SplittableRandom random) {
        int items = this == LADDERS ? size * RUNGS : size;
        double[] scale =
                IntStream.range(0, items).mapToDouble(_ -> heavyTail(random)).toArray();
        long[][] weights = new long[budgets][items];
        for (long[] row : weights) {
            Arrays.setAll(row, item -> weight(item, scale, random));
        }
        double[] values = new double[items];
        Arrays.setAll(values, item -> value(item, scale, weights, random));
        long[] capacities = Arrays.stream(weights).mapToLong(this::capacity).toArray();
        int[] parent = new int[items];
        Arrays.setAll(
                parent,
                item -> this == CHAINS && item > 0 && random.nextInt(4) == 0
                        ? random.nextInt(Math.max(item - 30, 0), item)
                        : -1);
        return new Arrival(values, weights, capacities, groups(items, random), this == LADDERS, parent);
    }

    private long weight(int item, double[] scale, SplittableRandom random) {
        return switch (this) {
            case ADS -> 5L * random.nextInt(1, 9);
            case LADDERS -> Math.round(random.nextDouble(80, 120) * (1 << item % RUNGS));
            case JOBS, CHAINS -> 1 + (long) (20 * scale[item] * random.nextDouble(0.3, 2));
            case PATTERNS -> random.nextInt(80, 420);
        };
    }

    private double value(int item, double[] scale, long[][] weights, SplittableRandom random) {
        return switch (this) {
            case ADS -> scale[item];
            case LADDERS -> scale[item - item % RUNGS] * Math.log(2 + item % RUNGS);
            case JOBS, CHAINS -> (double) weights[0][item] * Math.ceil(3 * heavyTail(random)) / 7;
            case PATTERNS ->
                Arrays.stream(weights).mapToDouble(row -> (double) row[item]).sum() * random.nextDouble(0.9, 1.1);
        };
    }

    private long capacity(long[] row) {
        long total = Arrays.stream(row).sum();
        return switch (this) {
            case ADS -> 400;
            case LADDERS -> total / RUNGS * 3 / 5;
            case JOBS, CHAINS -> total / 5;
            case PATTERNS -> 1000;
        };
    }

    private int[][] groups(int items, SplittableRandom random) {
        if (this != ADS && this != LADDERS) {
            return new int[0][];
        }
        return IntStream.range(0, items)
                .boxed()
                .collect(Collectors.groupingBy(
                        item -> this == LADDERS ? item / RUNGS : random.nextInt(1 + random.nextInt(items / 3 + 1))))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private static double heavyTail(SplittableRandom random) {
        return Math.exp(random.nextGaussian());
    }
}
