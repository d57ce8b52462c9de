package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files as people and other tools write them, each with its right answer. */
class ReadingCasesTest {
    private static final String FOLDER = "src/test/resources/reading/";
    private static final String AT_LEAST = "bound>=";
    private static final BigDecimal DOUBLE_PRECISION = new BigDecimal("1e-12");

    /**
     * The profit is the proven value, {@code ~V} for one to double precision, or {@code bound>=V} for any honest
     * answer. A refusal that matches {@code orError} is right too, and one of the warnings must match {@code warning}.
     */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = FOLDER + "expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void givesTheRightAnswerOrSaysWhyNot(String file, String flags, String profit, String orError, String warning) {
        List<String> words = new ArrayList<>(List.of("solve", FOLDER + file, "--json"));
        words.addAll(flags == null ? List.of() : List.of(flags.split(" ", -1)));
        Run run = Run.of(words.toArray());
        if (run.status() == 2 && orError != null) {
            found(orError, run.err().replace(file, ""));
            return;
        }
        assertEquals(0, run.status(), run.err());
        assertNotNull(profit, "the file should be refused");
        if (profit.startsWith(AT_LEAST)) {
            BigDecimal optimum = new BigDecimal(profit.substring(AT_LEAST.length()));
            assertTrue(number("bound", run).compareTo(optimum) >= 0, run.out());
        } else {
            run.prints(0, "\"status\":\"optimal\"");
            BigDecimal error = number("profit", run).subtract(new BigDecimal(profit.replace("~", "")));
            BigDecimal allowed = profit.startsWith("~") ? DOUBLE_PRECISION : BigDecimal.ZERO;
            assertTrue(error.abs().compareTo(allowed) <= 0, run.out());
        }
        if (warning != null) {
            found("\"warnings\":\\[.*(" + warning + ").*]", run.out());
        }
    }

    private static BigDecimal number(String member, Run run) {
        return new BigDecimal(found("\"" + member + "\":([-0-9.]+)", run.out()).group(1));
    }

    private static Matcher found(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertTrue(matcher.find(), () -> pattern + " is not in\n" + text);
        return matcher;
    }
}
