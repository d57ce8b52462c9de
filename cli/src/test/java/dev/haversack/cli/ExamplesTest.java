package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The worked examples of docs/examples.md. */
class ExamplesTest {
    @Test
    void aCapitalPlanKeepsItsPrerequisitesAndItsJobsFloor() {
        Run run = Run.of("solve", "../examples/capital-plan.csv")
                .prints(0, "NPV 1014000", "optimal", "Grid upgrade = 1", "Roof repair = 1");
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
                .prints(0, "Points 39.9", "rank 2\n Points 39.4, optimal", "rank 3\n Points 39.3, optimal");
    }
}
