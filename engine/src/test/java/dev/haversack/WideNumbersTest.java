package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;

/** Doubles as programs compute them, against brute force in {@link BigDecimal}. */
class WideNumbersTest {
    private static final Solver SOLVER = Solver.withoutDirectSearch(2);
    private static final Solver WITH_DIRECT_SEARCH = Solver.create(2);
    private static final Solver OPENING_FIRST = Solver.openingFirst(2);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    enum Noise {
        UNIFORM,
        TENTHS,
        NEIGHBOURS,
        EQUAL_RATIOS,
        ALMOST_ZEROS,
        ANY_MAGNITUDE,
        MIXED_SIGNS
    }

    @AfterContainer
    static void close() {
        SOLVER.close();
        WITH_DIRECT_SEARCH.close();
        OPENING_FIRST.close();
    }

    @Property(seed = "1", tries = 2500)
    void provesTheOptimumOfTheNumbersAsWritten(@ForAll Noise noise, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Knapsack problem = make(noise, random.nextInt(12), random.nextInt(4), random);
        BigDecimal optimum = optimum(problem);
        for (Solver solver : List.of(SOLVER, WITH_DIRECT_SEARCH, OPENING_FIRST)) {
            Solution solution = solver.solve(problem, TO_PROOF.withSeed(seed));
            assertEquals(Status.OPTIMAL, solution.status());
            assertEquals(0, optimum.compareTo(solution.profit()), () -> optimum + " " + solution);
            assertSound(problem, solution, optimum);
        }
    }

    @Property(seed = "2", tries = 200)
    void hhAndItsReportsAreSound(@ForAll Noise noise, @ForAll long seed, @ForAll BlpSolver blp) {
        SplittableRandom random = new SplittableRandom(seed);
        Knapsack problem = make(noise, random.nextInt(10), random.nextInt(3), random);
        BigDecimal optimum = optimum(problem);
        List<Progress> reports = new CopyOnWriteArrayList<>();
        SolveOptions hh = TO_PROOF.withAlgorithm(Algorithm.HH)
                .withHh(HhParameters.published().withPopulation(5).withBlpCount(1));
        assertSound(problem, SOLVER.solve(problem, hh.withBlpSolver(blp).withListener(reports::add)), optimum);
        for (Progress report : reports) {
            assertEquals(0, valueOf(problem, report.selected()).compareTo(report.profit()));
            assertTrue(report.bound().compareTo(optimum) >= 0, report::toString);
        }
    }

    /** A tree would have to look at every way of filling the row. */
    @Example
    void provesEqualRatiosOnOneRow() {
        double[] weights =
                new SplittableRandom(1).ints(300, 1, 1000).asDoubleStream().toArray();
        double[] profits =
                Arrays.stream(weights).map(weight -> weight * 1.1 / 3).toArray();
        Solution solution = SOLVER.solve(
                Knapsack.of(profits, new double[][] {weights}, new double[] {60_000}), TO_PROOF.withWorkLimit(5000));
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(22_000, solution.profit().doubleValue(), 1e-9);
    }

    /** The tied selections are too many to look at, and a tableau in floats bounds them to eight digits only. */
    @Example
    void aGapOfTheNoiseIsMetOnTiedDoubles() {
        for (double step : new double[] {0.1, 1.1 / 3}) {
            SplittableRandom random = new SplittableRandom(1);
            long[][] weights = new long[3][];
            Arrays.setAll(
                    weights,
                    _ -> random.longs(200, 0, 6).map(size -> 1L << size).toArray());
            long[] whole = Arrays.stream(weights[0])
                    .map(weight -> weight * random.nextInt(1, 4))
                    .toArray();
            KnapsackBuilder tied = Knapsack.maximise(
                    Arrays.stream(whole).mapToDouble(profit -> profit * step).toArray());
            long[] capacities = Arrays.stream(weights)
                    .mapToLong(row -> Arrays.stream(row).sum() / 3)
                    .toArray();
            IntStream.range(0, 3).forEach(row -> tied.row(weights[row]).atMost(capacities[row]));
            double optimum = SOLVER.solve(Knapsack.of(whole, weights, capacities), TO_PROOF)
                            .profit()
                            .doubleValue()
                    * step;

            Solution solution =
                    SOLVER.solve(tied.build(), TO_PROOF.withGap(1e-9).withWorkLimit(2000));

            assertTrue(solution.gap() <= 1e-9, solution::toString);
            assertEquals(optimum, solution.profit().doubleValue(), 1e-9);
        }
    }

    @Property(seed = "3", tries = 1500)
    void aBoundRoundedToTheGridIsSound(@ForAll Noise noise, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Knapsack problem = make(noise, random.nextInt(12), random.nextInt(4), random);

        Solution solution = SOLVER.solve(problem, TO_PROOF.withGap(1e-9));

        assertSound(problem, solution, optimum(problem));
        assertTrue(solution.gap() <= 1e-9, solution::toString);
    }

    @Example
    void aDoubleStandsForWhatItPrints() {
        double[][] weights = {{0.1, 0.2, 0.1 + 0.2, 1e30}};
        Knapsack problem = Knapsack.of(new double[] {1, 1, 3, 9}, weights, new double[] {0.3});
        assertArrayEquals(new int[] {0, 1}, SOLVER.solve(problem).selected());
        assertEquals(new BigDecimal("0.30000000000000004"), problem.weight(0, 2));
    }

