package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One command, run in this JVM. */
record Run(int status, String out, String err) {
    static final String TEN_ITEMS = "../examples/ten-items.txt";
    static final String BUDGET = "../examples/capital-budget.csv";
    static final String COVER = "../examples/cheapest-cover.lp";

    static Run of(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Main.run(terminal, new Interruption(), words);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Asserts the exit status, and that standard output has these parts, whatever the spacing. */
    Run prints(int expectedStatus, String... parts) {
        assertEquals(expectedStatus, status, err);
        for (String part : parts) {
            assertTrue(out.replace(" ", "").contains(part.replace(" ", "")), () -> part + " is not in\n" + out);
        }
        return this;
    }

    /** Asserts exit status 2, no output, and a one-line message with these parts. */
    void refuses(String... parts) {
        assertEquals(2, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertFalse(err.contains("Exception"), err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> part + " is not in\n" + err);
        }
    }
}
