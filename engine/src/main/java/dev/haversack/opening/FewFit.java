package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.search.Incumbent;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * Depth-first search where only a few items fit together, as in a cutting pattern. The LP says little there, so it is
 * bounded on the surrogate that adds up the rows, and each level keeps only the items that still fit.
 */
final class FewFit {
    /** Covers the rounding of the sizes, and of the floats that they are sorted by. */
    private static final double MARGIN = 1 + 1e-6;

    private static final double LEAST_SIZE = 1e-12;
    private static final int DEEPEST = 64;

    private final Blocks blocks;
    private final Matrix columns;
    private final BlockPrices priced;
    private final Incumbent incumbent;
    private final Budget budget;
    private final long[] slack;
    private final double[] share;

    /** For each option, its profit for its size. */
    private final double[] ratio;

    private final int[] path = new int[DEEPEST];
    private final int[][] candidates = new int[DEEPEST + 1][];
    private long cutoff;
    private double gap;

    /** The blocks must be single items, with no negative weight or capacity. */
    FewFit(BlockPrices priced, Incumbent incumbent, Budget budget) {
        this.priced = priced;
        this.incumbent = incumbent;
        this.budget = budget;
        blocks = priced.blocks;
        columns = blocks.columns();
        slack = blocks.capacity().clone();
        share = new double[slack.length];
        Arrays.setAll(share, row -> 1 / ((double) slack[row] + 1));
        ratio = new double[blocks.options()];
    }

    /** Offers each better selection, and publishes its proof if it ends within the budget. */
    void run() {
        readCutoff();
        int[] options = new int[blocks.count()];
        double[] keys = new double[blocks.count()];
        int count = 0;
        for (int option = 0; option < ratio.length; option++) {
            if (blocks.profit()[option] > 0 && priced.cost[option] <= gap) {
                ratio[option] = (double) blocks.profit()[option] / (columns.priced(share, option) + LEAST_SIZE);
                keys[count] = -ratio[option];
                options[count++] = option;
            }
        }
        int[] order = Order.rising(Arrays.copyOf(keys, count));
        Arrays.setAll(order, rank -> options[order[rank]]);
        candidates[0] = order;
        if (budget.spend(60L * count) && visit(0, count, 0, 0)) {
            incumbent.tightenDualBound(cutoff);
        }
    }

    /** Extends the path by each candidate in turn. False if it gave up. */
    private boolean visit(int depth, int count, long profit, double cost) {
        if (profit > cutoff) {
            incumbent.offer(blocks.itemsOf(Arrays.copyOf(path, depth)), profit, Opening.NAME);
            readCutoff();
            budget.spend(1000);
        }
        int[] options = candidates[depth];
        double size = sizeLeft();
        for (int k = 0; k < count && promises(options[k], size, profit); k++) {
            if (depth == DEEPEST) {
                return false;
            }
            int option = options[k];
            path[depth] = option;
            columns.addTo(slack, option, -1);
            long newProfit = profit + blocks.profit()[option];
            double newCost = cost + priced.cost[option];
            int kept = sift(depth, k + 1, count, newProfit, newCost);
            if (kept < 0 || ((kept > 0 || newProfit > cutoff) && !visit(depth + 1, kept, newProfit, newCost))) {
                return false;
            }
            columns.addTo(slack, option, 1);
        }
        return true;
    }

    /** Passes the later candidates that still fit on to the next level. Returns how many, or -1 to give up. */
    private int sift(int depth, int from, int to, long profit, double cost) {
        if (candidates[depth + 1] == null) {
            candidates[depth + 1] = new int[candidates[0].length];
        }
        int[] options = candidates[depth];
        int[] next = candidates[depth + 1];
        double size = sizeLeft();
        int kept = 0;
        int k = from;
        for (; k < to && (kept > 0 || promises(options[k], size, profit)); k++) {
            next[kept] = options[k];
            kept += cost + priced.cost[options[k]] <= gap && columns.fitsIn(slack, options[k]) ? 1 : 0;
        }
        return budget.spend(25 + 5L * (k - from)) ? kept : -1;
    }

    private boolean promises(int option, double size, long profit) {
        return size * ratio[option] * MARGIN >= (double) (cutoff - profit + 1);
    }

    private double sizeLeft() {
        double size = LEAST_SIZE * blocks.count();
        for (int row = 0; row < slack.length; row++) {
            size += share[row] * (double) slack[row];
        }
        return size;
    }

    private void readCutoff() {
        cutoff = incumbent.cutoff();
        gap = priced.gap(cutoff);
    }
}
