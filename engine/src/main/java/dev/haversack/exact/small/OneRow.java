package dev.haversack.exact.small;

import dev.haversack.exact.dp.ExpandingCore;
import dev.haversack.exact.dp.RatioOrder;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.BitSet;

/**
 * The {@link ExpandingCore} for an easy problem: at most 64 flips, so that a state needs no file, and Dantzig's bound in
 * doubles with a margin. That makes it a tenth to a fifth quicker.
 */
final class OneRow extends DirectSearch implements Budget {
    private static final long WORK_ALLOWED = 60_000;
    private static final long WORK_ALLOWED_PER_ITEM = 30;
    private static final long WORK_PER_ITEM_WITHOUT_LIMIT = 150;
    private static final int WORK_PER_STATE = 10;
    private static final long MEMORY = 1 << 26;

    /** More than the relative error of a bound. */
    private static final double ROUNDING = 0x1p-49;

    /** A state is three longs: the room that it leaves, its profit, and a bit for each flip. */
    private static final int ROOM = 0;

    private static final int PROFIT = 1;
    private static final int FLIPS = 2;
    private static final int STATE = 3;

    private final long[] weights;
    private final BitSet greedy;
    private final int[] flipped = new int[Long.SIZE];
    private int flipCount;
    private long bestFlips;

    /** By falling room, and so by rising profit. */
    private long[] states = new long[4 * STATE];

    private long[] merged = new long[4 * STATE];
    private int end = STATE;

    /** What a bound must exceed the best profit by: 1, less all that rounding could hide. */
    private double lead;

    private int steps;

    OneRow(Problem problem) {
        super(problem);
        weights = ExpandingCore.weightsOf(problem);
        greedy = new BitSet(problem.items);
    }

    @Override
    long nextStep() {
        if (steps == 0) {
            return WORK_ALLOWED_PER_ITEM * problem.items;
        }
        return steps == 1 && flipCount == Long.SIZE ? WORK_PER_ITEM_WITHOUT_LIMIT * problem.items : Long.MAX_VALUE;
    }

    @Override
    void step() {
        if (steps++ == 0) {
            searchQuickly(WORK_ALLOWED + 2 * WORK_ALLOWED_PER_ITEM * problem.items);
        } else {
            searchWithoutLimit(work + WORK_PER_ITEM_WITHOUT_LIMIT * problem.items);
        }
    }

    /** Many tied items use up the 64 flips without being hard. */
    private void searchWithoutLimit(long allowed) {
        ExpandingCore core = new ExpandingCore(problem, MEMORY, this);
        boolean goesOn = true;
        while (goesOn && work < allowed) {
            goesOn = core.advance(bestProfit);
        }
        proven = core.isProven();
        if (core.bestProfit() > bestProfit) {
            bestProfit = core.bestProfit();
            best = core.best();
        }
    }

    private void searchQuickly(long allowed) {
        RatioOrder order = new RatioOrder(problem.profit, weights, problem.capacity[0], this);
        lead = 1 - ROUNDING * (double) problem.positiveProfit();
        proven = expand(order, takeGreedy(order), allowed);
        for (long bits = bestFlips; bits != 0; bits &= bits - 1) {
            greedy.flip(flipped[Long.numberOfTrailingZeros(bits)]);
        }
        best = greedy;
        work += 8L * problem.items;
    }

    @Override
    public boolean spend(long amount) {
        work += amount;
        return true;
    }

    /** Returns the first rank that it leaves. */
    private int takeGreedy(RatioOrder order) {
        for (int item = 0; order.size < problem.items && item < problem.items; item++) {
            if (weights[item] == 0 && problem.profit[item] > 0) {
                greedy.set(item);
                bestProfit += problem.profit[item];
            }
        }
        int breakRank = order.findBreakItem(problem.capacity[0]);
        states[ROOM] = problem.capacity[0];
        for (int rank = 0; rank < breakRank; rank++) {
            int item = order.item(rank);
            greedy.set(item);
            bestProfit += problem.profit[item];
            states[ROOM] -= weights[item];
        }
        states[PROFIT] = bestProfit;
        return breakRank;
    }

    /** The ranks up to {@code low} are taken in every state, and those from {@code high} on are left. */
    private boolean expand(RatioOrder order, int breakRank, long allowed) {
        long greedyRoom = states[ROOM];
        long greedyProfit = states[PROFIT];
        double breakRatio = ratioOf(order.itemUpTo(breakRank), 0);
        for (int low = breakRank - 1, high = breakRank; end > 0 && (low >= 0 || high < order.size); ) {
            if (flipCount == Long.SIZE || work > allowed) {
                return false;
            }
            boolean enters = low < 0 || (high < order.size && high - breakRank < breakRank - low);
            int item = order.item(enters ? high++ : low--);
            long load = enters ? weights[item] : -weights[item];
            long gain = enters ? problem.profit[item] : -problem.profit[item];
            double filling = ratioOf(order.itemUpTo(high), 0);
            double shedding = ratioOf(order.itemDownTo(low), Double.POSITIVE_INFINITY);
            if (promises(greedyRoom - load, greedyProfit + gain, breakRatio)) {
                flipped[flipCount] = item;
                merge(load, gain, 1L << flipCount++, filling, shedding);
            } else {
                prune(filling, shedding);
            }
        }
        return true;
    }

    private double ratioOf(int item, double ofNone) {
        return item < 0 ? ofNone : (double) problem.profit[item] / (double) weights[item];
    }

    /** Merges the states with their copies in which one more item is flipped. */
    private void merge(long load, long gain, long bit, double filling, double shedding) {
        if (merged.length < 2 * end) {
            merged = new long[4 * end];
        }
        int next = 0;
        long highest = Long.MIN_VALUE;
        for (int same = 0, other = 0; same < end || other < end; ) {
            boolean flips = same == end || (other < end && states[other + ROOM] - load > states[same + ROOM]);
            int from = flips ? other : same;
            long room = states[from + ROOM] - (flips ? load : 0);
            long profit = states[from + PROFIT] + (flips ? gain : 0);
            long bits = states[from + FLIPS] | (flips ? bit : 0);
            other += flips ? STATE : 0;
            same += flips ? 0 : STATE;
            if (room >= 0 && profit > bestProfit) {
                bestProfit = profit;
                bestFlips = bits;
            }
            merged[next + ROOM] = room;
            merged[next + PROFIT] = profit;
            merged[next + FLIPS] = bits;
            next += profit > highest && promises(room, profit, room >= 0 ? filling : shedding) ? STATE : 0;
            highest = Math.max(highest, profit);
        }
        work += 20 + 2L * WORK_PER_STATE * end / STATE;
        long[] spent = states;
        states = merged;
        merged = spent;
        end = next;
    }

    /** After an item that no better selection flips. The ratios on offer have still fallen. */
    private void prune(double filling, double shedding) {
        // One state that goes on promising is enough to go on, and a later merge drops the others.
        while (end > 0) {
            long room = states[end - STATE + ROOM];
            if (promises(room, states[end - STATE + PROFIT], room >= 0 ? filling : shedding)) {
                break;
            }
            end -= STATE;
        }
        work += 15;
    }

    /** Whether filling the room, or shedding the excess, at this ratio could beat the best. */
    private boolean promises(long room, long profit, double ratio) {
        return (double) (profit - bestProfit) + (double) room * ratio >= lead;
    }
}
