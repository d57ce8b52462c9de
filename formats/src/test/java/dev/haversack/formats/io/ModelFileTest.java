package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.valueAt;
import static dev.haversack.formats.io.Samples.valuesOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // ModelTerms keeps working.
class ModelFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"OBJSENSE MAXIMIZE", "OBJSENSE MAX", "OBJSENSE\nMAXIMIZE", "*SENSE:Maximize"})
    void maximisesHoweverMpsSaysSo(String sense) {
        NamedProblem problem = read(Samples.MPS.replace("OBJSENSE\n    MAX", sense));
        assertEquals(Samples.TWO_ROWS, numbersOf(problem));
        assertTrue(problem.terms().isPlain());
    }

    @Test
    void minimisesWhenMpsDoesNotSayAndWarns() {
        NamedProblem problem = read(Samples.MPS.replace("OBJSENSE\n    MAX\n", ""));
        assertTrue(problem.terms().minimises());
        assertTrue(problem.warnings().getFirst().contains("no OBJSENSE"));
    }

    @Test
    void readsFixedMpsWithSpacesInNames() {
        NamedProblem problem = read(Samples.MPS.replace("staff", "my hr").replace(" a    ", " a 1 b"));
        assertEquals(Samples.TWO_ROWS, numbersOf(problem));
        assertEquals(List.of("a 1 b", "b", "c", "d"), problem.itemNames());
        assertEquals(List.of("cash", "my hr"), problem.constraintNames());
    }

    @Test
    void takesTheRightSideOfTheObjectiveAsMinusItsConstant() {
        assertEquals("110", valueAt(read(Samples.MPS.replace("BOUNDS", " RHS value -100\nBOUNDS")), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            7.5;                 abc;                   12; variable 'b' in row 'value': 'abc' is not a number
            7.5;                 6,5;                   12; '6,5' is not a number
            7.5;                 NaN;                   12; 'NaN' is not a number
            b         staff;     b         stuff;       13; row 'stuff' is not declared
            b         staff;     b         cash;        13; given twice
            d         staff;     a         staff;       17; not together
            ENDATA;              *;                     24; ends before ENDATA
            ENDATA;              QUADOBJ;               24; QUADOBJ
            BOUNDS;              " B cash 2/BOUNDS";    21; second set
            BV BND       b;      SC BND b 1;            23; SC bound
            'INTORG';            'INTEND';              10; variable 'a' is continuous
            """)
    void refusesMpsThatIsFaulty(String good, String bad, long line, String cause) {
        assertRefused(Samples.MPS.replace(good, bad.replace('/', '\n')), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            10 a;               4 a + 6 a
            10 a;               1e1a
            2 d <= 9;           2 d + 3 <= 12
            2 d <= 9;           2 d/ =</ 9
            cash:;              cash: 0 <=
            cash:;              cash : -0 a +
            staff:;             \\**** no closing mark/
            Subject To;         s.t.
            Binaries;           Bounds/ 0 <= a <= 1/ b <= 1/ 1 >= c/ -inf <= d/Binary d/Semi-continuous/Generals
            """)
    void readsLpHoweverItIsSpelled(String plain, String other) {
        assertEquals(Samples.TWO_ROWS, numbersOf(read(Samples.LP.replace(plain, other.replace('/', '\n')))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            End;        "";                  9; the file ends
            7.5;        7,5;                 3; decimal point
            7.5;        nan;                 3; expected a variable
            + 4 c;      4 c;                 3; found '4'
            6 d;        [ a * b ];           3; quadratic
            <= 9;       <= 9 + a;            5; the end of row 'cash'
            a b c d;    a b d;               3; variable 'c' is continuous
            End;        SOS s1: S1:: a:1;    9; sos section
            """)
    void refusesLpThatIsFaulty(String good, String bad, long line, String cause) {
        assertRefused(Samples.LP.replace(good, bad), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            L;  2;   >= 7 <= 9
            L;  -2;  >= 7 <= 9
            G;  2;   >= 9 <= 11
            E;  2;   >= 9 <= 11
            E;  -2;  >= 7 <= 9
            E;  0;   >= 9 <= 9
            """)
    void readsRangesAsMpsDefinesThem(String kind, String range, String limits) {
        String text = Samples.MPS
                .replace("L  cash", kind + "  cash")
                .replace("BOUNDS", "RANGES\n R cash " + range + "\nBOUNDS");
        assertEquals(Samples.TWO_ROWS.replace("<= 9", limits), numbersOf(read(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            UP BND b 3.5;              0;  3
            LI BND b -2/ UI BND b 4;   -2; 4
            LO BND b 0.5/ UP BND b 2;  1;  2
            FX BND b 2;                2;  2
            PL BND b;                  0;  9223372036854775807
            UP BND b 1e30;             0;  9223372036854775807
            """)
    void readsTheBoundsOfAnIntegerVariable(String bounds, long least, long most) {
        Knapsack knapsack = read(Samples.MPS.replace("BV BND       b", bounds.replace('/', '\n')))
                .knapsack();
        assertEquals(List.of(least, most), List.of(knapsack.minQuantity(1), knapsack.maxQuantity(1)));
    }

    @Test
    void refusesAModelWithNoFiniteOptimumAndNamesTheVariable() {
        assertRefused("Max\n a + bolts\nst\n a - bolts <= 3\nGenerals\n bolts\nBinary\n a\nEnd", 0, "bolts");
    }

    @Test
    void refusesOtherTextCalledLp() {
        for (String text : List.of("", "Dear reader")) {
            assertThrows(
                    InputException.class,
                    () -> read(text.getBytes(UTF_8), ReadOptions.defaults().withFormat(Format.LP)));
        }
    }

    @Test
    void holdsACoveringModelAsWrittenWithTermsThatSaySo() {
        NamedProblem problem = read("Minimize\n 3 a + 5 b + 1\nSubject To\n need: 2 a + 4 b >= 3\nBinary\n a b\nEnd");
        assertEquals("- - 6 9", valuesOf(problem));
        assertTrue(problem.terms().minimises() && problem.terms().isTurned(0));
        assertFalse(problem.terms().isPlain());
        assertEquals(
                new BigDecimal(3),
                problem.terms().rowValue(0, problem.knapsack().capacity(0)));
        assertEquals(new BigDecimal(6), problem.terms().profit(new BigDecimal(6)));
    }

    @Test
    void holdsFixedVariables() {
        String model = "Max\n 3 a + 5 b - c\nst\n a + b + c <= 2\nBounds\n b = 0\n c = 1\nBinary\n a b\nEnd";
        assertEquals("- - - - -1 2 - -", valuesOf(read(model)));
    }
}
