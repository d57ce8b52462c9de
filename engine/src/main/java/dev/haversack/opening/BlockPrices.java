package dev.haversack.opening;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.ResidualProblem.Fixing;
import java.util.Arrays;

/**
 * Prices on the budgets, and the safe Lagrangian bound that they give with the local rules kept whole: as in {@link
 * Relaxation}, but each block adds its best option. A flip exchanges a block's base option for another.
 */
final class BlockPrices {
    final Blocks blocks;
    final double[] prices;

    /** For each block the option that the LP favours. */
    final int[] base;

    /** For each option, how far its reduced profit lies below its block's best. */
    final double[] cost;

    private final double dualBound;

    /** Any prices will do, and it keeps both arrays. */
    BlockPrices(Blocks blocks, double[] prices, int[] base) {
        this.blocks = blocks;
        this.prices = prices;
        this.base = base;
        cost = new double[blocks.options()];
        double total = 0;
        double magnitude = 0;
        for (int row = 0; row < prices.length; row++) {
            prices[row] = prices[row] > 0 && prices[row] < 1e100 ? prices[row] : 0;
            total += prices[row] * (double) blocks.capacity()[row];
            magnitude += prices[row] * Math.abs((double) blocks.capacity()[row]);
        }
        for (int block = 0; block < blocks.count(); block++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                magnitude += price(option);
                best = cost[option] > best ? cost[option] : best;
            }
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                cost[option] = best - cost[option];
            }
            total += best;
        }
        // Once for the total, and once for each of the two reduced profits in a cost.
        dualBound = total + 3 * Relaxation.roundingMargin(blocks.count() + blocks.rows(), magnitude);
    }

    /** From the LP of a problem that has no local rule. */
    static BlockPrices of(Blocks blocks, Relaxation lp) {
        double[] prices = new double[blocks.rows()];
        for (int row = 0; row < prices.length; row++) {
            prices[row] = lp.prices[blocks.rowOf()[row]];
        }
        int[] base = new int[blocks.count()];
        for (int block = 0; block < base.length; block++) {
            int taking = blocks.first()[block];
            base[block] = lp.values[blocks.member()[blocks.memberStart()[taking]]] > 0.5 ? taking : taking + 1;
        }
        return new BlockPrices(blocks, prices, base);
    }

    /** Leaves the option's reduced profit as its cost, and returns the size of its terms. */
    private double price(int option) {
        Matrix columns = blocks.columns();
        double reduced = (double) blocks.profit()[option];
        double magnitude = Math.abs(reduced);
        for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
            double term = prices[columns.row[entry]] * (double) columns.weight[entry];
            reduced -= term;
            magnitude += Math.abs(term);
        }
        cost[option] = reduced;
        return magnitude;
    }

    /** No selection earns more. */
    long bound() {
        return (long) Math.floor(dualBound);
    }

    /** No selection with this option earns more. */
    long boundWith(int option) {
        return (long) Math.floor(dualBound - cost[option]);
    }

    /** The options of a selection that beats the cutoff cost at most this much together. */
    double gap(long cutoff) {
        return dualBound - Math.nextDown((double) (cutoff + 1));
    }

    boolean isBase(int option) {
        return base[blocks.blockOf()[option]] == option;
    }

    /** At most so many flips, the cheapest first. */
    int[] cheapestFlips(int count) {
        Heap dearestFirst = new Heap();
        for (int option = 0; option < cost.length; option++) {
            if ((dearestFirst.size() < count || -cost[option] > dearestFirst.leastKey()) && !isBase(option)) {
                if (dearestFirst.size() == count) {
                    dearestFirst.pop();
                }
                dearestFirst.push(-cost[option], option);
            }
        }
        int[] flips = new int[dearestFirst.size()];
        for (int rank = flips.length - 1; rank >= 0; rank--) {
            flips[rank] = dearestFirst.pop();
        }
        return flips;
    }

    /** Reduced-cost fixing. An item is free if the options that could beat the cutoff disagree on it. */
    Fixing[] fixings(int items, long cutoff) {
        double gap = gap(cutoff);
        int[] timesTaken = new int[items];
        Fixing[] fixings = new Fixing[items];
        Arrays.fill(fixings, Fixing.LEFT);
        for (int block = 0; block < blocks.count(); block++) {
            int open = 0;
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                open += cost[option] <= gap ? 1 : 0;
            }
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                for (int at = blocks.memberStart()[option];
                        cost[option] <= gap && at < blocks.memberStart()[option + 1];
                        at++) {
                    int item = blocks.member()[at];
                    fixings[item] = ++timesTaken[item] == open ? Fixing.TAKEN : Fixing.FREE;
                }
            }
        }
        return fixings;
    }
}
