package dev.haversack.island;

import dev.haversack.search.Settings;
import dev.haversack.search.WorkClock;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import org.jspecify.annotations.Nullable;

/** One island's count of work, and the points where it looks at the clock, the stop flag and the other islands. */
final class IslandClock implements WorkClock {
    private static final long WORK_BETWEEN_CHECKS = 20_000;
    private static final long LONGEST_ROUND = 4 * Budget.WORK_UNIT;
    private static final int LEAST_ROUNDS = 32;
    private static final long SPEED_INTERVAL_NANOS = 10_000_000;

    /** With no limit any tree fits, so only this much and a multiple of the work so far count as available. */
    private static final double NEAR_FUTURE = 30_000 * Budget.WORK_UNIT;

    private final Solve solve;
    private final long roundLength;
    private final Statistics statistics = new Statistics();
    private long work;
    private long lastLook;
    private long nextCheck;
    private long roundEnd;
    private boolean stopped;
    private @Nullable Runnable deferred;

    /** Recent work for each nanosecond: about 1 on a warm, free core, and far less in a cold JVM. */
    private double speed = 1;

    private long nanosLeftAtMark;
    private long workAtMark;

    /** A copy of {@code work} for other threads, so that the count itself can stay a plain field. */
    private volatile long reportedWork;

    IslandClock(Solve solve) {
        this.solve = solve;
        roundLength = Math.min(LONGEST_ROUND, solve.settings.limits().work() / LEAST_ROUNDS / solve.settings.islands());
        roundEnd = roundLength;
        nanosLeftAtMark = solve.nanosLeft();
        if (solve.sync != null) {
            solve.sync.register();
        }
    }

    /** Reporting no work forces a check. */
    @Override
    public boolean spend(long amount) {
        work += amount;
        if (work >= nextCheck || amount == 0) {
            check();
        }
        return !stopped;
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public long spent() {
        return work;
    }

    @Override
    public long workLeft() {
        Settings settings = solve.settings;
        return settings.repeatable()
                ? settings.limits().work() / settings.islands() - work
                : (long) ((double) solve.nanosLeft() * speed);
    }

    @Override
    public double workForProof() {
        Resumption resumption = solve.resumption;
        return resumption == null
                ? Math.min((double) workLeft(), NEAR_FUTURE + 20.0 * work)
                : NEAR_FUTURE + 20.0 * (work + (double) resumption.workBefore() / solve.settings.islands());
    }

    @Override
    public long nanosLeft() {
        return solve.nanosLeft();
    }

    @Override
    public void share(Runnable action) {
        if (solve.sync == null) {
            action.run();
        } else if (!stopped) {
            deferred = action;
            endRound(solve.sync);
            check();
        }
    }

    long work() {
        return reportedWork;
    }

    /** Called at a round's end, while this island waits. */
    void runDeferred() {
        Runnable action = deferred;
        deferred = null;
        if (action != null) {
            action.run();
        }
    }

    /** The island takes part in no more rounds. */
    void leave() {
        reportedWork = work;
        if (solve.sync != null) {
            solve.sync.arriveAndDeregister();
        }
    }

    private void check() {
        statistics.longestStride = Math.max(statistics.longestStride, work - lastLook);
        // Work that goes on after a stop has not looked at it.
        lastLook = stopped ? lastLook : work;
        reportedWork = work;
        nextCheck = work + WORK_BETWEEN_CHECKS;
        long nanosLeft = solve.nanosLeft();
        if (nanosLeft <= 0) {
            solve.halt(Halt.TIME_LIMIT);
        }
        solve.haltIfCallerMustStop();
        measureSpeed(nanosLeft);
        if (solve.sync != null && work >= roundEnd) {
            endRound(solve.sync);
        }
        stopped = solve.halted();
    }

    private void measureSpeed(long nanosLeft) {
        long nanos = nanosLeftAtMark - nanosLeft;
        if (nanos > SPEED_INTERVAL_NANOS) {
            speed = Math.min(0.7 * speed + 0.3 * (double) (work - workAtMark) / (double) nanos, 2);
            nanosLeftAtMark = nanosLeft;
            workAtMark = work;
        }
    }

    private void endRound(DeterministicSync sync) {
        reportedWork = work;
        roundEnd = work + roundLength;
        sync.arriveAndAwaitAdvance();
    }
}
