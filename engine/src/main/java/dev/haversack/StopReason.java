package dev.haversack;

/** Why a solve ended. */
public enum StopReason {
    /** The solution was proven optimal, or the problem infeasible. */
    PROVEN,
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** The gap fell to the one asked for. */
    GAP,
    /** The profit reached the target. */
    TARGET,
    /** {@link Algorithm#HH} ran all of its steps, or unlimited quantities were searched as far as was sensible. */
    COMPLETED,
    /** The solve was cancelled, its caller was interrupted, or the solver was closed. */
    CANCELLED
}
