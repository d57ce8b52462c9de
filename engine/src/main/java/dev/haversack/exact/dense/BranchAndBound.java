package dev.haversack.exact.dense;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;

/** The tree search on one thread, for sub-BLPs. */
public final class BranchAndBound {
    private static final long MAX_TABLEAU_CELLS = 1 << 20;
    private static final long MEMORY = 8 << 20;

    private BranchAndBound() {}

    /** Whether a problem of this size has a dense tableau small enough to work with. */
    public static boolean fits(int items, int rows) {
        return (long) items * Math.max(rows + 2, 8) <= MAX_TABLEAU_CELLS;
    }

    /** Offers ever better selections. True if it proves, within {@code work}, that no more exist. */
    public static boolean solve(
            Problem problem, Relaxation lp, SolutionSink sink, Budget budget, long work, Statistics statistics) {
        Frontier frontier = new Frontier(problem, lp);
        DepthFirst search = new DepthFirst(problem, lp, sink, budget, new NodePool(), MEMORY, statistics);
        search.exchange(frontier);
        for (long left = work; !search.isIdle() && left > 0 && budget.spend(0); search.exchange(frontier)) {
            left -= search.search(left);
        }
        return search.isIdle();
    }
}
