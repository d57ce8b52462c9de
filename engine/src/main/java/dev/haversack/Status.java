package dev.haversack;

/** What is known about a solution. Every solution fits the capacities. */
public enum Status {
    /** Proven best: the bound equals the profit. */
    OPTIMAL,
    /** A better solution may exist, up to the bound. */
    FEASIBLE
}
