package dev.haversack.bench.study;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems of the shapes that the public suites lack, so that every operator meets its own. */
final class Shapes {
    private Shapes() {}

    static List<Instance> all() {
        return List.of(
                Instance.of("one row", oneRow(new SplittableRandom(1))),
                Instance.of("large bids", auction(new SplittableRandom(2), 600, 200, 3, 12)),
                Instance.of("small bids", auction(new SplittableRandom(3), 1000, 100, 1, 3)),
                Instance.of("many winners", auction(new SplittableRandom(5), 2000, 1000, 2, 10)),
                Instance.of("A needs B", needs(4)),
                Instance.of("sparse capacities", sparse(new SplittableRandom(6), 1500, 700)),
                knapsacks(new SplittableRandom(7), 60, 20),
                knapsacks(new SplittableRandom(8), 200, 10),
                knapsacks(new SplittableRandom(9), 300, 60));
    }

    /** A subset sum of 13-digit numbers, which no bound prunes. */
    private static Numbers oneRow(SplittableRandom random) {
        long[] weights = random.longs(32, 1, 10_000_000_000_000L).toArray();
        return new Numbers(weights, new long[][] {weights}, new long[] {
            Arrays.stream(weights).sum() / 2
        });
    }

    private static Numbers auction(SplittableRandom random, int bids, int goodCount, int smallest, int largest) {
        long[] prices = new long[bids];
        long[][] goods = new long[goodCount][prices.length];
        for (int bid = 0; bid < prices.length; bid++) {
            for (int size = random.nextInt(smallest, largest + 1); size > 0; size--) {
                goods[random.nextInt(goods.length)][bid] = 1;
                prices[bid] += random.nextInt(70, 130);
            }
        }
        long[] once = new long[goods.length];
        Arrays.fill(once, 1);
        return new Numbers(prices, goods, once);
    }

    private static Numbers sparse(SplittableRandom random, int items, int rows) {
        long[][] weights = new long[rows][items];
        for (long[] row : weights) {
            random.ints(10, 0, items).forEach(item -> row[item] = random.nextInt(1, 100));
        }
        return new Numbers(
                random.longs(items, 100, 1000).toArray(),
                weights,
                random.longs(rows, 100, 250).toArray());
    }

    /** The multiple knapsack problem: each item goes into at most one of several. */
    private static Instance knapsacks(SplittableRandom random, int items, int knapsacks) {
        long[] sizes = random.longs(items, 10, 1000).toArray();
        long[] values =
                Arrays.stream(sizes).map(size -> size + random.nextInt(200)).toArray();
        KnapsackBuilder plan = Knapsack.maximise(IntStream.range(0, items * knapsacks)
                .mapToLong(place -> values[place % items])
                .toArray());
        long share = Arrays.stream(sizes).sum() / knapsacks;
        for (int first = 0; first < items * knapsacks; first += items) {
            plan.row(IntStream.range(first, first + items).toArray(), sizes)
                    .atMost(random.nextLong(share * 2 / 5, share * 3 / 5));
        }
        for (int item = 0; item < items; item++) {
            plan.count(IntStream.iterate(item, place -> place + items)
                            .limit(knapsacks)
                            .toArray())
                    .atMost(1);
        }
        return new Instance(items + " in " + knapsacks, "knapsacks", plan.build(), BigDecimal.ZERO, Double.NaN);
    }

    /** Ten resources, and 100 rows that each let one item in only with another. */
    private static Numbers needs(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Numbers resources = Instance.generated(300, 10, seed).numbers();
        long[][] rows = Arrays.copyOf(resources.weights(), 110);
        for (int row = 10; row < rows.length; row++) {
            rows[row] = new long[resources.items()];
            rows[row][random.nextInt(resources.items())] = 1;
            rows[row][random.nextInt(resources.items())] = -1;
        }
        return new Numbers(resources.profits(), rows, Arrays.copyOf(resources.capacities(), rows.length));
    }
}
