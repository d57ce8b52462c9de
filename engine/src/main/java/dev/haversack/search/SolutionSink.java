package dev.haversack.search;

/** Where a search hands in its selections, and the cutoff that they have to beat. */
public interface SolutionSink {
    /** Only a profit above this is of use. It never falls. */
    long cutoff();

    /** Checks a selection exactly, and keeps it if it fits and beats the cutoff. Says whether it did. */
    boolean offer(boolean[] taken);
}
