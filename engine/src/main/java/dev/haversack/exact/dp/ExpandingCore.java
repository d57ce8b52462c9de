package dev.haversack.exact.dp;

import dev.haversack.problem.Problem;
import dev.haversack.search.OperatorContext;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Pisinger's expanding-core dynamic program (minknap) for one row, in exact arithmetic. It starts from the break
 * solution and takes in the items on either side of the break item, nearest first, dropping the states that Dantzig's
 * bound rules out. If the states outgrow their memory, further items go to a second list and the two meet in the
 * middle, which squares the reach.
 */
final class ExpandingCore implements DynamicProgram {

    private static final int MOST_BARREN = 512;

    private final OperatorContext context;
    private final long memory;
    private final long capacity;
    private final long[] weight;
    private final long[] profit;

    /** By falling profit for the weight. */
    private final int[] order;

    private final boolean[] greedy;
    private final States states;
    private @Nullable States overflow;

    /** Items whose flips made no state. */
    private final IntArrayList barren = new IntArrayList();

    /** Items before this rank are still taken in every state. */
    private int low;

    /** Items from this rank on are still left in every state. */
    private int high;

    private long removableWeight;
    private long cutoff;

    /** The items must have positive profits and weights, and the weights must not overflow when added. */
    ExpandingCore(OperatorContext context, long memory) {
        this.context = context;
        this.memory = memory;
        Problem problem = context.problem;
        capacity = problem.capacity[0];
        weight = problem.weights.weight;
        profit = problem.profit;
        order = Ratios.falling(profit, weight);
        greedy = new boolean[problem.items];
        for (; high < order.length && weight[order[high]] <= capacity - removableWeight; high++) {
            greedy[order[high]] = true;
            removableWeight += weight[order[high]];
        }
        low = high;
        states = new States(removableWeight, problem.profitOf(greedy));
        context.offer(greedy);
        context.clock.spend(200L * problem.items);
    }

    @Override
    public boolean advance() {
        if (states.size() == 0 || (low == 0 && high == order.length)) {
            context.publishDualBound(context.cutoff());
            return false;
        }

        if (overflow == null && !states.hasRoomIn(memory / 2)) {
            overflow = new States(0, 0);
        }
        if (overflow != null && !overflow.hasRoomIn(memory / 2)) {
            return false;
        }
        boolean adding = low == 0 || (high < order.length && (low + high) % 2 == 0);
        int item = adding ? order[high++] : order[--low];
        int sign = adding ? 1 : -1;
        removableWeight -= adding ? 0 : weight[item];
        cutoff = context.cutoff();
        long load = sign * weight[item];
        long gain = sign * profit[item];
        if (isOutdone(load, gain, adding)) {
            context.clock.spend(50 + 2L * barren.size());
            return true;
        }
        if (overflow != null) {
            overflow.add(item, load, gain, (_, _) -> true, context.clock);
        } else if (!states.add(item, load, gain, this::promising, context.clock) && barren.size() < MOST_BARREN) {
            barren.addInt(item);
        }
        offerBest(overflow == null ? new States(0, 0) : overflow);
        return true;
    }

    /** A flip can be passed over if one on the same side that is no heavier and no poorer has made no state. */
    private boolean isOutdone(long load, long gain, boolean adding) {
        int sign = adding ? 1 : -1;
        for (int k = 0; k < barren.size(); k++) {
            int other = barren.getInt(k);
            if (greedy[other] != adding && sign * weight[other] <= load && sign * profit[other] >= gain) {
                return true;
            }
        }
        return false;
    }

    /** Whether filling the room, or shedding the excess, at the best rate still on offer could beat the cutoff. */
    private boolean promising(long load, long value) {
        long room = capacity - load;
        if (room >= 0 && (value > cutoff || high == order.length)) {
            return value > cutoff;
        }
        if (room < -removableWeight) {
            return false;
        }
        int item = room >= 0 ? order[high] : order[low - 1];
        return Ratios.compareProducts(room, profit[item], cutoff - value + 1, weight[item]) >= 0;
    }

    /** For each extra state, the heaviest state that still fits is the best one. */
    private void offerBest(States extra) {
        long best = cutoff;
        int bestState = -1;
        int bestExtra = -1;
        int state = states.heaviestWithin(capacity - extra.weight(0));
        for (int other = 0; other < extra.size(); other++) {
            while (state >= 0 && states.weight(state) + extra.weight(other) > capacity) {
                state--;
            }
            if (state >= 0 && states.profit(state) + extra.profit(other) > best) {
                best = states.profit(state) + extra.profit(other);
                bestState = state;
                bestExtra = other;
            }
        }
        if (bestState >= 0) {
            boolean[] taken = greedy.clone();
            states.applyFlips(bestState, taken);
            extra.applyFlips(bestExtra, taken);
            context.offer(taken);
        }
        context.clock.spend(2L * extra.size() + (overflow == null ? 0 : 2L * states.size()));
    }
}
