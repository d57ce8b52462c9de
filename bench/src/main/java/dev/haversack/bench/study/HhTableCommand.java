package dev.haversack.bench.study;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Algorithm;
import dev.haversack.BlpSolver;
import dev.haversack.HhParameters;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Score;
import dev.haversack.bench.suite.Suites;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Table 1 of Csébfalvi and Csébfalvi (2011), measured again. */
@Command(
        name = "hh-table",
        description = "HH's mean gap to the LP bound for S = 100, 1000 and 10000, beside the paper's.")
public final class HhTableCommand implements Callable<Integer> {
    private static final List<Integer> POPULATIONS = List.of(100, 1000, 10_000);

    /** The paper's mean gaps in percent, for each population. */
    private static final Map<String, List<String>> PUBLISHED = Map.of(
            "5.100", List.of("0.95", "0.80", "0.72"),
            "5.250", List.of("0.34", "0.29", "0.23"),
            "5.500", List.of("0.21", "0.14", "0.10"),
            "10.100", List.of("1.45", "1.27", "1.16"),
            "10.250", List.of("0.59", "0.49", "0.44"),
            "10.500", List.of("0.32", "0.25", "0.21"),
            "30.100", List.of("2.28", "1.96", "1.87"),
            "30.250", List.of("1.04", "0.89", "0.79"),
            "30.500", List.of("0.63", "0.51", "0.45"),
            "mean", List.of("0.87", "0.73", "0.66"));

    @Mixin
    final Suites suites = new Suites("orlib");

    @Mixin
    final Output output = new Output();

    @Option(names = "--blp-solver", description = "One of: ${COMPLETION-CANDIDATES}. Both solve to optimality.")
    BlpSolver blpSolver = BlpSolver.DENSE;

    @Option(names = "--seed", description = "The seed of every solve.")
    long seed;

    @Override
    public Integer call() throws IOException {
        output.open();
        List<Instance> instances = suites.loadPlain();
        List<List<Outcome>> runs = new ArrayList<>();
        try (Solver solver = Solver.create()) {
            for (int population : POPULATIONS) {
                output.progress("S = " + population);
                runs.add(run(solver, instances, population));
            }
        }
        Table table = new Table("set", "S = 100", "published", "S = 1000", "published", "S = 10000", "published");
        instances.stream()
                .map(Instance::group)
                .distinct()
                .forEach(set -> table.add(
                        row(set, runs, outcome -> outcome.instance().group().equals(set))));
        table.add(row("mean", runs, _ -> true));
        List<String> seconds = runs.stream()
                .map(run -> fixed(Score.of(run).seconds().mean(), 2))
                .toList();
        output.summary(
                "hh-table",
                table,
                List.of(
                        "Mean percent below the LP bound, one thread, sub-BLPs by " + blpSolver + ".",
                        "Mean seconds: " + String.join(", ", seconds) + "."));
        return 0;
    }

    private List<Outcome> run(Solver solver, List<Instance> instances, int population) {
        SolveOptions options = SolveOptions.defaults()
                .withoutTimeLimit()
                .withSeed(seed)
                .withAlgorithm(Algorithm.HH)
                .withBlpSolver(blpSolver)
                .withHh(HhParameters.published().withPopulation(population));
        List<Solution> solutions =
                solver.solveAll(instances.stream().map(Instance::problem).toList(), options);
        return IntStream.range(0, solutions.size())
                .mapToObj(k -> instances.get(k).check(solutions.get(k)))
                .toList();
    }

    private static Object[] row(String name, List<List<Outcome>> runs, Predicate<Outcome> inSet) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (int run = 0; run < runs.size(); run++) {
            cells.add(fixed(
                    Score.of(runs.get(run).stream().filter(inSet).toList()).lpGap(), 3));
            cells.add(PUBLISHED.getOrDefault(name, List.of("", "", "")).get(run));
        }
        return cells.toArray();
    }
}
