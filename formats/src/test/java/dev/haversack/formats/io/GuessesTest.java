package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is guessed gets a warning, and what cannot be guessed gets an honest refusal. */
class GuessesTest {
    private static final String BOUNDED = Samples.MPS.replace("ENDATA", " BV BND c\n BV BND d\nENDATA");

    private static void assertWarns(String text, String part) {
        List<String> warnings = read(text).warnings();
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.getFirst().contains(part), warnings::toString);
    }

    @Test
    void warnsOfWhatMpsLeavesOpen() {
        assertEquals(List.of(), read(BOUNDED).warnings());
        assertWarns(Samples.MPS, "taken as 0-1, though some solvers let them be larger: 'c', 'd'");
        assertWarns(BOUNDED.replace("OBJSENSE\n    MAX\n", "").replace("value     ", "value     -"), "minimised");
        assertWarns(BOUNDED.replace("BOUNDS", " RHS value 100\nBOUNDS"), "constant of -100");
        assertWarns(BOUNDED.replace("L  staff", "N  staff"), "N rows are not used: 'staff'");
    }

    @Test
    void warnsOfAGuessedEncodingOnlyWhereItTouchesNames() {
        String named = Samples.JSON_LINE.replace("}", ",\"constraint_names\":[\"co\u00fbt\",\"b\"]}");
        List<NamedProblem> problems = read((named + Samples.JSON_LINE).getBytes(ISO_8859_1), ReadOptions.defaults());
        assertTrue(problems.getFirst().warnings().getFirst().contains("--encoding"));
        assertEquals(List.of(), problems.getLast().warnings());
        assertEquals(List.of(), read(named).warnings());
        byte[] inComment = Samples.LP.replace("Four", "F\u00fcr").getBytes(ISO_8859_1);
        assertEquals(
                List.of(), read(inComment, ReadOptions.defaults()).getFirst().warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {"profits":[-1,-2],"weights":[1,1],"capacities":[1]};            profits are all negative
            {"profits":[1,2],"weights":[[1,1],[-3,0]],"capacities":[1,2]};   limit nothing, in constraint '1'
            {"profits":[1],"weights":[1],"capacities":[1],"goal":"min"};     'goal' is not known
            2 1 0/1 2/-3 -4/5;                                               limit nothing
            3 1 0 5 6 7 3 4 5 8;                                             fit mknap2 too
            Max/ a + b/st/ cash: -2 a - b <= 2/Bin/ a b/End;                 constraint 'cash'
            Min/ a + b/st/ a + b <= 1/Bin/ a b/End;                          should be maximised
            Max/ a/\\* constant term = 5 *\\/st/ a <= 1/Bin/ a/End;          constant of 5, which is not counted
            """)
    void warnsOfLikelyMistakes(String text, String part) {
        assertWarns(text.replace('/', '\n'), part);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"id\":7,\"profits\":[-1,2],\"weights\":[[-1,1],[0,0],[-1,0]],\"capacities\":[1,1,0]}",
                "Min/ a + b/st/ - a - b <= -1/Bin/ a b/End",
                "Max/ - a - b/st/ a + b >= 1/Bin/ a b/End",
                "Max/ a + b/st/ - a - b >= -1/ a + b >= 0/Bin/ a b/End"
            })
    void isSilentWhenNegativeNumbersMakeSense(String text) {
        assertEquals(List.of(), read(text.replace('/', '\n')).warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 4\n0.9119 3\n0.6527 0 1 2 4\n1.8807 2 3\n0.5 1 2 3\n",
                "4 3\n102.7 0 1 2 3 1\n28.5 1 2\n9.3 3\n",
                "Dear reader\nThis is a letter\n",
                "Dear reader, here are the figures.\nWe sold 5, lost 2, and kept the rest.\n",
                "Max\nwas here\n",
                "m=3 n=4 knapsack size=15\n1 2 3\n",
                "[settings]\nsize=4\n",
                "{\\rtf1 Hello}",
                "<html><body>1, 2</body></html>",
                "\177ELF\2\1\1\0\0\0",
                "%PDF-1.7\n1 0 obj\n"
            })
    void blamesNoLayoutForAFileThatIsInNone(String text) {
        String reason = assertThrows(InputException.class, () -> read(text)).reason();
        assertTrue(reason.contains("fits no layout"), reason);
        assertFalse(reason.matches(".*(pisinger|gk|orlib|profit|expected).*"), reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* plan */\nmax: 3 a + 2 b;\nc1: a + b <= 1;\nbin a, b;\n",
                "// plan\nmin: -3 a\n -2 b;\na + b <= 1;\nint a,b;\n"
            })
    void knowsLpSolveOnSight(String text) {
        for (ReadOptions options :
                List.of(ReadOptions.defaults(), ReadOptions.defaults().withFormat(Format.LP))) {
            String reason = assertThrows(InputException.class, () -> read(text.getBytes(UTF_8), options))
                    .reason();
            assertTrue(reason.startsWith("this is lp_solve's"), reason);
        }
    }
}
