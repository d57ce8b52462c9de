package dev.haversack.search;

import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;

/** An island's deterministic clock. It counts work, says when to stop, and orders what touches other islands. */
public interface WorkClock extends Budget {
    Statistics statistics();

    /** The work that this island has done. */
    long spent();

    /** About how much more work this island will get to do. Safe to base decisions on in a repeatable solve. */
    long workLeft();

    /** The work that this island may count on for a proof, which a checkpoint lets outlast the solve. */
    default double workForProof() {
        return (double) workLeft();
    }

    /** The wall time until the deadline. It may end a step, but never steer one. */
    long nanosLeft();

    /**
     * Runs an action that touches state shared with other islands. A repeatable solve holds it, and this island, until
     * the end of the round. It is skipped if the solve stops first, and must not spend work.
     */
    void share(Runnable action);
}
