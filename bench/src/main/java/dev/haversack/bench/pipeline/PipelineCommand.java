package dev.haversack.bench.pipeline;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.Status;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Table;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Answers within milliseconds, timed from arrays on one thread. Haversack and the greedy take turns. */
@Command(name = "pipeline", description = "Milliseconds for budgets with local rules, beside a greedy.")
public final class PipelineCommand implements Callable<Integer> {
    private static final Pattern NAME =
            Pattern.compile("(ads|ladders|jobs|chains|patterns)-([1-9]\\d{0,5})-([1-9]\\d?)(-double)?");
    private static final int PROBLEMS = 20;

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--workloads",
            split = ",",
            paramLabel = "KIND-SIZE-BUDGETS[-double]",
            defaultValue = "ads-2000-3,ladders-200-1,ladders-200-1-double,ladders-200-2,jobs-200-1,jobs-200-1-double,"
                    + "jobs-3000-4,chains-3000-1,chains-3000-3,patterns-100-3",
            description = "Kinds are ads, ladders, jobs, chains and patterns.")
    List<String> workloads = List.of();

    @Option(names = "--limit", paramLabel = "TIME", defaultValue = "5ms", description = "For each solve.")
    Duration limit = Duration.ZERO;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            defaultValue = "1s",
            description = "To warm each up, and to measure it.")
    Duration time = Duration.ZERO;

    private record Run(double micros, double greedyMicros, double lead, Solution solution) {}

    @Override
    public Integer call() throws IOException {
        output.open();
        Table table = new Table("workload", "proven %", "us", "greedy us", "above greedy %", "gap %");
        try (Solver solver = Solver.create(1)) {
            for (String workload : workloads) {
                List<Arrival> problems = problemsOf(workload);
                measure(solver, problems);
                List<Run> runs = measure(solver, problems);
                long proven = runs.stream()
                        .filter(run -> run.solution.status() == Status.OPTIMAL)
                        .count();
                table.add(
                        workload,
                        100 * proven / runs.size(),
                        fixed(median(runs, Run::micros), 0),
                        fixed(median(runs, Run::greedyMicros), 0),
                        fixed(100 * median(runs, Run::lead), 2),
                        fixed(100 * median(runs, run -> Math.min(run.solution.gap(), 1)), 3));
            }
        }
        output.summary("pipeline", table, List.of("Medians, from arrays to an answer, on one thread."));
        return 0;
    }

    private static List<Arrival> problemsOf(String workload) {
        Matcher name = NAME.matcher(workload);
        if (!name.matches()) {
            throw new IllegalArgumentException("--workloads: '" + workload + "' is not a name such as ads-2000-3");
        }
        Trade trade = Trade.valueOf(name.group(1).toUpperCase(Locale.ROOT));
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(
                        () -> trade.make(Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)), random))
                .limit(PROBLEMS)
                .map(problem -> name.group(4) == null ? problem.rounded() : problem)
                .toList();
    }

    private List<Run> measure(Solver solver, List<Arrival> problems) {
        SolveOptions options = SolveOptions.defaults().withTimeLimit(limit);
        List<Run> runs = new ArrayList<>();
        for (long end = System.nanoTime() + time.toNanos(); runs.size() < PROBLEMS || System.nanoTime() < end; ) {
            Arrival arrival = problems.get(runs.size() % PROBLEMS);
            long start = System.nanoTime();
            Knapsack problem = arrival.build();
            Solution solution = solver.solve(problem, options);
            long solved = System.nanoTime();
            double greedy = Baseline.valueOf(arrival);
            long greedyNanos = System.nanoTime() - solved;
            double value = solution.hasSelection() ? arrival.valueOf(solution.selected()) : 0;
            runs.add(
                    new Run((double) (solved - start) / 1e3, (double) greedyNanos / 1e3, value / greedy - 1, solution));
        }
        return runs;
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> measure) {
        return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
    }
}
