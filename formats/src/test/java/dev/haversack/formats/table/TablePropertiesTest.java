package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Formats;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TablePropertiesTest {
    private static final List<String> NAMES = List.of(
            "plain",
            "=1+1",
            "'=1",
            "@x",
            "-5",
            "capacity",
            "'limit",
            "Total",
            "value",
            "budget",
            "name",
            "a,b",
            "a;=1",
            "say \"hi\"",
            "two\nlines",
            "'t Hooft",
            "# 1",
            "2026",
            "Мост",
            "requires",
            "IT Total",
            "Used",
            "Available capital",
            "min",
            "max",
            "Required",
            "quantity",
            "max quantity",
            "cost",
            "x (minimise)",
            "<= 5");
    private static final List<String> FRAGMENTS = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\r",
            ".",
            "$",
            "(",
            "-",
            "%",
            "'",
            "e999",
            "0",
            "é",
            "limit",
            "total",
            "value",
            "capacity",
            "sep=",
            " ");

    @Property(seed = "1", tries = 300)
    void whatIsWrittenReadsBackAndHoldsNoFormula(@ForAll long seed) throws IOException {
        NamedProblem problem = problem(new Random(seed));
        String csv = written(problem);
        NamedProblem back = read(csv.getBytes(UTF_8), DEFAULTS);
        assertEquals(numbers(problem), numbers(back), csv);
        assertEquals(problem.itemNames(), back.itemNames(), csv);
        assertEquals(problem.constraintNames(), back.constraintNames(), csv);
        assertFalse(csv.matches("(?s)(.*[,\n]\"?[=+@]|.*\n\"?-).*"), csv);
    }

    @Property(seed = "4", tries = 400)
    void minimumsQuantitiesAndMinimisationReadBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int items = random.nextInt(1, 6);
        long[] values = random.longs(items, -3, 9).toArray();
        KnapsackBuilder builder = random.nextBoolean() ? Knapsack.minimise(values) : Knapsack.maximise(values);
        int constraints = random.nextInt(4);
        for (int i = 0; i < constraints; i++) {
            KnapsackBuilder.Row row = builder.row(random.longs(items, -3, 9).toArray());
            int sides = random.nextInt(3);
            if (sides != 0) {
                row.atLeast(random.nextInt(-5, 9));
            }
            if (sides != 1) {
                row.atMost(random.nextInt(-5, 20));
            }
        }
        for (int item = 0; item < items && seed % 3 != 0; item++) {
            builder.quantity(item, seed % 3 == 1 ? 0 : random.nextInt(-1, 3), random.nextInt(-1, 4));
        }
        NamedProblem problem = NamedProblem.of("ruled", builder.build())
                .withItemNames(names(random, items))
                .withConstraintNames(names(random, constraints));
        String csv = written(problem);
        NamedProblem back = read(csv.getBytes(UTF_8), DEFAULTS);
        assertEquals(numbers(problem), numbers(back), csv);
        assertEquals(problem.itemNames(), back.itemNames(), csv);
        assertEquals(problem.constraintNames(), back.constraintNames(), csv);
    }

    @Test
    void anUnlimitedQuantityReadsBackAndAConstantIsRefused() throws IOException {
        KnapsackBuilder builder = Knapsack.maximise(new long[] {3, 4}).quantity(0, 0, Knapsack.UNLIMITED);
        builder.row(new long[] {2, 3}).atMost(9);
        String csv = written(NamedProblem.of("open", builder.build()));
        assertEquals("3 4 | 2 3 <= 9 | take 0.. 0..1", numbers(read(csv.getBytes(UTF_8), DEFAULTS)));
        NamedProblem offset = NamedProblem.of("offset", builder.constant(5).build());
        assertTrue(assertThrows(IllegalArgumentException.class, () -> written(offset))
                .getMessage()
                .contains("has a constant"));
    }

    @Property(seed = "3", tries = 300)
    void itemsThatAreSumsOfOthersReadBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int items = random.nextInt(2, 9);
        long[] numbers = random.longs(items, 0, 4).toArray();
        NamedProblem problem = NamedProblem.of("small", Knapsack.of(numbers, new long[][] {numbers}, new long[] {5}))
                .withItemNames(names(random, items));
        String csv = written(problem);
        assertEquals(numbers(problem), numbers(read(csv.getBytes(UTF_8), DEFAULTS)), csv);
    }

    @Property(seed = "2", tries = 800)
    void aDamagedTableGivesAProblemOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(written(problem(random)));
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(6), FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
        }
        try {
            NamedProblem problem = read(text.toString(), DEFAULTS.withFormat(Format.CSV));
            assertEquals(
                    problem.knapsack().constraints(), problem.constraintNames().size());
        } catch (InputException e) {
            assertTrue(e.line() > 0 && !e.reason().contains("null"), e.getMessage());
        }
    }

    private static NamedProblem problem(Random random) {
        int items = random.nextInt(5);
        int constraints = random.nextInt(4);
        long[][] weights = new long[constraints][];
        Arrays.setAll(weights, _ -> random.longs(items, -2000, 9000).toArray());
        Knapsack knapsack = Knapsack.of(
                        random.longs(items, -2000, 9000).toArray(),
                        weights,
                        random.longs(constraints, 0, 9000).toArray())
                .movePointLeft(random.nextInt(4), random.ints(constraints, 0, 4).toArray());
        return NamedProblem.of("random", knapsack)
                .withItemNames(names(random, items))
                .withConstraintNames(names(random, constraints));
    }

    private static List<String> names(Random random, int count) {
        return random.ints(count, 0, NAMES.size()).mapToObj(NAMES::get).toList();
    }

    private static String written(NamedProblem problem) throws IOException {
        StringWriter out = new StringWriter();
        Formats.write(List.of(problem), Format.CSV, out);
        return out.toString();
    }
}
