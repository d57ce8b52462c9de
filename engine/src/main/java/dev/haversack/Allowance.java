package dev.haversack;

import dev.haversack.island.Outcome;
import dev.haversack.model.Settings;

/** The time and work that are left for a request that takes several solves. */
final class Allowance {
    private final Settings.Limits limits;
    private final long startNanos;
    private long work;

    Allowance(Settings.Limits limits, long nanosSpent) {
        this.limits = limits;
        this.startNanos = System.nanoTime() - nanosSpent;
    }

    void charge(Outcome outcome) {
        work += outcome.work();
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    boolean isSpent() {
        return elapsedNanos() >= limits.nanos() || work >= limits.work();
    }

    /** One of so many equal parts of what is left. A work limit alone is divided, so that its runs still repeat. */
    Settings.Limits share(int parts) {
        boolean byWork = limits.work() != Settings.UNLIMITED;
        long nanos = Math.max(limits.nanos() - elapsedNanos(), 0) / (byWork ? 1 : parts);
        long workShare = byWork ? Math.max((limits.work() - work) / parts, 1) : Settings.UNLIMITED;
        return new Settings.Limits(nanos, workShare, limits.gap(), limits.gapOffset(), limits.target());
    }

    Solution.Effort effort(StopReason reason) {
        return new Solution.Effort(reason, elapsedNanos(), work);
    }
}
