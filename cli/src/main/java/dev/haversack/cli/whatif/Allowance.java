package dev.haversack.cli.whatif;

import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.DoubleAdder;

/** One limit on time, work or both, for a whole request. Work is what is divided, if it is limited. Thread-safe. */
public final class Allowance {
    private static final long ENDLESS = Long.MAX_VALUE;

    /** One part in this many of the time left is kept back. */
    private static final int RESERVE = 4;

    private final long startNanos = System.nanoTime();
    private final long nanos;
    private final long work;
    private final DoubleAdder worked = new DoubleAdder();

    public Allowance(Optional<Duration> time, OptionalLong work) {
        nanos = time.map(Duration::toNanos).orElse(ENDLESS);
        this.work = work.orElse(ENDLESS);
    }

    boolean countsWork() {
        return work != ENDLESS;
    }

    boolean isSpent() {
        return nanosLeft() == 0 || worked.sum() >= work;
    }

    /** For each of so many solves, of which some run side by side: units of work, or else nanoseconds. */
    long share(int lanes, int solves) {
        long left = countsWork() ? work - (long) worked.sum() : nanosToShare();
        return left == ENDLESS ? ENDLESS : Math.max(left / Math.ceilDiv(solves, lanes), 1);
    }

    SolveOptions limit(SolveOptions options, long share) {
        return countsWork()
                ? options.withWorkLimit(share).withTimeLimit(Duration.ofNanos(nanosLeft()))
                : options.withTimeLimit(Duration.ofNanos(share));
    }

    void charge(Solution solution) {
        worked.add(solution.work());
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    /** Each solve runs a little past its share, and the last ones must not go without. */
    private long nanosToShare() {
        return nanos == ENDLESS ? ENDLESS : nanosLeft() - nanosLeft() / RESERVE;
    }

    private long nanosLeft() {
        return nanos == ENDLESS ? ENDLESS : Math.max(nanos - elapsed().toNanos(), 0);
    }
}
