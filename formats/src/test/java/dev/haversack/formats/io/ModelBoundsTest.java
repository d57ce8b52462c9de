package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds that disagree or bound nothing, and limits that stand for infinity. */
class ModelBoundsTest {
    private static final String OPEN_LP = "Min\n 3 x + 2 y\nst\n need: 2 x + y >= 10\n far: %s\nGenerals\n x y\nEnd";
    private static final String OPEN_MPS = """
            *SENSE:Minimize
            ROWS
             N cost
             G need
             %s far
            COLUMNS
             x cost 3 need 2
             x far 1
            RHS
             RHS need 10 far %s
            RANGES
            %s
            BOUNDS
             LI BND x 0
             PL BND x
            ENDATA
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x <= 3/ x Free;           none..3;    keep the bound
            x >= -2/ x free;          -2..none;   keep the bound
            1 <= x <= 3/ x free;      1..3;       keep the bound
            x = 2/ x free;            2..2;       keep the bound
            x free/ x <= 3;           none..3;
            x <= 1e30/ x free;        none..none;
            x <= 5/ x <= 3/ x <= 3;   0..3;
            x <= 3/ x <= 5;           0..5;       get the later
            x >= 1/ -inf <= x;        none..none; get the later
            """)
    void lpOverrulesNoBoundInSilence(String bounds, String range, String warning) {
        String text = "Max\n x\nst\n -9 <= x <= 9\nBounds\n " + bounds.replace('/', '\n') + "\nGenerals\n x\nEnd";
        assertBounds(read(text), 0, range, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            LO BND b -2/ FR BND b;    -2..none;   keep the bound
            UP BND b 0/ BV BND b;     0..0;       keep the bound
            FX BND b 1/ BV BND b;     1..1;       keep the bound
            UP BND b 7/ BV BND b;     0..1;
            BV BND b/ UP BND b 0;     0..0;
            UP BND b 3/ PL BND b;     0..none;    get the later
            FX BND b 1/ FX BND b 0;   0..0;       get the later
            """)
    void mpsOverrulesNoBoundInSilence(String bounds, String range, String warning) {
        assertBounds(read(Samples.MPS.replace("BV BND       b", bounds.replace('/', '\n'))), 1, range, warning);
    }

    private static void assertBounds(NamedProblem problem, int item, String range, String warning) {
        Knapsack knapsack = problem.knapsack();
        assertEquals(range, shown(knapsack.minQuantity(item)) + ".." + shown(knapsack.maxQuantity(item)));
        List<String> warnings = problem.warnings().stream()
                .filter(text -> text.contains("given a bound"))
                .toList();
        assertEquals(warning == null ? 0 : 1, warnings.size(), warnings::toString);
        assertTrue(warnings.stream().allMatch(text -> text.contains(warning)), warnings::toString);
    }

    private static String shown(long quantity) {
        return Math.abs(quantity) == Knapsack.UNLIMITED ? "none" : Long.toString(quantity);
    }

    @ParameterizedTest
    @CsvSource({"BV BND spare, 5", "BV BND spare 1, 5", "UI BND spare 9, 5", "UP BND spare 2.5, 4", "FR BND spare, 4"})
    void readsAVariableThatOnlyBoundsNameAndWarnsOfItsSpelling(String bound, int items) {
        String text = Samples.MPS.replace("ENDATA", " " + bound + "\nENDATA");
        for (String form : List.of(text, text.replace("BND", "   "))) {
            NamedProblem problem = read(form);
            assertEquals(items, problem.knapsack().items());
            assertTrue(problem.warnings().getLast().endsWith("check their spelling: 'spare'"));
        }
    }

    @Test
    void warnsOfAnLpBoundOnAMisspeltName() {
        NamedProblem problem = read(Samples.LP.replace("Binaries", "Bounds\n A <= 0.5\nBinaries"));
        assertEquals(Samples.TWO_ROWS, numbersOf(problem));
        assertTrue(problem.warnings().getFirst().endsWith("check their spelling: 'A'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + y <= 1e+30",
                "x + y + 7 <= 1e20",
                "x + 900 y <= 1e+100",
                "x + y <= 1.79769313486232e+308",
                "x - y >= -1e+30",
                "-1e30 <= x - y <= 1e30",
                "x + y <= +inf"
            })
    void takesAHugeLpLimitForNone(String row) {
        assertEquals("3 2 | 2 1 >= 10", numbersOf(read(OPEN_LP.formatted(row))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            L; 1e30;      '';          ''
            L; Infinity;  '';          ''
            G; -1E+20;    '';          ''
            G; -inf;      '';          ''
            G; 6;         R far 1e20;  ' | 1 >= 6'
            G; 6;         R far inf;   ' | 1 >= 6'
            E; 6;         R far inf;   ' | 1 >= 6'
            E; 6;         R far -inf;  ' | 1 <= 6'
            L; 6;         R far 1e30;  ' | 1 <= 6'
            """)
    void takesAHugeMpsLimitForNone(String type, String side, String range, String rest) {
        NamedProblem problem = read(OPEN_MPS.formatted(type, side, " " + range));
        assertEquals("3 | 2 >= 10" + rest, numbersOf(problem));
        assertEquals(List.of(), problem.warnings());
    }

    @Test
    void refusesAnInfiniteLimitThatNothingCanMeet() {
        assertRefused(OPEN_MPS.formatted("G", "inf", ""), 10, "which nothing can meet");
    }

    @Test
    void keepsAHugeLimitBesideHugeWeights() {
        Knapsack knapsack = read(OPEN_LP.formatted("1e29 x + 2e29 y <= 1e30")).knapsack();
        assertEquals(0, new BigDecimal("1e30").compareTo(knapsack.capacity(1)));
    }

    @Test
    void aGivenCapacityReplacesAHugeLimit() {
        ReadOptions options = ReadOptions.defaults().withCapacity("far", new BigDecimal(6));
        byte[] text = OPEN_LP.formatted("x + y <= 1e30").getBytes(UTF_8);
        assertEquals("3 2 | 2 1 >= 10 | 1 1 <= 6", numbersOf(read(text, options).getFirst()));
    }
}
