package dev.haversack.bench.study;

import dev.haversack.Algorithm;
import dev.haversack.HhParameters;
import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.Status;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.WrongAnswerException;
import dev.haversack.lp.DualSimplex;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * HH's last step on one instance, with another rule for the items to free. Every rule starts from the same solution.
 */
final class BlpTrial {
    enum Rule {
        RANDOM,
        /** The smallest absolute reduced profits in the LP, each scaled by a random factor from 0.5 to 1.5. */
        REDUCED_PROFIT,
        /** The items on which another run of HH disagrees with the best solution, then random ones. */
        DISAGREEMENT
    }

    /** {@code work} is in units, over all the sub-BLPs; {@code cutShort} of them hit their limit. */
    record Result(Outcome outcome, double work, int cutShort) {}

    private static final HhParameters EVOLUTION =
            HhParameters.published().withPopulation(100).withBlpCount(0);
    private static final int SUB_BLPS = HhParameters.published().blpCount();

    private final Solver solver;
    private final Instance instance;
    private final Numbers numbers;
    private final double[] reduced;

    /** The start, then a rival for each sub-BLP. */
    private final List<Solution> evolved;

    BlpTrial(Solver solver, Instance instance) {
        this.solver = solver;
        this.instance = instance;
        numbers = instance.numbers();
        reduced = DualSimplex.solve(numbers.toProblem(), Budget.UNLIMITED).reduced;
        SolveOptions hh = SolveOptions.defaults()
                .withAlgorithm(Algorithm.HH)
                .withHh(EVOLUTION)
                .withThreads(1);
        evolved = IntStream.rangeClosed(0, SUB_BLPS)
                .mapToObj(seed -> solver.solve(instance.problem(), hh.withSeed(seed)))
                .toList();
    }

    Outcome start() {
        return instance.check(evolved.getFirst());
    }

    Result improve(Rule rule, int size, long workLimit) {
        SplittableRandom random = new SplittableRandom(size);
        boolean[] taken = new boolean[numbers.items()];
        Arrays.stream(evolved.getFirst().selected()).forEach(item -> taken[item] = true);
        double work = 0;
        int cutShort = 0;
        for (Solution rival : evolved.subList(1, evolved.size())) {
            Solution solved = solveFor(free(rule, size, taken, rival, random), taken, workLimit);
            work += solved.work();
            cutShort += solved.status() == Status.OPTIMAL ? 0 : 1;
        }
        int[] selected =
                IntStream.range(0, taken.length).filter(item -> taken[item]).toArray();
        numbers.faultIn(selected).ifPresent(fault -> {
            throw new WrongAnswerException(instance.name(), fault);
        });
        return new Result(
                new Outcome(instance, BigDecimal.valueOf(numbers.profitOf(selected)), false, 0), work, cutShort);
    }

    private int[] free(Rule rule, int size, boolean[] taken, Solution rival, SplittableRandom random) {
        double[] key = new double[taken.length];
        Arrays.setAll(key, item -> switch (rule) {
            case RANDOM -> random.nextDouble();
            case REDUCED_PROFIT -> Math.abs(reduced[item]) * random.nextDouble(0.5, 1.5);
            case DISAGREEMENT -> random.nextDouble() + (rival.contains(item) == taken[item] ? 1 : 0);
        });
        return IntStream.concat(lowest(key, taken, true, size), lowest(key, taken, false, size))
                .toArray();
    }

    private static IntStream lowest(double[] key, boolean[] taken, boolean side, int size) {
        return IntStream.range(0, key.length)
                .filter(item -> taken[item] == side)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> key[item]))
                .limit(size)
                .mapToInt(item -> item);
    }

    /** Solves for the free items in the room that the others leave, and writes the result into {@code taken}. */
    private Solution solveFor(int[] free, boolean[] taken, long workLimit) {
        int[] start =
                IntStream.range(0, free.length).filter(k -> taken[free[k]]).toArray();
        Arrays.stream(free).forEach(item -> taken[item] = false);
        long[][] weights = new long[numbers.capacities().length][];
        long[] room = numbers.capacities().clone();
        for (int row = 0; row < room.length; row++) {
            long[] all = numbers.weights()[row];
            weights[row] = Arrays.stream(free).mapToLong(item -> all[item]).toArray();
            room[row] -= IntStream.range(0, all.length)
                    .mapToLong(item -> taken[item] ? all[item] : 0)
                    .sum();
        }
        long[] profits =
                Arrays.stream(free).mapToLong(item -> numbers.profits()[item]).toArray();
        Solution solved = solver.solve(
                Knapsack.of(profits, weights, room),
                SolveOptions.defaults().withThreads(1).withStart(start).withWorkLimit(workLimit));
        Arrays.stream(solved.selected()).forEach(k -> taken[free[k]] = true);
        return solved;
    }
}
