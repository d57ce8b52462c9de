package dev.haversack.bench.study;

import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded problems of the shapes that the public suites lack, so that every operator meets its own. */
final class Shapes {
    private Shapes() {}

    static List<Instance> all(int seeds) {
        List<Instance> instances = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            instances.add(Instance.of("one row", seed, oneRow(new SplittableRandom(seed))));
            instances.add(Instance.of("auction", seed, auction(new SplittableRandom(seed))));
            instances.add(Instance.of("A needs B", seed, needs(seed)));
        }
        return instances;
    }

    /** A subset sum of 13-digit numbers, which no bound prunes. */
    private static Numbers oneRow(SplittableRandom random) {
        long[] weights = random.longs(32, 1, 10_000_000_000_000L).toArray();
        return new Numbers(weights, new long[][] {weights}, new long[] {
            Arrays.stream(weights).sum() / 2
        });
    }

    /** 600 bids for up to 12 of 200 goods. */
    private static Numbers auction(SplittableRandom random) {
        long[] prices = new long[600];
        long[][] goods = new long[200][prices.length];
        for (int bid = 0; bid < prices.length; bid++) {
            for (int size = random.nextInt(3, 13); size > 0; size--) {
                goods[random.nextInt(goods.length)][bid] = 1;
                prices[bid] += random.nextInt(70, 130);
            }
        }
        long[] once = new long[goods.length];
        Arrays.fill(once, 1);
        return new Numbers(prices, goods, once);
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
