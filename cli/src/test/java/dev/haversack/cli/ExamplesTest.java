package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The worked examples of docs/examples.md. */
class ExamplesTest {
    @Test
    void aCapitalPlanKeepsItsPrerequisitesAndItsJobsFloor() {
        Run run = Run.of("solve", "../examples/capital-plan.csv")
                .prints(0, "profit 1014000", "optimal", "Grid upgrade = 1", "Roof repair = 1");
        assertEquals("", run.err());
        Run.of("solve", "../examples/capital-plan.csv", "--rule", "Jobs >= 50").prints(3, "infeasible", "Jobs >= 50");
    }

    @Test
    void severalLineUpsDiffer() {
        Run.of(
                        "solve",
                        "../examples/players.csv",
                        "--rules",
                        "../examples/line-up.rules",
                        "--solutions",
                        3,
                        "--min-difference",
                        4)
                .prints(0, "profit 39.9", "rank 2\n profit 39.4, optimal", "rank 3\n profit 39.3, optimal");
    }

    @Test
    @Timeout(60)
    void aPythonProgramKeepsOneProcessWarm() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process python;
        try {
            python = new ProcessBuilder(
                            "python3",
                            "../examples/warm_batch.py",
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            python = abort("python3 is not installed");
        }
        assertEquals(
                List.of(
                        "5 optimal 17 [0, 2]",
                        "6 optimal 20 [1, 2]",
                        "7 optimal 23 [0, 1]",
                        "8 optimal 25 [0, 2, 3]",
                        "9 optimal 30 [0, 1, 2]"),
                python.inputReader(StandardCharsets.UTF_8).lines().toList());
        assertEquals(0, python.waitFor());
    }
}
