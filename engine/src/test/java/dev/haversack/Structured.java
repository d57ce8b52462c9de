package dev.haversack;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small seeded problems with sparse rows of every everyday kind, and all their selections by brute force. */
@SuppressWarnings("exports")
public final class Structured {
    public final Problem problem;

    private final SplittableRandom random;
    private final int items;
    private final boolean[] sample;
    private final List<long[]> rows = new ArrayList<>();
    private final List<Long> capacities = new ArrayList<>();

    /** Most rows admit one random selection, so that most problems have some. */
    public Structured(long seed, int items, int rules) {
        this.items = items;
        random = new SplittableRandom(seed);
        sample = new boolean[items];
        IntStream.range(0, items).forEach(item -> sample[item] = random.nextBoolean());
        long scale = random.nextInt(4) == 0 ? 1_000_000_000_000L : random.nextInt(1, 3);
        long[] profits = random.longs(items, -8, 12)
                .map(size -> size * scale + random.nextInt(3))
                .toArray();
        int expansion = random.nextInt(3) == 0 ? 3 : 1;
        IntStream.range(0, rules).forEach(_ -> addRule(expansion));
        for (int piece = 1; piece < expansion; piece++) {
            profits[piece] = profits[0] << piece;
        }
        problem = new Problem(
                profits,
                Matrix.ofRows(rows.toArray(long[][]::new), items),
                capacities.stream().mapToLong(Long::longValue).toArray());
    }

    public static Structured small(long seed) {
        return new Structured(seed, 6 + Math.floorMod(seed, 7), 2 + Math.floorMod(seed >> 8, 9));
    }

    /** The same problem for the library. */
    public Knapsack knapsack() {
        KnapsackBuilder plan = Knapsack.maximise(problem.profit);
        IntStream.range(0, rows.size()).forEach(row -> plan.row(rows.get(row)).atMost(capacities.get(row)));
        return plan.build();
    }

    /** Those that fit. */
    public static List<boolean[]> selectionsOf(Problem problem) {
        List<boolean[]> fitting = new ArrayList<>();
        for (int bits = 0; bits < 1 << problem.items; bits++) {
            boolean[] taken = new boolean[problem.items];
            long[] load = new long[problem.rows];
            for (int item = 0; item < taken.length; item++) {
                taken[item] = ((bits >> item) & 1) == 1;
                problem.weights.addTo(load, item, taken[item] ? 1 : 0);
            }
            if (IntStream.range(0, load.length).allMatch(row -> load[row] <= problem.capacity[row])) {
                fitting.add(taken);
            }
        }
        return fitting;
    }

    public OptionalLong optimum() {
        return selectionsOf(problem).stream().mapToLong(problem::profitOf).max();
    }

    /** The first items may be the pieces of one quantity. */
    private void addRule(int expansion) {
        int kind = random.nextInt(7);
        long[] row = new long[items];
        long unit = random.nextBoolean() ? 30_000 : 6_000_000_000_000L;
        random.ints(kind < 2 ? 2 : random.nextInt(3, 9), 0, items)
                .forEach(item -> row[item] = switch (kind) {
                    case 0, 2 -> 1;
                    case 1 -> random.nextBoolean() ? 1 : -1;
                    case 3 -> -1;
                    case 4 -> random.nextInt(1, 4);
                    case 5 -> unit / random.nextInt(1, 4) - random.nextInt(3);
                    default -> random.nextInt(-20, 40);
                });
        if (kind == 4) {
            row[random.nextInt(expansion, items)] = -Math.powExact(10L, random.nextInt(1, 13));
        }
        for (int piece = 1; piece < expansion; piece++) {
            row[piece] = row[0] << piece;
        }
        long load = IntStream.range(0, items)
                .mapToLong(item -> sample[item] ? row[item] : 0)
                .sum();
        long limit =
                kind == 4 ? Math.max(load, 0) : load + (random.nextInt(8) == 0 ? -1 : kind == 0 && load == 0 ? 1 : 0);
        rows.add(row);
        capacities.add(limit);
        if (kind != 4 && random.nextInt(8) == 0) {
            rows.add(Arrays.stream(row).map(weight -> -weight).toArray());
            capacities.add(-limit);
        }
    }
}
