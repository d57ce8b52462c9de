package dev.haversack.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.ortools.KnapsackSolver.SolverType;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackSolverTest {
    private static final long[] PROFITS = {10, 13, 7, 8};
    private static final long[][] WEIGHTS = {{3, 4, 2, 3}, {2, 5, 3, 1}};
    private static final long[] CAPACITIES = {7, 6};

    private final KnapsackSolver solver = new KnapsackSolver("test");

    @ParameterizedTest
    @EnumSource
    void everyTypeProvesTheOptimumOfSeveralConstraints(SolverType type) {
        KnapsackSolver typed = new KnapsackSolver(type, "typed");
        typed.init(PROFITS, WEIGHTS, CAPACITIES);
        assertEquals(21, typed.solve());
        assertTrue(typed.isSolutionOptimal());
        assertEquals(
                List.of(1, 3),
                IntStream.range(0, 4)
                        .filter(typed::bestSolutionContains)
                        .boxed()
                        .toList());
    }

    @Test
    void initCopiesItsArraysAndForgetsTheLastSolution() {
        solver.init(PROFITS, WEIGHTS, CAPACITIES);
        solver.solve();
        long[] capacities = {3, 2};
        solver.init(PROFITS, WEIGHTS, capacities);
        Arrays.fill(capacities, 100);
        assertFalse(solver.isSolutionOptimal());
        assertFalse(solver.bestSolutionContains(1));
        assertEquals(10, solver.solve());
    }

    @Test
    void aRefusedProblemDoesNotLeaveTheOldOneBehind() {
        solver.init(PROFITS, WEIGHTS, CAPACITIES);
        assertThrows(IllegalArgumentException.class, () -> solver.init(PROFITS, WEIGHTS, new long[] {7}));
        assertThrows(IllegalStateException.class, solver::solve);
    }

    @Test
    void profitsThatTotalMoreThan63BitsAreRefusedAtOnce() {
        long[] profits = {Long.MAX_VALUE, 1};
        assertThrows(IllegalArgumentException.class, () -> solver.init(profits, new long[][] {{1, 1}}, new long[] {2}));
    }

    @Test
    void misuseThrows() {
        assertThrows(IllegalStateException.class, solver::solve);
        assertThrows(IllegalArgumentException.class, () -> solver.setTimeLimit(Double.NaN));
        solver.init(PROFITS, WEIGHTS, CAPACITIES);
        assertThrows(IndexOutOfBoundsException.class, () -> solver.bestSolutionContains(4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 0.02})
    void aTimeLimitGivesASelectionThatFitsAndNoProof(double seconds) {
        Random random = new Random(1);
        long[][] weights = new long[30][];
        Arrays.setAll(weights, _ -> random.longs(500, 1, 1000).toArray());
        long[] profits = random.longs(500, 500, 1000).toArray();
        long[] capacities = random.longs(30, 60_000, 65_000).toArray();
        solver.init(profits, weights, capacities);
        solver.setTimeLimit(seconds);

        long profit = solver.solve();

        int[] selected =
                IntStream.range(0, 500).filter(solver::bestSolutionContains).toArray();
        Knapsack problem = Knapsack.of(profits, weights, capacities);
        assertTrue(problem.fits(selected));
        assertEquals(problem.profitOf(selected).longValueExact(), profit);
        assertFalse(solver.isSolutionOptimal());
    }

    @Test
    void anInfiniteTimeLimitLiftsAnEarlierOne() {
        solver.setTimeLimit(0);
        solver.setTimeLimit(Double.POSITIVE_INFINITY);
        solver.init(PROFITS, WEIGHTS, CAPACITIES);
        assertEquals(21, solver.solve());
        assertTrue(solver.isSolutionOptimal());
    }

    @Test
    void deletingOneInstanceLeavesTheOthersWorking() {
        solver.init(PROFITS, WEIGHTS, CAPACITIES);
        new KnapsackSolver("other").delete();
        assertEquals(21, solver.solve());
    }
}
