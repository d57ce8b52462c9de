package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Release 1.0.0 wrote the files named *.result.* and *.problem.json, from the others in their folder. */
class FirstReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/release");

    @ParameterizedTest
    @ValueSource(strings = {"cheapest-cover.lp", "fixed.lp", "capital-budget.csv"})
    void whatItStoredOpensAndIsStillWhatIsWritten(String file, @TempDir Path folder) throws IOException {
        String stem = file.substring(0, file.indexOf('.'));
        Path problem = STORED.resolve(stem + ".problem.json");
        for (Path input : List.of(STORED.resolve(file), problem)) {
            assertEquals(
                    comparable(Files.readString(problem)),
                    comparable(Run.of("convert", input, "--to", "json").out()));
            for (String extension : List.of(".json", ".csv")) {
                Path result = STORED.resolve(stem + ".result" + extension);
                Path again = folder.resolve("again" + extension);
                Run.of("check", input, result).prints(0, "valid");
                Run.of("solve", input, "--start", result, "--output", again).prints(0, "optimal");
                assertEquals(comparable(Files.readString(result)), comparable(Files.readString(again)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch.result.json", "batch.result.jsonl", "batch.result.csv"})
    void theResultsOfABatchOpenPastTheirErrorRecord(String results) {
        Run.of("check", STORED.resolve("batch.jsonl"), STORED.resolve(results), "--instance", "0,2")
                .prints(0, "profit 17.5", "=a, b;b", "0 of 1 item");
    }

    @Test
    void aModelIsSummarisedAsItsFileStatesIt() {
        for (String file : List.of("fixed.lp", "fixed.problem.json")) {
            Run.of("solve", STORED.resolve(file))
                    .prints(0, "4 items, 4 constraints", "room 4 5 1 80.0%", "need 2 >= 1 1", "c (fixed) 1 >= 1 0");
        }
    }

    /** Without the folder, the times, the work and the kind of line end. */
    private static String comparable(String text) {
        return text.replace(STORED + "/", "")
                .replace("\r", "")
                .replaceAll("\"work\":[\\d.]+,", "")
                .replaceAll("(\"seconds\\w*\":)[\\d.]+", "$1")
                .replaceAll("(?m)[\\d.]+,[\\d.]+(,,1)$", "$1");
    }
}
