package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.valuesOf;
import static dev.haversack.formats.io.Samples.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("deprecation") // ModelTerms keeps working.
class RoundTripTest {
    private static final List<String> AWKWARD_NAMES = List.of(
            "end",
            "st",
            "=1+1",
            "a b",
            "a_b",
            "",
            "e5",
            "Infra",
            "x\nEnd",
            "*",
            "obj",
            "RHS",
            "caf\u00e9",
            "3",
            "\"",
            "a:b",
            "free");

    @Property(tries = 200, seed = "1")
    void readsBackTheSameNumbers(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int items = random.nextInt(7);
        int rows = random.nextInt(4);
        BigDecimal[][] weights = new BigDecimal[rows][];
        Arrays.setAll(weights, i -> decimals(random, items, -20));
        NamedProblem problem = NamedProblem.of(
                        "a\nname", Knapsack.of(decimals(random, items, -20), weights, decimals(random, rows, 0)))
                .withItemNames(names(random, items))
                .withConstraintNames(names(random, rows));
        for (Format format : List.of(Format.ORLIB, Format.JSON, Format.JSONL, Format.MPS, Format.LP)) {
            String text = written(List.of(problem), format);
            assertEquals(numbersOf(problem), numbersOf(read(text)), text);
        }
        assertEquals(
                problem.itemNames(),
                read(written(List.of(problem), Format.JSON)).itemNames());
    }

    /** The model is evaluated here from its own coefficients, so this checks the turning round as well. */
    @Property(tries = 300, seed = "2")
    void keepsAModelsOwnTerms(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int[] costs = random.ints(3, -9, 10).toArray();
        int[] first = random.ints(3, 0, 10).toArray();
        int[] second = random.ints(3, 0, 10).toArray();
        int need = random.nextInt(1 + Arrays.stream(first).sum());
        int secondNeed = random.nextInt(1 + Arrays.stream(second).sum());
        NamedProblem problem = read((random.nextBoolean() ? "Minimize\n" : "Maximize\n") + sum(costs, 1)
                + " + 7\nSubject To\n" + sum(first, 1) + " >= " + need + "\n" + sum(second, -1) + " <= " + -secondNeed
                + "\nBinary\nx0 x1 x2\nEnd");
        StringJoiner expected = new StringJoiner(" ");
        for (int bits = 0; bits < 8; bits++) {
            expected.add(
                    dot(first, bits) >= need && dot(second, bits) >= secondNeed ? "" + (dot(costs, bits) + 7) : "-");
        }
        assertEquals(expected.toString(), valuesOf(problem));
        for (Format format : List.of(Format.JSON, Format.MPS, Format.LP)) {
            NamedProblem copy = read(written(List.of(problem), format));
            assertEquals(expected.toString(), valuesOf(copy));
            assertEquals(problem.terms().minimises(), copy.terms().minimises());
        }
    }

    @Test
    void writesSeveralProblemsOnlyWhereTheFormatHoldsThem() throws IOException {
        List<NamedProblem> two = List.of(read(Samples.LP), read("1 1 0\n2\n3\n4"));
        for (Format format : List.of(Format.ORLIB, Format.JSON, Format.JSONL)) {
            List<NamedProblem> copies = read(written(two, format).getBytes(UTF_8), ReadOptions.defaults());
            assertEquals(
                    List.of(Samples.TWO_ROWS, "2 | 3 <= 4"),
                    copies.stream().map(Samples::numbersOf).toList());
        }
        assertThrows(IllegalArgumentException.class, () -> written(two, Format.MPS));
    }

    @Test
    void replacesAFileWholeOrNotAtAll(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("model.lp.gz");
        NamedProblem problem = read(Samples.LP);
        Formats.write(List.of(problem), Format.LP, file);
        assertThrows(IllegalArgumentException.class, () -> Formats.write(List.of(problem, problem), Format.LP, file));
        assertEquals(
                Samples.TWO_ROWS,
                numbersOf(Formats.read(file, ReadOptions.defaults()).getFirst()));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    private static BigDecimal[] decimals(Random random, int count, int least) {
        return random.ints(count, least, 60)
                .mapToObj(v -> BigDecimal.valueOf(v % 5 == 0 ? 0 : v, random.nextInt(-3, 9)))
                .toArray(BigDecimal[]::new);
    }

    private static List<String> names(Random random, int count) {
        return random.ints(count, 0, AWKWARD_NAMES.size())
                .mapToObj(AWKWARD_NAMES::get)
                .toList();
    }

    private static String sum(int[] coefficients, int sign) {
        return String.join(
                " + ",
                IntStream.range(0, 3)
                        .mapToObj(j -> sign * coefficients[j] + " x" + j)
                        .toList());
    }

    private static int dot(int[] coefficients, int bits) {
        return IntStream.range(0, 3).map(j -> coefficients[j] * (bits >> j & 1)).sum();
    }
}
