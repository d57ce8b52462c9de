package dev.haversack;

import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.problem.Problem;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call's clock, limits and stop flag, over all the solves and other steps that it takes. One thread at a time runs
 * it, and any may cancel it.
 */
final class Request implements Budget {
    final long startNanos;

    private final Workers workers;
    private final long mostNanos;
    private final long mostWork;
    private final Statistics statistics = new Statistics();
    private long work;
    private volatile boolean cancelled;
    private volatile @Nullable Solve current;

    Request(SolveOptions options, Workers workers, long startNanos) {
        this.workers = workers;
        this.startNanos = startNanos;
        mostNanos = options.nanos();
        mostWork = options.work();
    }

    @Override
    public boolean spend(long amount) {
        work += amount;
        return goesOn();
    }

    boolean goesOn() {
        return work < mostWork && hasTimeFor(0);
    }

    /** Whether a step that cannot be stopped would end before the deadline. */
    boolean hasTimeFor(long nanos) {
        return !isCancelled() && elapsedNanos() + nanos < mostNanos;
    }

    void cancel() {
        cancelled = true;
        Solve solve = current;
        if (solve != null) {
            solve.cancel();
        }
    }

    /** Why it does not go on. */
    StopReason stopReason() {
        return isCancelled() ? StopReason.CANCELLED : work >= mostWork ? StopReason.WORK_LIMIT : StopReason.TIME_LIMIT;
    }

    /**
     * The limits for one of so many equal parts of what is left. A work limit alone is divided, so that its runs still
     * repeat.
     *
     * @param reserve the time to keep for what follows the solves; at most half of what is left is kept
     */
    Settings.Limits share(Settings.Limits goals, int parts, long reserve) {
        boolean byWork = mostWork != Budget.ENDLESS;
        long now = elapsedNanos();
        long left = Math.max(mostNanos - now, 0);
        long deadline = now + (left - Math.min(reserve, left / 2)) / (byWork ? 1 : parts);
        long workShare = byWork ? Math.max((mostWork - work) / parts, 1) : Budget.ENDLESS;
        return new Settings.Limits(deadline, workShare, goals.gap(), goals.gapOffset(), goals.target());
    }

    /** Runs one solve on this request's clock, and counts its work. */
    Outcome solve(Problem problem, Settings settings, Observer observer) {
        return solve(problem, settings, observer, _ -> {});
    }

    /** The same, for a caller that has something to tell the solve before it starts. */
    Outcome solve(Problem problem, Settings settings, Observer observer, Consumer<Solve> prepare) {
        Solve solve = new Solve(problem, null, settings, workers, observer, startNanos, _ -> {});
        prepare.accept(solve);
        boolean started = solve.start();
        current = solve;
        if (!started || cancelled) {
            solve.cancel();
        }
        Outcome outcome = solve.await();
        charge(Solution.Effort.of(outcome));
        return outcome;
    }

    void charge(Solution.Effort effort) {
        work += effort.work();
        statistics.add(effort.statistics());
    }

    long nanosLeft() {
        return isCancelled() ? 0 : Math.max(mostNanos - elapsedNanos(), 0);
    }

    long workLeft() {
        return mostWork == Budget.ENDLESS ? Budget.ENDLESS : Math.max(mostWork - work, 1);
    }

    @Nullable
    Duration timeToProof() {
        Solve solve = current;
        return solve == null ? null : solve.timeToProof();
    }

    Solution.Effort effort(StopReason reason) {
        return new Solution.Effort(reason, elapsedNanos(), work, statistics);
    }

    private long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    private boolean isCancelled() {
        return cancelled || Thread.currentThread().isInterrupted() || workers.isClosed();
    }
}
