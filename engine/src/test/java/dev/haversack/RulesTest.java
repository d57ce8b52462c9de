package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** Every kind of rule together, against brute force. */
class RulesTest {
    private static final Solver SOLVER = Solver.withoutDirectSearch(2);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    @AfterContainer
    static void close() {
        SOLVER.close();
    }

    @Property(seed = "1", tries = 3000)
    void provesTheOptimumOrNamesAMinimalConflict(@ForAll long seed) {
        Plan plan = new Plan(seed);
        List<long[]> ranking = plan.ranking();
        Solution solution = SOLVER.solve(plan.knapsack, TO_PROOF.withSeed(seed));
        if (ranking.isEmpty()) {
            assertEquals(Status.INFEASIBLE, solution.status());
            assertFalse(plan.canHold(solution.conflict()), solution::toString);
            for (String rule : solution.conflict()) {
                assertTrue(
                        plan.canHold(solution.conflict().stream()
                                .filter(other -> !other.equals(rule))
                                .toList()),
                        solution::toString);
            }
        } else {
            assertProven(plan, ranking.getFirst(), solution);
        }
    }

    @Property(seed = "2", tries = 1200)
    void eachOfSeveralIsTheBestThatDiffersFromThoseBefore(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 12) int count,
            @ForAll @IntRange(min = 1, max = 3) int difference) {
        Plan plan = new Plan(seed);
        List<long[]> left = new ArrayList<>(plan.ranking());
        List<Solution> solutions = SOLVER.solveSeveral(plan.knapsack, count, difference, TO_PROOF);
        if (left.isEmpty()) {
            assertEquals(
                    List.of(Status.INFEASIBLE),
                    solutions.stream().map(Solution::status).toList());
            return;
        }
        for (Solution solution : solutions) {
            long[] taken = plan.quantitiesIn(solution);
            assertTrue(left.stream().anyMatch(other -> Arrays.equals(other, taken)));
            assertProven(plan, left.getFirst(), solution);
            left.removeIf(other -> IntStream.range(0, taken.length)
                            .filter(item -> other[item] != taken[item])
                            .count()
                    < difference);
        }
        assertTrue(solutions.size() == count || left.isEmpty());
    }

    @Property(seed = "3", tries = 300)
    void aStartThatFitsIsNeverLost(@ForAll long seed) {
        Plan plan = new Plan(seed);
        for (long[] best : plan.ranking().stream().limit(1).toList()) {
            int[] every = IntStream.range(0, best.length).toArray();
            Solution solution =
                    SOLVER.solve(plan.knapsack, TO_PROOF.withStart(every, best).withTimeLimit(Duration.ZERO));
            assertEquals(0, plan.valueOf(best).compareTo(solution.profit()));
        }
    }

    @Example
    void unlimitedQuantitiesAreLimitedByASumOfRows() {
        KnapsackBuilder plan = unlimited(Knapsack.maximise(new long[] {1, 1}), 2);
        plan.row(new long[] {1, -1}).atMost(3);
        plan.row(new long[] {-1, 2}).atMost(5);
        assertArrayEquals(new long[] {11, 8}, proven(plan).quantities());
    }

    @Example
    void unlimitedQuantitiesAreLimitedByTheirCost() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {3, 2}), 2);
        plan.row(new long[] {1, 1}).atLeast(11);
        plan.row(new long[] {1, -1}).atLeast(2);
        assertArrayEquals(new long[] {7, 4}, proven(plan).quantities());
    }

    @Example
    void severalSolutionsMayGoBeyondWhatIsNeeded() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {5}), 1);
        plan.row(new long[] {2}).atLeast(7);
        List<Solution> solutions = SOLVER.solveSeveral(plan.build(), 3, TO_PROOF);
        assertEquals(
                List.of(4L, 5L, 6L),
                solutions.stream().map(solution -> solution.quantity(0)).toList());
    }

    @Example
    void noFiniteOptimumIsRefusedByName() {
        KnapsackBuilder plan =
                unlimited(Knapsack.maximise(new long[] {-1, 4, 1}), 2).itemNames(List.of("bolts", "nuts", "oil"));
        plan.row(new long[] {-2, 1, 1}).atMost(9);
        assertEquals(
                "nuts has no upper limit on its quantity, and the rules imply none, so there is no finite optimum; give it one",
                assertThrows(IllegalArgumentException.class, plan::build).getMessage());
    }

    @Example
    void hhSaysWhatItCannotTake() {
        KnapsackBuilder plan = Knapsack.minimise(new long[] {4, 2, 3});
        plan.count(0, 1, 2).atLeast(2);
        SolveOptions hh = TO_PROOF.withAlgorithm(Algorithm.HH);
        assertArrayEquals(new int[] {1, 2}, SOLVER.solve(plan.build(), hh).selected());
        plan.constraint(0).atMost(2);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> SOLVER.solve(plan.build(), hh))
                .getMessage()
                .contains("exact rules"));
    }

    @Example
    void aSolveThatIsStoppedEmptyHandedIsUnknown() {
        SplittableRandom random = new SplittableRandom(1);
        KnapsackBuilder plan = Knapsack.maximise(random.longs(120, 1, 100).toArray());
        for (int row = 0; row < 12; row++) {
            long[] weights = random.longs(120, 1, 1000).toArray();
            plan.row(weights).exactly(Arrays.stream(weights).sum() / 2);
        }
        Solution solution = SOLVER.solve(plan.build(), TO_PROOF.withWorkLimit(20));
        assertEquals(Status.UNKNOWN, solution.status());
        assertEquals(StopReason.WORK_LIMIT, solution.stopReason());
        assertEquals(0, solution.selected().length);
        assertThrows(IllegalStateException.class, solution::profit);
    }

    private static KnapsackBuilder unlimited(KnapsackBuilder plan, int items) {
        IntStream.range(0, items).forEach(item -> plan.quantity(item, 0, Knapsack.UNLIMITED));
        return plan;
    }

    private static Solution proven(KnapsackBuilder plan) {
        Solution solution = SOLVER.solve(plan.build(), TO_PROOF);
        assertEquals(Status.OPTIMAL, solution.status());
        return solution;
    }

    private static void assertProven(Plan plan, long[] best, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertTrue(plan.allows(plan.quantitiesIn(solution)));
        assertEquals(0, plan.valueOf(plan.quantitiesIn(solution)).compareTo(solution.profit()));
        assertEquals(0, plan.valueOf(best).compareTo(solution.profit()), () -> plan.valueOf(best) + " " + solution);
    }
}
