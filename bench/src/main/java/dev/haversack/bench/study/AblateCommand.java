package dev.haversack.bench.study;

import dev.haversack.Internals;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Suites;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs are limited by counted work, so the comparison repeats and needs no quiet machine. */
@Command(name = "ablate", description = "Switches each operator off in turn.")
public final class AblateCommand implements Callable<Integer> {
    @Mixin
    final Suites suites = new Suites("5.500-00,10.250-00,10.500-00,30.250-00,30.500-00,gk06,gk08,models-panel,made");

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--work",
            paramLabel = "UNITS",
            converter = Count.class,
            description = "For each run, on one thread.")
    int work = 300;

    @Option(names = "--seeds", paramLabel = "N", converter = Count.class, description = "Runs on each instance.")
    int seeds = 10;

    @Option(
            names = "--operators",
            paramLabel = "NAME",
            split = ",",
            description = "Only these (default: all that run).")
    List<String> operators = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        output.open();
        List<Instance> instances = new ArrayList<>(suites.load());
        instances.addAll(Shapes.all());
        Table effects = new Table("switched off", "family", "measure", "with it", "change", "low", "high");
        Table verdicts = new Table("switched off", "worse without it", "better without it");
        try (Solver solver = Solver.create()) {
            List<Trial> whole = IntStream.range(0, seeds * instances.size())
                    .parallel()
                    .mapToObj(run -> Trial.run(solver, instances.get(run / seeds), options(run % seeds)))
                    .toList();
            Stream<String> ran = whole.stream().flatMap(trial -> Internals.operatorsOf(trial.solution()).stream());
            for (String operator : operators.isEmpty() ? ran.distinct().sorted().toList() : operators) {
                output.progress("Without " + operator);
                List<Effect> found = Effect.between(
                        whole,
                        whole.parallelStream()
                                .map(trial -> trial.without(operator, solver))
                                .toList(),
                        work);
                found.forEach(effect -> effects.add(effect.cells(operator)));
                verdicts.add(operator, describe(found, 1), describe(found, -1));
            }
        }
        String note =
                ("The change in percent short, in the bound's percent distance from the best value, or in units of work to the end,"
                                + " wherever its 95%% interval leaves out 0; %d seeds and %d units, on one thread.")
                        .formatted(seeds, work);
        output.csv("ablate-effects", effects);
        output.summary("ablate", verdicts, List.of(note));
        return 0;
    }

    private SolveOptions options(int seed) {
        return SolveOptions.defaults().withThreads(1).withWorkLimit(work).withSeed(seed);
    }

    private static String describe(List<Effect> effects, int sign) {
        return effects.stream()
                .filter(effect -> effect.sign() == sign)
                .map(Effect::toString)
                .collect(Collectors.joining("; "));
    }
}
