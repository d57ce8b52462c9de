package dev.haversack.search.dp;

import dev.haversack.model.Problem;
import dev.haversack.search.Search;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming for one row, in exact arithmetic. It starts from the greedy selection and takes in the items on
 * either side of its edge, nearest first, dropping the states that an LP bound rules out. If the states outgrow their
 * memory, further items go to a second list and the two meet in the middle, which squares the reach.
 */
final class ExpandingCore implements Recursion {

    private final Search search;
    private final long capacity;
    private final long[] weight;
    private final long[] profit;

    /** By falling profit for the weight. */
    private final Integer[] order;

    private final boolean[] greedy;
    private final States states;
    private @Nullable States overflow;

    /** Items before this rank are still taken in every state. */
    private int low;

    /** Items from this rank on are still left in every state. */
    private int high;

    private long removableWeight;
    private long cutoff;

    /** The items must have positive profits and weights, and the weights must not overflow when added. */
    ExpandingCore(Search search) {
        this.search = search;
        Problem problem = search.problem;
        capacity = problem.capacity[0];
        weight = problem.weights.weight;
        profit = problem.profit;
        order = new Integer[problem.items];
        Arrays.setAll(order, item -> item);
        Arrays.sort(order, (a, b) -> compareProducts(profit[b], weight[a], profit[a], weight[b]));
        greedy = new boolean[problem.items];
        for (; high < order.length && weight[order[high]] <= capacity - removableWeight; high++) {
            greedy[order[high]] = true;
            removableWeight += weight[order[high]];
        }
        low = high;
        states = new States(removableWeight, problem.profitOf(greedy));
        search.offer(greedy);
        search.pace.spend(200L * problem.items);
    }

    @Override
    public Progress advance() {
        if (states.size() == 0 || (low == 0 && high == order.length)) {
            search.prove(search.cutoff());
            return Progress.PROVEN;
        }
        long memory = search.context.memory;
        if (overflow == null && states.bytesAfterNextItem() > memory / 2) {
            overflow = new States(0, 0);
        }
        if (overflow != null && overflow.bytesAfterNextItem() > memory / 2) {
            return Progress.GIVEN_UP;
        }
        boolean adding = low == 0 || (high < order.length && (low + high) % 2 == 0);
        int item = adding ? order[high++] : order[--low];
        int sign = adding ? 1 : -1;
        removableWeight -= adding ? 0 : weight[item];
        cutoff = search.cutoff();
        if (overflow == null) {
            states.add(item, sign * weight[item], sign * profit[item], this::promising);
        } else {
            overflow.add(item, sign * weight[item], sign * profit[item], (_, _) -> true);
        }
        offerBest(overflow == null ? new States(0, 0) : overflow);
        return Progress.RUNNING;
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
        return compareProducts(room, profit[item], cutoff - value + 1, weight[item]) >= 0;
    }

    /** For each extra state, the heaviest state that still fits is the best one. */
    private void offerBest(States extra) {
        long best = cutoff;
        int bestState = -1;
        int bestExtra = -1;
        int state = states.size() - 1;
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
            search.offer(taken);
        }
        search.pace.spend(100 + (overflow == null ? 14L : 1L) * states.size() + 14L * extra.size());
    }

    /** Compares a·b with c·d in 128 bits. */
    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }
}
