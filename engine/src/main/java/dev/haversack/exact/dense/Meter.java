package dev.haversack.exact.dense;

import dev.haversack.work.Budget;

/** Turns the tableau cells that a search touches into work, and reports it. */
final class Meter {
    private static final long WORK_PER_REPORT = 450;
    private static final double WORK_PER_CELL = 0.26;

    /** Touched since the last report. */
    long cells;

    /** All the work reported so far. */
    long total;

    final Budget budget;

    Meter(Budget budget) {
        this.budget = budget;
    }

    /** Called after each node. Says whether to go on. */
    boolean report() {
        long work = WORK_PER_REPORT + (long) (cells * WORK_PER_CELL);
        cells = 0;
        return report(work);
    }

    /** For work that is not done on a tableau. */
    boolean report(long work) {
        total += work;
        return budget.spend(work);
    }
}
