package dev.haversack.problem;

import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the items once and takes each profitable one that still fits. With capacities of at least 0 the
 * selection fits at every step, so the budget may cut it short.
 */
public final class Greedy {
    private Greedy() {}

    /**
     * By falling profit for the share of capacity used, the {@code favoured} items first. A row counts by how many items
     * compete for it, so that a local rule does not outweigh the budgets.
     */
    public static boolean[] select(Problem problem, boolean @Nullable [] favoured, Budget budget) {
        int[] users = problem.weights.rowSizes();
        double[] share = new double[problem.rows];
        for (int row = 0; row < share.length; row++) {
            share[row] = users[row] / (problem.items * (Math.abs(problem.capacity[row]) + 1.0));
        }
        double[] cost = new double[problem.items];
        for (int item = 0; item < cost.length; item++) {
            cost[item] = problem.weights.priced(share, item) / (double) Math.max(problem.profit[item], 1);
            if (favoured != null && favoured[item]) {
                cost[item] = -1 / Math.max(cost[item], 1e-30);
            }
        }
        return inOrder(problem, cost, budget);
    }

    /** By rising key. */
    public static boolean[] inOrder(Problem problem, double[] keys, Budget budget) {
        boolean[] taken = new boolean[problem.items];
        long[] slack = problem.capacity.clone();
        for (int item : Order.rising(keys)) {
            if (problem.profit[item] > 0 && problem.weights.fitsIn(slack, item)) {
                problem.weights.addTo(slack, item, -1);
                taken[item] = true;
                if (!budget.spend(60 + 4L * (problem.weights.start[item + 1] - problem.weights.start[item]))) {
                    break;
                }
            }
        }
        return taken;
    }
}
