package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.exact.small.DirectSearch;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** Small problems, which are solved before any island starts. */
class DirectTest {
    private static final Solver SOLVER = Solver.create(2);
    private static final Solver ISLANDS = Solver.withoutDirectSearch(1);
    private static final Solver OPENING_FIRST = Solver.openingFirst(1);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    @AfterContainer
    static void close() {
        SOLVER.close();
        ISLANDS.close();
        OPENING_FIRST.close();
    }

    @Property(seed = "1", tries = 4000)
    void provesWhatBruteForceFinds(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.small(kind, seed);
        BigDecimal optimum = BigDecimal.valueOf(data.optimum());
        assertOptimal(optimum, SOLVER.solve(data.knapsack(), TO_PROOF));
        assertOptimal(optimum, OPENING_FIRST.solve(data.knapsack(), TO_PROOF));
    }

    /** Too large for brute force, and large enough for prices, samples and every part of the sorting. */
    @Property(seed = "2", tries = 600)
    void agreesWithTheIslands(@ForAll Kind kind, @ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int rows) {
        boolean ties = kind.name().contains("TIE") || kind == Kind.SUBSET_SUM || kind == Kind.ONE_UNIT_TOO_TIGHT;
        int items = ties ? 19 : 13 + Math.floorMod(seed, rows == 1 ? 300 : 20);
        Data data = Problems.make(kind, items, rows, seed);
        DirectSearch direct = DirectSearch.of(data.problem());
        if (direct != null) {
            direct.advanceUpTo(10_000_000);
            long optimum = ISLANDS.solve(data.knapsack(), TO_PROOF).profit().longValueExact();
            assertTrue(direct.isProven() ? direct.bestProfit() == optimum : direct.bestProfit() <= optimum);
        }
    }

    @Property(seed = "3", tries = 1000)
    void obeysRules(@ForAll long seed) {
        Knapsack problem = new Plan(seed).knapsack;
        Solution expected = ISLANDS.solve(problem, TO_PROOF);
        Solution solution = SOLVER.solve(problem, TO_PROOF);
        assertEquals(expected.status(), solution.status());
        if (expected.hasSelection()) {
            assertOptimal(expected.profit(), solution);
        }
    }

    @Property(seed = "4", tries = 50)
    void provesEverydayShapesByItself(@ForAll long seed) {
        for (int[] shape : new int[][] {{10, 1}, {1000, 1}, {10, 2}, {40, 5}}) {
            SplittableRandom random = new SplittableRandom(seed);
            Data data = Problems.make(Kind.CORRELATED, shape[0], shape[1], seed);
            long[] profits = random.longs(shape[0], 1, 1000).toArray();
            DirectSearch direct = Objects.requireNonNull(
                    DirectSearch.of(new Data(profits, data.weights(), data.capacities()).problem()));
            direct.advanceUpTo(3_000_000);
            assertTrue(direct.isProven(), shape[0] + " x " + shape[1]);
        }
    }

    @Property(seed = "5", tries = 200)
    void endsOnTheSameSelectionWithAListenerAndInABatch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int rows) {
        Knapsack problem = Problems.make(Kind.TINY_NUMBERS, 40, rows, seed).knapsack();
        SolveOptions options = SolveOptions.defaults().withWorkLimit(50).withThreads(1);
        List<Progress> reports = new CopyOnWriteArrayList<>();

        int[] alone = SOLVER.solve(problem, options).selected();

        assertArrayEquals(
                alone, SOLVER.solve(problem, options.withListener(reports::add)).selected());
        assertFalse(reports.isEmpty());
        assertArrayEquals(
                alone, SOLVER.solveAll(List.of(problem), options).getFirst().selected());
    }

    @Example
    void aHandleIsDoneAtOnce() {
        Data data = Problems.make(Kind.CORRELATED, 12, 1, 1);
        SolveHandle handle = SOLVER.solveAsync(data.knapsack(), TO_PROOF);

        assertTrue(handle.isDone());
        assertOptimal(BigDecimal.valueOf(data.optimum()), handle.future().getNow(null));
        assertEquals(handle.await(), handle.cancel());
    }

    @Example
    void keepsAnInterruptAndRefusesOnceClosed() {
        Knapsack problem = Problems.make(Kind.CORRELATED, 12, 1, 1).knapsack();
        Solver solver = Solver.create(1);

        Thread.currentThread().interrupt();
        Solution interrupted = solver.solve(problem);
        assertTrue(Thread.interrupted());
        assertTrue(problem.fits(interrupted.selected()));
        assertTrue(solver.solve(problem, TO_PROOF.withTimeLimit(Duration.ZERO)).hasSelection());
        solver.close();
        assertThrows(IllegalStateException.class, () -> solver.solve(problem));
    }

    private static void assertOptimal(BigDecimal optimum, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(0, optimum.compareTo(solution.profit()), solution::toString);
    }
}
