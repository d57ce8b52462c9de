package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.lowering.Selection;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
    private static final Solver WITH_DIRECT_SEARCH = Solver.create(2);
    private static final Solver OPENING_FIRST = Solver.openingFirst(2);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    @AfterContainer
    static void close() {
        SOLVER.close();
        WITH_DIRECT_SEARCH.close();
        OPENING_FIRST.close();
    }

    @Example
    void provesTheOptimumOrNamesATrueConflict() {
        Seeds.check(3000, seed -> {
            Plan plan = new Plan(seed);
            assertRight(plan, plan.knapsack, seed);
        });
    }

    @Example
    void anEditedProblemGivesWhatItGivesWhenBuiltAfresh() {
        Seeds.check(1500, seed -> {
            Plan plan = new Plan(seed);
            for (int edits = 1 + Math.floorMod(seed, 3); edits > 0; edits--) {
                plan.edit();
            }
            Knapsack afresh = plan.afresh();
            for (int row = 0; row < afresh.constraints(); row++) {
                assertEquals(afresh.isLink(row), plan.knapsack.isLink(row));
                assertEquals(0, afresh.capacity(row).compareTo(plan.knapsack.capacity(row)));
            }
            assertEquals(
                    SOLVER.solve(afresh, TO_PROOF).status(),
                    assertRight(plan, plan.knapsack, seed).status());
        });
    }

    @Example
    void aLinkFollowsTheLimitsOfAnEditedProblem() {
        KnapsackBuilder plan = Knapsack.maximise(new long[] {10, -5});
        plan.row(new long[] {10, 0}).atMost(100);
        Knapsack first = plan.quantity(0, 0, Knapsack.UNLIMITED).requires(0, 1).build();
        KnapsackBuilder again = first.toBuilder();
        again.constraint(0).atMost(1000);

        assertEquals(95, SOLVER.solve(first).profit().intValueExact());
        assertEquals(995, proven(again).profit().intValueExact());
        assertEquals(
                995,
                SOLVER.solve(first.withCapacities(new BigDecimal(1000), BigDecimal.ZERO))
                        .profit()
                        .intValueExact());
        Knapsack binary = Knapsack.maximise(new long[] {10, -5}).requires(0, 1).build();
        assertEquals(85, proven(binary.toBuilder().quantity(0, 0, 9)).profit().intValueExact());
    }

    @Example
    void aLimitOnALinkIsObeyed() {
        KnapsackBuilder plan = Knapsack.maximise(new long[] {10, -5}).requires(0, 1);
        Knapsack linked = plan.build();
        plan.constraint(0).atMost(0).named("needs a depot");
        assertTrue(plan.build().isLink(0));
        plan.constraint(0).atMost(1);

        assertFalse(plan.build().isLink(0));
        assertEquals(10, proven(plan).profit().intValueExact());
        assertEquals(
                10, SOLVER.solve(linked.withCapacities(BigDecimal.ONE)).profit().intValueExact());
    }

    @Example
    void aConflictNamesTheRowThatLimitsALinkedItem() {
        KnapsackBuilder plan = Knapsack.maximise(new long[] {-5, 10}).quantity(1, 0, Knapsack.UNLIMITED);
        plan.row(new long[] {0, 10}).atMost(100).named("cost");
        plan.requires(1, 0).count(0, 1).atLeast(20).named("count");

        assertEquals(List.of("cost", "count"), SOLVER.solve(plan.build()).conflict());
    }

    @Example
    void aConflictNamesTheBanOnAnItemThatWouldHaveSufficed() {
        KnapsackBuilder plan =
                Knapsack.maximise(new long[] {10, 1}).quantity(0, 0, 5).forbid(0);
        plan.count(0, 1).atLeast(3).named("jobs");

        assertEquals(
                List.of("jobs", "leave item 0"),
                SOLVER.solve(plan.build().toBuilder().build()).conflict());
    }

    @Example
    void aToleranceWidensOnlyTheRowsThatHoldFractions() {
        KnapsackBuilder plan = Knapsack.maximise(new long[] {60, 50, 7});
        plan.row(new double[] {55.00000000000001, 110.00000000000001, 0}).atMost(165);
        plan.row(new long[] {0, 0, 1_000_000_000_001L}).atMost(1_000_000_000_000L);
        plan.row(new double[] {0.1 + 0.2, -0.3, 0}).atMost(0);
        Knapsack tolerant = plan.build().withTolerance(1e-9);

        assertEquals(50, proven(plan).profit().intValueExact());
        assertEquals(110, SOLVER.solve(tolerant).profit().intValueExact());
        assertEquals(110, proven(tolerant.toBuilder()).profit().intValueExact());
        assertTrue(tolerant.fits(new int[] {0, 1}));
        assertEquals(165, tolerant.capacity(0).intValueExact());
    }

    /** With every operator off, only the repair of the start can find a selection. */
    @Example
    void aStartThatBreaksAMinimumIsRepaired() {
        Knapsack problem = SparseTest.sites(1, 12, 60);
        int[] earlier = SOLVER.solve(problem, TO_PROOF.withWorkLimit(50)).selected();
        boolean[] broken = problem.lowered().project(Selection.once(Arrays.copyOfRange(earlier, 3, earlier.length)));

        assertTrue(Alone.opening(SOLVER.workers, problem.lowered().problem, null)
                .pool()
                .isEmpty());
        BitSet repaired = Alone.opening(SOLVER.workers, problem.lowered().problem, broken)
                .best()
                .chosen();
        int[] selected = problem.lowered().lift(repaired).items();
        assertTrue(problem.fits(selected));
        assertTrue(Arrays.stream(selected)
                        .filter(item -> Arrays.binarySearch(earlier, item) >= 0)
                        .count()
                > earlier.length / 2);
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

    private static Solution assertRight(Plan plan, Knapsack problem, long seed) {
        List<long[]> ranking = plan.ranking();
        if (!ranking.isEmpty()) {
            Witnesses.plantIfExact(problem, ranking.getFirst());
        }
        Solution solution = List.of(WITH_DIRECT_SEARCH, OPENING_FIRST, SOLVER, SOLVER)
                .get(Math.floorMod(seed, 4))
                .solve(problem, TO_PROOF.withSeed(seed));
        if (!ranking.isEmpty()) {
            assertProven(plan, ranking.getFirst(), solution);
            return solution;
        }
        List<String> conflict = solution.conflict();
        assertEquals(Status.INFEASIBLE, solution.status());
        assertFalse(plan.canHold(conflict), solution::toString);
        for (String rule : plan.isBounded() ? conflict : List.<String>of()) {
            assertTrue(
                    plan.canHold(conflict.stream()
                            .filter(other -> !other.equals(rule))
                            .toList()),
                    solution::toString);
        }
        return solution;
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
