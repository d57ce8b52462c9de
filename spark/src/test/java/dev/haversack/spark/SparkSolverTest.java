package dev.haversack.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class SparkSolverTest {
    private static final SparkSolver TO_PROOF =
            SparkSolver.using(() -> SolveOptions.defaults().withoutTimeLimit());
    private static final Row HARD = Problems.random(1, 250, 30);

    // Local mode runs tasks in this JVM, so they can report through static fields.
    private static final CountDownLatch SEARCHING = new CountDownLatch(2);
    private static final AtomicInteger SEARCHES = new AtomicInteger();

    private static final AtomicInteger PARTS = new AtomicInteger();

    private static SparkSession spark;

    @BeforeAll
    static void startSpark() {
        spark = SparkSession.builder().master("local[2,2]").getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @Test
    void provesTheSameOptimaAsThePlainSolver() {
        List<Row> problems = IntStream.range(0, 40)
                .mapToObj(seed -> Problems.random(seed, seed, 1 + seed % 5))
                .toList();

        List<Row> answers = TO_PROOF.solveAll(Problems.dataset(spark, problems)).collectAsList();

        assertEquals(problems.size(), answers.size());
        try (Solver solver = Solver.create()) {
            for (int i = 0; i < problems.size(); i++) {
                Solution plain = solver.solve(Problems.knapsack(problems.get(i)));
                Row answer = answers.get(i);
                assertEquals(problems.get(i).getString(0), answer.getAs("name"));
                assertEquals("optimal", answer.getAs("status"));
                assertEquals(0, plain.profit().compareTo(answer.getAs("profit")));
                assertSelectionEarnsProfit(problems.get(i), answer);
            }
        }
    }

    @Test
    void keepsDecimalsAndHugeNumbersExact() {
        Row answer = TO_PROOF.solveAll(json("""
                {"profits":[4000000000000000001,4000000000000000000,1],"weights":[[0.1,0.2,0.3]],"capacities":[0.3]}
                """)).first();

        assertEquals(0, new BigDecimal("8000000000000000001").compareTo(answer.getAs("profit")));
    }

    @Test
    void turnsBadRowsIntoErrorRowsAndSolvesTheRest() {
        List<Row> answers = TO_PROOF.solveAll(json("""
                {"name":"word","profits":[1,"many"],"weights":[[1,1]],"capacities":[1]}
                {"name":"null","profits":[1,2],"weights":[[1,null]],"capacities":[1]}
                {"name":"absent","profits":[1,2],"weights":[[1,1]]}
                {"name":"negative","profits":[1,2],"weights":[[1,1]],"capacities":[-1]}
                {"name":"too fine","profits":[1e-30],"weights":[[1]],"capacities":[1]}
                not JSON
                {"name":"good","profits":[1,2],"weights":[[1,1]],"capacities":[1]}
                """)).collectAsList();

        List<String> causes = List.of("profits[1]", "weights[0][1]", "capacities", "-1", "decimal places", "profits");
        for (int i = 0; i < causes.size(); i++) {
            assertEquals("error", answers.get(i).getAs("status"));
            assertTrue(answers.get(i).<String>getAs("error").contains(causes.get(i)), answers.get(i)::toString);
        }
        assertEquals("optimal", answers.getLast().getAs("status"));
    }

    @Test
    void readsFlatWeightsAndAnswersInAModelsTerms(@TempDir Path folder) throws IOException {
        String cover = """
                {"profits":[3,5],"weights":[2,4],"capacities":[3],\
                "model":{"minimises":true,"offset":9.5,"complemented":[0,1],"turned":[0],"row_offsets":[6]}}
                """;
        Path file = Files.writeString(folder.resolve("problems.jsonl"), cover + """
                {"profits":[1,2],"weights":[[0.1,0.200000000000000001]],"capacities":[0.2]}
                {"profits":[1,2],"weights":[0.1,0.200000000000000001],"capacities":[0.2]}
                {"profits":[1,2],"weights":[1,"many"],"capacities":[1]}
                {"profits":[1,2],"weights":[1,1],"capacities":[1],"model":{"minimize":true}}
                """);
        List<Row> answers = TO_PROOF.solveAll(
                        spark.read().schema(SparkSolver.fullProblemSchema()).json(file.toString()))
                .collectAsList();
        Dataset<Row> inferred = spark.read().json(spark.createDataset(List.of(cover), Encoders.STRING()));
        Row spread = TO_PROOF.spread(inferred.withColumn("name", functions.lit("cover")), 2, 2, 0)
                .first();

        for (Row answer : List.of(answers.getFirst(), spread)) {
            assertEquals("optimal", answer.getAs("status"), answer::toString);
            assertEquals(0, new BigDecimal("6.5").compareTo(answer.getAs("profit")));
            assertArrayEquals(new int[] {1}, SolutionRows.selected(answer));
        }
        for (Row finerThanADouble : answers.subList(1, 3)) {
            assertEquals(0, BigDecimal.ONE.compareTo(finerThanADouble.getAs("profit")));
        }
        assertTrue(answers.get(3).<String>getAs("error").contains("weights[1]"));
        assertTrue(answers.get(4).<String>getAs("error").contains("minimize"));
    }

    @Test
    void plainProblemsKeepTheSchemasOfTheFirstRelease() {
        Row built = RowFactory.create("a", new String[] {"3", "4"}, new String[][] {{"1", "2"}}, new String[] {"2"});
        Dataset<Row> problems = spark.createDataFrame(List.of(built), SparkSolver.problemSchema())
                .withColumn("rows", functions.lit(1));
        StructType solutions =
                StructType.fromDDL("name STRING, status STRING, stop_reason STRING, profit DECIMAL(38,18),"
                        + " bound DECIMAL(38,18), gap DOUBLE, selected ARRAY<INT>, seconds DOUBLE, error STRING");

        assertEquals(solutions, TO_PROOF.solveAll(problems).schema());
        assertEquals(solutions, TO_PROOF.spread(problems, 1, 1, 0).schema());
        assertEquals(
                4,
                TO_PROOF.solveAll(problems).first().<BigDecimal>getAs("profit").intValueExact());
    }

    @Test
    void obeysRulesWhetherTheSchemaIsGivenOrInferred(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("problems.jsonl"), """
                {"name":"order","sense":"minimise","constant":0.5,"profits":[3,5,1],"weights":[[2,4,1]],\
                "capacities":[null],"minimums":[11],"min_quantities":[1,0,0],"max_quantities":[9,null,1]}
                {"name":"clash","profits":[1,2,3],"rows":[{"name":"one","items":[0,1],"max":1},\
                {"name":"idle","items":[2],"max":1},{"name":"both","items":[0,1],"weights":[2,3],"min":4}]}
                {"name":"plain","profits":[1,2],"weights":[[1,1]],"capacities":[1]}
                """).toString();
        for (Dataset<Row> problems : List.of(
                spark.read().schema(SparkSolver.fullProblemSchema()).json(file),
                spark.read().json(file))) {
            List<Row> answers = TO_PROOF.solveAll(problems).collectAsList();
            Row spread =
                    TO_PROOF.spread(problems.where("name = 'order'"), 2, 2, 0).first();

            for (Row order : List.of(answers.getFirst(), spread)) {
                assertEquals(0, new BigDecimal("14.5").compareTo(order.getAs("profit")), order::toString);
                assertArrayEquals(new long[] {1, 2, 1}, SolutionRows.quantities(order));
            }
            Row clash = answers.get(1);
            assertEquals("infeasible", clash.getAs("status"), clash::toString);
            assertNull(clash.getAs("profit"));
            assertArrayEquals(new int[0], SolutionRows.selected(clash));
            assertEquals(List.of("one", "both"), clash.getList(clash.fieldIndex("conflict")));
            assertEquals("optimal", answers.getLast().getAs("status"));
            assertNull(SolutionRows.quantities(answers.getLast()));
        }
    }

    @Test
    void aRuleThatCannotBeReadIsAnErrorAndIsNeverDropped(@TempDir Path folder) throws IOException {
        Map<String, String> causes = new TreeMap<>(Map.of(
                "\"minimums\":2", "minimums is not an array",
                "\"minimums\":[1,2]", "minimums has 2 entries",
                "\"sense\":\"least\"", "sense must be",
                "\"max_quantities\":[1,2.5]", "max_quantities[1] must be a whole number",
                "\"max_quantities\":[1,null]", "item 1",
                "\"rows\":[{\"items\":[0],\"mni\":1}]", "rows[0] has the unknown member mni",
                "\"rows\":[{\"items\":[2],\"min\":1}]", "rows[0].items"));
        Path file = Files.write(
                folder.resolve("problems.jsonl"),
                causes.keySet().stream()
                        .map(member -> "{\"profits\":[1,2],\"weights\":[[1,0]],\"capacities\":[1]," + member + "}")
                        .toList());

        Iterator<Row> answers = TO_PROOF.solveAll(
                        spark.read().schema(SparkSolver.fullProblemSchema()).json(file.toString()))
                .collectAsList()
                .iterator();

        for (String cause : causes.values()) {
            Row answer = answers.next();
            assertTrue(String.valueOf(answer.<String>getAs("error")).contains(cause), answer::toString);
        }
    }

    @Test
    void roundsThatFindNothingEndAsUnknown() {
        // Dense equalities with a planted selection, which a moment's search neither finds nor rules out.
        SplittableRandom random = new SplittableRandom(1);
        long[][] weights = new long[9][];
        long[] totals = new long[weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = random.longs(90, 1, 1000).toArray();
            for (int item = 0; item < 90; item += 2) {
                totals[i] += weights[i][item];
            }
        }
        Dataset<Row> problem = Problems.dataset(
                        spark, List.of(RowFactory.create("split", new long[90], weights, totals)))
                .withColumn("minimums", functions.col("capacities"));

        Row answer = SparkSolver.using(() -> SolveOptions.defaults().withWorkLimit(2))
                .spread(problem, 2, 2, 0)
                .first();

        assertEquals("unknown", answer.getAs("status"), answer::toString);
        assertNull(answer.getAs("profit"));
    }

    @Test
    void refusesADatasetThatLacksAColumn() {
        Dataset<Row> problems = Problems.dataset(spark, List.of(HARD)).drop("weights");

        assertThrows(AnalysisException.class, () -> TO_PROOF.solveAll(problems));
    }

    @Test
    void killedTasksCancelTheirSolves() throws InterruptedException {
        SparkSolver endless = SparkSolver.using(() -> {
            AtomicInteger reports = new AtomicInteger();
            return SolveOptions.defaults().withoutTimeLimit().withListener(_ -> {
                if (reports.getAndIncrement() == 0) {
                    SEARCHING.countDown();
                }
            });
        });
        Dataset<Row> onEveryCore = endless.solveAll(Problems.dataset(spark, List.of(HARD, HARD)));
        CompletableFuture<List<Row>> job = CompletableFuture.supplyAsync(onEveryCore::collectAsList);
        SEARCHING.await();

        spark.sparkContext().cancelAllJobs();

        assertThrows(CompletionException.class, job::join);
        // Another task can only start once a killed one has ended its solve and given up its core.
        Dataset<Row> easy = Problems.dataset(spark, List.of(Problems.random(2, 10, 2)));
        assertEquals("optimal", TO_PROOF.solveAll(easy).first().getAs("status"));
    }

    @Test
    void moreRoundsNeverLoseGround() {
        SparkSolver brief = SparkSolver.using(() -> SolveOptions.defaults().withWorkLimit(20));
        Dataset<Row> problem = Problems.dataset(spark, List.of(HARD));

        Row first = brief.spread(problem, 2, 1, 7).first();
        Row third = brief.spread(problem, 2, 3, 7).first();

        assertEquals("work_limit", third.getAs("stop_reason"));
        assertSelectionEarnsProfit(HARD, third);
        assertTrue(third.<BigDecimal>getAs("profit").compareTo(first.getAs("profit")) >= 0);
        assertTrue(third.<BigDecimal>getAs("bound").compareTo(first.getAs("bound")) <= 0);
    }

    @Test
    void aProofEndsTheRounds() {
        SparkSolver counted = SparkSolver.using(() -> {
            SEARCHES.incrementAndGet();
            return SolveOptions.defaults();
        });

        Row answer = counted.spread(Problems.dataset(spark, List.of(Problems.random(3, 20, 3))), 3, 5, 0)
                .first();

        assertEquals("optimal", answer.getAs("status"));
        assertEquals(3, SEARCHES.get());
    }

    @Test
    void spreadsExactlyOneProblem() {
        Dataset<Row> two = Problems.dataset(spark, List.of(HARD, HARD));

        assertThrows(IllegalArgumentException.class, () -> TO_PROOF.spread(two, 2, 2, 0));
        assertEquals("error", TO_PROOF.spread(json("{}"), 2, 2, 0).first().getAs("status"));
    }

    @Test
    void dividesAProofAndRunsALostTaskAgain(@TempDir Path folder) {
        Row problem = Problems.random(3, 70, 12);
        String checkpoint = folder.resolve("proof").toString();
        SparkSolver losingOne = SparkSolver.using(() -> {
            if (TaskContext.get() != null && PARTS.incrementAndGet() == 2) {
                throw new IllegalStateException("this task is lost");
            }
            return SolveOptions.defaults().withWorkLimit(160).withCheckpoint(Path.of(checkpoint));
        });

        Row answer;
        do {
            answer = losingOne
                    .prove(Problems.dataset(spark, List.of(problem)), 3)
                    .first();
        } while (answer.getAs("stop_reason").equals("work_limit"));

        assertTrue(PARTS.get() > 3, "the proof must be divided");
        assertEquals("optimal", answer.getAs("status"));
        assertSelectionEarnsProfit(problem, answer);
        try (Solver solver = Solver.create()) {
            Solution plain = solver.solve(
                    Problems.knapsack(problem), SolveOptions.defaults().withoutTimeLimit());
            assertEquals(0, plain.profit().compareTo(answer.getAs("profit")));
        }
    }

    private static Dataset<Row> json(String lines) {
        return spark.read()
                .schema(SparkSolver.problemSchema())
                .json(spark.createDataset(lines.lines().toList(), Encoders.STRING()));
    }

    private static void assertSelectionEarnsProfit(Row problem, Row answer) {
        Knapsack knapsack = Problems.knapsack(problem);
        int[] selected = SolutionRows.selected(answer);
        assertTrue(knapsack.fits(selected));
        assertEquals(0, knapsack.profitOf(selected).compareTo(answer.getAs("profit")));
    }
}
