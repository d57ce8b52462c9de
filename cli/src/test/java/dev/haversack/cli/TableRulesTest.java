package dev.haversack.cli;

import static dev.haversack.cli.Run.BUDGET;
import static dev.haversack.cli.Run.COVER;
import static dev.haversack.cli.Run.TEN_ITEMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with rules, and the flags that give rules, each with its right answer. */
class TableRulesTest {
    private static final String FOLDER = "src/test/resources/tables/";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            stock.csv      ; --capacity weight=83                                           ; 149
            mandatory.csv  ;                                                                ; 112
            parents.csv    ; --profit fee --capacity weight=8000 --requires parents         ; 47394
            min-row.csv    ;                                                                ; 120
            min-column.csv ;                                                                ; 120
            meals.csv      ; --minimise cost                                                ; 5.85
            meals.csv      ; --minimize cost                                                ; 5.85
            lineup.csv     ; --profit Points --rules src/test/resources/tables/lineup.rules ; 129.47
            """)
    void aTableIsSolvedUnderItsRulesAndSoIsItsCopy(String file, @Nullable String flags, String value) {
        List<String> input = new ArrayList<>(List.of(FOLDER + file));
        input.addAll(flags == null ? List.of() : List.of(flags.split(" ", -1)));
        String[] answer = {"\"status\":\"optimal\"", "\"profit\":" + value + ","};
        assertEquals("", run("solve", input, "--json").prints(0, answer).err());
        String copy = run("convert", input, "--to=csv").prints(0).out();
        assertEquals(
                "",
                Run.withInput(copy, "solve", "-", "--json").prints(0, answer).err());
    }

    private static Run run(String command, List<String> input, String last) {
        List<String> words = new ArrayList<>(input);
        words.addFirst(command);
        words.add(last);
        return Run.of(words.toArray());
    }

    @Test
    void theNextBestKeepToTheRules() {
        Run.of(
                        "solve",
                        FOLDER + "regions.csv",
                        "--json",
                        "--rule=1 <= count per region <= 2",
                        "--rule=cost[region = east] >= 60",
                        "--solutions=3")
                .prints(0, "\"profit\":464,", "\"profit\":438,", "\"profit\":428,");
    }

    @Test
    void aConflictNamesItsRules() {
        Run.of("solve", FOLDER + "min-row.csv", "--json", "--rule", "count >= 5")
                .prints(3, "\"status\":\"infeasible\"", "\"conflict\":[\"cost\",\"count >= 5\"]");
    }

    @Test
    void everyCommandTakesRules() {
        Run.of("check", BUDGET, "--selected", "0", "--rule", "leave Warehouse robots")
                .prints(1, "INVALID", "leave Warehouse robots");
        Run.of("batch", BUDGET, TEN_ITEMS, "--json", "--rule", "count = 0").prints(0, "\"profit\":0,");
        Run.of("convert", COVER, "--to", "json", "--rule", "count <= 4").prints(0, "count <= 4");
    }

    @Test
    void aMistakeNamesItsPlaceAndTheNearestValue() {
        Run.of("solve", BUDGET, "--rule", "count[Sponsor = Sale] <= 1").refuses("character 17", "nearest is 'Sales'");
        Run.of("solve", BUDGET, "--rules", "absent.rules").refuses("absent.rules: no such file");
        Run.of("solve", BUDGET, "--profit", "NPV", "--minimise", "Engineers").refuses("only one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--minimise", "--name", "--quantity", "--must", "--requires", "--excludes", "--ignore"})
    void aColumnIsRefusedWhereThereIsNone(String flag) {
        Run.of("solve", COVER, flag, "a").refuses(flag + " is only for tables");
        Run.of("solve", BUDGET, flag, "Sponser").refuses("no column 'Sponser'; the nearest is 'Sponsor'");
    }

    @Test
    void noOutputReplacesTheFileOfRules(@TempDir Path temp) throws IOException {
        Path rules = Files.writeString(temp.resolve("rules.json"), "count <= 2");
        Run.of("solve", BUDGET, "--rules", rules, "--output", rules).refuses("--output");
        assertEquals("count <= 2", Files.readString(rules));
    }
}
