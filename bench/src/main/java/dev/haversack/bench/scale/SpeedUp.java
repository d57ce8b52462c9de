package dev.haversack.bench.scale;

import dev.haversack.bench.report.Sample;
import dev.haversack.bench.report.Table;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A ratio of means, as a geometric mean over instances, with its 95% bootstrap interval over seeds. */
record SpeedUp(double value, double low, double high) {
    static final SpeedUp NONE = new SpeedUp(1, 1, 1);

    private static final int ROUNDS = 2000;

    /** Mean over mean. Both lists hold one sample for each instance. */
    static SpeedUp ratio(List<Sample> above, List<Sample> below) {
        return bootstrap(
                above.size(),
                (instance, draw) -> draw.apply(above.get(instance)).mean()
                        / draw.apply(below.get(instance)).mean());
    }

    /** What islands that share nothing would gain: the first of them to reach the target ends the solve. */
    static SpeedUp estimate(List<Sample> singleIslandTimes, int islands) {
        return bootstrap(singleIslandTimes.size(), (instance, draw) -> {
            Sample times = draw.apply(singleIslandTimes.get(instance));
            return times.mean() / times.expectedMinimum(islands);
        });
    }

    SpeedUp per(int threads) {
        return new SpeedUp(value / threads, low / threads, high / threads);
    }

    String text() {
        return Table.fixed(value, 2) + " (" + Table.fixed(low, 2) + "-" + Table.fixed(high, 2) + ")";
    }

    /** The ratio on one instance, with each of its samples passed through {@code draw}. */
    private interface Ratio {
        double on(int instance, UnaryOperator<Sample> draw);
    }

    private static SpeedUp bootstrap(int instances, Ratio ratio) {
        SplittableRandom random = new SplittableRandom(0);
        Sample rounds =
                new Sample(DoubleStream.generate(() -> overall(instances, ratio, sample -> sample.resample(random)))
                        .limit(ROUNDS)
                        .toArray());
        return new SpeedUp(
                overall(instances, ratio, UnaryOperator.identity()), rounds.percentile(2.5), rounds.percentile(97.5));
    }

    private static double overall(int instances, Ratio ratio, UnaryOperator<Sample> draw) {
        return StatUtils.geometricMean(IntStream.range(0, instances)
                .mapToDouble(instance -> ratio.on(instance, draw))
                .toArray());
    }
}
