package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quantities with no limit, or with one that is as good as none. */
@Timeout(600)
class OpenQuantitiesTest {
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();
    private static final int WINDOW = 14;
    private static final long HUGE = 1_000_000_000_000_000_000L;

    @AutoClose
    private static final Solver SOLVER = Solver.create(2);

    /** Brute force sees only a window, so it can refute an answer and not confirm one. */
    @Test
    void noPointOfAWindowRefutesTheAnswer() {
        Map<String, Integer> seen = new HashMap<>();
        Seeds.check(1500, seed -> seen.merge(new Model(seed).check(), 1, Integer::sum));

        assertEquals(Set.of("OPTIMAL", "INFEASIBLE", "unbounded"), seen.keySet());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7})
    void theCutoffIsLoweredUntilItAdmitsASelection(int levels) {
        Knapsack problem = levels(levels, true).build();
        long optimum = costOfLevels(levels);
        List<Progress> reports = new CopyOnWriteArrayList<>();

        Solution solution = SOLVER.solve(problem, TO_PROOF.withListener(reports::add));

        assertTrue(problem.lowered().artificialCutoff.negate().longValueExact() < optimum);
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(optimum, solution.profit().longValueExact());
        assertEquals(solution.profit(), reports.getLast().profit());
    }

    @Test
    void severalSolutionsLieBeyondTheFirstCutoffToo() {
        List<Solution> solutions = SOLVER.solveSeveral(levels(6, true).build(), 3, TO_PROOF);

        assertEquals(3, solutions.size());
        for (Solution solution : solutions) {
            // Both kinds of the last level but one come to the same cost.
            assertEquals(costOfLevels(6), solution.profit().longValueExact());
            assertEquals(Status.OPTIMAL, solution.status());
        }
    }

    @Test
    void levelsThatOnlyNeedEnoughAreBoundedOneByOne() {
        assertTrue(levels(4, false).build().lowered().isComplete());
        assertEquals(6127550, proven(levels(4, false)).profit().intValueExact());
    }

    @Test
    void aStartBeyondTheBoundsIsNotLost() {
        int[] items = {0, 2, 4, 6};
        long[] quantities = {600, 30_000, 1_500_000, 75_000_000};
        SolveOptions options = TO_PROOF.withStart(items, quantities).withTimeLimit(Duration.ZERO);

        Knapsack problem = levels(4, true).build();

        assertNotNull(options.startOutside(problem.lowered()));
        assertTrue(SOLVER.solve(problem, options).profit().intValueExact() <= 76_530_600);
    }

    @Test
    void rowsThatChaseEachOtherAreInfeasible() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {1, 1}), 2);
        plan.row(new long[] {1, -1}).atLeast(1).named("a");
        plan.row(new long[] {1, 1}).atLeast(1).named("idle");
        plan.row(new long[] {-1, 1}).atLeast(1).named("b");

        assertEquals(List.of("a", "b"), SOLVER.solve(plan.build(), TO_PROOF).conflict());
    }

    @Test
    void aConflictAmongBoundedItemsStandsBesideManyOpenOnes() {
        KnapsackBuilder plan = stock(300);
        plan.quantity(0, 25, 90)
                .quantity(1, 0, 90)
                .row(new int[] {0, 1}, new long[] {2, -4})
                .exactly(1)
                .named("odd");

        assertEquals(List.of("odd"), SOLVER.solve(plan.build(), TO_PROOF).conflict());
    }

    @Test
    void costsThatAlmostCancelHaveAnOptimum() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {-4199999998L, 3500000001L}), 2);
        plan.row(new long[] {-6, 5}).exactly(9);

        assertEquals(6300000005L, proven(plan).profit().longValueExact());
    }

    @Test
    void hugeLimitsAreClosedAsMissingOnesAre() {
        KnapsackBuilder plan = Knapsack.minimise(new long[] {17, 208, 200, 174, 134});
        IntStream.range(0, 5).forEach(item -> plan.quantity(item, 0, HUGE));
        plan.row(new long[] {2, 21, 20, 17, 13}).atLeast(722169229222L);

        assertEquals(6138438448387L, proven(plan).profit().longValueExact());
    }

    @Test
    void boundingAChainTakesWorkInProportionToItsLength() {
        assertTrue(workToLower(stock(4000)) < 5 * workToLower(stock(1000)));
    }

    /** Only an LP sees that the cycle loses, and on so many rows that is left to the solve and its limits. */
    @Test
    void boundsThatNeedALargeLpAreFoundWithinTheLimits() {
        int items = 400;
        long[] costs = IntStream.range(0, items)
                .mapToLong(item -> item % 2 == 0 ? 3 : -2)
                .toArray();
        KnapsackBuilder plan = unlimited(Knapsack.minimise(costs), items);
        for (int item = 0; item < items; item += 2) {
            plan.row(new int[] {item, item + 1}, new long[] {1, -1}).exactly(1);
        }
        Knapsack problem = plan.build();
        Solution stopped = SOLVER.solve(problem, TO_PROOF.withWorkLimit(5));

        assertNull(problem.lowered());
        assertEquals(Status.UNKNOWN, stopped.status());
        assertEquals(StopReason.WORK_LIMIT, stopped.stopReason());
        assertEquals(600, SOLVER.solve(problem, TO_PROOF).profit().intValueExact());
    }

    @Test
    void unlimitedQuantitiesAreLimitedByASumOfRows() {
        KnapsackBuilder plan = unlimited(Knapsack.maximise(new long[] {1, 1}), 2);
        plan.row(new long[] {1, -1}).atMost(3);
        plan.row(new long[] {-1, 2}).atMost(5);
        assertArrayEquals(new long[] {11, 8}, proven(plan).quantities());
    }

    @Test
    void unlimitedQuantitiesAreLimitedByTheirCost() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {3, 2}), 2);
        plan.row(new long[] {1, 1}).atLeast(11);
        plan.row(new long[] {1, -1}).atLeast(2);
        assertArrayEquals(new long[] {7, 4}, proven(plan).quantities());
    }

    @Test
    void severalSolutionsMayGoBeyondWhatIsNeeded() {
        KnapsackBuilder plan = unlimited(Knapsack.minimise(new long[] {5}), 1);
        plan.row(new long[] {2}).atLeast(7);
        List<Solution> solutions = SOLVER.solveSeveral(plan.build(), 3, TO_PROOF);
        assertEquals(
                List.of(4L, 5L, 6L),
                solutions.stream().map(solution -> solution.quantity(0)).toList());
    }

    @Test
    void noFiniteOptimumIsRefusedByName() {
        KnapsackBuilder plan =
                unlimited(Knapsack.maximise(new long[] {-1, 4, 1}), 2).itemNames(List.of("bolts", "nuts", "oil"));
        plan.row(new long[] {-2, 1, 1}).atMost(9);
        assertEquals(
                "nuts has no upper limit on its quantity, and the rules imply none, so there is no finite optimum; give it one",
                assertThrows(IllegalArgumentException.class, plan::build).getMessage());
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

    private static long workToLower(KnapsackBuilder plan) {
        long[] work = {0};
        assertNotNull(plan.build().lowering().lower(1, null, null, amount -> (work[0] += amount) >= 0));
        return work[0];
    }

    private static long costOfLevels(int levels) {
        long each = 1;
        for (int level = 1; level < levels; level++) {
            each = Math.min(1 + 50 * each, 2 + 49 * each);
        }
        return 50 * each;
    }

    /** Each level needs about fifty parts of the next for each of its own. */
    private static KnapsackBuilder levels(int levels, boolean exact) {
        long[] costs =
                IntStream.range(0, 2 * levels).mapToLong(item -> 1 + item % 2).toArray();
        KnapsackBuilder plan = unlimited(Knapsack.minimise(costs), costs.length);
        plan.count(0, 1).atLeast(50);
        for (int item = 2; item < costs.length; item += 2) {
            KnapsackBuilder.Row row =
                    plan.row(new int[] {item, item + 1, item - 2, item - 1}, new long[] {1, 1, -50, -49});
            var _ = exact ? row.exactly(0) : row.atLeast(0);
        }
        return plan;
    }

    /** What is made in a period and the stock before it meet its demand and the stock after it. */
    static KnapsackBuilder stock(int periods) {
        SplittableRandom random = new SplittableRandom(1);
        KnapsackBuilder plan =
                unlimited(Knapsack.minimise(random.longs(2L * periods, 1, 20).toArray()), 2 * periods);
        plan.row(new int[] {0, periods}, new long[] {1, -1}).exactly(25);
        for (int period = 1; period < periods; period++) {
            plan.row(new int[] {period, periods + period, periods + period - 1}, new long[] {1, -1, 1})
                    .exactly(random.nextInt(50));
        }
        return plan;
    }

    /** Two or three items with ends of every kind, under a few rows of mixed signs. */
    private static final class Model {
        private final long[] profits;
        private final long[] least;
        private final long[] most;
        private final long[][] weights;
        private final long[] limits;
        private final boolean[] exact;
        private final int count;
        private final int difference;

        Model(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int items = random.nextInt(2, 4);
            profits = random.longs(items, -9, 5).toArray();
            least = random.ints(items, 0, 8)
                    .mapToLong(kind -> kind == 0 ? -Knapsack.UNLIMITED : kind == 1 ? -3 : 0)
                    .toArray();
            most = random.ints(items, 0, 8)
                    .mapToLong(kind -> kind == 0 ? 4 : kind == 1 ? HUGE : Knapsack.UNLIMITED)
                    .toArray();
            weights = new long[random.nextInt(1, 5)][];
            Arrays.setAll(weights, _ -> random.longs(items, -3, 4).toArray());
            limits = random.longs(weights.length, -9, 12).toArray();
            exact = new boolean[weights.length];
            IntStream.range(0, exact.length).forEach(row -> exact[row] = random.nextInt(4) == 0);
            count = random.nextInt(4) == 0 ? 3 : 1;
            difference = random.nextInt(1, 3);
        }

        String check() {
            List<Solution> solutions;
            try {
                solutions = SOLVER.solveSeveral(build(), count, difference, TO_PROOF.withWorkLimit(20_000));
            } catch (IllegalArgumentException refused) {
                // A ray that gains is a proof. Without one, only an optimum beyond the largest quantity is refused.
                boolean gains = window(18).anyMatch(this::isGainingRay);
                assertEquals(gains, refused.getMessage().contains("no finite optimum"), refused::getMessage);
                assertTrue(gains || Arrays.stream(most).anyMatch(end -> end == HUGE), refused::getMessage);
                return "unbounded";
            }
            List<long[]> left = new ArrayList<>(
                    window(WINDOW).filter(point -> allows(point, row -> true)).toList());
            Solution first = solutions.getFirst();
            if (!first.hasSelection()) {
                assertEquals(Status.INFEASIBLE, first.status());
                assertTrue(window(WINDOW)
                        .noneMatch(
                                point -> allows(point, row -> first.conflict().contains("constraint " + row))));
                return first.status().name();
            }
            for (Solution solution : solutions) {
                long[] taken = IntStream.range(0, profits.length)
                        .mapToLong(solution::quantity)
                        .toArray();
                assertEquals(Status.OPTIMAL, solution.status(), solution::toString);
                assertTrue(allows(taken, row -> true));
                assertTrue(left.stream()
                        .allMatch(point -> solution.profit().compareTo(BigDecimal.valueOf(dot(profits, point))) >= 0));
                left.removeIf(point -> IntStream.range(0, taken.length)
                                .filter(item -> point[item] != taken[item])
                                .count()
                        < difference);
            }
            assertTrue(solutions.size() == count || left.isEmpty());
            return first.status().name();
        }

        private Knapsack build() {
            KnapsackBuilder plan = Knapsack.maximise(profits);
            IntStream.range(0, profits.length).forEach(item -> plan.quantity(item, least[item], most[item]));
            for (int row = 0; row < weights.length; row++) {
                var _ = exact[row]
                        ? plan.row(weights[row]).exactly(limits[row])
                        : plan.row(weights[row]).atMost(limits[row]);
            }
            return plan.build();
        }

        private boolean allows(long[] point, IntPredicate counts) {
            return IntStream.range(0, point.length)
                            .allMatch(item -> point[item] >= least[item] && point[item] <= most[item])
                    && IntStream.range(0, weights.length)
                            .filter(counts)
                            .allMatch(row -> meets(row, point, limits[row]));
        }

        private boolean isGainingRay(long[] ray) {
            return dot(profits, ray) > 0
                    && IntStream.range(0, ray.length)
                            .allMatch(item -> ray[item] == 0
                                    || Math.abs((ray[item] > 0 ? most : least)[item]) == Knapsack.UNLIMITED)
                    && IntStream.range(0, weights.length).allMatch(row -> meets(row, ray, 0));
        }

        private boolean meets(int row, long[] point, long limit) {
            return exact[row] ? dot(weights[row], point) == limit : dot(weights[row], point) <= limit;
        }

        private Stream<long[]> window(int reach) {
            int side = 2 * reach + 1;
            return IntStream.range(0, Math.powExact(side, profits.length))
                    .mapToObj(code -> Arrays.copyOf(
                            new long[] {code % side - reach, code / side % side - reach, code / side / side - reach},
                            profits.length));
        }

        /** May wrap on the way, and still ends on the true total wherever that is small. */
        private static long dot(long[] a, long[] b) {
            long total = 0;
            for (int k = 0; k < a.length; k++) {
                total += a[k] * b[k];
            }
            return total;
        }
    }
}
