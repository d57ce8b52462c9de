package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets beside local rules, against brute force and against the search without an opening. */
class OpeningTest {
    private static final Solver SOLVER = Solver.create(1);
    private static final Solver OPENING_FIRST = Solver.openingFirst(1);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();
    private static final int TRIES = Integer.getInteger("haversack.tries", 1);

    enum Profits {
        WHOLE,
        TIED,
        COMPUTED,
        TIED_BUT_FOR_ROUNDING,
        WITH_NOISE
    }

    @AfterAll
    static void close() {
        SOLVER.close();
        OPENING_FIRST.close();
    }

    @ParameterizedTest
    @EnumSource
    void provesWhatBruteForceFinds(Profits profits) {
        int byTheOpening = 0;
        for (int seed = 0; seed < 600 * TRIES; seed++) {
            Request request = new Request(profits, 4 + seed % 10, seed);
            int[] best = request.bruteForce();
            if (best != null) {
                long[] quantities = new long[request.items];
                Arrays.stream(best).forEach(item -> quantities[item] = 1);
                Witnesses.plantIfExact(request.problem, quantities);
            }
            for (Solver solver : List.of(SOLVER, OPENING_FIRST)) {
                Solution found = solver.solve(request.problem, TO_PROOF);
                assertEquals(best == null ? Status.INFEASIBLE : Status.OPTIMAL, found.status(), "seed " + seed);
                assertTrue(
                        best == null || request.problem.profitOf(best).compareTo(found.profit()) == 0, "seed " + seed);
                byTheOpening +=
                        solver.equals(OPENING_FIRST) && found.counts().operators.isEmpty() ? 1 : 0;
            }
        }
        assertTrue(byTheOpening > 400 * TRIES, "only " + byTheOpening);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheSearchAloneOnLargerOnes(Profits profits) {
        for (int seed = 0; seed < 60 * TRIES; seed++) {
            Knapsack problem = new Request(profits, 20 + seed % 50, seed).problem;
            SolveOptions options = SolveOptions.defaults().withWorkLimit(20);
            Solution alone = OPENING_FIRST.solve(problem, options.without("opening"));
            Solution found = SOLVER.solve(problem, options);
            assertTrue(admits(problem, found, alone) && admits(problem, alone, found), "seed " + seed);
        }
    }

    private static boolean admits(Knapsack problem, Solution bounding, Solution other) {
        return !other.hasSelection()
                || (bounding.status() != Status.INFEASIBLE
                        && bounding.bound().compareTo(other.profit()) * (problem.minimises() ? -1 : 1) >= 0);
    }

    @Test
    void oneOfEachUnderOneBudgetNeedsNoOperator() {
        SplittableRandom random = new SplittableRandom(1);
        double[] errors = IntStream.range(0, 3000)
                .mapToDouble(item -> random.nextDouble(1, 2) / (1 + item % 6))
                .toArray();
        KnapsackBuilder plan = Knapsack.minimise(errors);
        plan.row(IntStream.range(0, 3000)
                        .mapToLong(item -> 100L * (item % 6) + random.nextInt(90))
                        .toArray())
                .atMost(100_000);
        IntStream.range(0, 500)
                .forEach(group -> plan.count(
                                IntStream.range(6 * group, 6 * group + 6).toArray())
                        .exactly(1));

        Solution best = SOLVER.solve(plan.build(), TO_PROOF);

        assertEquals(Status.OPTIMAL, best.status());
        assertEquals(List.of(), best.counts().operators);
    }

    @Test
    void aPrerequisiteIsPaidForInTheFirstAnswer() {
        SplittableRandom random = new SplittableRandom(2);
        KnapsackBuilder plan = Knapsack.maximise(random.longs(4000, 1, 1000).toArray());
        IntStream.range(0, 3)
                .forEach(_ -> plan.row(random.longs(4000, 1, 1000).toArray()).atMost(300_000));
        IntStream.range(0, 2000).forEach(pair -> plan.requires(2 * pair, 2 * pair + 1));
        SolveOptions alone = SolveOptions.defaults().withWorkLimit(10).withOperators("opening"::equals);

        assertTrue(SOLVER.solve(plan.build(), alone).gap() < 0.002);
    }

    @Test
    void newProfitsGiveWhatAFreshProblemGives() {
        for (int seed = 0; seed < 300; seed++) {
            Request fresh = new Request(Profits.COMPUTED, 12, seed);
            Knapsack other = fresh.problem.withProfits(
                    new SplittableRandom(seed).longs(12, -9, 99).toArray());
            SOLVER.solve(other, TO_PROOF);
            Solution expected = SOLVER.solve(fresh.problem, TO_PROOF);
            Solution again = SOLVER.solve(other.withProfits(fresh.values), TO_PROOF);
            assertEquals(expected.status(), again.status());
            assertArrayEquals(expected.selected(), again.selected());
        }
    }

    @Test
    void newProfitsOnQuantitiesGiveWhatAFreshProblemGives() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] weights = random.longs(6, 1, 30).toArray();
            long[] most = random.longs(6, 3, seed % 2 == 0 ? 5 : 99).toArray();
            Function<double[], Knapsack> build = values -> {
                KnapsackBuilder plan = weights[0] % 2 == 0 ? Knapsack.minimise(values) : Knapsack.maximise(values);
                plan.row(weights).between(60, 200);
                IntStream.range(0, 6).forEach(item -> plan.quantity(item, item % 3 - 1, most[item]));
                return plan.constant(7).build();
            };
            Knapsack first = build.apply(random.doubles(6, -9, 9).toArray());
            for (int round = 0; round < 3; round++) {
                double[] values = random.doubles(6, -9, 9).toArray();
                Solution again = OPENING_FIRST.solve(first.withProfits(values), TO_PROOF);
                Solution fresh = SOLVER.solve(build.apply(values), TO_PROOF);
                assertEquals(fresh.status(), again.status());
                assertTrue(!fresh.hasSelection() || fresh.profit().compareTo(again.profit()) == 0, "seed " + seed);
            }
        }
    }

    @Test
    void itemsOfVeryDifferentSizesNearlyFillTheirBudgets() {
        double gaps = 0;
        for (int seed = 0; seed < 10; seed++) {
            gaps += SOLVER.solve(
                            uneven(1000, seed),
                            SolveOptions.defaults().withWorkLimit(5).withOperators("opening"::equals))
                    .gap();
        }
        assertTrue(gaps / 10 < 0.0015, "a mean gap of " + gaps / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chains", "tree", "stars", "caps"})
    void rulesThatNoBlockCanHoldStillGetAGoodFirstAnswerAndBound(String rules) {
        SplittableRandom random = new SplittableRandom(4);
        KnapsackBuilder plan = Knapsack.maximise(random.longs(3000, 1, 1000).toArray());
        IntStream.range(0, 2)
                .forEach(_ -> plan.row(random.longs(3000, 1, 1000).toArray()).atMost(150_000));
        for (int item = 0; item < 3000; item++) {
            if (rules.equals("caps") && item % 30 == 0) {
                plan.count(IntStream.range(item, item + 30).toArray()).atMost(4);
            } else if (!rules.equals("caps") && item % 30 > 0) {
                plan.requires(
                        item,
                        rules.equals("chains")
                                ? item - 1
                                : rules.equals("tree") ? random.nextInt(item) : item - item % 30);
            }
        }

        double gap = SOLVER.solve(
                        plan.build(), SolveOptions.defaults().withWorkLimit(10).withOperators("opening"::equals))
                .gap();

        assertTrue(gap < 0.02, "a gap of " + gap);
    }

    @Test
    void siftingVeryManyBlocksGivesTheBoundOfTheWholeLp() {
        Knapsack problem = uneven(20_000, 1);
        Solution opened =
                SOLVER.solve(problem, SolveOptions.defaults().withWorkLimit(40).withOperators("opening"::equals));
        Solution searched =
                SOLVER.solve(problem, SolveOptions.defaults().withWorkLimit(300).without("opening"));

        assertTrue(opened.gap() < 1e-4, "a gap of " + opened.gap());
        assertTrue(admits(problem, opened, searched) && admits(problem, searched, opened));
    }

    @Test
    void oneOfEachIsAnsweredWellHoweverShortTheLimit() {
        SplittableRandom random = new SplittableRandom(3);
        int items = 48_000;
        KnapsackBuilder plan = Knapsack.maximise(IntStream.range(0, items)
                .mapToLong(item -> (long) (random.nextInt(900, 1100) * Math.sqrt(1 + item % 6)))
                .toArray());
        plan.row(IntStream.range(0, items)
                        .mapToLong(item -> (1L + item % 6) * random.nextInt(90, 110))
                        .toArray())
                .atMost(50 * items);
        for (int first = 0; first < items; first += 6) {
            plan.count(IntStream.range(first, first + 6).toArray()).exactly(1);
        }

        assertTrue(SOLVER.solve(plan.build(), SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1000)))
                        .gap()
                < 1e-3);
    }

    /** Four budgets over items of heavy-tailed sizes, a few of which need another. */
    private static Knapsack uneven(int items, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] sizes = IntStream.range(0, items)
                .mapToDouble(_ -> 100 * Math.exp(1.3 * random.nextGaussian()))
                .toArray();
        Supplier<long[]> draw = () -> Arrays.stream(sizes)
                .mapToLong(size -> 1 + (long) (size * random.nextDouble(0.2, 2)))
                .toArray();
        KnapsackBuilder plan = Knapsack.maximise(draw.get());
        for (int row = 0; row < 4; row++) {
            plan.row(draw.get()).atMost(60L * items);
        }
        IntStream.range(0, items / 10).forEach(pair -> plan.requires(10 * pair, 10 * pair + 1));
        return plan.build();
    }

    @Test
    void aStartThatNothingBeatsComesBackFromADirectSearch() {
        Knapsack twins = Knapsack.of(new long[] {5, 5, 5}, new long[][] {{2, 2, 2}}, new long[] {3});
        for (int item = 0; item < 3; item++) {
            SolveHandle handle = SOLVER.solveAsync(twins, TO_PROOF.withStart(new int[] {item}));
            assertTrue(handle.endedOnCaller());
            assertArrayEquals(new int[] {item}, handle.await().selected());
        }
    }

    /** One to three budgets, with groups, caps, prerequisites and conflicts in any mix. */
    private static final class Request {
        final int items;
        final Knapsack problem;
        final double[] values;
        private final List<IntPredicate> rules = new ArrayList<>();
        private final SplittableRandom random;
        private final KnapsackBuilder plan;

        Request(Profits kind, int items, long seed) {
            this.items = items;
            random = new SplittableRandom(seed);
            long[] sizes = random.longs(items, 0, 30).toArray();
            values = Arrays.stream(sizes).mapToDouble(size -> value(kind, size)).toArray();
            boolean local = random.nextInt(4) > 0;
            plan = local && random.nextInt(4) == 0 ? Knapsack.minimise(values) : Knapsack.maximise(values);
            for (int row = random.nextInt(3); row >= 0; row--) {
                long[] weights = row == 0
                        ? sizes
                        : random.longs(items, local ? -3 : 1, 30).toArray();
                limit(
                        IntStream.range(0, items).toArray(),
                        weights,
                        Long.MIN_VALUE,
                        random.nextInt(20, local ? 12 * items : 70));
            }
            for (int from = 0, size; local && from < items; from += size) {
                size = Math.min(random.nextInt(1, 6), items - from);
                int[] some = IntStream.range(from, from + size).toArray();
                int most = random.nextInt(5);
                if (most <= 2) {
                    limit(
                            some,
                            Arrays.stream(some).mapToLong(_ -> 1).toArray(),
                            most == 0 ? 1 : Long.MIN_VALUE,
                            Math.max(most, 1));
                }
            }
            for (int links = local ? random.nextInt(items / 3 + 1) : 0; links > 0; links--) {
                link(random.nextInt(items), random.nextInt(1, items));
            }
            problem = plan.build();
        }

        private double value(Profits kind, long size) {
            return switch (kind) {
                case WHOLE -> random.nextInt(-10, 100);
                case TIED -> size * random.nextInt(1, 3);
                case COMPUTED -> random.nextDouble(-1, 9) * Math.pow(10, random.nextInt(4));
                case TIED_BUT_FOR_ROUNDING -> size * random.nextInt(1, 3) * 0.1 / 3 * (size > 15 ? 1000 : 1);
                case WITH_NOISE ->
                    random.nextBoolean()
                            ? size / 7.0
                            : random.nextDouble(-1, 1) * Math.pow(10, -random.nextInt(14, 24));
            };
        }

        private void limit(int[] members, long[] weights, long least, long most) {
            KnapsackBuilder.Row row = plan.row(members, weights).atMost(most);
            if (least != Long.MIN_VALUE) {
                row.atLeast(least);
            }
            rules.add(taken -> {
                long load = 0;
                for (int k = 0; k < members.length; k++) {
                    load += (taken >> members[k] & 1) * weights[k];
                }
                return load >= least && load <= most;
            });
        }

        private void link(int item, int distance) {
            int other = (item + distance) % items;
            int needed = random.nextInt(3) > 0 ? 1 : 0;
            var _ = needed == 1 ? plan.requires(item, other) : plan.excludes(item, other);
            rules.add(taken -> (taken >> item & 1) == 0 || (taken >> other & 1) == needed);
        }

        /** Null if no selection fits. */
        int[] bruteForce() {
            IntPredicate fits = rules.stream().reduce(IntPredicate::and).orElseThrow();
            int[] best = null;
            BigDecimal most = null;
            for (int taken : IntStream.range(0, 1 << items).filter(fits).toArray()) {
                int[] chosen = IntStream.range(0, items)
                        .filter(item -> (taken >> item & 1) == 1)
                        .toArray();
                BigDecimal value =
                        Arrays.stream(chosen).mapToObj(problem::profit).reduce(BigDecimal.ZERO, BigDecimal::add);
                if (most == null || value.compareTo(most) == (problem.minimises() ? -1 : 1)) {
                    most = value;
                    best = chosen;
                }
            }
            return best;
        }
    }
}
