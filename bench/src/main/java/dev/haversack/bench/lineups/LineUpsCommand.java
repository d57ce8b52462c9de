package dev.haversack.bench.lineups;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Model;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The time to find and prove many best line-ups. */
@Command(name = "line-ups", description = "The time to prove the best line-ups of 9 from generated tables of players.")
public final class LineUpsCommand implements Callable<Integer> {
    private static final Duration LONGEST_WARM_UP_SOLVE = Duration.ofSeconds(2);

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(names = "--solutions", paramLabel = "K", converter = Count.class, description = "How many line-ups.")
    int count = 150;

    @Option(
            names = "--min-difference",
            paramLabel = "D",
            converter = Count.class,
            description = "In how many players any two must differ. One exchange is a difference of 2.")
    int difference = 1;

    @Option(names = "--players", paramLabel = "N", converter = Count.class, description = "Players in each table.")
    int players = 400;

    @Option(names = "--seeds", paramLabel = "N", converter = Count.class, description = "How many tables.")
    int seeds = 5;

    @Option(names = "--limit", paramLabel = "TIME", defaultValue = "30s", description = "The time for each table.")
    Duration limit = Duration.ZERO;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each request.")
    int threads = Runtime.getRuntime().availableProcessors();

    private record Result(Ranking ranking, double seconds) {}

    @Override
    public Integer call() throws IOException {
        if (players < Slate.FEWEST_PLAYERS) {
            throw new IllegalArgumentException("--players: at least " + Slate.FEWEST_PLAYERS + " are needed");
        }
        output.open();
        Table table = new Table("seed", "line-ups", "proven", "best points", "last points", "seconds");
        List<Result> results = new ArrayList<>();
        try (Solver solver = Solver.create(threads)) {
            warmUp.repeat(round -> solve(solver, -round, warmUp.atMost(LONGEST_WARM_UP_SOLVE)));
            for (int seed = 1; seed <= seeds; seed++) {
                output.progress("Table " + seed + " of " + seeds);
                results.add(solve(solver, seed, limit));
                addRow(table, seed, results.getLast());
            }
        }
        output.summary("line-ups", table, notes(results));
        return 0;
    }

    private Result solve(Solver solver, int seed, Duration time) {
        Slate slate = Slate.generate(players, seed);
        long start = System.nanoTime();
        Knapsack problem = slate.problem();
        List<Solution> solutions = solver.solveSeveral(
                problem, count, difference, SolveOptions.defaults().withTimeLimit(time));
        double seconds = Durations.seconds(Durations.since(start));
        return new Result(Ranking.checked("table " + seed, Model.of(problem), solutions, difference), seconds);
    }

    private static void addRow(Table table, int seed, Result result) {
        List<Solution> lineUps = result.ranking().lineUps();
        table.add(
                seed,
                lineUps.size(),
                result.ranking().proven(),
                lineUps.isEmpty() ? "" : lineUps.getFirst().profit(),
                lineUps.isEmpty() ? "" : lineUps.getLast().profit(),
                fixed(result.seconds(), 3));
    }

    private List<String> notes(List<Result> results) {
        Sample seconds = Sample.of(results, Result::seconds);
        return List.of(
                "%d of %d line-ups proven. Seconds for a table: median %s, longest %s."
                        .formatted(
                                results.stream()
                                        .mapToLong(result -> result.ranking().proven())
                                        .sum(),
                                (long) count * seeds,
                                fixed(seconds.median(), 3),
                                fixed(seconds.max(), 3)),
                "Line-ups of %d from %d players, with a salary cap of %d, position counts and at most %d of a team."
                        .formatted(Slate.SIZE, players, Slate.SALARY_CAP, Slate.MOST_OF_A_TEAM),
                "Minimum difference %d; at most %s s a table on %d threads, in a warm JVM."
                        .formatted(difference, Durations.text(limit), threads));
    }
}
