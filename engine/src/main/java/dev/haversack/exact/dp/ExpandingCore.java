package dev.haversack.exact.dp;

import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Pisinger's expanding-core dynamic program (minknap) for one row, in exact arithmetic. It starts from the break
 * solution and takes in the items on either side of the break item, nearest first, dropping the states that Dantzig's
 * bound rules out. If the states outgrow their memory, further items go to a second list and the two meet in the
 * middle, which squares the reach.
 */
public final class ExpandingCore implements States.Filter {
    private static final int MOST_BARREN = 512;

    /** With fewer states, a merge costs less than a look at the barren items. */
    private static final int MANY_STATES = 64;

    private final Budget budget;
    private final long memory;
    private final long capacity;
    private final long[] weight;
    private final long[] profit;
    private final RatioOrder order;
    private final BitSet breakSolution;
    private final int breakRank;
    private final long breakWeight;
    private final long breakProfit;
    private final States states;
    private @Nullable States overflow;

    /** Items whose flips made no state. */
    private @Nullable IntArrayList barren;

    /** Items before this rank are still taken in every state. */
    private int low;

    /** Items from this rank on are still left in every state. */
    private int high;

    /** The items of the best ratio still to be added, and of the worst still to be removed; or -1. */
    private int filling;

    private int shedding;
    private long cutoff;
    private long bestProfit;

    /** The problem must {@link #suits suit}. */
    public ExpandingCore(Problem problem, long memory, Budget budget) {
        this.budget = budget;
        this.memory = memory;
        capacity = problem.capacity[0];
        weight = weightsOf(problem);
        profit = problem.profit;
        order = new RatioOrder(profit, weight, capacity, budget);
        breakRank = order.findBreakItem(capacity);
        breakSolution = new BitSet(problem.items);
        long load = 0;
        for (int rank = 0; rank < breakRank; rank++) {
            load += weight[order.item(rank)];
            take(order.item(rank));
        }
        for (int item = 0; order.size < problem.items && item < problem.items; item++) {
            if (weight[item] == 0 && profit[item] > 0) {
                take(item);
            }
        }
        breakWeight = load;
        breakProfit = bestProfit;
        low = breakRank;
        high = breakRank;
        filling = order.itemUpTo(high);
        shedding = order.itemDownTo(low - 1);
        states = new States(breakWeight, breakProfit);
        budget.spend(8L * problem.items + 1);
    }

    /** One capacity, whose weights are not negative and cannot overflow when added. */
    public static boolean suits(Problem problem) {
        return problem.rows == 1
                && !problem.hasNegativeWeight[0]
                && problem.capacity[0] >= 0
                && (problem.capacity[0] < Long.MAX_VALUE / (problem.items + 1)
                        || problem.weights.positiveTotals()[0] < Long.MAX_VALUE);
    }

    /** One for each item, zeros included. */
    public static long[] weightsOf(Problem problem) {
        if (problem.weights.entries() == problem.items) {
            return problem.weights.weight;
        }
        long[] weights = new long[problem.items];
        for (int item = 0; item < weights.length; item++) {
            weights[item] = problem.weights.get(0, item);
        }
        return weights;
    }

    private void take(int item) {
        breakSolution.set(item);
        bestProfit += profit[item];
    }

    public long bestProfit() {
        return bestProfit;
    }

    public BitSet best() {
        BitSet chosen = (BitSet) breakSolution.clone();
        states.applyMarkedFlips(chosen);
        if (overflow != null) {
            overflow.applyMarkedFlips(chosen);
        }
        return chosen;
    }

    /** Whether nothing beats both the best selection here and the cutoffs that were given. */
    public boolean isProven() {
        return states.size() == 0 || breakRank == order.size || (filling < 0 && shedding < 0);
    }

    /** Takes in one more item. False once it has ended, with a proof or for want of memory. */
    public boolean advance(long otherCutoff) {
        if (isProven() || !hasRoom()) {
            return false;
        }
        cutoff = Math.max(otherCutoff, bestProfit);
        boolean adding = shedding < 0 || (filling >= 0 && high - breakRank <= breakRank - low);
        int item = adding ? filling : shedding;
        filling = adding ? order.itemUpTo(++high) : filling;
        shedding = adding ? shedding : order.itemDownTo(--low - 1);
        long load = adding ? weight[item] : -weight[item];
        long gain = adding ? profit[item] : -profit[item];
        if (promises(breakWeight + load, breakProfit + gain, order.item(breakRank)) && !isOutdone(load, gain)) {
            flip(item, load, gain);
        } else if (overflow == null) {
            // Dembo and Hammer's bound fixes the item. The ratios on offer have still fallen.
            states.dropHeaviestUntilKept(this);
            budget.spend(15);
        }
        return true;
    }

    private boolean hasRoom() {
        if (overflow == null && !states.hasRoomIn(memory / 2)) {
            overflow = new States(0, 0);
        }
        return overflow == null || overflow.hasRoomIn(memory / 2);
    }

    private void flip(int item, long load, long gain) {
        if (overflow != null) {
            overflow.add(item, load, gain, (_, _) -> true, budget);
            markBestPair(overflow);
            return;
        }
        if (!states.add(item, load, gain, this, budget) && states.size() > MANY_STATES) {
            barren = barren == null ? new IntArrayList() : barren;
            if (barren.size() < MOST_BARREN) {
                barren.addInt(item);
            }
        }
        int state = states.heaviestWithin(capacity);
        if (state >= 0 && states.profit(state) > bestProfit) {
            bestProfit = states.profit(state);
            states.mark(state);
        }
    }

    /** A flip can be passed over if one on the same side that is no heavier and no poorer has made no state. */
    private boolean isOutdone(long load, long gain) {
        int sign = Long.signum(load);
        boolean outdone = false;
        for (int k = 0; barren != null && !outdone && k < barren.size(); k++) {
            int other = barren.getInt(k);
            outdone = breakSolution.get(other) == (sign < 0)
                    && sign * weight[other] <= load
                    && sign * profit[other] >= gain;
        }
        return outdone;
    }

    @Override
    public boolean keeps(long load, long value) {
        return promises(load, value, load <= capacity ? filling : shedding);
    }

    /** Dantzig's bound: whether filling the room, or shedding the excess, at an item's ratio could beat the cutoff. */
    private boolean promises(long load, long value, int item) {
        if (item < 0) {
            return load <= capacity && value > cutoff;
        }
        return Ratios.compareProducts(capacity - load, profit[item], cutoff - value + 1, weight[item]) >= 0;
    }

    /** For each extra state, the heaviest state that still fits is the best one. */
    private void markBestPair(States extra) {
        int state = states.heaviestWithin(capacity - extra.weight(0));
        for (int other = 0; other < extra.size(); other++) {
            while (state >= 0 && states.weight(state) + extra.weight(other) > capacity) {
                state--;
            }
            if (state >= 0 && states.profit(state) + extra.profit(other) > bestProfit) {
                bestProfit = states.profit(state) + extra.profit(other);
                states.mark(state);
                extra.mark(other);
            }
        }
        budget.spend(2L * (states.size() + extra.size()));
    }
}
