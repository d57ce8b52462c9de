package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** The rows that let one item be taken only with another. Each item's first such row makes a forest of them. */
final class Prerequisites {
    static final int NONE = -1;

    /** For each row the item that is needed, if it is such a row. */
    final int[] needed;

    final int[] parent;

    private final Problem problem;
    private final int[] rowToParent;

    /** The items that have a parent, each before it. */
    private final int[] children;

    Prerequisites(Problem problem) {
        this.problem = problem;
        Matrix weights = problem.weights;
        int[] size = weights.rowSizes();
        needed = new int[problem.rows];
        Arrays.fill(needed, NONE);
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {

                needed[weights.row[entry]] = weights.weight[entry] < 0 ? item : needed[weights.row[entry]];
            }
        }
        for (int row = 0; row < problem.rows; row++) {
            needed[row] = size[row] == 2 && problem.capacity[row] == 0 ? needed[row] : NONE;
        }
        parent = new int[problem.items];
        rowToParent = new int[problem.items];
        Arrays.fill(parent, NONE);
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item + 1] - 1; entry >= weights.start[item]; entry--) {
                if (needed[weights.row[entry]] != NONE && weights.weight[entry] > 0) {
                    parent[item] = needed[weights.row[entry]];
                    rowToParent[item] = weights.row[entry];
                }
            }
        }
        children = fromTheLeavesUp();
    }

    /** Items on a circle of prerequisites are left out. */
    private int[] fromTheLeavesUp() {
        int[] waitsFor = new int[parent.length];
        for (int above : parent) {
            if (above != NONE) {
                waitsFor[above]++;
            }
        }
        IntArrayList children = new IntArrayList();
        for (int leaf = 0; leaf < parent.length; leaf++) {
            for (int item = leaf; waitsFor[item] == 0 && parent[item] != NONE; item = parent[item]) {
                children.addInt(item);
                waitsFor[item]--;
                waitsFor[parent[item]]--;
            }
        }
        return children.toIntArray();
    }

    /**
     * Finds the closure of greatest reduced profit: each item passes what it gains on to its parent, as the price of
     * its row. Afterwards the closure's items are those with a reduced profit above 0.
     *
     * @return the closure's reduced profit, less what is left in the array above 0
     */
    double close(double[] reduced, double[] prices) {
        Matrix weights = problem.weights;
        for (int child : children) {
            int row = rowToParent[child];
            prices[row] = Math.max(reduced[child], 0) / (double) weights.get(row, child);
            reduced[parent[child]] -= prices[row] * (double) weights.get(row, parent[child]);
        }
        double passedOn = 0;
        for (int k = children.length - 1; k >= 0; k--) {
            int child = children[k];
            reduced[child] = reduced[parent[child]] > 0 ? reduced[child] : -1;
            passedOn += Math.max(reduced[child], 0);
        }
        return -passedOn;
    }
}
