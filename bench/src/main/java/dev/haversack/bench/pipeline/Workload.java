package dev.haversack.bench.pipeline;

import dev.haversack.Algorithm;
import dev.haversack.Knapsack;
import dev.haversack.Progress;
import dev.haversack.Solution;
import dev.haversack.SolveHandle;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.bench.suite.WrongAnswerException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** The mixed solves of a soak run. Any number of threads may call {@link #solve} at once. */
final class Workload {
    private static final int ENUMERABLE_ITEMS = 14;
    private static final int LONGEST_LIMIT_MICROS = 3000;

    private final List<Subject> subjects = new ArrayList<>();

    /** An instance, with the most that any answer has reached on it and the least that any has given as a bound. */
    private record Subject(Instance instance, AtomicLong reached, AtomicLong bound) {}

    Workload() {
        add(200, 10, 3);
        add(100, ENUMERABLE_ITEMS, 8);
        add(100, 30, 5);
        add(40, 50, 5);
        add(30, 200, 1);
        add(20, 100, 10);
        add(10, 500, 30);
    }

    private void add(int count, int items, int constraints) {
        for (int seed = 0; seed < count; seed++) {
            Instance instance = Instance.generated(items, constraints, seed);
            long known = items <= ENUMERABLE_ITEMS ? optimum(instance.numbers()) : 0;
            subjects.add(new Subject(instance, new AtomicLong(known), new AtomicLong(Long.MAX_VALUE)));
        }
    }

    private static long optimum(Numbers numbers) {
        return IntStream.range(0, 1 << numbers.items())
                .mapToObj(set -> IntStream.range(0, numbers.items())
                        .filter(item -> (set >> item & 1) == 1)
                        .toArray())
                .filter(selected -> numbers.faultIn(selected).isEmpty())
                .mapToLong(numbers::profitOf)
                .max()
                .orElseThrow();
    }

    /** Makes the solve that this seed stands for, and checks its answer, also against all others to that problem. */
    Solution solve(Solver solver, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Subject subject = subjects.get(random.nextInt(subjects.size()));
        Solution solution = solve(solver, subject.instance().problem(), random);
        long profit = subject.instance().check(solution).profit();
        long reached = subject.reached().accumulateAndGet(profit, Math::max);
        long bound = subject.bound().accumulateAndGet(solution.bound().longValue(), Math::min);
        if (bound < reached) {
            throw new WrongAnswerException(
                    subject.instance().name(),
                    "a solve gave the bound " + bound + ", but " + reached + " is reachable");
        }
        return solution;
    }

    private static Solution solve(Solver solver, Knapsack problem, SplittableRandom random) {
        Duration time = Duration.ofNanos(1000L * random.nextInt(100, LONGEST_LIMIT_MICROS));
        SolveOptions options = SolveOptions.defaults()
                .withSeed(random.nextLong())
                .withThreads(random.nextInt(solver.threads()) + 1)
                .withTimeLimit(time);
        return switch (random.nextInt(12)) {
            case 0, 1 -> cancelled(solver.solveAsync(problem, options.withoutTimeLimit()), time);
            case 2 -> interrupted(solver, problem, options.withoutTimeLimit());
            case 3 -> solver.solveAsync(problem, options).future().join();
            case 4 -> solver.solve(problem, options.withListener(Progress::selected));
            case 5 ->
                solver.solve(
                        problem,
                        options.withStart(
                                random.ints(8, 0, problem.items()).distinct().toArray()));
            case 6 -> solver.solve(problem, options.withAlgorithm(Algorithm.HH));
            case 7 -> solver.solve(problem, options.withoutTimeLimit().withWorkLimit(1));
            case 8 -> solver.solveAll(List.of(problem), options).getFirst();
            default -> solver.solve(problem, options);
        };
    }

    private static Solution cancelled(SolveHandle handle, Duration after) {
        LockSupport.parkNanos(after.toNanos());
        return handle.cancel();
    }

    private static Solution interrupted(Solver solver, Knapsack problem, SolveOptions options) {
        Thread.currentThread().interrupt();
        Solution solution = solver.solve(problem, options);
        if (!Thread.interrupted()) {
            throw new WrongAnswerException(problem.toString(), "the solve cleared its caller's interrupt flag");
        }
        return solution;
    }
}
