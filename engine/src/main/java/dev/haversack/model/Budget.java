package dev.haversack.model;

/**
 * Counts an island's work and tells it when to stop. Work is an estimate, from operation counts alone, of nanoseconds
 * on a warm core, so it is the same on every run. Long loops report at least every few hundred microseconds.
 */
public interface Budget {
    /** For work that is too short to be worth stopping. */
    Budget UNLIMITED = _ -> true;

    /** Counts work that has been done, and says whether to go on. */
    boolean spend(long work);
}
