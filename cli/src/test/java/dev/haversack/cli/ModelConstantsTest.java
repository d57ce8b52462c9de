package dev.haversack.cli;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 1.1.0, which took these models' constants for items, wrote the files named *.result.* and *.problem.json. */
class ModelConstantsTest {
    private static final Path STORED = Path.of("src/test/resources/constants");
    private static final Path PYOMO = STORED.resolve("pyomo.lp");

    @Test
    void aConstantIsNotCountedAsAnItem() {
        Run.of("solve", PYOMO, "--rule", "count <= 2", "--json")
                .prints(0, "\"profit\":22,", "\"selected_names\":[\"x(a)\",\"x(b)\"]");
    }

    @ParameterizedTest
    @CsvSource({"pyomo, .lp, 22", "gurobi, .mps, 62"})
    void resultsThatListItStillCheckAndStart(String stem, String format, int optimum) {
        for (Path input : List.of(STORED.resolve(stem + format), STORED.resolve(stem + ".problem.json"))) {
            for (String extension : List.of(".json", ".jsonl", ".csv")) {
                Path result = STORED.resolve(stem + ".result" + extension);
                Run.of("check", input, result).prints(0, "valid", " " + optimum);
                Run.of("check", input, result, "--rule", "count <= 9").prints(0, "valid");
                Run.of("solve", input, "--start", result, "--json").prints(0, "\"profit\":" + optimum + ",");
            }
        }
    }

    @Test
    void aListMayNameItOnlyAtItsValue() {
        Run.of("check", PYOMO, "--selected", "ONE_VAR_CONSTANT,x(c)").prints(0, "valid");
        Run.of("check", PYOMO, "--selected", "ONE_VAR_CONSTANT=2,x(c)").refuses("which is fixed at 1");
    }
}
