package dev.haversack.model;

/** What a search over some problem's items has to beat, and where it hands in what it finds. */
public interface Goal {
    /** Only a profit above this is of use. It never falls. */
    long cutoff();

    /** Checks a selection exactly, and keeps it if it fits and beats the cutoff. Says whether it did. */
    boolean offer(boolean[] taken);
}
