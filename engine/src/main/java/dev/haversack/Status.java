package dev.haversack;

/**
 * What is known at the end of a solve. A problem with capacities only is always {@link #OPTIMAL} or {@link #FEASIBLE}.
 */
public enum Status {
    /** The selection is proven best: the bound equals the profit. */
    OPTIMAL,
    /** The selection meets every rule. A better one may exist, up to the bound. */
    FEASIBLE,
    /** It is proven that no selection meets every rule; see {@link Solution#conflict()}. */
    INFEASIBLE,
    /** The solve stopped with no selection, and no proof that there is none. */
    UNKNOWN
}
