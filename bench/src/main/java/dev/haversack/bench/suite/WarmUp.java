package dev.haversack.bench.suite;

import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Durations;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import picocli.CommandLine.Option;

/** The {@code --warm-up} option: solves whose only use is to get the search compiled. Mix it into a command. */
public final class WarmUp {
    private static final Duration LONGEST_SOLVE = Duration.ofMillis(500);

    @Option(
            names = "--warm-up",
            paramLabel = "TIME",
            defaultValue = "8s",
            description = "How long to solve before measuring.")
    Duration duration = Duration.ZERO;

    /** Works from the last instance down, since suites end with their hardest, which use the most code. */
    public void run(Solver solver, List<Instance> instances) {
        SolveOptions options = SolveOptions.defaults().withTimeLimit(atMost(LONGEST_SOLVE));
        repeat(round -> {
            Instance instance = instances.get(Math.floorMod(-round, instances.size()));
            instance.check(solver.solve(instance.problem(), options.withSeed(-round)));
        });
    }

    /** Runs rounds, numbered from 1, until the time is spent. */
    public void repeat(IntConsumer work) {
        long start = System.nanoTime();
        for (int round = 1; Durations.since(start).compareTo(duration) < 0; round++) {
            work.accept(round);
        }
    }

    /** A time limit that keeps one solve within the warm-up. */
    public Duration atMost(Duration limit) {
        return duration.compareTo(limit) < 0 ? duration : limit;
    }
}
