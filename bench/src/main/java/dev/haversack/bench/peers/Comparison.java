package dev.haversack.bench.peers;

import static dev.haversack.bench.report.Table.fixed;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Plot;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Score;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The runs of several solvers on one suite, as tables and a plot. */
final class Comparison {
    /** A log axis has no zero, so smaller mean shortfalls are drawn here, in percent. */
    private static final double PLOT_FLOOR = 0.0001;

    private static final List<String> SCORES = List.of(
            "solver",
            "limit s",
            "hits",
            "proven",
            "short %",
            "mean s",
            "max s",
            "failures",
            "count",
            "answered",
            "total s");

    private final Map<String, List<Run>> bySolver = new LinkedHashMap<>();

    void add(String solver, List<Run> runs) {
        bySolver.put(solver, runs);
    }

    Table runs() {
        Table table = new Table(
                "solver", "limit s", "instance", "profit", "best known", "short %", "proven", "seconds", "failure");
        bySolver.forEach((solver, runs) -> {
            for (Run run : runs) {
                Outcome outcome = run.outcome();
                table.add(
                        solver,
                        Durations.text(run.limit()),
                        outcome.instance().name(),
                        outcome.text(),
                        outcome.instance().bestKnown(),
                        fixed(outcome.shortfall(), 5),
                        outcome.proven(),
                        fixed(outcome.seconds(), 4),
                        run.failure());
            }
        });
        return table;
    }

    Table summary() {
        Table table = new Table(SCORES.toArray(String[]::new));
        bySolver.forEach((solver, all) -> byLimit(all)
                .forEach((limit, runs) -> table.add(scores(solver, limit, runs).toArray())));
        return table;
    }

    /** The summary for each set or family apart. */
    Table bySet() {
        Table table = new Table(Stream.concat(Stream.of("set"), SCORES.stream()).toArray(String[]::new));
        List<String> sets = bySolver.values().stream()
                .flatMap(List::stream)
                .map(Comparison::set)
                .distinct()
                .toList();
        for (String set : sets) {
            bySolver.forEach((solver, all) -> byLimit(
                            all.stream().filter(run -> set(run).equals(set)).toList())
                    .forEach((limit, runs) -> table.add(Stream.concat(Stream.of(set), scores(solver, limit, runs))
                            .toArray())));
        }
        return table;
    }

    private static String set(Run run) {
        return run.outcome().instance().group();
    }

    private static Stream<Object> scores(String solver, Duration limit, List<Run> runs) {
        Score score = score(runs);
        return Stream.of(
                solver,
                Durations.text(limit),
                score.hits(),
                score.proven(),
                fixed(score.shortfall(), 4),
                fixed(score.seconds().mean(), 3),
                fixed(score.seconds().max(), 3),
                failures(runs),
                score.count(),
                score.answered(),
                fixed(score.seconds().sum(), 3));
    }

    Plot plot(String title) {
        Plot plot = new Plot(title, "time limit (seconds)", "mean % short of best known").logarithmic();
        bySolver.forEach((solver, all) -> {
            List<Plot.Point> points = new ArrayList<>();
            byLimit(all)
                    .forEach((limit, runs) -> points.add(new Plot.Point(
                            Durations.seconds(limit),
                            Math.max(PLOT_FLOOR, score(runs).shortfall()))));
            plot.line(solver, points);
        });
        return plot;
    }

    private static Map<Duration, List<Run>> byLimit(List<Run> runs) {
        return runs.stream().collect(groupingBy(Run::limit, TreeMap::new, toList()));
    }

    private static Score score(List<Run> runs) {
        return Score.of(runs.stream().map(Run::outcome).toList());
    }

    private static String failures(List<Run> runs) {
        return runs.stream()
                .filter(Run::hasFailed)
                .collect(groupingBy(Run::failure, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .map(failure -> failure.getValue() + " " + failure.getKey())
                .collect(joining(", "));
    }
}
