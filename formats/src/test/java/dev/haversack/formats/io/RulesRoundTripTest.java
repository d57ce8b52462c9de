package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.written;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Problems with every kind of rule mean the same after a trip through each format that takes them. */
class RulesRoundTripTest {
    private static final int ITEMS = 3;
    private static final int LEAST = -2;
    private static final int MOST = 3;

    @Property(tries = 300, seed = "3")
    void keepsTheValueOfEverySelection(@ForAll long seed) throws IOException {
        NamedProblem problem = NamedProblem.of("any", randomProblem(new Random(seed)));
        String expected = meaning(problem.knapsack());
        for (Format first : List.of(Format.LP, Format.MPS, Format.JSON)) {
            String text = written(List.of(problem), first);
            NamedProblem copy = read(text);
            assertEquals(expected, meaning(copy.knapsack()), text);
            String json = written(List.of(copy), Format.JSON);
            assertEquals(expected, meaning(read(json).knapsack()), json);
        }
    }

    @Property(tries = 300, seed = "4")
    void aFormatOfCapacitiesHoldsAsManySelectionsOrRefuses(@ForAll long seed) throws IOException {
        NamedProblem problem = NamedProblem.of("any", randomProblem(new Random(seed)));
        String text;
        try {
            text = written(List.of(problem), Format.ORLIB);
        } catch (IllegalArgumentException refusal) {
            assertTrue(String.valueOf(refusal.getMessage()).contains("write it as lp, mps or json"));
            assertFalse(problem.knapsack().isPlain());
            return;
        }
        assertEquals(shortfalls(problem.knapsack()), shortfalls(read(text).knapsack()), text);
    }

    @Test
    void keepsQuantitiesThatHaveNoLimit() throws IOException {
        KnapsackBuilder builder = Knapsack.maximise(new long[] {2, -1});
        builder.row(new long[] {1, 0}).atMost(7);
        builder.row(new long[] {0, 1}).atLeast(-5);
        builder.quantity(0, 2, Knapsack.UNLIMITED).quantity(1, -Knapsack.UNLIMITED, -1);
        for (Format format : List.of(Format.LP, Format.MPS, Format.JSON)) {
            Knapsack copy = read(written(List.of(NamedProblem.of("open", builder.build())), format))
                    .knapsack();
            assertEquals(
                    List.of(2L, Knapsack.UNLIMITED, -Knapsack.UNLIMITED, -1L),
                    List.of(copy.minQuantity(0), copy.maxQuantity(0), copy.minQuantity(1), copy.maxQuantity(1)));
        }
    }

    private static Knapsack randomProblem(Random random) {
        KnapsackBuilder builder =
                random.nextBoolean() ? Knapsack.maximise(decimals(random)) : Knapsack.minimise(decimals(random));
        builder.constant(random.nextInt(-1, 2) * 2.5);
        boolean counted = random.nextBoolean();
        for (int item = 0; item < ITEMS; item++) {
            int least = counted ? random.nextInt(LEAST, 2) : random.nextInt(8) / 7;
            builder.quantity(
                    item,
                    least,
                    counted ? random.nextInt(least, MOST + 1) : Math.max(least, Math.min(1, random.nextInt(8))));
        }
        for (int rows = random.nextInt(4); rows > 0; rows--) {
            KnapsackBuilder.Row row = builder.row(decimals(random));
            int limit = random.nextInt(-3, 6);
            switch (random.nextInt(6)) {
                case 0 -> row.exactly(limit);
                case 1 -> row.between(limit, limit + random.nextInt(-1, 9) / 2.0);
                case 2, 3 -> row.atLeast(limit);
                default -> row.atMost(limit);
            }
        }
        return builder.build();
    }

    private static double[] decimals(Random random) {
        return random.ints(ITEMS, -6, 12)
                .mapToDouble(n -> n % 3 == 0 ? 0 : n / 2.0)
                .toArray();
    }

    private static String meaning(Knapsack problem) {
        return problem.minimises() + " " + values(problem);
    }

    /** How far each selection that fits is from the best, which neither negating nor complementing changes. */
    private static List<Double> shortfalls(Knapsack problem) {
        List<Double> gains = values(problem).stream()
                .filter(value -> !value.isNaN())
                .map(value -> problem.minimises() ? -value : value)
                .sorted()
                .toList();
        return gains.stream().map(gain -> Math.abs(gains.getLast() - gain)).toList();
    }

    /**
     * The value of every choice of quantities from just outside the limits, or NaN where it breaks a rule. Halves are
     * exact.
     */
    private static List<Double> values(Knapsack problem) {
        int span = MOST - LEAST + 3;
        int[] all = {0, 1, 2};
        List<Double> values = new ArrayList<>();
        for (int code = 0; code < span * span * span; code++) {
            long[] taken = {code % span + LEAST - 1, code / span % span + LEAST - 1, code / span / span + LEAST - 1};
            values.add(problem.fits(all, taken) ? problem.profitOf(all, taken).doubleValue() : Double.NaN);
        }
        return values;
    }
}
