package dev.haversack.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Decimals;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One small problem in every format, and ways to read and compare. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
final class Samples {
    static final String TWO_ROWS = "10 7.5 4 6 | 5 4 3 2 <= 9 | 1 2 3 4 <= 6";
    static final String ONE_ROW = "10 7.5 4 6 | 5 4 3 2 <= 9";

    static final String MPS = """
            NAME          SMALL
            OBJSENSE
                MAX
            ROWS
             N  value
             L  cash
             L  staff
            COLUMNS
                M1        'MARKER'                 'INTORG'
                a         value     10             cash      5
                a         staff     1
                b         value     7.5            cash      4
                b         staff     2
                c         value     4              cash      3
                c         staff     3
                d         value     6              cash      2
                d         staff     4
                M2        'MARKER'                 'INTEND'
            RHS
                RHS       cash      9              staff     6
            BOUNDS
             UP BND       a         1
             BV BND       b
            ENDATA
            """;

    static final String LP = """
            \\ Four projects
            Maximize
             value: 10 a + 7.5 b + 4 c + 6 d
            Subject To
             cash: 5 a + 4 b + 3 c + 2 d <= 9
             staff: a + 2 b + 3 c + 4 d <= 6
            Binaries
             a b c d
            End
            """;

    static final String JSON_LINE =
            "{\"profits\":[10,7.5,4,6],\"weights\":[[5,4,3,2],[1,2,3,4]],\"capacities\":[9,6]}\n";

    static final Map<Format, String> BY_FORMAT = new EnumMap<>(Map.ofEntries(
            Map.entry(Format.ORLIB, "4 2 0\n10 7.5 4 6\n5 4 3 2\n1 2 3 4\n9 6\n"),
            Map.entry(
                    Format.MKNAP2, "Prose.\n problem A.DAT\n +++++\n2 4\n10 7.5 4 6\n9 6\n5 4 3 2\n1 2 3 4\n\n17.5\n"),
            Map.entry(Format.GK, "GK01.dat\n4 2\n10 7.5 4 6\n5 4 3 2\n1 2 3 4\n9 6\n"),
            Map.entry(Format.GK_ITEMS, "GK01.dat\n4 2\n10 5 1\n7.5 4 2\n4 3 3\n6 2 4\n9 6\n"),
            Map.entry(Format.DZN, "% A\nb=[9,6]; N=4; /* c */ M=2;\nc=[10,7.5,4,6];\na=[|5,4,3,2\n|1,2,3,4|];\n"),
            Map.entry(Format.PISINGER, "4 9\n10 5\n7.5 4\n4 3\n6 2\n1 1 0 0\n"),
            Map.entry(
                    Format.PISINGER_CSV,
                    "k_1\nn 4\nc 9\nz 17.5\ntime 0\n1,10,5,1\n2,7.5,4,1\n3,4,3,0\n4,6,2,0\n-----\n"),
            Map.entry(Format.KPLIB, "\n4\n9\n\n10 5\n7.5 4\n4 3\n6 2\n"),
            Map.entry(Format.JOOKEN, "4\n0 10 5\n1 7.5 4\n2 4 3\n3 6 2\n9\n"),
            Map.entry(Format.JSON, JSON_LINE.replace("{", "[{\n").replace("}", "\n}]")),
            Map.entry(Format.JSONL, JSON_LINE),
            Map.entry(Format.MPS, MPS),
            Map.entry(Format.LP, LP)));

    static final String MDMKP_ONE = "4 1 1\n10 7.5 -4 6\n5 4 3 2\n9\n1 2 3 4\n5\n";
    static final String MDMKP_MANY =
            "1\n3 2\n5 4 3\n1 2 3\n9 6\n1 1 1\n0 2 7\n1 2\n1 2 3\n4 5 6\n7 8 9\n-1 2 3\n-4 5 6\n-7 8 9\n";
    static final String MMKP_NUMBERED =
            "\n2 2 2\n7 6\n1\n10.00 5 1\n7.50 4 2\n2\n4.00 3 3\n6.00 2 4\n Upper bound\n 16.2\n";
    static final String MMKP_SIZED = "2 2\n7 6\n1\n10 5 1\n3\n7.5 4 2\n4 3 3\n6 2 4\n";

