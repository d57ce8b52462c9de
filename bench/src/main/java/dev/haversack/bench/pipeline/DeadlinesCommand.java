package dev.haversack.bench.pipeline;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Solution;
import dev.haversack.SolveHandle;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.StopReason;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Suites;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How late a solve returns after its time limit or a cancellation, by the caller's clock. */
@Command(name = "deadlines", description = "How long a solve overruns its time limit, and how long it takes to cancel.")
public final class DeadlinesCommand implements Callable<Integer> {
    private static final int LONGEST_WAIT_MICROS = 200_000;

    @Mixin
    final Suites suites = new Suites("30.500");

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "TIME",
            defaultValue = "5ms,50ms,500ms",
            description = "The time limits to try.")
    List<Duration> limits = List.of();

    @Option(names = "--solves", paramLabel = "N", converter = Count.class, description = "Solves for each limit.")
    int solves = 100;

    @Option(
            names = "--cancellations",
            paramLabel = "N",
            converter = Count.class,
            description = "Solves for each way of cancelling.")
    int cancellations = 50;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve.")
    int threads = Runtime.getRuntime().availableProcessors();

    private final SplittableRandom random = new SplittableRandom(0);
    private final Table runs = new Table("stop", "instance", "late ms");
    private final Table summary = new Table("stop", "solves", "median ms", "99% ms", "max ms");

    /** A solution, and how long after the moment to stop the caller had it. */
    private record Stopped(Solution solution, Duration late) {}

    /** One way of stopping a solve. */
    private interface Stop {
        Stopped solve(Solver solver, Instance instance, SolveOptions options)
                throws InterruptedException, ExecutionException;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        output.open();
        List<Instance> instances = suites.load();
        try (Solver solver = Solver.create(threads)) {
            warmUp.run(solver, instances);
            for (Duration limit : limits) {
                measure("limit of " + Durations.text(limit) + " s", timeLimit(limit), solves, solver, instances);
            }
            measure("cancel()", this::cancel, cancellations, solver, instances);
            measure("interrupt", this::interrupt, cancellations, solver, instances);
        }
        output.csv("deadlines-runs", runs);
        output.summary(
                "deadlines",
                summary,
                List.of(
                        "Suite %s on %d threads, in a warm JVM. Times run from the limit or the cancellation until the caller"
                                        .formatted(suites.name(), threads)
                                + " has the solution.",
                        "Cancellations come at random in the first %d ms. Solves that were proven before the stop are left out."
                                .formatted(LONGEST_WAIT_MICROS / 1000)));
        return 0;
    }

    private void measure(String name, Stop stop, int count, Solver solver, List<Instance> instances)
            throws InterruptedException, ExecutionException {
        output.progress(name + ": " + count + " solves");
        List<Double> millis = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            Instance instance = instances.get(seed % instances.size());
            Stopped stopped = stop.solve(
                    solver, instance, SolveOptions.defaults().withoutTimeLimit().withSeed(seed));
            instance.check(stopped.solution());
            if (stopped.solution().stopReason() != StopReason.PROVEN) {
                millis.add(1000 * Durations.seconds(stopped.late()));
                runs.add(name, instance.name(), fixed(millis.getLast(), 3));
            }
        }
        Sample late = Sample.of(millis, Double::doubleValue);
        summary.add(name, late.size(), fixed(late.median(), 2), fixed(late.percentile(99), 2), fixed(late.max(), 2));
    }

    private static Stop timeLimit(Duration limit) {
        return (solver, instance, options) -> {
            long start = System.nanoTime();
            Solution solution = solver.solve(instance.problem(), options.withTimeLimit(limit));
            return new Stopped(solution, Durations.since(start).minus(limit));
        };
    }

    private Stopped cancel(Solver solver, Instance instance, SolveOptions options) throws InterruptedException {
        SolveHandle handle = solver.solveAsync(instance.problem(), options);
        long start = waitAtRandom();
        return new Stopped(handle.cancel(), Durations.since(start));
    }

    private Stopped interrupt(Solver solver, Instance instance, SolveOptions options)
            throws InterruptedException, ExecutionException {
        FutureTask<Solution> solve = new FutureTask<>(() -> solver.solve(instance.problem(), options));
        Thread caller = Thread.ofPlatform().start(solve);
        long start = waitAtRandom();
        caller.interrupt();
        return new Stopped(solve.get(), Durations.since(start));
    }

    private long waitAtRandom() throws InterruptedException {
        Thread.sleep(Duration.ofNanos(1000L * random.nextInt(LONGEST_WAIT_MICROS)));
        return System.nanoTime();
    }
}
