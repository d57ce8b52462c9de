package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands make of quantities, minimums, problems without a selection, and several solutions. */
class RulesTest {
    private static final String ORDER = """
            Minimize
             cost: 3 bolts + 5 nuts + spare + 2
            Subject To
             need: 2 bolts + 4 nuts + spare >= 11
             mix: 1 <= bolts + spare <= 4
             pair: nuts - spare = 1
            Bounds
             bolts <= 9
            Generals
             bolts nuts
            Binaries
             spare
            End
            """;
    private static final String CLASH = """
            {"name":"clash","profits":[1,2,3],"rows":[{"name":"<one>","items":[0,1],"max":1},\
            {"name":"idle","items":[2],"max":1},{"name":"both","items":[0,1],"min":2}]}
            """;
    private static final String TWO_OF_THREE = "{\"profits\":[5,3,1],\"weights\":[1,1,1],\"capacities\":[2]}\n";

    @TempDir
    Path folder;

    @Test
    void showsQuantitiesAndHowEachRuleIsMet() throws IOException {
        Path page = folder.resolve("page.html");
        Run.withInput(ORDER, "solve", "-", "--report", page)
                .prints(
                        0,
                        "cost 16",
                        "bolts = 1, nuts = 2, spare = 1",
                        "need 11 >= 11 0",
                        "mix 2 1 to 4 1",
                        "pair 1 = 1 0");
        String html = Files.readString(page);
        for (String part : List.of("Best cost", "<td>1 to 4</td>", "<td>nuts</td><td>2</td><td>10</td>")) {
            assertTrue(html.contains(part), part);
        }
        Run.withInput(ORDER, "solve", "-", "--json")
                .prints(
                        0,
                        "\"selected\":[0,1,2],\"quantities\":[1,2,1]",
                        "\"sense\":\"minimise\"",
                        "\"format_version\":2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved.json", "saved.jsonl", "saved.csv"})
    void checksAndResumesWhatItSaved(String name) {
        Path saved = folder.resolve(name);
        Run.withInput(ORDER, "solve", "-", "--solutions", 2, "--output", saved).prints(0);
        Run.withInput(ORDER, "check", "-", saved).prints(0, "rank 1", "cost 16", "rank 2", "cost 19", "valid");
        Run.withInput(ORDER, "solve", "-", "--json", "--start", saved, "--time-limit", "0s", "--output", saved)
                .prints(0, "\"profit\":16,");

        Run.withInput(CLASH, "solve", "-", "--output", saved).prints(3);
        Run.withInput(CLASH, "check", "-", saved).prints(3, "no selection");
        Run.withInput(CLASH.replace("\"min\":2", "\"min\":1"), "solve", "-", "--start", saved)
                .prints(0, "profit 5");
    }

    @Test
    void checkNamesEachRuleThatIsBroken() throws IOException {
        Run.withInput(ORDER, "check", "-", "--selected", "bolts=4,nuts").prints(0, "cost 19", "valid");
        Run.withInput(ORDER, "check", "-", "--selected", "1=2")
                .prints(
                        1,
                        "need is under its limit by 3",
                        "mix is under its limit by 1",
                        "pair is over its limit by 1");
        Run.withInput(ORDER, "check", "-", "--selected", "bolts = 1, nuts = 3, spare = 2")
                .prints(1, "spare has the quantity 2, but must have at most 1");
        Path twice = Files.writeString(
                folder.resolve("twice.json"), "{\"rank\":1,\"selected\":[0,1]}{\"rank\":2,\"selected\":[1,0]}");
        Run.withInput(TWO_OF_THREE, "check", "-", twice).prints(1, "same selection as rank 1");
    }

    @Test
    void anInfeasibleProblemNamesItsConflictEverywhere() throws IOException {
        Path page = folder.resolve("page.html");
        Path table = folder.resolve("out.csv");
        Run run = Run.withInput(CLASH, "solve", "-", "--report", page, "--output", table)
                .prints(3, "infeasible", "<one>", "both");
        assertFalse(run.out().contains("idle"));
        assertTrue(Files.readString(page).contains("<td>&lt;one&gt;</td>"));
        assertTrue(Files.readString(table).strip().endsWith(",2,,,<one>; both"), Files.readString(table));
        Run.withInput(CLASH, "solve", "-", "--json", "--solutions", 3)
                .prints(
                        3,
                        "\"status\":\"infeasible\"",
                        "\"profit\":null",
                        "\"selected\":[],\"conflict\":[\"<one>\",\"both\"]",
                        "\"format_version\":2");
    }

