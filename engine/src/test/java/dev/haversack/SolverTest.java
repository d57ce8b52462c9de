package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stop rules, warm starts and repeatable runs. */
@Timeout(120)
class SolverTest {
    private static final Knapsack HARD = Problems.hard(1);
    private static final SolveOptions ENDLESS = SolveOptions.defaults().withoutTimeLimit();

    @AutoClose
    private final Solver solver = Solver.create(2);

    @Test
    void noTimeAtAllStillGivesASelection() {
        Solution solution = solver.solve(HARD, ENDLESS.withTimeLimit(Duration.ZERO));
        assertEquals(StopReason.TIME_LIMIT, solution.stopReason());
        assertEquals(Status.FEASIBLE, solution.status());
        assertTrue(solution.selected().length > 0);
    }

    @Test
    void stopsAtTheGap() {
        Solution solution = solver.solve(HARD, ENDLESS.withGap(0.02));
        assertEquals(StopReason.GAP, solution.stopReason());
        assertTrue(solution.gap() <= 0.02);
    }

    @Test
    void stopsAtATargetBetweenTwoWholeProfits() {
        BigDecimal target = solver.solve(HARD, ENDLESS.withGap(0.02)).profit().add(new BigDecimal("0.5"));
        Solution solution = solver.solve(HARD, ENDLESS.withTarget(target));
        assertEquals(StopReason.TARGET, solution.stopReason());
        assertTrue(solution.profit().compareTo(target) > 0);
    }

    @Test
    void anUnreachableTargetEndsAtTheProof() {
        Knapsack easy = Problems.make(Kind.CORRELATED, 30, 3, 1).knapsack();
        assertEquals(
                StopReason.PROVEN,
                solver.solve(easy, ENDLESS.withTarget(new BigDecimal("1e999"))).stopReason());
    }

    @Test
    void neverFallsBehindItsStart() {
        Solution earlier = solver.solve(HARD, ENDLESS.withWorkLimit(50));
        Solution resumed =
                solver.solve(HARD, ENDLESS.withTimeLimit(Duration.ZERO).withStart(earlier.selected()));
        assertArrayEquals(earlier.selected(), resumed.selected());
    }

    @Test
    void cutsDownAStartThatDoesNotFit() {
        int[] everything = IntStream.range(0, HARD.items()).toArray();
        assertTrue(HARD.fits(solver.solve(HARD, ENDLESS.withWorkLimit(1).withStart(everything))
                .selected()));
    }

    @Test
    void refusesAStartWithAnUnknownItem() {
        SolveOptions options = ENDLESS.withStart(new int[] {300});
        assertEquals(
                "the selection holds item 300, but there are 300 items, from 0",
                assertThrows(IllegalArgumentException.class, () -> solver.solve(HARD, options))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource({"300,20,1,AUTO", "300,20,4,AUTO", "100,10,3,AUTO", "3000,5,2,AUTO", "300,20,3,HH"})
    void aWorkLimitRepeatsUnderLoad(int items, int rows, int threads, Algorithm algorithm) {
        Knapsack problem = Problems.make(Kind.CORRELATED, items, rows, 5).knapsack();
        SolveOptions options =
                SolveOptions.defaults().withWorkLimit(40).withThreads(threads).withAlgorithm(algorithm);
        Solution first = solver.solve(problem, options);
        List<SolveHandle> together = IntStream.range(0, 4)
                .mapToObj(_ -> solver.solveAsync(problem, options))
                .toList();
        for (SolveHandle handle : together) {
            assertArrayEquals(first.selected(), handle.await().selected());
            assertEquals(first.bound(), handle.await().bound());
            assertEquals(first.stopReason(), handle.await().stopReason());
        }
    }

    @Test
    void hhRepeatsForASeedOnOneThread() {
        HhParameters quick =
                HhParameters.published().withPopulation(50).withBlpSize(6).withBlpCount(2);
        SolveOptions options = ENDLESS.withAlgorithm(Algorithm.HH).withHh(quick).withThreads(1);
        Solution first = solver.solve(HARD, options);
        assertEquals(StopReason.COMPLETED, first.stopReason());
        assertArrayEquals(first.selected(), solver.solve(HARD, options).selected());
        assertTrue(IntStream.range(1, 6)
                .anyMatch(seed ->
                        solver.solve(HARD, options.withSeed(seed)).profit().compareTo(first.profit()) != 0));
    }

    @Test
    void refusesAPopulationThatTheHeapCannotHold() {
        SolveOptions options = ENDLESS.withAlgorithm(Algorithm.HH)
                .withHh(HhParameters.published().withPopulation(2_000_000_000));
        assertThrows(IllegalArgumentException.class, () -> solver.solve(HARD, options));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void batchesComeBackInInputOrder(boolean direct) {
        List<Data> data = IntStream.range(0, 300)
                .mapToObj(seed -> Problems.small(Kind.CORRELATED, seed))
                .toList();
        List<Knapsack> problems = data.stream().map(Data::knapsack).toList();
        List<Solution> solutions;
        try (Solver chosen = direct ? Solver.create(2) : Solver.withoutDirectSearch(2)) {
            solutions = chosen.solveAll(problems, ENDLESS);
            assertEquals(
                    direct,
                    problems.stream()
                            .anyMatch(each -> chosen.solveAsync(each, ENDLESS).endedOnCaller()));
        }
        assertEquals(
                data.stream().map(Data::optimum).toList(),
                solutions.stream()
                        .map(solution -> solution.profit().longValueExact())
                        .toList());
    }

    @Test
    void aSolutionCannotBeChangedThroughItsSelection() {
        Solution solution = solver.solve(Knapsack.of(new long[] {1, 2}, new long[][] {{1, 1}}, new long[] {1}));
        solution.selected()[0] = 0;
        assertTrue(solution.contains(1));
        assertFalse(solution.contains(0));
    }
}
