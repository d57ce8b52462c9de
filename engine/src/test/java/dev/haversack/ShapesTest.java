package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems too large for brute force, checked against a table or against another method. */
class ShapesTest {
    private static final Workers WORKERS = new Workers(2);

    @AfterAll
    static void close() {
        WORKERS.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dp", "tree"})
    void oneRowAgreesWithATableOverTheCapacity(String method) {
        for (int seed = 0; seed < 20; seed++) {
            Data data = Problems.make(Kind.CORRELATED, 200, 1, seed);
            Outcome outcome = runAlone(method, data, 5000, 1 << 24);
            assertTrue(outcome.status().proven());
            assertEquals(byTable(data), outcome.status().best().profit());
        }
    }

    @Test
    void dynamicProgrammingMeetsInTheMiddleWhenItsStatesOutgrowTheMemory() {
        for (int seed = 0; seed < 5; seed++) {
            Data data = Problems.make(Kind.ONE_UNIT_TOO_TIGHT, 20, 1, seed);
            Outcome outcome = runAlone("dp", data, 5000, 1 << 19);
            assertTrue(outcome.status().proven());
            assertEquals(data.optimum(), outcome.status().best().profit());
        }
    }

    /** The second island's method reads the weights as presolve leaves them. */
    @Test
    void oneRowIsSolvedAlikeBesideARowThatCannotBind() {
        Data data = Problems.make(Kind.ONE_UNIT_TOO_TIGHT, 20, 1, 1);
        long[][] weights = {data.weights()[0], data.weights()[0]};
        Data wider = new Data(data.profits(), weights, new long[] {data.capacities()[0], Long.MAX_VALUE});

        assertEquals(
                data.optimum(),
                Alone.run(WORKERS, "dp", wider.problem(), 5000, 1 << 24, 2)
                        .status()
                        .bound());
    }

    @Test
    void theTreeIsRightWithNoMemoryForTableaus() {
        Data data = Problems.make(Kind.CORRELATED, 40, 4, 1);
        assertEquals(optimum(data), runAlone("tree", data, 5000, 0).status().bound());
    }

    @Test
    void aCoreThatRunsOutIsWidenedUntilTheProofIsComplete() {
        // One odd weight leaves a bound that no reduced profit can close, so every item stays in doubt.
        SplittableRandom random = new SplittableRandom(1);
        long[] weights = random.longs(5000, 50, 4000).map(weight -> 4 * weight).toArray();
        weights[4999] = 5;
        Data data = new Data(weights, new long[][] {weights}, new long[] {20_003});
        assertEquals(byTable(data), optimum(data));
    }

    @ParameterizedTest
    @CsvSource({
        "join,CORRELATED,60,5",
        "tabu,CORRELATED,40,5",
        "blp,CORRELATED,60,5",
        "conflict,AUCTION,128,60",
        "conflict,AUCTION,150,300"
    })
    void eachHeuristicReachesTheOptimumAlone(String operator, Kind kind, int items, int rows) {
        Data data = Problems.make(kind, items, rows, 7);
        assertEquals(
                optimum(data),
                runAlone(operator, data, 200, 1 << 24).status().best().profit());
    }

    @Test
    void theJoinReachesTheOptimumWithHugeWeightsAndLittleMemory() {
        Data data = Problems.make(Kind.CORRELATED, 80, 5, 3);
        long optimum = optimum(data);
        for (int row = 0; row < 5; row++) {
            long scale = 10_000L << (7 * row);
            long[] weights = data.weights()[row];
            Arrays.setAll(weights, item -> weights[item] * scale + item);
            data.capacities()[row] = (data.capacities()[row] + 1) * scale - 1;
        }
        assertEquals(
                optimum, runAlone("join", data, 200, 1 << 20).status().best().profit());
    }

    @Test
    void highsReachesTheOptimumOfManySparseRowsButProvesNothing() {
        Data data = Problems.make(Kind.AUCTION, 60, 150, 2);

        Settings.Limits limits = new Settings.Limits(Budget.ENDLESS, 3000 * Budget.WORK_UNIT, 0, 0, null);
        Settings settings = new Settings(
                limits, PoolSpec.best(), 1, false, 0, 1 << 24, null, null, Settings.Blp.HIGHS, "blp-highs"::equals);

        SearchStatus status = Solve.start(data.problem(), settings, WORKERS, Observer.NONE)
                .await()
                .status();

        assertFalse(status.proven());
        assertEquals(optimum(data), status.best().profit());
    }

    @Test
    void manyRowsWithAWholeLpSolutionAreProvenByTheLpAlone() {
        Data data = Problems.make(Kind.NEEDS, 600, 900, 1);
        data.capacities()[0] = Long.MAX_VALUE;
        Outcome outcome = runAlone("lp", data, 100, 1 << 24);
        assertTrue(outcome.status().proven());
        assertEquals(
                outcome.status().bound(),
                runAlone("blp", data, 5000, 1 << 24).status().best().profit());
    }

    @Test
    void theBoundOfALargeAuctionFallsAfterTheSearchHasBegun() {
        Data data = Problems.make(Kind.AUCTION, 600, 400, 1);
        Outcome outcome = runAlone("lp", data, 100, 1 << 24);
        assertTrue(outcome.status().bound()
                < runAlone("conflict", data, 100, 1 << 24).status().bound());
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 600})
    void tabuImprovesOnTheLpWithHundredsOfRows(int rows) {
        Data data = Problems.make(Kind.CORRELATED, 200, rows, 1);
        long rounded = Alone.opening(WORKERS, data.problem(), null).best().profit();
        assertTrue(runAlone("tabu", data, 400, 1 << 24).status().best().profit() > rounded);
    }

    @Test
    void veryManyItemsEndCloseToTheBound() {
        try (Solver solver = Solver.create(2)) {
            Knapsack problem = Problems.make(Kind.CORRELATED, 20_000, 10, 1).knapsack();
            assertTrue(solver.solve(problem, SolveOptions.defaults().withWorkLimit(200))
                            .gap()
                    < 1e-4);
        }
    }

    private static long optimum(Data data) {
        try (Solver solver = Solver.create(2)) {
            Solution solution =
                    solver.solve(data.knapsack(), SolveOptions.defaults().withoutTimeLimit());
            assertEquals(Status.OPTIMAL, solution.status());
            return solution.profit().longValueExact();
        }
    }

    private static Outcome runAlone(String operator, Data data, long work, long memory) {
        return Alone.run(WORKERS, operator, data.problem(), work, memory);
    }

    private static long byTable(Data data) {
        long[] best = new long[(int) data.capacities()[0] + 1];
        for (int item = 0; item < data.profits().length; item++) {
            int weight = (int) data.weights()[0][item];
            for (int room = best.length - 1; room >= weight; room--) {
                best[room] = Math.max(best[room], best[room - weight] + data.profits()[item]);
            }
        }
        return best[best.length - 1];
    }
}