    @Test
    void aSolveThatFindsNothingIsUnknown() throws IOException {
        // Dense equalities with a planted selection, which a moment's search neither finds nor rules out.
        Random random = new Random(1);
        StringJoiner rows = new StringJoiner(",");
        for (int row = 0; row < 9; row++) {
            int[] weights = random.ints(90, 1, 1000).toArray();
            int total = IntStream.range(0, 45).map(half -> weights[2 * half]).sum();
            rows.add("{\"weights\":" + Arrays.toString(weights) + ",\"min\":" + total + ",\"max\":" + total + "}");
        }
        String split = "{\"profits\":" + Arrays.toString(new int[90]) + ",\"rows\":[" + rows + "]}";
        Path page = folder.resolve("page.html");
        Run.withInput(split, "solve", "-", "--work-limit", 1, "--report", page)
                .prints(3, "unknown, stopped at the work limit");
        assertTrue(Files.readString(page).contains("one may exist"));
        Run.withInput(split, "solve", "-", "--work-limit", 1, "--json")
                .prints(3, "\"status\":\"unknown\"", "\"profit\":null,\"bound\":0");
    }

    @Test
    void givesSeveralSolutionsBestFirst() throws IOException {
        assertEquals(
                List.of("1/3:8", "2/3:6", "3/3:5"),
                ranks(Run.withInput(TWO_OF_THREE, "solve", "-", "--json", "--solutions", 3)));
        assertEquals(
                List.of("1/2:8", "2/2:1", "1/2:8", "2/2:1"),
                ranks(Run.withInput(TWO_OF_THREE.repeat(2), "batch", "-", "--solutions", 5, "--min-difference", 3)));
        Path page = folder.resolve("page.html");
        Run.withInput(TWO_OF_THREE, "solve", "-", "--solutions", 9, "--report", page)
                .prints(0, "7 of the 9 asked for", "rank 7", "profit 0, optimal");
        assertTrue(Files.readString(page).contains("<td>2</td><td>6</td><td>6</td><td>optimal</td><td>0, 2</td>"));
    }

    private static List<String> ranks(Run run) {
        return run.prints(0)
                .out()
                .lines()
                .map(line ->
                        line.replaceFirst(".*\"rank\":(\\d+),\"solutions\":(\\d+).*\"profit\":(\\d+).*", "$1/$2:$3"))
                .toList();
    }

    @Test
    void aBatchGoesOnPastInfeasibleProblemsAndABadRecordOutweighsThem() {
        Run.withInput(CLASH + TWO_OF_THREE, "batch", "-").prints(3, "infeasible", "\"profit\":8");
        Run.withInput(CLASH + "{}\n", "batch", "-").prints(2, "infeasible", "\"error\"");
    }

    @Test
    void refusesWhatAFlagAnAlgorithmOrAFormatCannotTake() {
        Run.withInput(ORDER, "solve", "-", "--solutions", 0).refuses("--solutions must be from 1");
        Run.withInput(ORDER, "solve", "-", "--min-difference", 2).refuses("needs --solutions");
        Run.withInput(TWO_OF_THREE, "solve", "-", "--algorithm", "hh", "--solutions", 2)
                .refuses("hh", "--solutions");
        Run.withInput(ORDER, "solve", "-", "--algorithm", "hh").refuses("stdin", "hh", "quantities");
        Run.withInput(ORDER, "convert", "-", "--to", "orlib").refuses("orlib cannot hold", "lp, mps or json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "json"})
    void convertKeepsTheRules(String format) {
        String converted =
                Run.withInput(ORDER, "convert", "-", "--to", format).prints(0).out();
        Run.withInput(converted, "solve", "-", "--json").prints(0, "\"profit\":16,", "\"quantities\":[1,2,1]");
    }
}
