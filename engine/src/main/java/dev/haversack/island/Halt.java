package dev.haversack.island;

/** Why a solve ended. The front maps these by name to the exported reasons. */
public enum Halt {
    PROVEN,
    TIME_LIMIT,
    WORK_LIMIT,
    GAP,
    TARGET,
    COMPLETED,
    CANCELLED
}
