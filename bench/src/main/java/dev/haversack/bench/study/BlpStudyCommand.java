package dev.haversack.bench.study;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Solver;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.study.BlpTrial.Result;
import dev.haversack.bench.study.BlpTrial.Rule;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Suites;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The two questions that the paper leaves open. */
@Command(name = "blp-study", description = "Which items a sub-BLP should free, and how K trades time for quality.")
public final class BlpStudyCommand implements Callable<Integer> {
    @Mixin
    final Suites suites = new Suites("panel");

    @Mixin
    final Output output = new Output();

    @Option(names = "--sizes", paramLabel = "K", split = ",", converter = Count.class, description = "Values of K.")
    List<Integer> sizes = List.of(10, 15, 25, 35);

    @Option(names = "--work", paramLabel = "UNITS", converter = Count.class, description = "The limit on each sub-BLP.")
    int work = 200;

    @Override
    public Integer call() throws IOException {
        output.open();
        Table table = new Table("items freed", "K", "short %", "short %, 500 items", "work units", "cut short");
        try (Solver solver = Solver.create()) {
            List<BlpTrial> trials = suites.loadPlain().parallelStream()
                    .map(instance -> new BlpTrial(solver, instance))
                    .toList();
            add(
                    table,
                    "none",
                    0,
                    trials.stream()
                            .map(trial -> new Result(trial.start(), 0, 0))
                            .toList());
            for (Rule rule : Rule.values()) {
                String name = rule.name().toLowerCase(Locale.ROOT).replace('_', ' ');
                for (int size : sizes) {
                    output.progress(name + ", K = " + size);
                    add(
                            table,
                            name,
                            size,
                            trials.parallelStream()
                                    .map(trial -> trial.improve(rule, size, work))
                                    .toList());
                }
            }
        }
        String note = "Ten sub-BLPs of at most " + work + " work units each, after HH with S = 100.";
        output.summary("blp-study", table, List.of(note, "Work is the mean for an instance."));
        return 0;
    }

    private static void add(Table table, String rule, int size, List<Result> results) {
        List<Outcome> outcomes = results.stream().map(Result::outcome).toList();
        List<Outcome> large = outcomes.stream()
                .filter(outcome -> outcome.instance().problem().items() == 500)
                .toList();
        table.add(
                rule,
                size,
                fixed(Sample.of(outcomes, Outcome::shortfall).mean(), 3),
                large.isEmpty()
                        ? ""
                        : fixed(Sample.of(large, Outcome::shortfall).mean(), 3),
                fixed(Sample.of(results, Result::work).mean(), 1),
                results.stream().mapToInt(Result::cutShort).sum());
    }
}
