package dev.haversack.search;

import java.util.SplittableRandom;

/** Importance vectors with the profits decoded from them, in a heap with the worst first. Allocates only when made. */
public final class Population {
    private final float[][] members;
    private final long[] profits;

    /**
     * The power in {@link #pick}: 1 up to a few hundred members, and 1 more for each tenfold, or the best are drowned.
     */
    private final int pressure;

    private int size;
    private long bestProfit = Long.MIN_VALUE;

    public Population(int capacity, int items) {
        members = new float[capacity][items];
        profits = new long[capacity];
        pressure = Math.max(1, (int) Math.round(StrictMath.log10(capacity)) - 1);
    }

    public int size() {
        return size;
    }

    public long bestProfit() {
        return bestProfit;
    }

    /** Copies a vector in if there is room, or if it beats the worst member, whose place it then takes. */
    public void admit(float[] importance, long profit) {
        int place = placeFor(profit);
        if (place >= 0) {
            System.arraycopy(importance, 0, members[place], 0, importance.length);
        }
    }

    /** Admits a selection as importances of 0 and 1, unless a member with its profit suggests that it is there. */
    public void admit(boolean[] taken, long profit) {
        for (int member = 0; member < size; member++) {
            if (profits[member] == profit) {
                return;
            }
        }
        int place = placeFor(profit);
        for (int item = 0; place >= 0 && item < taken.length; item++) {
            members[place][item] = taken[item] ? 1 : 0;
        }
    }

    /**
     * A member, with chance in proportion to a power of: its profit less the worst one's, plus 1. Do not write to it.
     */
    public float[] pick(SplittableRandom random) {
        double most = (double) (bestProfit - profits[0]) + 1;
        while (true) {
            int member = random.nextInt(size);
            double weight = (double) (profits[member] - profits[0]) + 1;
            int passed = 0;
            while (passed < pressure && random.nextDouble() * most < weight) {
                passed++;
            }
            if (passed == pressure) {
                return members[member];
            }
        }
    }

    /** Makes room in the heap for a member with this profit and returns its place, or -1. */
    private int placeFor(long profit) {
        if (size == members.length && profit <= profits[0]) {
            return -1;
        }
        bestProfit = Math.max(bestProfit, profit);
        int place = size < members.length ? size++ : 0;
        profits[place] = profit;
        while (place > 0 && profits[(place - 1) / 2] > profit) {
            place = swap(place, (place - 1) / 2);
        }
        for (int child = worseChild(place); child < size && profits[child] < profit; child = worseChild(place)) {
            place = swap(place, child);
        }
        return place;
    }

    private int worseChild(int parent) {
        int left = 2 * parent + 1;
        return left + 1 < size && profits[left + 1] < profits[left] ? left + 1 : left;
    }

    private int swap(int from, int to) {
        float[] member = members[from];
        long profit = profits[from];
        members[from] = members[to];
        profits[from] = profits[to];
        members[to] = member;
        profits[to] = profit;
        return to;
    }
}
