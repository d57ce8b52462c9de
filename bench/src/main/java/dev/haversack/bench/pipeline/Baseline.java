package dev.haversack.bench.pipeline;

import java.util.Arrays;

/** The greedy that a pipeline's owner would write: one sort by value for size, and one pass. */
final class Baseline {
    private final Arrival problem;
    private final long[] room;
    private final int[] groupOf;

    /** For each group its item, or -1. */
    private final int[] held;

    private final boolean[] taken;
    private double value;

    private Baseline(Arrival problem) {
        this.problem = problem;
        room = problem.capacities().clone();
        groupOf = problem.groupOfEachItem();
        held = new int[problem.groups().length];
        Arrays.fill(held, -1);
        taken = new boolean[problem.values().length];
    }

    /** Where each group needs one, its first item must be the lightest, and those must fit together. */
    static double valueOf(Arrival problem) {
        Baseline greedy = new Baseline(problem);
        for (int group = 0; problem.oneOfEach() && group < greedy.held.length; group++) {
            greedy.set(problem.groups()[group][0], true);
        }
        for (long ranked : greedy.byFallingRatio()) {
            greedy.offer((int) ranked);
        }
        return greedy.value;
    }

    /** In a ladder, an item is rated by its step from the rung below. */
    private long[] byFallingRatio() {
        long[] ranked = new long[taken.length];
        for (int item = 0; item < ranked.length; item++) {
            boolean step = problem.oneOfEach() && !taken[item];
            double gain = problem.values()[item] - (step ? problem.values()[item - 1] : 0);
            double size = sizeOf(item) - (step ? sizeOf(item - 1) : 0);
            ranked[item] = (long) Float.floatToIntBits((float) (size / gain)) << Integer.SIZE | item;
        }
        Arrays.sort(ranked);
        return ranked;
    }

    private double sizeOf(int item) {
        double size = 0;
        for (int row = 0; row < room.length; row++) {
            size += (double) problem.weights()[row][item] / (double) problem.capacities()[row];
        }
        return size;
    }

    private void offer(int item) {
        int rival = groupOf[item] < 0 ? -1 : held[groupOf[item]];
        if (rival < 0) {
            takeWithAncestors(item);
        } else if (problem.oneOfEach() && problem.values()[item] > problem.values()[rival]) {
            set(rival, false);
            if (!takeWithAncestors(item)) {
                set(rival, true);
            }
        }
    }

    private boolean takeWithAncestors(int item) {
        if (item < 0 || taken[item]) {
            return true;
        }
        set(item, true);
        boolean fits = true;
        for (long left : room) {
            fits &= left >= 0;
        }
        if (!fits || !takeWithAncestors(problem.parent()[item])) {
            set(item, false);
        }
        return taken[item];
    }

    private void set(int item, boolean take) {
        taken[item] = take;
        value += take ? problem.values()[item] : -problem.values()[item];
        for (int row = 0; row < room.length; row++) {
            room[row] -= take ? problem.weights()[row][item] : -problem.weights()[row][item];
        }
        if (groupOf[item] >= 0) {
            held[groupOf[item]] = take ? item : -1;
        }
    }
}
