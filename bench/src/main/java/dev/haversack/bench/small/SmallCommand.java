package dev.haversack.bench.small;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Solver;
import dev.haversack.bench.peers.KnapsackMethod;
import dev.haversack.bench.peers.MethodTimer;
import dev.haversack.bench.peers.MethodTimer.Timing;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Microseconds for one small problem. Haversack and KnapsackSolver take turns, so that noise falls on both alike. */
@Command(name = "small", description = "Microseconds for one small problem, beside the best method of KnapsackSolver.")
public final class SmallCommand implements Callable<Integer> {
    /** A method that takes this many times as long as the quickest in the trial is not measured further. */
    private static final int OUTCLASSED = 3;

    /** The trial is a method's first run, so it gets this long at least, to load and be compiled. */
    private static final Duration LEAST_TRIAL = Duration.ofMillis(200);

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--shapes",
            split = ",",
            paramLabel = "ITEMSxROWS",
            converter = Shape.Converter.class,
            defaultValue = "10x1,20x1,50x1,200x1,1000x1,10x2,20x5,50x5",
            description = "The sizes of problem.")
    List<Shape> shapes = List.of();

    @Option(names = "--rounds", paramLabel = "N", converter = Count.class, description = "Rounds for each shape.")
    int rounds = 9;

    @Option(
            names = "--problems",
            paramLabel = "N",
            converter = Count.class,
            description = "New problems in each round; if not given, from 10,000 for 10x1 down to 30 for 50x5.")
    @Nullable
    Integer problems;

    @Option(names = "--cap", paramLabel = "TIME", defaultValue = "10s", description = "A method's time for a round.")
    Duration cap = Duration.ZERO;

    @Option(names = "--methods", split = ",", paramLabel = "METHOD", description = "KnapsackSolver's methods to try.")
    List<KnapsackMethod> methods = List.of(KnapsackMethod.values());

    private final Table table = new Table(
            "shape",
            "problems",
            "same value",
            "Haversack us",
            "KnapsackSolver us",
            "its method",
            "ratio",
            "bytes per solve");

    @Override
    public Integer call() throws IOException, InterruptedException {
        output.open();
        for (Shape shape : shapes) {
            if (methods.stream().noneMatch(method -> method.takes(shape.items(), shape.rows()))) {
                throw new IllegalArgumentException("--methods: none of them takes the shape " + shape);
            }
        }
        try (Solver solver = Solver.create(1);
                MethodTimer timer = new MethodTimer()) {
            warmUp.repeat(round -> {
                Shape shape = shapes.get(round % shapes.size());
                var _ = Pass.of(solver, shape, batch(shape, -round));
            });
            for (Shape shape : shapes) {
                measure(solver, timer, shape);
            }
        }
        output.summary("small", table, notes());
        return 0;
    }

    private void measure(Solver solver, MethodTimer timer, Shape shape) throws IOException, InterruptedException {
        List<Numbers> trial = batch(shape, 0);
        List<Contender> contenders = contenders(timer, shape, trial);
        var _ = Pass.of(solver, shape, trial);
        List<Pass> passes = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            List<Numbers> batch = batch(shape, round);
            Pass ours = Pass.of(solver, shape, batch);
            passes.add(ours);
            for (Contender contender : contenders) {
                timer.time(contender.method(), batch, cap)
                        .ifPresentOrElse(
                                theirs -> contender.finished(
                                        microsEach(theirs.time(), shape),
                                        ours.agreements(
                                                theirs.values(),
                                                contender.method().label())),
                                contender::passedTheCap);
            }
        }
        addRow(shape, passes, contenders);
    }

    /** Tries each method that applies on one batch, and keeps those that might be the quickest. */
    private List<Contender> contenders(MethodTimer timer, Shape shape, List<Numbers> trial)
            throws IOException, InterruptedException {
        Map<KnapsackMethod, Duration> times = new EnumMap<>(KnapsackMethod.class);
        Duration allowed = cap;
        for (KnapsackMethod method : methods) {
            if (method.takes(shape.items(), shape.rows())) {
                Duration limit = Collections.min(List.of(cap, allowed.plus(LEAST_TRIAL)));
                Optional<Duration> time = timer.time(method, trial, limit).map(Timing::time);
                output.progress("%s, %s: %s%s us in the trial"
                        .formatted(
                                shape,
                                method.label(),
                                time.isEmpty() ? "over " : "",
                                fixed(microsEach(time.orElse(limit), shape), 1)));
                if (time.isPresent()) {
                    times.put(method, time.get());
                    allowed = Collections.min(times.values()).multipliedBy(OUTCLASSED);
                }
            }
        }
        Duration slowest = allowed;
        times.values().removeIf(time -> time.compareTo(slowest) > 0);
        return times.keySet().stream().map(Contender::new).toList();
    }

    private void addRow(Shape shape, List<Pass> passes, List<Contender> contenders) {
        Optional<Contender> best = contenders.stream()
                .filter(contender -> Double.isFinite(contender.medianMicros()))
                .min(Comparator.comparingDouble(Contender::medianMicros));
        double ours = Sample.of(passes, Pass::micros).median();
        double theirs = best.map(Contender::medianMicros).orElse(microsEach(cap, shape));
        table.add(
                shape,
                (long) rounds * count(shape),
                best.map(Contender::agreements).orElse(0),
                fixed(ours, 2),
                (best.isEmpty() ? "over " : "") + fixed(theirs, 2),
                best.map(contender -> contender.method().label()).orElse("none within the cap"),
                (best.isEmpty() ? "under " : "") + fixed(ours / theirs, 3),
                fixed(Sample.of(passes, Pass::bytes).median(), 0));
    }

    private List<String> notes() {
        return List.of(
                "Uncorrelated problems, from arrays to a proven answer, on one thread in a warm JVM.",
                "Times are microseconds for one problem: medians of %d interleaved rounds, each on new problems."
                        .formatted(rounds),
                "The ratio is Haversack's time over that of KnapsackSolver's quickest method, which had %s s a round."
                        .formatted(Durations.text(cap)),
                "Bytes are those that Haversack allocates on the Java heap.");
    }

    private List<Numbers> batch(Shape shape, long seed) {
        return shape.problems(count(shape), seed);
    }

    private int count(Shape shape) {
        return problems == null ? shape.usualCount() : problems;
    }

    private double microsEach(Duration time, Shape shape) {
        return time.toNanos() / 1e3 / count(shape);
    }
}
