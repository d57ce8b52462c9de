package dev.haversack;

/** The search that a solve runs. */
public enum Algorithm {
    /** A portfolio of heuristics and exact methods that adapts to the problem. The default. */
    AUTO,
    /** The hybrid heuristic of Csébfalvi and Csébfalvi (2011), once on each island. See {@link HhParameters}. */
    HH
}
