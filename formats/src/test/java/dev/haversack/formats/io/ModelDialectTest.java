package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.valuesOf;
import static dev.haversack.formats.io.Samples.written;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as other tools write them, and as they need them written. */
class ModelDialectTest {
    private static String model(String objective, String rows, String bounds) {
        return "Maximize\n %s\nSubject To\n %s\nBounds\n %s\nBinary\n a b\nEnd\n"
                .formatted(objective, rows.replace('/', '\n'), bounds.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "    RHS   ";  "    *RHS* "
            "    b     ";  "    *b    "
            "    M1    ";  "    *M1*  "
            COLUMNS;       COLUMNS/   * the projects
            BOUNDS;        "BOUNDS/ * 2 of 4"
            L  cash;       L  cash      $ in dollars
            staff     1;   staff     1              $ cash 99
            BND       b;   BND       b         $ 0 or 1
            cash;          $ash
            """)
    void tellsMpsCommentsFromNames(String plain, String other) {
        String text = Samples.MPS.replace(plain, other.replace('/', '\n'));
        text = other.contains("*b") ? text.replace("BND       b", "BND       *b") : text;
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text)));
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text.replace("staff", "my hr"))), "in the fixed form");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lazy Constraints", "Lazy Constraints 2", "lazy constraints -1 ", "User Cuts"})
    void obeysLazyLpRows(String heading) {
        String text = Samples.LP.replace(" staff:", heading + "\n staff:");
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text)));
    }

    @Test
    void tellsALevelOfLazinessFromAWeight() {
        String text = Samples.LP.replace(" staff: a + 2 b", "Lazy Constraints 2 b + a");
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LAZYCONS", "LAZYCONS 2", "USERCUTS"})
    void obeysLazyMpsRows(String heading) {
        String text = Samples.MPS.replace(" L  staff", heading + "\n L  staff");
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text)));
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text.replace("staff", "my hr"))), "in the fixed form");
    }

    @Test
    void takesNoColourCodeForAQuadraticTerm() {
        assertRefused(Samples.LP.replace("Subject To", "\033[1mSubject To\033[0m"), 4, "colour codes");
    }

    @Test
    void refusesGeneralConstraintsByName() {
        String text = Samples.LP.replace("End", "General Constraints\n both: a = AND ( b , c )\nEnd");
        assertRefused(text, 10, "general constraints section");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Binary\n y\nint\n x", "INT x\nBinary y", "Bounds\n y <= 1\n Int\n x y"})
    void takesIntForASection(String sections) {
        NamedProblem problem = read("Max\n 3 x + 2 y\nst\n 2 x + y <= 10\n" + sections + "\nEnd");
        assertEquals(List.of("x", "y"), problem.itemNames());
        assertEquals(Knapsack.UNLIMITED, problem.knapsack().maxQuantity(0));
        assertEquals(1, problem.knapsack().maxQuantity(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int + 2 y", "obj:\nint\n + 2 y", "+\nint\n + 2 y"})
    void takesIntForANameWhereItIsUsedAsOne(String objective) {
        NamedProblem problem = read("Max\n" + objective + "\nst\n int + y <= 1\nBinary\n int\n y\nEnd");
        assertEquals("1 2 | 1 1 <= 1", numbersOf(problem));
        assertTrue(problem.warnings().getFirst().contains("take it for a section"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Goal:_most_value", "shift_10:30:00", "a::b", "Cash:"})
    void readsTheNameOfARowUpToItsLastColon(String name) {
        NamedProblem problem = read(Samples.LP.replace("value:", name + ":").replace("cash:", name + ":"));
        assertEquals(Samples.TWO_ROWS, numbersOf(problem));
        assertEquals(List.of(name, "staff"), problem.constraintNames());
    }

    @ParameterizedTest
    @CsvSource({"value:, Goal: most value:", "value:, The best goal:", "7.5 b, 7.5 b_10:30", "7.5 b, b:x"})
    void blamesAColonThatEndsNoName(String good, String bad) {
        assertRefused(Samples.LP.replace(good, bad), 3, "colon");
    }

    @ParameterizedTest
    @CsvSource({"MPS, 159", "LP, 100"})
    void writesNoFieldLongerThanCbcReads(Format format, int longest) throws IOException {
        String stem = "9" + "n".repeat(300);
        NamedProblem problem = read("""
                {"name": "@", "profits": [3, 5, 1e-200], "item_names": ["@a", "@b", "int"], "rows": [
                 {"name": "@", "weights": [2, 4, 3], "min": 3, "max": 6}, {"name": "@2", "max": 1e200}]}
                """.replace("@", stem));
        String text = written(List.of(problem), format);
        assertEquals(
                longest,
                Arrays.stream(text.split("[\\s:]"))
                        .mapToInt(String::length)
                        .max()
                        .orElseThrow());
        assertEquals(valuesOf(problem), valuesOf(read(text)));
        assertEquals(List.of(), read(text).warnings());
    }

    @Test
    void neverTakesFaultyDataForAComment() {
        assertRefused(Samples.MPS.replace("RHS       cash", "*RHS*     kash"), 20, "row 'kash' is not declared");
    }

    @ParameterizedTest
    @CsvSource({
        "1.1000000000000001, 1.1",
        "1.0000000000000001e-01, 0.1",
        "0.0009799999999999999, 0.0009799999999999999",
        "0.30000000000000004, 0.30000000000000004",
        "1.10000000000000010, 1.1000000000000001",
        "12345678901234567, 12345678901234567"
    })
    void takesSeventeenDigitsForTheDoubleThatTheyPrint(String printed, String meant) {
        String text = model(printed + " a + 0 b", printed + " a <= " + printed, "");
        assertEquals("%s 0 | %s 0 <= %s".formatted(meant, meant, meant), numbersOf(read(text)));
    }

    @ParameterizedTest
    @EnumSource(names = {"MPS", "LP"})
    void writesSeventeenExactDigitsSoThatTheyReadBack(Format format) throws IOException {
        NamedProblem problem = read("1 1 0\n1.1000000000000001\n2.2000000000000002\n3.2999999999999998");
        assertEquals(numbersOf(problem), numbersOf(read(written(List.of(problem), format))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            100 one + 3 a + 5 b; a + b <= 1/ one = 1;            '';                   100 103 105 -
            100 one + 3 a + 5 b; a + b <= 1;                     1 <= one <= 1;        100 103 105 -
            100 one + 3 a + 5 b; a + b <= 1/ one = 1;            one = 1;              100 103 105 -
            3 a + 5 b + nil;     a + b + 0 nil <= 1;             nil = 0;              0 3 5 -
            3 a + 5 b;           a + b + Constant <= 2;          Constant = 1;         0 3 5 -
            3 a + 5 b + 2 k;     a + b + k <= 3.5/ 2 k = 5;      '';                   5 8 10 -
            3 a + 5 b + 2 k;     a + b - k <= -6;                k = 7;                14 17 19 -
            3 a + 5 b;           2 a + 3 b - ~r = 0;             0 <= ~r <= 4;         0 3 5 -
            3 a + 5 b;           a - b - ~r = -3;                0 <= ~r <= 3;         0 - 5 8
            3 a + 5 b + 0 s;     2 a + 3 b + s = 2;              '';                   0 3 - -
            3 a + 5 b;           2 a + 3 b - 2 s = 3;            '';                   - - 5 8
            3 a + 5 b;           2 a + 3 b - s - t <= 1;         s <= 0.5/ t <= 0.5;   0 3 - -
            3 a + 5 b;           2 a + 3 b + s = 1;              s free;               0 3 5 8
            3 a + 5 b;           2 a + 3 b - s = 1;              s <= 2;               - 3 5 -
            3 a + 5 b + k;       k = 2;                          k <= 1;               - - - -
            """)
    void foldsAwayConstantsAndSlacks(String objective, String rows, String bounds, String values) {
        NamedProblem problem = read(model(objective, rows, bounds));
        assertEquals(List.of("a", "b"), problem.itemNames());
        assertEquals(values, valuesOf(problem));
        assertEquals(List.of(), problem.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3 a + 5 b + s; a + b + 3 s <= 2;         '';           2; variable 's' is continuous
            3 a + 5 b;     a + 3 s <= 1/ b - s <= 0; '';           4; variable 's' is continuous
            3 a + 5 b;     a + b + 3 s <= 2;         3 <= s <= 2;  4; variable 's' is continuous
            3 a + 5 b + k; 3 k = 1;                  '';           2; variable 'k' is continuous
            """)
    void refusesContinuousVariablesThatAreMoreThanThatAndHaveNoStep(
            String objective, String rows, String bounds, long line, String cause) {
        assertRefused(model(objective, rows, bounds), line, cause);
    }

    @ParameterizedTest
    @EnumSource(names = {"MPS", "LP"})
    void writesAMinimisationAndItsConstantAsEverySolverReadsThem(Format format) throws IOException {
        NamedProblem problem = read("Min\n 3 constant + 5 b - 7\nst\n constant + b >= 1\nBin\n constant b\nEnd");
        String text = written(List.of(problem), format);
        assertFalse(text.contains("OBJSENSE") || text.contains("RHS       obj"), text);
        assertTrue(text.contains("constant_"), text);
        assertEquals("- -4 -2 1", valuesOf(read(text)));
        assertEquals(List.of(), read(text).warnings());
    }
}
