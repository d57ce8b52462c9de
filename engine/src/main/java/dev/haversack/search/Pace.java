package dev.haversack.search;

import dev.haversack.model.Budget;
import dev.haversack.model.Statistics;

/** An island's budget, with what operators need to plan their steps and to deal with other islands. */
public interface Pace extends Budget {
    Statistics statistics();

    /** The work that this island has done. */
    long spent();

    /** About how much more work this island will get to do. Safe to base decisions on in a repeatable solve. */
    long workLeft();

    /** The wall time until the deadline. It may end a step, but never steer one. */
    long nanosLeft();

    /**
     * Runs an action that touches state shared with other islands. A repeatable solve holds it, and this island, until
     * the end of the round. It is skipped if the solve stops first, and must not spend work.
     */
    void share(Runnable action);
}
