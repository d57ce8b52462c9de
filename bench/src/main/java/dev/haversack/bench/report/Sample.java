package dev.haversack.bench.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Measurements of one quantity. Statistics of an empty sample are NaN. */
public final class Sample {
    private final double[] sorted;

    public Sample(double... values) {
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    public static <T> Sample of(Collection<T> things, ToDoubleFunction<? super T> measure) {
        return new Sample(things.stream().mapToDouble(measure).toArray());
    }

    public int size() {
        return sorted.length;
    }

    public double sum() {
        return Arrays.stream(sorted).sum();
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    /** Half the width of Student's 95% interval for the mean. */
    public double halfInterval() {
        return size() < 2
                ? Double.POSITIVE_INFINITY
                : new TDistribution(size() - 1.0).inverseCumulativeProbability(0.975)
                        * Math.sqrt(StatUtils.variance(sorted) / size());
    }

    public double median() {
        return percentile(50);
    }

    public double max() {
        return StatUtils.max(sorted);
    }

    /** By nearest rank, so that the result is always a value that was measured. */
    public double percentile(double percent) {
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(sorted);
    }

    /** The expected least of several independent draws from these values. */
    public double expectedMinimum(int draws) {
        double expected = 0;
        for (int rank = 0; rank < size(); rank++) {
            double noneBelow = Math.pow((size() - rank) / (double) size(), draws);
            double allAbove = Math.pow((size() - rank - 1) / (double) size(), draws);
            expected += sorted[rank] * (noneBelow - allAbove);
        }
        return expected;
    }

    /** As many values again, drawn with replacement: one round of the bootstrap. */
    public Sample resample(RandomGenerator random) {
        return new Sample(
                random.ints(size(), 0, size()).mapToDouble(rank -> sorted[rank]).toArray());
    }
}
