package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static final String PLAIN = "{\"name\":\"p\",\"profits\":[3,4],\"weights\":[1,1],\"capacities\":[1]}\n";
    private static final String WITH_RULE = PLAIN.replace("}", ",\"<must>\":[0]}");
    private static final String WARNING = "The member '<must>' is not known, and so not obeyed";

    @ParameterizedTest
    @ValueSource(strings = {"solve -", "solve - --json", "batch -", "check - --selected 1", "convert - --to lp"})
    void goToStandardErrorInEveryMode(String command) {
        Object[] words = command.split(" ", -1);
        Run warned = Run.withInput(WITH_RULE, words).prints(0);
        assertEquals("haversack: warning: p: " + WARNING, warned.err().strip());
        Run quiet = Run.withInput(PLAIN, words).prints(0);
        assertEquals("", quiet.err());
        assertFalse(quiet.out().contains("warning"));
    }

    @Test
    void areKeptInResultsAndTheReport(@TempDir Path folder) throws IOException {
        Path saved = folder.resolve("saved.json");
        Path page = folder.resolve("page.html");
        String member = "\"warnings\":[\"" + WARNING + "\"]";
        Run.withInput(WITH_RULE, "solve", "-", "--json", "--output", saved, "--report", page)
                .prints(0, member, "\"format_version\":1");
        assertTrue(Files.readString(saved).contains(member));
        assertTrue(Files.readString(page).contains("Warning: The member '&lt;must&gt;' is not known"));
        Run.withInput(WITH_RULE, "check", "-", saved).prints(0, "valid");
    }

    @Test
    void cannotFillAPipeThatNobodyReads() {
        Run run = Run.withInput(WITH_RULE.repeat(40), "batch", "-").prints(0);
        assertEquals(
                40, run.out().lines().filter(line -> line.contains(WARNING)).count());
        assertEquals(21, run.err().lines().count());
        assertTrue(run.err().strip().endsWith("warnings are only in the results"));
    }
}
