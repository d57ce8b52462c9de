package dev.haversack.work;

/** Where a cutting plane came from. */
public enum CutFamily {
    CLIQUE,
    IMPLIED_BOUND,
    COVER,
    MIR,
    GOMORY,
    /** An earlier cut, or a lazy row, that the LP has broken again. */
    POOL
}
