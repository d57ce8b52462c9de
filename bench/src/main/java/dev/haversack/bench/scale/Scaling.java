package dev.haversack.bench.scale;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.bench.report.Plot;
import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Engine;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The trials of every instance at 1 to {@code mostThreads} threads, as tables and a plot. */
record Scaling(List<Trials> all, int mostThreads) {
    Table runs() {
        Table table = new Table(
                "instance",
                "threads",
                "seed",
                "work per second",
                "seconds to target",
                "reached",
                "slot writes",
                "slot collisions");
        for (Trials trials : all) {
            for (Trials.Trial run : trials.runs()) {
                table.add(
                        trials.instance(),
                        trials.threads(),
                        run.seed(),
                        fixed(run.workPerSecond(), 1),
                        fixed(run.seconds(), 4),
                        run.reached(),
                        run.timed().slotWrites(),
                        run.timed().slotCollisions());
            }
        }
        return table;
    }

    Table summary() {
        Table table = new Table(
                "threads",
                "work/s",
                "work speed-up",
                "work efficiency",
                "reached",
                "mean s to target",
                "target speed-up",
                "target efficiency",
                "slot writes",
                "slot collisions");
        for (int threads = 1; threads <= mostThreads; threads++) {
            List<Trials> trials = at(threads);
            SpeedUp work = work(threads);
            SpeedUp target = target(threads);
            table.add(
                    threads,
                    fixed(Sample.of(trials, each -> each.workRates().mean()).mean(), 0),
                    work.text(),
                    work.per(threads).text(),
                    trials.stream().mapToLong(Trials::reached).sum() + "/" + trials.size() * seeds(),
                    fixed(Sample.of(trials, each -> each.times().mean()).mean(), 3),
                    target.text(),
                    target.per(threads).text(),
                    perRun(trials, Engine.Run::slotWrites),
                    perRun(trials, Engine.Run::slotCollisions));
        }
        for (int threads : estimated().filter(count -> count > 1).toArray()) {
            SpeedUp estimate = estimate(threads);
            table.add(
                    threads + " (estimate)",
                    "",
                    "",
                    "",
                    "",
                    "",
                    estimate.text(),
                    estimate.per(threads).text(),
                    "",
                    "");
        }
        return table;
    }

    Plot plot() {
        Plot plot = new Plot("Speed-up over one thread", "threads", "speed-up");
        plot.line("time to target", points(IntStream.rangeClosed(1, mostThreads), this::target));
        plot.line("work a second", points(IntStream.rangeClosed(1, mostThreads), this::work));
        plot.dashed("time to target, estimate", points(estimated(), this::estimate));
        int last = Math.max(mostThreads, estimated().max().orElseThrow());
        plot.dashed("linear", List.of(new Plot.Point(1, 1), new Plot.Point(last, last)));
        return plot;
    }

    /** Powers of two, while there are three seeds to an island: past that the estimate is only the luckiest seed. */
    private IntStream estimated() {
        return IntStream.iterate(1, threads -> threads == 1 || 3 * threads <= seeds(), threads -> 2 * threads);
    }

    private SpeedUp work(int threads) {
        return threads == 1 ? SpeedUp.NONE : SpeedUp.ratio(workRates(threads), workRates(1));
    }

    private SpeedUp target(int threads) {
        return threads == 1 ? SpeedUp.NONE : SpeedUp.ratio(times(1), times(threads));
    }

    private SpeedUp estimate(int threads) {
        return SpeedUp.estimate(times(1), threads);
    }

    private List<Sample> workRates(int threads) {
        return at(threads).stream().map(Trials::workRates).toList();
    }

    private List<Sample> times(int threads) {
        return at(threads).stream().map(Trials::times).toList();
    }

    private List<Trials> at(int threads) {
        return all.stream().filter(trials -> trials.threads() == threads).toList();
    }

    private static String perRun(List<Trials> trials, ToDoubleFunction<Engine.Run> count) {
        List<Engine.Run> runs = trials.stream()
                .flatMap(each -> each.runs().stream())
                .map(Trials.Trial::timed)
                .toList();
        return fixed(Sample.of(runs, count).mean(), 2);
    }

    private int seeds() {
        return all.getFirst().runs().size();
    }

    private static List<Plot.Point> points(IntStream threadCounts, IntFunction<SpeedUp> speedUp) {
        return threadCounts
                .mapToObj(threads ->
                        new Plot.Point(threads, speedUp.apply(threads).value()))
                .toList();
    }
}
