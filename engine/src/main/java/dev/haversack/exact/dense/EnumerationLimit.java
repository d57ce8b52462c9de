package dev.haversack.exact.dense;

/**
 * Learns, while a tree is searched, up to what planned work a node is better enumerated than branched on. Enumeration
 * can be ten times quicker, or a hundred times slower where the LP prunes well, and no simple rule tells which. So the
 * nodes just above the limit are branched on, and the work that they took moves it.
 */
final class EnumerationLimit {
    private static final double LOWEST = 12_000;

    /** An island shares none of its work during an enumeration, so that must stay short. */
    private static final double HIGHEST = 25e6;

    /** Nodes up to this many times the limit are learnt from. */
    private static final double WATCHED = 4;

    /** The limit doubles or halves once the saving reaches this many times the work of enumerating at the limit. */
    private static final double SAVING_TO_RISE = 0.5;

    private static final double SAVING_TO_FALL = -2;

    private static final double MOST_OVERRUN = 16;

    /** A node with fewer columns closes in a few steps anyway. */
    private static final int NARROWEST = 12;

    private double limit = LOWEST;

    /** The work that enumerations take for each unit planned. */
    private double overrun = 1;

    /** The work that enumerating the watched nodes would have saved since the limit last moved. */
    private double saving;

    /** A plan costs several nodes' work, and nodes with more columns than this have lately been far too large. */
    private int widest = 32;

    private long restingUntil;

    boolean worthPlanning(int width, long now) {
        return width >= NARROWEST && width <= widest && now >= restingUntil;
    }

    void planned(int width, double plan) {
        widest = plan <= WATCHED * limit ? Math.max(widest, width + 12) : Math.max(widest - 1, 20);
    }

    boolean admits(double plan) {
        return plan <= limit;
    }

    double expectedWork(double plan) {
        return overrun * plan;
    }

    void enumerated(double plan, long work, boolean complete, long now) {
        if (complete) {
            overrun += 0.25 * ((double) work / plan - overrun);
        } else {
            overrun = Math.min(2 * overrun, MOST_OVERRUN);
            lower(now);
        }
    }

    void branched(double plan, long work, long now) {
        if (plan > WATCHED * limit) {
            return;
        }
        saving += (double) work - expectedWork(plan);
        if (saving > SAVING_TO_RISE * expectedWork(limit)) {
            limit = Math.min(2 * limit, HIGHEST);
            saving = 0;
        } else if (saving < SAVING_TO_FALL * expectedWork(limit)) {
            lower(now);
        }
    }

    /** Rests grow with the search, so that trying again costs ever less of it. */
    private void lower(long now) {
        restingUntil = limit <= LOWEST ? now + now / 4 : restingUntil;
        limit = Math.max(limit / 2, LOWEST);
        saving = 0;
    }
}
