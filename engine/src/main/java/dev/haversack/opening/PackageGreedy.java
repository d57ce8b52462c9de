package dev.haversack.opening;

import static dev.haversack.opening.Prerequisites.NONE;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * A greedy for rules that are too many or too entangled for blocks, such as deep trees of prerequisites. It
 * takes packages by falling profit for their priced size. As in Horn's rule (1972), a package whose prerequisite is
 * still waiting joins that item's package. Taking nothing must fit.
 */
final class PackageGreedy {

    /** A row without a price can still run out, so every row also counts by its capacity and its users. */
    private static final double UNPRICED_SHARE = 0.02;

    private static final double LEAST_SIZE = 1e-12;

    private final Problem problem;
    private final Matrix weights;
    private final Prerequisites prerequisites;

    // A package goes by its head. It is a list of items, and a tree in a union-find.
    private final int[] joined;
    private final int[] next;
    private final int[] last;
    private final double[] profit;
    private final double[] size;
    private final boolean[] decided;

    private final boolean[] taken;
    private final long[] slack;
    private final IntArrayList added = new IntArrayList();

    PackageGreedy(Problem problem, Prerequisites prerequisites, Relaxation lp) {
        this.problem = problem;
        weights = problem.weights;
        this.prerequisites = prerequisites;
        double[] share = shares(problem, lp);
        joined = new int[problem.items];
        Arrays.setAll(joined, item -> item);
        last = joined.clone();
        next = new int[problem.items];
        Arrays.fill(next, NONE);
        profit = new double[problem.items];
        Arrays.setAll(profit, item -> (double) problem.profit[item]);
        size = new double[problem.items];
        Arrays.setAll(size, item -> weights.priced(share, item) + LEAST_SIZE);
        decided = new boolean[problem.items];
        taken = new boolean[problem.items];
        slack = problem.capacity.clone();
    }

    /** What a unit of each row counts. Prerequisites count through the packages instead. */
    private static double[] shares(Problem problem, Relaxation lp) {
        int[] users = problem.weights.rowSizes();
        double[] share = new double[problem.rows];
        for (int row = 0; row < share.length; row++) {
            double unpriced = users[row] * lp.dualBound() / problem.items / ((double) problem.capacity[row] + 1);
            share[row] = problem.hasNegativeWeight[row] ? 0 : lp.prices[row] + UNPRICED_SHARE * unpriced;
        }
        return share;
    }

    /** The selection fits at every step, so the budget may cut it short. */
    boolean[] select(Budget budget) {
        Heap bestFirst = new Heap();
        for (int item = 0; item < problem.items; item++) {
            if (profit[item] > 0) {
                bestFirst.push(keyOf(item), item);
            }
        }
        boolean goesOn = budget.spend(10L * weights.entries());
        while (goesOn && bestFirst.size() > 0) {
            double key = bestFirst.leastKey();
            int head = bestFirst.pop();
            if (joined[head] == head && !decided[head] && key == keyOf(head)) {
                int above = prerequisites.parent[head] == NONE ? head : headOf(prerequisites.parent[head]);
                if (above == head || decided[above]) {
                    decide(head);
                } else if (join(head, above) > 0) {
                    bestFirst.push(keyOf(above), above);
                }
            }
            goesOn = budget.spend(60 + 20L * added.size());
            added.clear();
        }
        fill();
        return taken;
    }

    private double keyOf(int head) {
        return -profit[head] / size[head];
    }

    private int headOf(int item) {
        int head = item;
        for (; joined[head] != head; head = joined[head]) {
            joined[head] = joined[joined[head]];
        }
        return head;
    }

    /** Returns the profit of the two together. */
    private double join(int head, int above) {
        joined[head] = above;
        next[last[above]] = head;
        last[above] = last[head];
        size[above] += size[head];
        profit[above] += profit[head];
        return profit[above];
    }

    /** Takes the package with all else that it needs, if that fits and pays. */
    private void decide(int head) {
        decided[head] = true;
        for (int item = head; item != NONE; item = next[item]) {
            add(item);
        }
        int applied = 0;
        boolean fits = true;
        double gain = 0;
        for (; fits && applied < added.size(); applied++) {
            fits = apply(added.getInt(applied));
            gain += (double) problem.profit[added.getInt(applied)];
        }
        for (int k = 0; fits && k < applied; k++) {
            fits = leavesRoom(added.getInt(k));
        }
        for (int k = 0; !(fits && gain > 0) && k < added.size(); k++) {
            taken[added.getInt(k)] = false;
            weights.addTo(slack, added.getInt(k), k < applied ? 1 : 0);
        }
    }

    private void add(int item) {
        if (!taken[item]) {
            taken[item] = true;
            added.addInt(item);
        }
    }

    /** Takes an item's weights off the slack, and adds what it needs. False if a row is overdrawn for good. */
    private boolean apply(int item) {
        boolean fits = true;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            slack[row] -= weights.weight[entry];
            if (prerequisites.needed[row] != NONE) {
                add(prerequisites.needed[row]);
            } else if (slack[row] < 0 && !problem.hasNegativeWeight[row]) {
                fits = false;
            }
        }
        return fits;
    }

    private boolean leavesRoom(int item) {
        boolean fits = true;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            fits &= slack[weights.row[entry]] >= 0;
        }
        return fits;
    }

    /** With single items, such as the parts of packages that did not fit whole. */
    private void fill() {
        for (int item = 0; item < problem.items; item++) {
            if (!taken[item] && problem.profit[item] > 0 && weights.fitsIn(slack, item)) {
                weights.addTo(slack, item, -1);
                taken[item] = true;
            }
        }
    }
}
