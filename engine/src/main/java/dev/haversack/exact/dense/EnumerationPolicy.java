package dev.haversack.exact.dense;

import dev.haversack.problem.Problem;

/** Decides whether a node that was just solved is closed by {@link Enumeration} or branched on. */
final class EnumerationPolicy {
    static final double NO_PLAN = Double.POSITIVE_INFINITY;

    private static final int MOST_TABLE_SETS = 1 << 16;
    private static final int WORK_TO_START = 3000;
    private static final int WORK_TO_PLAN_AN_ITEM = 70;

    /** An enumeration is given up after this many times its expected work. */
    private static final int PATIENCE = 4;

    final EnumerationLimit limit = new EnumerationLimit();

    private final NodePool pool;
    private final Meter clock;
    private final boolean suits;
    private final int tableCapacity;

    /** With more rows than the lanes hold, the LP prunes so well that enumeration does not pay. */
    EnumerationPolicy(Problem problem, NodePool pool, Meter clock, long memory) {
        this.pool = pool;
        this.clock = clock;
        suits = problem.rows >= 2 && problem.rows <= FlipLoads.MOST_ROWS;
        tableCapacity = Math.clamp(memory / FlipTable.BYTES_PER_PLANNED_SET, 1 << 8, MOST_TABLE_SETS);
    }

    /** The work that enumerating the node should take, or {@link #NO_PLAN}. */
    double plan(NodeSolver solver, Node node) {
        if (!suits || !limit.worthPlanning(node.width, clock.total)) {
            return NO_PLAN;
        }
        Flips flips = pool.enumerationBuffers().flips;
        if (!solver.listFlips(node, flips)) {
            return NO_PLAN;
        }
        solver.meter.report((long) WORK_TO_PLAN_AN_ITEM * flips.size);
        double plan = WORK_TO_START + flips.plan(FlipTable.WORK_PER_SET, Enumeration.WORK_PER_LOOKUP, tableCapacity);
        limit.planned(node.width, plan);
        return plan;
    }

    /** Enumerates the node last planned, if that promises to pay. True if the node is then closed. */
    boolean closes(NodeSolver solver, Node node, double plan) {
        if (!limit.admits(plan)) {
            return false;
        }
        long before = clock.total;
        clock.report(WORK_TO_START);
        boolean closed =
                solver.enumerate(node, pool.enumerationBuffers(), (long) (PATIENCE * limit.expectedWork(plan)));
        limit.enumerated(plan, clock.total - before, closed, clock.total);
        return closed;
    }
}
