package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A continuous variable is shown, stored and checked by its value, and never by its number of steps. */
class ContinuousResultsTest {
    private static final String OVERTIME = "src/test/resources/models/overtime.lp";

    @Test
    void itIsAmongTheValuesAndNotAmongTheItems() {
        Run run = Run.of("solve", OVERTIME, "--json").prints(0, "\"profit\":379.25", "\"values\":{\"overtime\":21.5}");

        assertFalse(run.out().contains("quantities") || run.out().contains("\"overtime\"]"), run.out());
        Run.of("solve", OVERTIME).prints(0, "overtime = 21.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved.json", "saved.csv"})
    void aStoredResultIsCheckedAndResumed(String name, @TempDir Path folder) {
        Run.of("solve", OVERTIME, "--output", folder.resolve(name)).prints(0);

        Run.of("check", OVERTIME, folder.resolve(name)).prints(0, "379.25", "valid");
        Run.of("solve", OVERTIME, "--start", folder.resolve(name), "--time-limit", "0s")
                .prints(0, "379.25");
    }

    @Test
    void aListedValueIsChecked() {
        Run.of("check", OVERTIME, "--selected", "job1,job2,overtime=6").prints(0, "129");
        Run.of("check", OVERTIME, "--selected", "job1,job2,overtime=5.5").prints(1, "over its limit by 0.5");
        Run.of("check", OVERTIME, "--selected", "job1,job2,overtime=5.9").prints(1, "between its steps");
    }

    @Test
    void aNewLimitGetsStepsOfItsOwn() {
        Run.of("solve", OVERTIME, "--capacity", "hours=70.01", "--json").prints(0, "\"overtime\":21.49}");
    }

    @Test
    void rulesCountOnlyItems() {
        Run.of("solve", OVERTIME, "--rule", "count <= 5", "--json").prints(0, "379.25");
        Run.of("solve", OVERTIME, "--rule", "hours <= 5").refuses("continuous variable 'overtime'");
        Run.of("solve", OVERTIME, "--solutions", 2).refuses("'overtime' is continuous");
    }

    @Test
    void convertSaysThatItWritesSteps() {
        assertTrue(Run.of("convert", OVERTIME, "--to", "lp").prints(0).err().contains("steps of 0.5"));
    }
}
