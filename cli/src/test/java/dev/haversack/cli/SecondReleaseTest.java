package dev.haversack.cli;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Release 1.1.0 wrote the files named *.result.* and *.problem.json, from the table in their folder. */
class SecondReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/second-release");

    @Test
    void itsProblemKeepsEveryRule() {
        Path problem = STORED.resolve("plan.problem.json");
        Run.of("solve", problem)
                .prints(
                        0,
                        "profit 1014000",
                        "Electric van = 4",
                        "Jobs 45 >= 40",
                        "Electric furnace excludes Gas furnace",
                        "Roof repair (fixed)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "csv"})
    void itsResultsOpenWithTheirRanksAndQuantities(String extension) {
        for (String input : List.of("plan.csv", "plan.problem.json")) {
            Run.of("check", STORED.resolve(input), STORED.resolve("plan.result." + extension))
                    .prints(0, "1014000", "Electric van = 4", "rank 3");
            Run.of("check", STORED.resolve(input), STORED.resolve("none.result." + extension))
                    .prints(3, "no selection");
        }
    }
}
