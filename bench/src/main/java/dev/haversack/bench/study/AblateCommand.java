package dev.haversack.bench.study;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Engine;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Suites;
import dev.haversack.island.Roster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs are limited by counted work, so the comparison repeats and needs no quiet machine. */
@Command(name = "ablate", description = "Switches each operator off in turn.")
public final class AblateCommand implements Callable<Integer> {
    /** HiGHS needs some hundreds of units for one step. */
    private static final int LONGER_ON_SHAPES = 4;

    @Mixin
    final Suites suites = new Suites("panel,gk06,gk08,gk10");

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--work",
            paramLabel = "UNITS",
            converter = Count.class,
            description = "For each run, on one thread.")
    int work = 300;

    @Option(names = "--seeds", paramLabel = "N", converter = Count.class, description = "Runs on each instance.")
    int seeds = 2;

    @Override
    public Integer call() throws IOException {
        output.open();
        List<Instance> instances = new ArrayList<>(suites.loadPlain());
        instances.addAll(Shapes.all());
        Map<String, List<Outcome>> variants = new LinkedHashMap<>();
        try (Engine engine = new Engine()) {
            variants.put("nothing", run(engine, instances, Set.of()));
            for (String operator : Roster.labels()) {
                output.progress("Without " + operator);
                variants.put(operator, run(engine, instances, Set.of(operator)));
            }
        }
        String note = "Mean percent below the best known value or any run's, and proofs in brackets;"
                + " %d seeds, %d work units, and %d times that on generated shapes."
                        .formatted(seeds, work, LONGER_ON_SHAPES);
        output.summary("ablate", table(instances, variants), List.of(note));
        return 0;
    }

    private List<Outcome> run(Engine engine, List<Instance> instances, Set<String> off) {
        return IntStream.range(0, seeds * instances.size())
                .parallel()
                .mapToObj(run -> run(engine, instances.get(run / seeds), run % seeds, off))
                .toList();
    }

    private Outcome run(Engine engine, Instance instance, int seed, Set<String> off) {
        long units = instance.bestKnown().signum() > 0 ? work : (long) LONGER_ON_SHAPES * work;
        return engine.forWork(instance, units, seed, off).outcome();
    }

    private static Table table(List<Instance> instances, Map<String, List<Outcome>> variants) {
        Map<String, Long> best = new HashMap<>();
        variants.values().stream()
                .flatMap(List::stream)
                .forEach(outcome -> best.merge(
                        outcome.instance().name(),
                        Math.max(
                                outcome.profit(), outcome.instance().bestKnown().longValue()),
                        Math::max));
        List<String> families =
                instances.stream().map(AblateCommand::family).distinct().toList();
        Table table = new Table(
                Stream.concat(Stream.of("switched off"), families.stream()).toArray(String[]::new));
        variants.forEach((name, outcomes) ->
                table.add(Stream.concat(Stream.of(name), families.stream().map(family -> cell(outcomes, family, best)))
                        .toArray()));
        return table;
    }

    private static String cell(List<Outcome> all, String family, Map<String, Long> best) {
        List<Outcome> outcomes = all.stream()
                .filter(outcome -> family(outcome.instance()).equals(family))
                .toList();
        Sample shortfalls = Sample.of(
                outcomes,
                outcome -> 100
                        - 100.0
                                * outcome.profit()
                                / best.getOrDefault(outcome.instance().name(), 1L));
        return fixed(shortfalls.mean(), 4) + " ("
                + outcomes.stream().filter(Outcome::proven).count() + ")";
    }

    /** OR-Library's sets are pooled by their number of rows. */
    private static String family(Instance instance) {
        return instance.group().replaceFirst("^(\\d+)\\.\\d+$", "$1 rows");
    }
}