    @Example
    void aTargetIsMetExactly() {
        Knapsack problem = make(Noise.UNIFORM, 200, 20, new SplittableRandom(1));
        Solution first = SOLVER.solve(problem, TO_PROOF.withWorkLimit(5));
        SolveOptions again = TO_PROOF.withStart(first.selected()).withTarget(first.profit());
        Solution second = SOLVER.solve(problem, again.withWorkLimit(1));
        assertEquals(StopReason.TARGET, second.stopReason());
        assertEquals(first.profit(), second.profit());
    }

    @Example
    void wholeNumbersMayTotalMoreThan63Bits() {
        long big = Long.MAX_VALUE - 2;
        long[][] weights = {{big, -big, big}};
        Solution solution = SOLVER.solve(Knapsack.of(new long[] {big, 1, big + 1}, weights, new long[] {0}));
        assertArrayEquals(new int[] {1, 2}, solution.selected());
        assertEquals(Status.OPTIMAL, solution.status());
    }

    private static Knapsack make(Noise noise, int items, int rows, SplittableRandom random) {
        double[][] weights = new double[rows][items];
        double[] capacities = new double[rows];
        double[] profits = new double[items];
        for (int item = 0; item < items; item++) {
            // The load of a selection, added up in doubles, misses its exact sum by a hair on either side.
            boolean taken = random.nextBoolean();
            for (int row = 0; row < rows; row++) {
                weights[row][item] = number(noise, random);
                capacities[row] += taken ? weights[row][item] : 0;
            }
            profits[item] = noise == Noise.EQUAL_RATIOS && rows > 0 ? weights[0][item] * 1.1 : number(noise, random);
        }
        return Knapsack.of(
                profits, weights, Arrays.stream(capacities).map(Math::abs).toArray());
    }

    private static double number(Noise noise, SplittableRandom random) {
        return switch (noise) {
            case UNIFORM -> random.nextDouble() * 1000;
            case TENTHS -> random.nextInt(1, 9) * 0.1 * (random.nextInt(4) == 0 ? 1000 : 1);
            case NEIGHBOURS -> (random.nextInt(3) == 0 ? 1e-5 : 1e3) / 3 * (1 + random.nextInt(3) * 0x1p-52);
            case EQUAL_RATIOS -> random.nextInt(1, 12) * (random.nextBoolean() ? 0.001 : 100) / 7;
            case ALMOST_ZEROS -> random.nextBoolean() ? random.nextInt(1, 5) / 3.0 : random.nextInt(-2, 3) * 0x1p-55;
            case ANY_MAGNITUDE -> Math.scalb(random.nextDouble(-0.2, 1), random.nextInt(-300, 300));
            case MIXED_SIGNS -> random.nextInt(-3, 7) / (random.nextBoolean() ? 3.0 : 7000.0);
        };
    }

    private static BigDecimal optimum(Knapsack problem) {
        BigDecimal best = BigDecimal.ZERO;
        for (long bits = 1; bits < 1 << problem.items(); bits++) {
            int[] selection = BitSet.valueOf(new long[] {bits}).stream().toArray();
            BigDecimal value = valueOf(problem, selection);
            best = value.compareTo(best) > 0 && fits(problem, selection) ? value : best;
        }
        return best;
    }

    private static BigDecimal valueOf(Knapsack problem, int[] selection) {
        return Arrays.stream(selection).mapToObj(problem::profit).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static boolean fits(Knapsack problem, int[] selection) {
        return IntStream.range(0, problem.constraints())
                .allMatch(row -> Arrays.stream(selection)
                                .mapToObj(item -> problem.weight(row, item))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(problem.capacity(row))
                        <= 0);
    }

    @Example
    void theDearestSelectionIsFoundThoughRoundingUnderstatesItsCost() {
        for (int items : new int[] {12, 500}) {
            double[] costs = new SplittableRandom(1)
                    .doubles(items + 1)
                    .map(x -> Math.pow(1e4, x))
                    .toArray();
            costs[items] = 0;
            int[] needed = IntStream.range(0, items).toArray();
            KnapsackBuilder plan = Knapsack.minimise(costs);
            plan.count(needed).exactly(items);
            plan.count(items).atMost(0);
            for (Solver solver : List.of(SOLVER, WITH_DIRECT_SEARCH, OPENING_FIRST)) {
                assertArrayEquals(needed, solver.solve(plan.build(), TO_PROOF).selected());
                assertArrayEquals(
                        needed,
                        solver.solveSeveral(plan.build(), 2, TO_PROOF)
                                .getFirst()
                                .selected());
            }
        }
    }

    private static void assertSound(Knapsack problem, Solution solution, BigDecimal optimum) {
        assertTrue(fits(problem, solution.selected()));
        assertEquals(0, valueOf(problem, solution.selected()).compareTo(solution.profit()));
        assertTrue(solution.bound().compareTo(optimum) >= 0, solution::toString);
        assertEquals(solution.status() == Status.OPTIMAL, solution.bound().compareTo(solution.profit()) == 0);
    }
}
