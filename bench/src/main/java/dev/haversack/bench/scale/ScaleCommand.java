package dev.haversack.bench.scale;

import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.scale.Trials.Trial;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Engine;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Suites;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Work done and time to a target, for each thread count and many seeds. */
@Command(
        name = "scale",
        description = "What each added thread buys, in work a second and time to a target, or in counted work.")
public final class ScaleCommand implements Callable<Integer> {
    private static final int PILOT_RUNS = 5;

    @Mixin
    final Suites suites = new Suites("10.500-00,30.250-00,30.500-00");

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(names = "--threads", paramLabel = "N", description = "Measure from 1 thread up to this many.")
    int mostThreads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            converter = Count.class,
            description = "Runs for each instance and thread count.")
    int seeds = 24;

    @Option(
            names = "--limit",
            paramLabel = "TIME",
            defaultValue = "200ms",
            description = "The length of the runs that measure work, and of the pilot runs that set the target.")
    Duration limit = Duration.ZERO;

    @Option(
            names = "--cap",
            paramLabel = "TIME",
            defaultValue = "2s",
            description = "When a run to the target gives up.")
    Duration cap = Duration.ZERO;

    @Option(
            names = "--work",
            paramLabel = "UNITS",
            converter = Count.class,
            description =
                    "Time nothing, and compare --islands in this much counted work in all. That needs no more cores.")
    @Nullable
    Integer work;

    @Option(names = "--islands", paramLabel = "N", split = ",", converter = Count.class, description = "For --work.")
    List<Integer> islands = List.of(1, 2, 4, 8, 16, 32, 64);

    @Override
    public Integer call() throws IOException {
        output.open();
        List<Instance> instances = suites.loadPlain();
        if (work == null) {
            runTimed(instances);
        } else {
            new CountedStudy(instances, seeds, output).run(work, islands);
        }
        return 0;
    }

    private void runTimed(List<Instance> instances) throws IOException {
        List<Trials> all = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        try (Solver solver = Solver.create(mostThreads);
                Engine engine = new Engine()) {
            warmUp.run(solver, instances);
            for (Instance instance : instances) {
                long target = target(solver, instance);
                targets.add(target + " on " + instance.name());
                for (int threads = 1; threads <= mostThreads; threads++) {
                    output.progress(instance.name() + ", target " + target + ", threads: " + threads);
                    all.add(trials(solver, engine, instance, threads, target));
                }
            }
        }
        Scaling scaling = new Scaling(all, mostThreads);
        output.csv("scale-runs", scaling.runs());
        output.summary("scale", scaling.summary(), notes(targets));
        output.plot("scale", scaling.plot());
    }

    /** What one island usually reaches within the limit, on seeds of its own. No best known value is involved. */
    private long target(Solver solver, Instance instance) {
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTimeLimit(limit);
        List<Outcome> pilots = IntStream.range(seeds, seeds + PILOT_RUNS)
                .mapToObj(seed -> instance.check(solver.solve(instance.problem(), options.withSeed(seed))))
                .toList();
        return (long) Sample.of(pilots, pilot -> (double) pilot.profit()).median();
    }

    private Trials trials(Solver solver, Engine engine, Instance instance, int threads, long target) {
        List<Trial> runs = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            SolveOptions options = SolveOptions.defaults().withThreads(threads).withSeed(seed);
            Engine.Run timed = engine.forTime(instance, limit, threads, seed);
            Solution aimed =
                    solver.solve(instance.problem(), options.withTimeLimit(cap).withTarget(BigDecimal.valueOf(target)));
            boolean reached = instance.check(aimed).profit() >= target;
            runs.add(new Trial(seed, timed, Durations.seconds(reached ? aimed.timeToBest() : cap), reached));
        }
        return new Trials(instance.name(), threads, runs);
    }

    private List<String> notes(List<String> targets) {
        return List.of(
                "%d seeds for each instance and thread count, in a warm JVM. Work is counted in runs of %s s."
                        .formatted(seeds, Durations.text(limit)),
                "A target is the median profit of %d other such runs on one thread: %s."
                        .formatted(PILOT_RUNS, String.join(", ", targets)),
                "Slot writes, and writes that lost a race, are means for one of those runs.",
                "A run that misses its target counts as " + Durations.text(cap) + " s.",
                "Speed-ups are ratios of means, averaged geometrically over instances, with 95% bootstrap intervals.",
                "Estimates are not measured: they take the quickest of that many one-thread runs, as if islands shared"
                        + " nothing and did not slow each other.");
    }
}
