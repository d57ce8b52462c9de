package dev.haversack.opening;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Mixing;
import dev.haversack.problem.ResidualProblem.Fixing;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Prices on the budgets, and the safe Lagrangian bound that they give with the local rules kept whole: as in {@link
 * Relaxation}, but each block adds its best option. A flip exchanges a block's base option for another.
 */
final class BlockPrices {
    private static final int SAMPLE = 512;

    final Blocks blocks;
    final double[] prices;

    /** For each block the option that the LP favours. */
    final int[] base;

    /** For each option, how far its reduced profit lies below its block's best. */
    final double[] cost;

    private final double dualBound;
    private long @Nullable [] baseSlack;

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

    /** With each block's best option as its base. */
    BlockPrices(Blocks blocks, double[] prices) {
        this(blocks, prices, new int[blocks.count()]);
        for (int option = 0; option < cost.length; option++) {
            int block = blocks.blockOf()[option];
            base[block] = cost[option] == 0 ? option : base[block];
        }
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

    /** The room that the base leaves in each budget. Nobody writes to it. */
    long[] baseSlack() {
        baseSlack = baseSlack == null ? blocks.slackOf(base) : baseSlack;
        return baseSlack;
    }

    boolean isBase(int option) {
        return base[blocks.blockOf()[option]] == option;
    }

    /** At most so many flips, the cheapest first. */
    int[] cheapestFlips(int count) {
        return leastFlips(cost, count, Double.POSITIVE_INFINITY);
    }

    /** At most so many of the flips within a gap, by their {@link #distance}. */
    int[] nearestFlips(int count, double gap) {
        double[] distance = new double[cost.length];
        for (int option = 0; option < cost.length; option++) {
            distance[option] = cost[option] <= gap ? distance(option) : Double.POSITIVE_INFINITY;
        }
        return leastFlips(distance, count, gap);
    }

    /** About this share of all flips, by their {@link #distance}. */
    int[] nearestShare(double share) {
        double[] sample = new double[SAMPLE];
        int size = 0;
        for (long k = 0; k < SAMPLE; k++) {
            int option = (int) (k * Mixing.LARGE_PRIME % cost.length);
            sample[size] = distance(option);
            size += isBase(option) ? 0 : 1;
        }
        Arrays.sort(sample, 0, size);
        double limit = sample[(int) (share * size)];
        IntArrayList flips = new IntArrayList();
        for (int option = 0; option < cost.length; option++) {
            if (distance(option) <= limit && !isBase(option)) {
                flips.addInt(option);
            }
        }
        return flips.toIntArray();
    }

    /** A flip's cost for its size: roughly, the share by which the prices must change to make it free. */
    private double distance(int option) {
        long gain = blocks.profit()[option] - blocks.profit()[base[blocks.blockOf()[option]]];
        return cost[option] / (Math.abs((double) gain) + cost[option] + 1);
    }

    private int[] leastFlips(double[] keys, int count, double gap) {
        Heap dearestFirst = new Heap();
        for (int option = 0; option < cost.length; option++) {
            if ((dearestFirst.size() < count || -keys[option] > dearestFirst.leastKey())
                    && cost[option] <= gap
                    && !isBase(option)) {
                if (dearestFirst.size() == count) {
                    dearestFirst.pop();
                }
                dearestFirst.push(-keys[option], option);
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
