package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems with every kind of rule, small enough to enumerate, and never infeasible. */
public final class SmallModels {
    private static final int ITEMS = 5;
    private static final int LEAST = -1;
    private static final int MOST = 2;

    private SmallModels() {}

    /** Its best known value is the optimum, found through the library's own test of a selection. */
    public static Instance random(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        BigDecimal[] values = decimals(random, ITEMS);
        KnapsackBuilder plan = random.nextBoolean() ? Knapsack.minimise(values) : Knapsack.maximise(values);
        long[] fit = new long[ITEMS];
        for (int item = 0; item < ITEMS; item++) {
            int least = random.nextInt(LEAST, 1);
            int most = random.nextInt(1, MOST + 1);
            plan.quantity(item, least, most);
            fit[item] = random.nextInt(least, most + 1);
        }
        for (int kind = 0; kind < 3; kind++) {
            int[] items = random.ints(3, 0, ITEMS).distinct().toArray();
            BigDecimal[] weights = decimals(random, items.length);
            BigDecimal total = IntStream.range(0, items.length)
                    .mapToObj(k -> weights[k].multiply(BigDecimal.valueOf(fit[items[k]])))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal room = BigDecimal.valueOf(125L * random.nextInt(4), 2);
            KnapsackBuilder.Row row = plan.row(items, weights);
            if (kind != 0) {
                row.atLeast(total.subtract(room));
            }
            if (kind != 1) {
                row.atMost(total.add(room));
            }
        }
        Knapsack problem = plan.constant(random.nextInt(3)).build();
        List<BigDecimal> reachable = everyChoice().stream()
                .filter(choice -> problem.fits(choice.items(), choice.quantities()))
                .map(choice -> problem.profitOf(choice.items(), choice.quantities()))
                .sorted()
                .toList();
        BigDecimal best = problem.minimises() ? reachable.getFirst() : reachable.getLast();
        return new Instance("seed " + seed, "random", problem, best, Double.NaN);
    }

    static List<Choice> everyChoice() {
        List<Choice> choices = new ArrayList<>();
        for (int code = 0; code < 1 << (2 * ITEMS); code++) {
            int digits = code;
            choices.add(Choice.of(ITEMS, item -> (long) LEAST + ((digits >> (2 * item)) & 3)));
        }
        return choices;
    }

    private static BigDecimal[] decimals(Random random, int count) {
        BigDecimal[] numbers = new BigDecimal[count];
        Arrays.setAll(numbers, _ -> BigDecimal.valueOf(random.nextInt(-30, 60), 1));
        return numbers;
    }
}
