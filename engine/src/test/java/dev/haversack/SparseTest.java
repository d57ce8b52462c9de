package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.island.Workers;
import dev.haversack.problem.Mixing;
import dev.haversack.problem.Problem;
import dev.haversack.search.SearchStatus;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The operators for sparse rows, alone and together. */
@Timeout(120)
class SparseTest {
    private static final Workers WORKERS = new Workers(2);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    @AutoClose
    private final Solver solver = Solver.withoutDirectSearch(2);

    @AfterAll
    static void close() {
        WORKERS.close();
    }

    @Test
    void provesTheOptimumOrThatThereIsNone() {
        for (int seed = 0; seed < 1000; seed++) {
            Structured made = Structured.small(Mixing.mix(seed));
            Solution solution = solver.solve(made.knapsack(), TO_PROOF);

            assertEquals(made.optimum().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, solution.status());
            made.optimum()
                    .ifPresent(
                            optimum -> assertEquals(optimum, solution.profit().longValueExact()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void branchAndCutAgreesWithTheDenseTree(int islands) {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = sites(seed, 5, 12).lowered().problem;

            SearchStatus status = Alone.run(WORKERS, "cut", problem, 100_000, 1 << 24, islands)
                    .status();

            assertTrue(status.proven());
            assertEquals(
                    Alone.run(WORKERS, "tree", problem, 100_000, 1 << 24)
                            .status()
                            .bound(),
                    status.bound());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void annealingReachesTheOptimumOfConflictsOrPrerequisites(boolean prerequisites) {
        Knapsack problem = pairsBesideACapacity(prerequisites);

        assertEquals(
                solver.solve(problem, TO_PROOF).profit().longValueExact(),
                Alone.run(WORKERS, "logic", problem.lowered().problem, 100, 1 << 24)
                        .status()
                        .best()
                        .profit());
    }

    @Test
    void repairFindsAFirstSelectionWhereRoundingFindsNone() {
        Problem problem = sites(1, 12, 60).lowered().problem;

        assertTrue(Alone.opening(WORKERS, problem, null).pool().isEmpty());
        assertFalse(Alone.run(WORKERS, "repair", problem, 100, 1 << 24)
                .status()
                .pool()
                .isEmpty());
    }

    @Test
    void independentPartsAreProvenApart() {
        int parts = 6;
        int size = 210;
        long[] profits = new long[parts * size];
        long[][] weights = new long[3 * parts][profits.length];
        long[] capacities = new long[weights.length];
        BigDecimal sum = BigDecimal.ZERO;
        for (int part = 0; part < parts; part++) {
            Data data = Problems.make(Kind.CORRELATED, size, 3, part);
            sum = sum.add(solver.solve(data.knapsack(), TO_PROOF).profit());
            System.arraycopy(data.profits(), 0, profits, part * size, size);
            System.arraycopy(data.capacities(), 0, capacities, 3 * part, 3);
            for (int row = 0; row < 3; row++) {
                System.arraycopy(data.weights()[row], 0, weights[3 * part + row], part * size, size);
            }
        }

        Problem problem = Knapsack.of(profits, weights, capacities).lowered().problem;
        SearchStatus status =
                Alone.run(WORKERS, "parts", problem, 20_000, 1 << 24, 2).status();

        assertFalse(Alone.opening(WORKERS, problem, null).proven());
        assertTrue(status.proven());
        assertEquals(sum.longValueExact(), status.best().profit());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aWorkLimitHoldsAndRepeatsUnderLoad(int threads) {
        Knapsack problem = sites(2, 30, 90);
        SolveOptions options = TO_PROOF.withWorkLimit(400).withThreads(threads);
        Solution first = solver.solve(problem, options);

        assertEquals(StopReason.WORK_LIMIT, first.stopReason());
        assertTrue(first.work() < 440, () -> first.work() + " units");
        for (SolveHandle handle : List.of(solver.solveAsync(problem, options), solver.solveAsync(problem, options))) {
            assertArrayEquals(first.selected(), handle.await().selected());
            assertEquals(first.bound(), handle.await().bound());
        }
    }

    @Test
    void withoutHighsTheRestStillWorksAndDenseRowsNeverAskForIt(@TempDir Path folder) throws Exception {
        Path loaded = folder.resolve("classes.log");
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dhaversack.highs=" + folder.resolve("absent.so"),
                        "-Xlog:class+load:file=classes.log",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertEquals(List.of("FEASIBLE", "FEASIBLE"), host.inputReader().lines().toList());
        String log = Files.readString(loaded);
        int secondProblem = log.indexOf("KnapsackBuilder source");
        assertTrue(secondProblem >= 0 && log.indexOf("HighsSimplex") > secondProblem);
    }

    static final class Host {
        private Host() {}

        public static void main(String[] arguments) {
            try (Solver solver = Solver.withoutDirectSearch(2)) {
                SolveOptions options = SolveOptions.defaults().withWorkLimit(300);
                System.out.println(solver.solve(Problems.hard(1), options).status());
                System.out.println(solver.solve(sites(2, 15, 60), options).status());
            }
        }
    }

    /** Opens sites at a cost, and serves each customer from one that has room. */
    static Knapsack sites(long seed, int sites, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] costs = random.longs(sites * (customers + 1L), 10, 100).toArray();
        long[] demands = random.longs(customers + 1L, 5, 35).toArray();
        demands[customers] = 0;
        demands[customers] = -Arrays.stream(demands).sum() * 3 / (2L * sites);
        IntStream.range(0, sites).forEach(site -> costs[customers * sites + site] *= 10);
        KnapsackBuilder plan = Knapsack.minimise(costs);
        for (int customer = 0; customer < customers; customer++) {
            plan.count(IntStream.range(customer * sites, (customer + 1) * sites).toArray())
                    .exactly(1);
        }
        for (int site = 0; site < sites; site++) {
            plan.row(
                            IntStream.iterate(site, item -> item + sites)
                                    .limit(customers + 1L)
                                    .toArray(),
                            demands)
                    .atMost(0);
        }
        return plan.build();
    }

    private static Knapsack pairsBesideACapacity(boolean prerequisites) {
        SplittableRandom random = new SplittableRandom(1);
        KnapsackBuilder plan =
                Knapsack.maximise(random.longs(80, prerequisites ? -30 : 1, 100).toArray());
        plan.row(random.longs(80, 1, 100).toArray()).atMost(900);
        for (int pair = 0; pair < 150; pair++) {
            int item = random.nextInt(1, 80);
            var _ = prerequisites
                    ? plan.requires(item, random.nextInt(item))
                    : plan.excludes(item, random.nextInt(item));
        }
        return plan.build();
    }
}
