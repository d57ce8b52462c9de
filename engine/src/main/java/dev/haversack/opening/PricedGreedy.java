package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian heuristic: repairs the priced base, and fills what room is left. Every move exchanges one option of a
 * block for another, so the local rules hold throughout.
 */
final class PricedGreedy {
    private static final int MOST_PASSES = 4;
    private static final int MANY_OPTIONS = 4096;
    private static final double FIRST_REACH = 0.02;

    private final BlockPrices priced;
    private final Blocks blocks;
    private final Matrix columns;
    private final double[] cost;
    private final double[] scale;
    private final Budget budget;
    private final int[] chosen;
    private final long[] slack;
    private final Heap moves = new Heap();
    private int overdrawn;
    private long profit;

    private PricedGreedy(BlockPrices priced, int[] start, long[] startSlack, long[] reserve, Budget budget) {
        this.priced = priced;
        this.budget = budget;
        blocks = priced.blocks;
        columns = blocks.columns();
        cost = priced.cost;
        scale = blocks.scale();
        chosen = start;
        slack = startSlack;
        for (int row = 0; row < slack.length; row++) {
            slack[row] -= blocks.rowOf()[row] >= reserve.length ? 0 : reserve[blocks.rowOf()[row]];
            overdrawn += slack[row] < 0 ? 1 : 0;
        }
    }

    /**
     * One option of each block, or null if it finds none that fit.
     *
     * @param cheapest the flips to try first, which mostly suffice for the repair
     * @param reserve the room to leave in each of the problem's first rows
     */
    static int @Nullable [] select(BlockPrices priced, int[] cheapest, long[] reserve, Budget budget) {
        PricedGreedy greedy =
                new PricedGreedy(priced, priced.base.clone(), priced.baseSlack().clone(), reserve, budget);
        greedy.repair(cheapest);
        if (greedy.overdrawn > 0) {
            int[] lightest = greedy.lightestOptions();
            greedy = new PricedGreedy(priced, lightest, priced.blocks.slackOf(lightest), reserve, budget);
            // A start that is so far from fitting would fare no better than the base.
            if (greedy.overdrawn <= WorkingBasis.MOST_ROWS) {
                greedy.repair(cheapest);
            }
        }
        if (greedy.overdrawn > 0) {
            return null;
        }
        greedy.fill();
        return greedy.chosen;
    }

    private void repair(int[] cheapest) {
        for (int k = 0; overdrawn > 0 && k < cheapest.length; k++) {
            proposeRelief(cheapest[k]);
        }
        makeReliefMoves();
        boolean moved = true;
        for (int pass = 0; moved && overdrawn > 0 && pass < MOST_PASSES; pass++) {
            for (int option = 0; option < cost.length; option++) {
                proposeRelief(option);
            }
            moved = makeReliefMoves() && budget.spend(6 * blocks.workOfAPass());
        }
    }

    private void proposeRelief(int option) {
        double key = costOfRelief(option);
        if (key < Double.POSITIVE_INFINITY) {
            moves.push(key, option);
        }
    }

    /** Lazy greedy: a move's key is renewed only when it comes to the top. Says whether it made any. */
    private boolean makeReliefMoves() {
        boolean moved = false;
        for (int left = 4 * moves.size(); moves.size() > 0; left--) {
            int option = moves.pop();
            double key = overdrawn > 0 ? costOfRelief(option) : Double.POSITIVE_INFINITY;
            if (key == Double.POSITIVE_INFINITY) {
                continue;
            }
            if (key <= moves.leastKey() || left <= 0) {
                exchange(option);
                moved = true;
            } else {
                moves.push(key, option);
            }
            budget.spend(100 + 8L * (columns.start[option + 1] - columns.start[option]));
        }
        return moved;
    }

    /** The reduced profit that a move gives up for each unit of overload that it sheds; infinite if it sheds none. */
    private double costOfRelief(int option) {
        int held = chosen[blocks.blockOf()[option]];
        if (held == option) {
            return Double.POSITIVE_INFINITY;
        }
        double relief = exchange(option);
        exchange(held);
        return relief > 1e-12 ? Math.max(cost[option] - cost[held], 0) / relief : Double.POSITIVE_INFINITY;
    }

    /** Makes the moves that gain and fit, those first that give up the least reduced profit for their gain. */
    private void fill() {
        profit = blocks.profitOf(chosen);
        // The nearest flips use up nearly all the room, after which few of the others fit and need sorting.
        for (double reach = cost.length > MANY_OPTIONS ? FIRST_REACH : 1; reach < 1; reach *= 8) {
            fillWithin(reach);
        }
        fillWithin(Double.POSITIVE_INFINITY);
    }

    private void fillWithin(double reach) {
        // A move that gains and fits costs less than the gap, which rules out most at a glance.
        double gap = priced.gap(profit);
        for (int option = 0; option < cost.length; option++) {
            if (cost[option] <= gap && lossOf(option) <= reach * (double) gainOf(option) && improves(option)) {
                moves.push(lossOf(option) / (double) gainOf(option), option);
            }
        }
        budget.spend(blocks.workOfAPass() + 60L * moves.size());
        while (moves.size() > 0) {
            int option = moves.pop();
            if (cost[option] <= priced.gap(profit) && improves(option)) {
                profit += gainOf(option);
                exchange(option);
            }
        }
    }

    /** In reduced profit, against the option that its block holds. */
    private double lossOf(int option) {
        return cost[option] - cost[chosen[blocks.blockOf()[option]]];
    }

    private long gainOf(int option) {
        return blocks.profit()[option] - blocks.profit()[chosen[blocks.blockOf()[option]]];
    }

    private boolean improves(int option) {
        int held = chosen[blocks.blockOf()[option]];
        if (blocks.profit()[option] <= blocks.profit()[held]) {
            return false;
        }
        if (blocks.isWeightless(held)) {
            return columns.fitsIn(slack, option);
        }
        if (slack.length == 1 && columns.get(0, option) - columns.get(0, held) > slack[0]) {
            return false;
        }
        exchange(option);
        boolean fits = overdrawn == 0;
        exchange(held);
        return fits;
    }

    /** Returns the scaled overload that it sheds. */
    private double exchange(int option) {
        int block = blocks.blockOf()[option];
        double relief = shift(chosen[block], 1) + shift(option, -1);
        chosen[block] = option;
        return relief;
    }

    private double shift(int option, int sign) {
        double relief = 0;
        for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
            int row = columns.row[entry];
            long before = slack[row];
            long after = before + sign * columns.weight[entry];
            slack[row] = after;
            overdrawn += (int) (after >>> 63) - (int) (before >>> 63);
            relief += scale[row] * (double) (Math.min(after, 0) - Math.min(before, 0));
        }
        return relief;
    }

    /** Those that use the least room, not counting any that they make. */
    private int[] lightestOptions() {
        int[] lightest = new int[blocks.count()];
        for (int block = 0; block < lightest.length; block++) {
            double least = Double.POSITIVE_INFINITY;
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                double size = blocks.isWeightless(option) ? -1 : 0;
                for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
                    size += scale[columns.row[entry]] * (double) Math.max(columns.weight[entry], 0);
                }
                lightest[block] = size < least ? option : lightest[block];
                least = Math.min(least, size);
            }
        }
        return lightest;
    }
}
