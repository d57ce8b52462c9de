package dev.haversack.exact.dense;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The work that the islands have done on one tree, and a running mean of their estimates of what is left. */
final class ProofForecast {
    /** Estimates of a tree's size have heavy tails, so one alone says little. */
    private static final double WEIGHT_OF_THE_LATEST = 0.3;

    /** Once the work has overtaken an estimate, this share of it is taken to be left. */
    private static final double LEAST_SHARE = 0.05;

    private record Estimate(double left, long doneThen, long cutoff) {}

    private final long doneBefore;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong nanos = new AtomicLong();
    private volatile @Nullable Estimate latest;

    ProofForecast(long doneBefore) {
        this.doneBefore = doneBefore;
    }

    /** The time is for display, and steers nothing. */
    void add(long moreWork, long moreNanos) {
        work.addAndGet(moreWork);
        nanos.addAndGet(moreNanos);
    }

    long done() {
        return doneBefore + work.get();
    }

    /** Of two islands that race here, one's estimate is lost. */
    void update(double left, long cutoff) {
        Estimate earlier = latest;
        boolean comparable = earlier != null && earlier.cutoff == cutoff;
        double mean = comparable ? WEIGHT_OF_THE_LATEST * left + (1 - WEIGHT_OF_THE_LATEST) * left() : left;
        latest = new Estimate(mean, done(), cutoff);
    }

    /** 0 before the first estimate. */
    double left() {
        Estimate known = latest;
        return known == null ? 0 : Math.max(known.left - (double) (done() - known.doneThen), LEAST_SHARE * known.left);
    }

    @Nullable
    Duration timeLeft(int islands) {
        double left = left() * (double) nanos.get() / (double) work.get() / islands;
        return left > 0 ? Duration.ofNanos((long) left) : null;
    }
}
