package dev.haversack.bench.kernel;

import dev.haversack.Algorithm;
import dev.haversack.HhParameters;
import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.suite.Instance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Solutions decoded a second by HH's islands, in whole solves without sub-BLPs, at 500 items and 30 constraints. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(1)
public class IslandsBenchmark {
    private static final int POPULATION = 1000;
    private static final int GENERATIONS = 50;
    private static final SolveOptions OPTIONS = SolveOptions.defaults()
            .withoutTimeLimit()
            .withAlgorithm(Algorithm.HH)
            .withHh(HhParameters.published()
                    .withPopulation(POPULATION)
                    .withGenerations(GENERATIONS)
                    .withBlpCount(0));

    private final Knapsack problem = Instance.generated(500, 30, 1).problem();
    private final Solver solver = Solver.create();

    @Benchmark
    @OperationsPerInvocation(POPULATION * GENERATIONS)
    public Solution one() {
        return solver.solve(problem, OPTIONS.withThreads(1));
    }

    @Benchmark
    @OperationsPerInvocation(2 * POPULATION * GENERATIONS)
    public Solution two() {
        return solver.solve(problem, OPTIONS.withThreads(2));
    }

    @TearDown
    public void close() {
        solver.close();
    }
}
