package dev.haversack.heuristic.anneal;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/** A selection that fits, with the taken items of each row at hand, cheapest first. No weight may be negative. */
final class Packing {
    /** Each eviction passes over its rows, so a move with more would take the square of their length. */
    private static final int MOST_EVICTIONS = 64;

    final boolean[] taken;
    long profit;

    private final Problem problem;
    private final Matrix weights;
    private final long[] slack;

    /** Row i's taken items and their weights are at {@code first[i]} up to {@code end[i]}. */
    private final int[] first;

    private final int[] end;
    private final int[] user;
    private final long[] userWeight;

    /** The items that the last {@link #gain} would evict; each has its mark set to {@code trial}. */
    private final int[] evictions;

    private final long[] mark;
    private int evictionCount;
    private long trial;
    private long work;
    private final int[] cheapestFirst;

    Packing(Problem problem) {
        this.problem = problem;
        weights = problem.weights;
        taken = new boolean[problem.items];
        slack = problem.capacity.clone();
        first = new int[problem.rows + 1];
        for (int entry = 0; entry < weights.entries(); entry++) {
            first[weights.row[entry] + 1]++;
        }
        for (int row = 0; row < problem.rows; row++) {
            first[row + 1] += first[row];
        }
        end = Arrays.copyOf(first, problem.rows);
        user = new int[weights.entries()];
        userWeight = new long[weights.entries()];
        evictions = new int[problem.items];
        mark = new long[problem.items];
        cheapestFirst =
                Order.rising(Arrays.stream(problem.profit).asDoubleStream().toArray());
    }

    long work() {
        return work;
    }

    /** The work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Takes as much of a selection as fits. The cheapest come first, so that each goes to the end of its rows. */
    void reset(boolean[] selection) {
        Arrays.fill(taken, false);
        profit = 0;
        System.arraycopy(problem.capacity, 0, slack, 0, slack.length);
        System.arraycopy(first, 0, end, 0, end.length);
        for (int item : cheapestFirst) {
            if (selection[item] && weights.fitsIn(slack, item)) {
                add(item);
            }
        }
        work += 4L * taken.length + weights.entries();
    }

    /** Recomputes the incremental state, for assertions. */
    boolean isConsistent() {
        long[] room = new long[problem.rows];
        return problem.fits(taken, room) && Arrays.equals(room, slack) && profit == problem.profitOf(taken);
    }

    /** Adds the item and evicts what is in its way, unless that loses more profit than allowed. */
    boolean addIfLossAtMost(int item, long loss) {
        if (gain(item, -loss - 1) < -loss || evictionCount > MOST_EVICTIONS) {
            return false;
        }
        for (int k = 0; k < evictionCount; k++) {
            remove(evictions[k]);
        }
        add(item);
        work += 12L * (evictionCount + 1) * (weights.start[item + 1] - weights.start[item]);
        return true;
    }

    /** The item's profit less that of the items in its way, or at most {@code floor} as soon as it is no more. */
    private long gain(int item, long floor) {
        long gain = problem.profit[item];
        trial++;
        evictionCount = 0;
        int entry = weights.start[item];
        for (; entry < weights.start[item + 1] && gain > floor; entry++) {
            int row = weights.row[entry];
            long lacking = weights.weight[entry] - slack[row];
            for (int at = first[row]; lacking > 0 && at < end[row]; at++) {
                lacking -= mark[user[at]] == trial ? userWeight[at] : 0;
            }
            for (int at = first[row]; lacking > 0 && at < end[row]; at++) {
                if (mark[user[at]] != trial) {
                    mark[user[at]] = trial;
                    evictions[evictionCount++] = user[at];
                    gain -= problem.profit[user[at]];
                    lacking -= userWeight[at];
                }
            }
            gain = lacking > 0 ? Long.MIN_VALUE : gain;
            work += weights.weight[entry] > slack[row] ? (end[row] - first[row]) / 2 : 0;
        }
        work += 5 + 6L * (entry - weights.start[item]);
        return gain;
    }

    private void add(int item) {
        taken[item] = true;
        profit += problem.profit[item];
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            slack[row] -= weights.weight[entry];
            int at = end[row]++;
            for (; at > first[row] && problem.profit[user[at - 1]] > problem.profit[item]; at--) {
                user[at] = user[at - 1];
                userWeight[at] = userWeight[at - 1];
            }
            user[at] = item;
            userWeight[at] = weights.weight[entry];
            work += (end[row] - at) / 2;
        }
    }

    private void remove(int item) {
        taken[item] = false;
        profit -= problem.profit[item];
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            slack[row] += weights.weight[entry];
            int at = first[row];
            while (user[at] != item) {
                at++;
            }
            end[row]--;
            work += (end[row] - first[row]) / 4;
            System.arraycopy(user, at + 1, user, at, end[row] - at);
            System.arraycopy(userWeight, at + 1, userWeight, at, end[row] - at);
        }
    }
}
