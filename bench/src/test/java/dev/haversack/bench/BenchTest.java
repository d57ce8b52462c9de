package dev.haversack.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command from end to end, on a data folder of two tiny instances. */
class BenchTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @BeforeEach
    void writeData() throws IOException {
        Files.createDirectory(folder.resolve("orlib"));
        Files.writeString(folder.resolve("orlib/tiny.txt"), """
                2
                4 2 0
                10 13 7 8
                3 4 2 3
                2 5 3 1
                7 6
                3 1 0
                3 4 5
                2 3 4
                5
                """);
        writeBestKnown(21);
    }

    @Test
    void qualityCountsHitsBySet() throws IOException {
        assertEquals(0, runOnData("quality --suite orlib"), printed::toString);
        assertEquals(List.of("2.4,1,1,1,0.0000", "1.3,1,1,1,0.0000", "all,2,2,2,0.0000"), rows("quality.csv", 5));
    }

    @Test
    void thePanelTakesEveryTenthInstance() throws IOException {
        assertEquals(0, runOnData("quality"), printed::toString);
        assertEquals(List.of("2.4-00,21"), rows("quality-runs.csv", 2));
    }

    @Test
    void anAnswerAboveTheBestKnownIsKept() throws IOException {
        writeBestKnown(20);
        assertEquals(0, runOnData("quality"), printed::toString);
        assertTrue(Files.readString(folder.resolve("quality.md")).contains("reaches 21 with items [1, 3]"));
    }

    @Test
    void aProofBelowTheBestKnownEndsTheRun() throws IOException {
        writeBestKnown(22);
        assertEquals(1, runOnData("quality"));
        assertTrue(printed.toString().contains("wrong answer on 2.4-00"), printed::toString);
    }

    @Test
    void anUnknownSuiteIsRefused() {
        assertEquals(2, runOnData("quality --suite panel,9.99"));
        assertTrue(printed.toString().contains("9.99"), printed::toString);
    }

    @Test
    void everyPeerProvesTheOptimum() throws IOException {
        assertEquals(0, runOnData("peers --suite orlib --threads 1 --limits 10s --peer-limits 10s"), printed::toString);
        List<String> rows = rows("peers.csv", 6);
        assertEquals(5, rows.size());
        assertTrue(rows.stream().allMatch(row -> row.endsWith(",10,2,2,0.0000")), rows::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gap             | two-jobs
            gap-panel       | two-jobs
            scp-panel       | cover-1
            models-panel    | cover-1
            cover-*,2.4-0?  | 2.4-00 cover-1 cover-2
            panel           | 2.4-00
            """)
    void familiesPanelsAndPatternsChooseInstances(String suite, String names) throws IOException {
        writeModels();
        assertEquals(0, runOnData("quality --shuffle 1 --suite " + suite), printed::toString);
        assertEquals(List.of(names.split(" ", -1)), rows("quality-runs.csv", 1));
    }

    @Test
    void aRecordOnAShuffledInstanceIsKeptInTheFilesOrder() throws IOException {
        writeModels();
        for (int seed = 0; seed < 4; seed++) {
            assertEquals(0, runOnData("quality --suite cover-2 --shuffle " + seed), printed::toString);
            assertTrue(Files.readString(folder.resolve("quality.md")).contains("cover-2 reaches 4 with items [2]"));
        }
    }

    @Test
    void knapsackSolverSitsOutWhatItCannotTake() throws IOException {
        writeModels();
        String command = "peers --suite gap,panel --threads 1 --limits 10s --peer-limits 10s --by-set";
        assertEquals(0, runOnData(command + " --peers highs,knapsack_solver"), printed::toString);
        assertEquals(
                List.of("2.4,Haversack", "2.4,HiGHS", "2.4,KnapsackSolver", "gap,Haversack", "gap,HiGHS"),
                rows("peers-sets.csv", 2).stream()
                        .map(row -> row.replace("\"", ""))
                        .toList());
        assertTrue(rows("peers.csv", 6).get(1).endsWith(",10,2,2,0.0000"));
        assertTrue(printed.toString().contains("KnapsackSolver sat out 1 of the 2"), printed::toString);
    }

    @Test
    void aStudyRefusesAProblemWithRules() throws IOException {
        writeModels();
        assertEquals(2, study("blp-study --suite gap"));
        assertTrue(printed.toString().contains("two-jobs"), printed::toString);
    }

    @Test
    void lineUpsAreAllProvenOnASmallTable() throws IOException {
        assertEquals(
                0,
                run("line-ups --players 50 --solutions 3 --min-difference 4 --seeds 1 --warm-up 1ms"),
                printed::toString);
        assertEquals(List.of("1,3,3"), rows("line-ups.csv", 3));
    }

    @Test
    void smallProblemsGetTheSameValuesFromBothSolvers() throws IOException {
        String command = "small --shapes 10x1,8x2 --rounds 2 --problems 5 --warm-up 1ms";
        assertEquals(0, run(command + " --methods up_to_64_items,branch_and_bound"), printed::toString);
        assertEquals(List.of("10x1,10,10", "8x2,10,10"), rows("small.csv", 3));
    }

    @Test
    void everyKindOfPipelineProblemIsProven() throws IOException {
        List<String> names = List.of("ads-40-2", "ladders-9-1-double", "jobs-30-2", "chains-30-1", "patterns-20-3");
        assertEquals(
                0, run("pipeline --limit 60s --time 1ms --workloads " + String.join(",", names)), printed::toString);
        assertEquals(names.stream().map(name -> name + ",100").toList(), rows("pipeline.csv", 2));
    }

    @Test
    void throughputProvesTheWholeBatch() throws IOException {
        assertEquals(
                0,
                run("throughput --instances 6 --peer-instances 2 --items 12 --threads 1 --peers scip"),
                printed::toString);
        assertEquals("Haversack,6,6", rows("throughput.csv", 3).getFirst());
    }

    @Test
    void deadlinesLeaveOutSolvesThatEndedEarly() throws IOException {
        assertEquals(
                0, runOnData("deadlines --suite orlib --limits 10s --solves 2 --cancellations 1"), printed::toString);
        assertEquals("limit of 10 s,0", rows("deadlines.csv", 2).getFirst());
    }

    @Test
    void ablationHasARowForEachOperator() throws IOException {
        assertEquals(0, study("ablate --suite orlib --work 2 --seeds 2 --operators join,tree"), printed::toString);
        assertEquals(List.of("join", "tree"), rows("ablate.csv", 1));
        assertTrue(rows("ablate-effects.csv", 5).contains("join,knapsacks,short,0.0000,0.0000"), printed::toString);
    }

    @Test
    void theHhTableEndsWithThePublishedMeans() throws IOException {
        assertEquals(0, study("hh-table"), printed::toString);
        assertTrue(rows("hh-table.csv", 7).getLast().matches("mean,.*,0.87,.*,0.73,.*,0.66"));
    }

    @Test
    void aSubBlpOverEveryItemReachesTheOptimum() throws IOException {
        assertEquals(0, study("blp-study --suite orlib --sizes 4"), printed::toString);
        assertEquals("random,4,0.000", rows("blp-study.csv", 3).get(1));
    }

    @Test
    void aShortSoakGetsEveryAnswerRight() {
        assertEquals(0, run("soak --solves 80"), printed::toString);
        assertTrue(printed.toString().contains("80 of 80 solves"), printed::toString);
    }

    @Test
    void scaleRunsEverySeedAtEveryThreadCountAndLabelsEstimates() throws IOException {
        assertEquals(0, runOnData("scale --suite panel --threads 2 --seeds 6 --limit 10s"), printed::toString);
        assertEquals(12, rows("scale-runs.csv", 1).size());
        assertEquals(List.of("1", "2", "2 (estimate)"), rows("scale.csv", 1));
    }

    @Test
    void scaleInCountedWorkSetsIslandsAgainstOneAndSaysWhatItLeavesOut() throws IOException {
        assertEquals(0, runOnData("scale --suite panel --work 16 --islands 1,4,64 --seeds 2"), printed::toString);
        assertEquals(List.of("1,2", "1,4", "1,8", "1,16", "4,16", "64,16"), rows("scale-counted.csv", 2));
        assertTrue(printed.toString().contains("does not show memory bandwidth"));
    }

    private void writeBestKnown(int first) throws IOException {
        Files.writeString(
                folder.resolve("best-known.tsv"),
                "name\tfile\tindex\tbest_known\tlp_bound\n" + "2.4-00\torlib/tiny.txt\t0\t" + first
                        + "\t23\n1.3-01\torlib/tiny.txt\t1\t7\t7\n");
    }

    /** The value listed for cover-2 is not its optimum. */
    private void writeModels() throws IOException {
        Path models = folder.resolve("models");
        Files.writeString(Files.createDirectories(models.resolve("gap")).resolve("a"), "2 2  1 2 5 9  3 3 1 1  4 2");
        Files.writeString(Files.createDirectories(models.resolve("scp")).resolve("b"), "2 3  2 3 4  2 1 3  2 2 3");
        Files.writeString(models.resolve("best-known.tsv"), """
                name\tfamily\tfile\tpart\tbest_known\tproven\tpanel
                two-jobs\tgap\ta\t\t7\tyes\t
                cover-1\tscp\tb\t\t4\tyes\tyes
                cover-2\tscp\tb\t\t5\tno\t
                """);
    }

    private int runOnData(String command) {
        return run(command, "--warm-up", "1ms", "--data", folder.toString());
    }

    private int study(String command) {
        return run(command, "--data", folder.toString());
    }

    private int run(String command, String... more) {
        String[] arguments = Stream.of(command.split(" ", -1), more, new String[] {"--out", folder.toString()})
                .flatMap(Stream::of)
                .toArray(String[]::new);
        PrintWriter writer = new PrintWriter(printed, true);
        return Bench.commandLine().setOut(writer).setErr(writer).execute(arguments);
    }

    private List<String> rows(String file, int columns) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .skip(1)
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, columns)))
                .toList();
    }
}
