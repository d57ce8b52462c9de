package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.problem.Order;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Lifted cover inequalities, after Gu, Nemhauser and Savelsbergh. A cover is a set of literals that do not fit a row
 * together. The others are lifted in one by one, each with the largest weight that an exact recursion allows.
 */
final class CoverCuts {
    private static final int MOST_VALUE = 512;
    private static final long MOST_WORK = 300_000;

    private final Inequality row;
    private final long[] upper;
    private final double[] truth;
    private final long[] lifted;

    /** For each total of the lifted weights, the least load that reaches it. */
    private long[] leastLoad = {0};

    private long room;
    private long limit;
    private long work;

    private CoverCuts(Inequality row, long[] upper, double[] values) {
        this.row = row;
        this.upper = upper;
        truth = new double[row.size()];
        lifted = new long[row.size()];
        room = row.rhs();
        for (int k = 0; k < truth.length; k++) {
            int column = row.columns()[k];
            room -= Math.min(row.weights()[k], 0) * upper[column];
            truth[k] = upper[column] > 1 ? 0 : row.weights()[k] > 0 ? values[column] : 1 - values[column];
        }
    }

    static @Nullable Inequality of(Inequality row, long[] upper, double[] values, Budget budget) {
        CoverCuts cover = new CoverCuts(row, upper, values);
        Inequality cut = cover.room < 0 ? null : cover.separate();
        budget.spend(300 + 40L * row.size() + cover.work);
        return cut;
    }

    private @Nullable Inequality separate() {
        double[] keys = new double[truth.length];
        double heaviest = (double) row.largestWeight();
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -truth[k] - 1e-4 * (double) load(k) / heaviest;
        }
        int[] order = Order.rising(keys);
        boolean[] inCover = minimalCover(order);
        // The cover's literals that are wholly true are held so at first, and lifted down later.
        IntArrayList held = new IntArrayList();
        limit = -1;
        for (int k : order) {
            if (inCover[k] && truth[k] > 1 - NodeLp.TOLERANCE) {
                held.addInt(k);
                room -= load(k);
            } else if (inCover[k]) {
                limit++;
                admit(k, 1);
            }
        }
        return limit >= 0 && room >= 0 && lift(order, inCover, held) ? inequality() : null;
    }

    /** Empty if the literals that are partly true all fit. */
    private boolean[] minimalCover(int[] order) {
        boolean[] inCover = new boolean[order.length];
        long excess = -room;
        int end = 0;
        for (; end < order.length && excess <= 0 && truth[order[end]] > NodeLp.TOLERANCE; end++) {
            excess += load(order[end]);
        }
        while (excess > 0 && --end >= 0) {
            inCover[order[end]] = load(order[end]) >= excess;
            excess -= inCover[order[end]] ? 0 : load(order[end]);
        }
        return inCover;
    }

    private boolean lift(int[] order, boolean[] inCover, IntArrayList held) {
        IntArrayList late = new IntArrayList();
        for (int k : order) {
            if (!inCover[k] && truth[k] > NodeLp.TOLERANCE && load(k) <= room && isAffordable()) {
                liftUp(k);
            } else if (!inCover[k] && upper[row.columns()[k]] == 1) {
                late.addInt(k);
            }
        }
        for (int next = held.size() - 1; next >= 0; next--) {
            if (!isAffordable()) {
                return false;
            }
            liftDown(held.getInt(next));
        }
        for (int next = 0; next < late.size() && work < MOST_WORK; next++) {
            liftUp(late.getInt(next));
            leastLoad = leastLoad.length > limit + 1 ? Arrays.copyOf(leastLoad, (int) limit + 1) : leastLoad;
        }
        return true;
    }

    private boolean isAffordable() {
        return leastLoad.length < MOST_VALUE && work < MOST_WORK;
    }

    private void liftUp(int k) {
        admit(k, limit - Math.max(0, bestWithin(room - load(k))));
    }

    private void liftDown(int k) {
        room += load(k);
        long gain = Math.max(0, bestWithin(room) - limit);
        limit += gain;
        admit(k, gain);
    }

    private int bestWithin(long load) {
        int value = leastLoad.length - 1;
        while (value >= 0 && leastLoad[value] > load) {
            value--;
        }
        work += leastLoad.length - value;
        return value;
    }

    private void admit(int k, long weight) {
        lifted[k] = weight;
        if (weight > 0) {
            long[] before = leastLoad;
            leastLoad = new long[before.length + (int) weight];
            for (int value = 0; value < leastLoad.length; value++) {
                long with = before[(int) Math.max(0, value - weight)] + load(k);
                leastLoad[value] = value < before.length ? Math.min(before[value], with) : with;
            }
            work += 20 + 2L * leastLoad.length;
        }
    }

    private long load(int k) {
        return Math.abs(row.weights()[k]);
    }

    private Inequality inequality() {
        for (int k = 0; k < lifted.length; k++) {
            if (row.weights()[k] < 0) {
                limit -= lifted[k];
                lifted[k] = -lifted[k];
            }
        }
        return Inequality.sorted(lifted.length, row.columns(), lifted, limit);
    }
}
