package dev.haversack.work;

/**
 * Counts an island's work and tells it when to stop. Work is an estimate, from operation counts alone, of nanoseconds
 * on a warm core, so it is the same on every run. Long loops report at least every few hundred microseconds.
 */
public interface Budget {
    /** The work in one of the units that users see: about a millisecond. */
    long WORK_UNIT = 1_000_000;

    /** Far beyond any real amount of work or time, yet safe to add to a clock reading. */
    long ENDLESS = Long.MAX_VALUE / 4;

    /** For work that is too short to be worth stopping. */
    Budget UNLIMITED = _ -> true;

    /** Counts work that has been done, and says whether to go on. */
    boolean spend(long work);
}
