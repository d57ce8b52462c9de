package dev.haversack.bench.quality;

import static dev.haversack.bench.report.Table.fixed;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.haversack.Algorithm;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Score;
import dev.haversack.bench.suite.Suites;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hits and shortfall on a suite, through the library. */
@Command(
        name = "quality",
        description = "Best known values reached, and the mean shortfall, for a suite and a time limit.",
        footer = "%nFor a JVM with no flags: bench/run --no-jvm-flags quality")
public final class QualityCommand implements Callable<Integer> {
    @Mixin
    final Suites suites = new Suites("panel");

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(names = "--limit", paramLabel = "TIME", defaultValue = "1s", description = "The time for each instance.")
    Duration limit = Duration.ZERO;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", description = "The seed of every solve.")
    long seed;

    @Option(names = "--algorithm", description = "One of: ${COMPLETION-CANDIDATES}.")
    Algorithm algorithm = Algorithm.AUTO;

    @Override
    public Integer call() throws IOException {
        output.open();
        List<Instance> instances = suites.load();
        SolveOptions options =
                SolveOptions.defaults().withTimeLimit(limit).withSeed(seed).withAlgorithm(algorithm);
        List<Outcome> outcomes = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        notes.add("Suite %s, %s s each on %d threads, in a warm JVM."
                .formatted(suites.name(), Durations.text(limit), threads));
        try (Solver solver = Solver.create(threads)) {
            warmUp.run(solver, instances);
            for (Instance instance : instances) {
                Solution solution = solver.solve(instance.problem(), options);
                Outcome outcome = instance.check(solution);
                outcomes.add(outcome);
                output.progress(instance.name() + ": " + (outcome.answered() ? outcome.text() : "nothing") + " of "
                        + instance.bestKnown());
                instance.noteIfRecord(solution).ifPresent(notes::add);
            }
        }
        output.csv("quality-runs", runs(outcomes));
        output.summary("quality", byGroup(outcomes), notes);
        return 0;
    }

    private static Table runs(List<Outcome> outcomes) {
        Table table = new Table("instance", "profit", "best known", "short %", "proven", "seconds");
        for (Outcome outcome : outcomes) {
            table.add(
                    outcome.instance().name(),
                    outcome.text(),
                    outcome.instance().bestKnown(),
                    fixed(outcome.shortfall(), 5),
                    outcome.proven(),
                    fixed(outcome.seconds(), 4));
        }
        return table;
    }

    private static Table byGroup(List<Outcome> outcomes) {
        var groups = outcomes.stream()
                .collect(groupingBy(outcome -> outcome.instance().group(), LinkedHashMap::new, toList()));
        groups.put("all", outcomes);
        Table table = new Table(
                "set", "count", "hits", "proven", "short %", "LP gap %", "mean s", "max s", "answered", "total s");
        groups.forEach((name, group) -> {
            Score score = Score.of(group);
            table.add(
                    name,
                    score.count(),
                    score.hits(),
                    score.proven(),
                    fixed(score.shortfall(), 4),
                    fixed(score.lpGap(), 3),
                    fixed(score.seconds().mean(), 3),
                    fixed(score.seconds().max(), 3),
                    score.answered(),
                    fixed(score.seconds().sum(), 3));
        });
        return table;
    }
}