    static final String JSON_RULES = """
            {"sense":"minimise","constant":2,"profits":[3,5,1],"weights":[[2,4,1]],"capacities":[null],"minimums":[11],\
            "min_quantities":[1,0,0],"max_quantities":[9,null,1],"rows":[{"name":"few","items":[0,2],"weights":[1,2],"max":7}]}
            """;

    static final List<Map.Entry<Format, String>> WITH_RULES = List.of(
            Map.entry(Format.MDMKP, MDMKP_ONE),
            Map.entry(Format.MDMKP, MDMKP_MANY),
            Map.entry(Format.MMKP, MMKP_NUMBERED),
            Map.entry(Format.MMKP, MMKP_SIZED),
            Map.entry(Format.JSONL, JSON_RULES),
            Map.entry(Format.LP, LP.replace("<= 6", "= 6").replace("Binaries", "Bounds\n -2 <= a <= 5\nGenerals")),
            Map.entry(Format.MPS, MPS.replace("BOUNDS", "RANGES\n R cash 2\nBOUNDS\n LI BND c -3")));

    private Samples() {}

    static List<NamedProblem> read(byte[] bytes, ReadOptions options) {
        return Formats.open(new ByteArrayInputStream(bytes), "input", options).readAll();
    }

    static NamedProblem read(String text) {
        List<NamedProblem> problems = read(text.getBytes(UTF_8), ReadOptions.defaults());
        assertEquals(1, problems.size());
        return problems.getFirst();
    }

    static String written(List<NamedProblem> problems, Format format) throws IOException {
        StringWriter out = new StringWriter();
        Formats.write(problems, format, out);
        return out.toString();
    }

    static void assertRefused(String text, long line, String cause) {
        InputException fault = assertThrows(InputException.class, () -> read(text));
        assertTrue(fault.reason().contains(cause), fault.getMessage());
        assertEquals(line, fault.line(), fault.getMessage());
    }

    static String numbersOf(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        StringBuilder text = new StringBuilder(row(knapsack.items(), knapsack::profit));
        for (int i = 0; i < knapsack.constraints(); i++) {
            int constraint = i;
            text.append(" | ").append(row(knapsack.items(), item -> knapsack.weight(constraint, item)));
            knapsack.lowerLimit(i).ifPresent(limit -> text.append(" >= ").append(Decimals.format(limit)));
            knapsack.upperLimit(i).ifPresent(limit -> text.append(" <= ").append(Decimals.format(limit)));
        }
        return text.toString();
    }

    private static String row(int length, IntFunction<BigDecimal> values) {
        return IntStream.range(0, length).mapToObj(values).map(Decimals::format).collect(Collectors.joining(" "));
    }

    /** The objective, in the file's own terms, with the variables of the set bits at 1; or "-" if that breaks a row. */
    static String valueAt(NamedProblem problem, int bits) {
        Knapsack knapsack = problem.knapsack();
        int[] ones = IntStream.range(0, knapsack.items())
                .filter(j -> (bits >> j & 1) == 1)
                .toArray();
        int[] items = problem.terms().translate(ones);
        return knapsack.fits(items) ? Decimals.format(problem.terms().objective(knapsack.profitOf(items))) : "-";
    }

    /** {@link #valueAt} for every choice, which pins down a small model whatever its knapsack form. */
    static String valuesOf(NamedProblem problem) {
        return IntStream.range(0, 1 << problem.knapsack().items())
                .mapToObj(bits -> valueAt(problem, bits))
                .collect(Collectors.joining(" "));
    }
}
