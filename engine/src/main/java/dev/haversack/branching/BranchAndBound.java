package dev.haversack.branching;

import dev.haversack.model.Budget;
import dev.haversack.model.Goal;
import dev.haversack.model.Problem;
import dev.haversack.model.Statistics;
import dev.haversack.relaxation.Relaxation;

/** The tree search on one thread, for sub-BLPs. */
public final class BranchAndBound {
    private static final long MAX_TABLEAU_CELLS = 1 << 20;
    private static final long MEMORY = 8 << 20;

    private BranchAndBound() {}

    /** Whether a problem of this size has a dense tableau small enough to work with. */
    public static boolean fits(int items, int rows) {
        return (long) items * Node.heightFor(rows) <= MAX_TABLEAU_CELLS;
    }

    /** Offers ever better selections. True if it proves, within {@code work}, that no more exist. */
    public static boolean solve(
            Problem problem, Relaxation lp, Goal goal, Budget budget, long work, Statistics statistics) {
        Frontier frontier = new Frontier(problem, lp);
        DepthFirst search = new DepthFirst(problem, lp, goal, budget, new NodePool(), MEMORY, statistics);
        search.exchange(frontier);
        for (long left = work; !search.isIdle() && left > 0 && budget.spend(0); search.exchange(frontier)) {
            left -= search.search(left);
        }
        return search.isIdle();
    }
}
