package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doubles that miss a limit only by their own rounding. */
class ToleranceTest {
    private static final String NEAR_MISS =
            "{\"profits\": [60, 50], \"weights\": [[55.00000000000001, 110.00000000000001]], \"capacities\": [165.0]}";

    @TempDir
    Path folder;

    @Test
    void aMissThatMattersIsExactAndWarnedOf() {
        Run run = Run.withInput(NEAR_MISS, "solve", "-", "--json")
                .prints(0, "\"profit\":60,", "a profit of 110", "--tolerance");

        assertTrue(run.err().contains("--tolerance"), run.err());
    }

    @Test
    void soIsOneThatLeavesNoSelection() {
        String exact = NEAR_MISS.replace("}", ", \"minimums\": [165]}");

        Run.withInput(exact, "batch", "-", "--json").prints(3, "infeasible", "--tolerance");
    }

    @Test
    void noneIsWarnedOfWhereItCouldNotMatterOrWasRuledOut() {
        assertEquals(
                "",
                Run.withInput(NEAR_MISS.replace("165.0", "164"), "solve", "-")
                        .prints(0)
                        .err());
        assertEquals(
                "",
                Run.withInput(NEAR_MISS, "solve", "-", "--tolerance", "0")
                        .prints(0, "profit 60")
                        .err());
    }

    @Test
    void aToleranceAdmitsItInSolvingAndInChecking() throws IOException {
        Path problem = Files.writeString(folder.resolve("problem.json"), NEAR_MISS);
        Path result = folder.resolve("result.json");

        Run.of("solve", problem, "--tolerance", "1e-9", "--output", result).prints(0, "profit 110");
        Run.of("check", problem, result, "--tolerance", "1e-9").prints(0, "valid");
        Run.of("check", problem, result).prints(1, "over its limit");
    }
}
