package dev.haversack;

/** What solves a sub-BLP: the small 0-1 program left when most items are held at their values in a good solution. */
public enum BlpSolver {
    /** The HiGHS native library. Suits many sparse constraints. */
    HIGHS,
    /** Haversack's own branch and bound. Suits few, dense constraints. */
    DENSE
}
