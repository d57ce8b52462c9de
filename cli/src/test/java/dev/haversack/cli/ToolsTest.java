package dev.haversack.cli;

import static dev.haversack.cli.Run.BUDGET;
import static dev.haversack.cli.Run.COVER;
import static dev.haversack.cli.Run.TEN_ITEMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that do not solve. */
class ToolsTest {
    @TempDir
    Path folder;

    @Test
    void checkAcceptsNumbersOrNames() {
        Run.of("check", TEN_ITEMS, "--selected", "9,0,1,2,7").prints(0, "profit 354");
        Run.of("check", TEN_ITEMS, "--selected", "").prints(0, "profit 0");
        Run.of("check", BUDGET, "--selected", "Solar roof,Heat recovery").prints(0, "NPV 311750");
    }

    @Test
    void checkNamesEachBrokenConstraint() {
        Run.of("check", TEN_ITEMS, "--selected", "7,8,9").prints(1, "INVALID", "constraint 0 is over its limit by 6");
        Run.of("check", COVER, "--selected", "north,west").prints(1, "constraint timber is under its limit by 8");
    }

    @Test
    void checkRefusesUnknownAndRepeatedItems() {
        Run.of("check", TEN_ITEMS, "--selected", "10").refuses("10");
        Run.of("check", TEN_ITEMS, "--selected", "1,1").refuses("twice");
        Run.of("check", BUDGET, "--selected", "Moon base").refuses("Moon base");
    }

    @Test
    void checkFindsAMisstatedProfit() throws IOException {
        String result = Run.of("solve", TEN_ITEMS, "--json").out().replace("354", "355");
        Run.of("check", TEN_ITEMS, Files.writeString(folder.resolve("wrong.json"), result))
                .prints(1, "INVALID", "355");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.txt", "a.json", "a.csv", "a.mps", "a.lp", "a.mps.gz"})
    void aConvertedProblemKeepsItsOptimum(String name) {
        Run.of("convert", BUDGET, folder.resolve(name)).prints(0);
        Run.of("solve", folder.resolve(name)).prints(0, "profit 1330750");
    }

    @Test
    void generateRepeatsForASeed() {
        assertEquals(Run.of("generate", "--seed", 7), Run.of("generate", "--seed", 7));
        assertNotEquals(Run.of("generate", "--seed", 7), Run.of("generate", "--seed", 8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "batch", "check", "convert", "generate", "completion"})
    void everyCommandHasHelpWithAnExample(String command) {
        Run.of(command, "--help").prints(0, "Usage: haversack " + command, "Example");
        Run.of("--help").prints(0, command);
    }

    @Test
    void versionNamesHighsAndTheKernels() {
        Run.of("--version").prints(0, "Haversack", "HiGHS 1.", "Kernels");
    }

    @Test
    void completionKnowsEveryCommandsFlags() {
        Run.of("completion").prints(0, "complete -F", "--time-limit", "--tightness");
    }
}
