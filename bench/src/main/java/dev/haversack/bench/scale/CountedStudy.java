package dev.haversack.bench.scale;

import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What islands lose by repeating each other, measured without the cores to run them on. They share a fixed total of counted
 * work, and are set against the work that one island needs for the same mean shortfall.
 */
final class CountedStudy {
    /** One island's runs take the total work, and its halves down to one part in this many. */
    private static final int SMALLEST_PART = 8;

    private static final int RESAMPLES = 2000;

    /** The runs of one setting, by instance and then by seed. */
    private record Setting(int islands, long work, List<List<Outcome>> runs) {
        double shortfallOn(int instance) {
            return Sample.of(runs.get(instance), Outcome::shortfall).mean();
        }

        double meanShortfall(int[] instances) {
            return IntStream.of(instances)
                    .mapToDouble(this::shortfallOn)
                    .average()
                    .orElseThrow();
        }
    }

    private final List<Instance> instances;
    private final int seeds;
    private final Output output;
    private final List<Setting> alone = new ArrayList<>();
    private final List<Setting> together = new ArrayList<>();

    CountedStudy(List<Instance> instances, int seeds, Output output) {
        this.instances = instances;
        this.seeds = seeds;
        this.output = output;
    }

    void run(long work, List<Integer> islandCounts) throws IOException {
        try (Solver solver = Solver.create()) {
            for (int part = SMALLEST_PART; part >= 1; part /= 2) {
                alone.add(measure(solver, 1, Math.ceilDiv(work, part)));
            }
            for (int islands : islandCounts) {
                if (islands > 1) {
                    together.add(measure(solver, islands, work));
                }
            }
        }
        output.summary("scale-counted", summary(), notes());
    }

    /** Nothing is timed, so the instances may run side by side. */
    private Setting measure(Solver solver, int islands, long work) {
        output.progress("islands: " + islands + ", work in all: " + work);
        SolveOptions options = SolveOptions.defaults().withThreads(islands).withWorkLimit(work);
        List<List<Outcome>> runs = instances.parallelStream()
                .map(instance -> IntStream.range(0, seeds)
                        .mapToObj(seed -> instance.check(solver.solve(instance.problem(), options.withSeed(seed))))
                        .toList())
                .toList();
        return new Setting(islands, work, runs);
    }

    private Table summary() {
        Table table = new Table(
                "islands", "work in all", "hits", "short %", "as good as one island with", "worth, in islands");
        for (Setting setting : alone) {
            table.add(1, setting.work, hits(setting), shortfall(setting), "", "");
        }
        for (Setting setting : together) {
            SplittableRandom random = new SplittableRandom(0);
            Sample resampled = new Sample(DoubleStream.generate(() -> equalWork(
                            setting,
                            random.ints(instances.size(), 0, instances.size()).toArray()))
                    .limit(RESAMPLES)
                    .toArray());
            double work = equalWork(setting, everyInstance());
            table.add(
                    setting.islands,
                    setting.work,
                    hits(setting),
                    shortfall(setting),
                    interval(work, resampled, 1, 0),
                    interval(work, resampled, (double) setting.islands / setting.work, 1));
        }
        return table;
    }

    /** From the least-squares line through one island's shortfalls, with both axes logarithmic. NaN where that has no slope. */
    private double equalWork(Setting setting, int[] drawn) {
        SimpleRegression line = new SimpleRegression();
        alone.forEach(one -> line.addData(Math.log((double) one.work), Math.log(one.meanShortfall(drawn))));
        return line.getSlope() < 0
                ? Math.exp((Math.log(setting.meanShortfall(drawn)) - line.getIntercept()) / line.getSlope())
                : Double.NaN;
    }

    private int[] everyInstance() {
        return IntStream.range(0, instances.size()).toArray();
    }

    private String hits(Setting setting) {
        return Table.fixed(
                setting.runs.stream().flatMap(List::stream).filter(Outcome::hit).count() / (double) seeds, 1);
    }

    /** The instances are the same in every setting, so only the seeds make for doubt. */
    private String shortfall(Setting setting) {
        double variance = 0;
        for (List<Outcome> runs : setting.runs) {
            variance += StatUtils.variance(
                            runs.stream().mapToDouble(Outcome::shortfall).toArray())
                    / seeds;
        }
        String mean = Table.fixed(setting.meanShortfall(everyInstance()), 4);
        return seeds < 2 ? mean : mean + " ± " + Table.fixed(1.96 * Math.sqrt(variance) / instances.size(), 4);
    }

    private static String interval(double value, Sample resampled, double scale, int places) {
        return !Double.isFinite(value)
                ? ""
                : Table.fixed(scale * value, places) + " (" + Table.fixed(scale * resampled.percentile(2.5), places)
                        + "-" + Table.fixed(scale * resampled.percentile(97.5), places) + ")";
    }

    private List<String> notes() {
        return List.of(
                "%d instances and %d seeds. Hits are a mean over the seeds, and so is short, with its 95%% interval."
                        .formatted(instances.size(), seeds),
                "One island's equal work is read off a power law fitted to its runs, with a 95% bootstrap interval over instances.",
                "Counted work shows search that is repeated or wasted. It does not show memory bandwidth, shared caches, or waiting for a lock-free slot or for a part of a round that another island holds.",
                "So the worth is a ceiling on what that many real cores would give in this much work.");
    }
}
