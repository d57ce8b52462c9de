package dev.haversack.search;

import dev.haversack.highs.RunLimits;
import dev.haversack.problem.Problem;

/** Counts the work of one run of HiGHS while it goes on, so that work limits, rounds and stops all reach inside it. */
public final class HighsMeter implements RunLimits.Stop {
    private static final long WORK_PER_NODE = 100_000;

    private final WorkClock clock;
    private final long workToStart;
    private final long workPerIteration;
    private long reported;

    private HighsMeter(WorkClock clock, long workToStart, long workPerIteration) {
        this.clock = clock;
        this.workToStart = workToStart;
        this.workPerIteration = workPerIteration;
    }

    public static HighsMeter forLp(Problem problem, WorkClock clock) {
        return new HighsMeter(clock, 50 * size(problem), 1000 + size(problem));
    }

    /** An iteration's share of the cuts and the presolve makes it far dearer than one of an LP. */
    public static HighsMeter forMip(Problem problem, WorkClock clock) {
        return new HighsMeter(clock, 1_000_000 + 500 * size(problem), 10_000 + 5 * size(problem));
    }

    private static long size(Problem problem) {
        return problem.weights.entries() + 4L * (problem.items + problem.rows);
    }

    public RunLimits limits(int nodes) {
        return new RunLimits(Math.max(clock.nanosLeft(), 1) / 1e9, nodes, this);
    }

    /** Also to be called with the totals of the finished run. */
    @Override
    public boolean isDue(long nodes, long iterations) {
        long work = Math.max(reported, workToStart + WORK_PER_NODE * nodes + workPerIteration * iterations);
        boolean goesOn = clock.spend(work - reported);
        reported = work;
        return !goesOn;
    }
}
