package dev.haversack.cli;

import static dev.haversack.cli.Run.BUDGET;
import static dev.haversack.cli.Run.COVER;
import static dev.haversack.cli.Run.TEN_ITEMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
    @TempDir
    Path folder;

    @Test
    void jsonIsOneLineWithTheAgreedFields() {
        Run run = Run.of("solve", TEN_ITEMS, "--json")
                .prints(0, "\"status\":\"optimal\"", "\"stop_reason\":\"proven\"", "\"profit\":354,", "\"bound\":354,")
                .prints(0, "\"gap\":0", "\"selected\":[0,1,2,7,9]", "\"seconds\":", "\"seconds_to_best\":");
        assertEquals(1, run.out().lines().count());
    }

    @Test
    void statisticsGoToStandardErrorAndTheWorkIsInTheResult() {
        String hard = Run.of("generate", "--items", 250, "--constraints", 10).out();
        Run run = Run.withInput(hard, "solve", "-", "--json", "--stats", "--work-limit", 20, "--threads", 1);
        assertEquals(1, run.out().lines().count());
        double work = Double.parseDouble(run.out().replaceAll("(?s).*\"work\":([\\d.]+).*", "$1"));
        assertEquals(20, work, 5);
        assertTrue(
                run.err().matches("(?s).*improvements\\R.*join +[\\d.]+ +\\d+ +\\d+\\R.*nodes: .*cuts: .*"), run.err());
    }

    @Test
    void summaryNamesTheItemsTheCapacitiesAndTheUnusedColumns() {
        Run.of("solve", BUDGET)
                .prints(
                        0,
                        "NPV 1330750",
                        "using Spend year 1: 795000 of 800000",
                        "Solar roof, Customer portal",
                        "Engineers 19 20 1 95.0%",
                        "Sponsor");
    }

    @Test
    void aMinimisationIsReportedInItsOwnTerms() {
        Run.of("solve", COVER).prints(0, "cost 94", "bound 94", "north, south, harbour", "steel 24 >= 24 0");
        Run.of("solve", COVER, "--json").prints(0, "\"profit\":94,", "\"selected\":[0,1,4]");
    }

    @Test
    void instancesAreChosenByNumber() {
        String five = Run.of("generate", "--items", 8, "--count", 5).out();
        Run run = Run.withInput(five, "solve", "-", "--json", "--instance", "3-4,1");
        assertEquals(3, run.prints(0, "#1", "#3", "#4").out().lines().count());
        Run.withInput(five, "solve", "-", "--instance", 5).refuses("no instance 5", "5 instances");
    }

    @ParameterizedTest
    @CsvSource({"--time-limit,30ms,time_limit", "--work-limit,5,work_limit", "--gap,20%,gap", "--target,100,target"})
    void eachStopRuleEndsAHardSolve(String flag, String value, String reason) {
        String hard = Run.of("generate", "--items", 250, "--constraints", 30).out();
        Run.withInput(hard, "solve", "-", "--json", flag, value).prints(0, "\"stop_reason\":\"" + reason + "\"");
    }

    @ParameterizedTest
    @CsvSource({
        "--time-limit,soon,250ms",
        "--time-limit,-1s,250ms",
        "--time-limit,1e999999999,250ms",
        "--gap,5,0.1%",
        "--memory,512,512m",
        "--threads,0,thread count",
        "--instance,4-2,10-19",
        "--format,pdf,mps",
        "--capacity,Cost,Budget=",
        "--encoding,klingon,utf-8",
        "--population,10,--algorithm hh",
        "--time-limt,1s,--time-limit"
    })
    void aBadFlagIsRefusedWithAHint(String flag, String value, String hint) {
        Run.of("solve", TEN_ITEMS, flag, value).refuses(hint);
    }

    @Test
    void aFaultInALaterFileIsFoundBeforeAnySolve() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.txt"), "1\n2 1 0\n3 x\n1 1\n2\n");
        Run.of("solve", TEN_ITEMS, bad).refuses("bad.txt", "line 3");
    }

    @Test
    void anOutputThatCannotBeWrittenIsFoundBeforeAnySolveAndLeavesNothing() throws IOException {
        Run.of("solve", TEN_ITEMS, "--output", folder.resolve("a.json"), "--report", folder.resolve("no/a.html"))
                .refuses("--report", "directory");
        try (var files = Files.list(folder)) {
            assertEquals(List.of(), files.toList());
        }
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path table = Files.copy(Path.of(BUDGET), folder.resolve("table.csv"));
        Run.of("solve", table, "--output", folder.resolve("./table.csv")).refuses("overwrite");
        Run.of("solve", table, "--report", table).refuses("overwrite");
        Run.of("convert", table, table).refuses("overwrite");
        assertEquals(-1, Files.mismatch(table, Path.of(BUDGET)));
    }

    @ParameterizedTest
    @CsvSource({"best.json", "best.csv"})
    void savedResultsCanBeCheckedAndResumedInPlace(String name) {
        Path saved = folder.resolve(name);
        Run.of("solve", COVER, "--output", saved).prints(0);
        Run.of("check", COVER, saved).prints(0, "cost 94", "valid");
        Run.of("solve", COVER, "--start", saved, "--output", saved, "--time-limit", "0s")
                .prints(0, "cost 94");
    }

    @Test
    void namesStayTextOnTheTerminalAndInThePage() throws IOException {
        String table = "Name,Profit,<i>Cost\n<script>x</script>,5,1\nred\u001b[31m,4,1\nCapacity,,2\n";
        Path page = folder.resolve("page.html");
        Run run = Run.withInput(table, "solve", "-", "--format", "csv", "--report", page);
        assertFalse(run.prints(0, "Profit 9").out().contains("\u001b"));
        String html = Files.readString(page);
        assertTrue(html.contains("&lt;script&gt;x") && html.contains("<svg") && html.endsWith("</html>\n"), html);
        assertFalse(html.contains("<script") || html.contains("<i>") || html.contains("\u001b"), html);
    }
}
