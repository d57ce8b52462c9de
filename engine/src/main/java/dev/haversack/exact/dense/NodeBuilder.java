package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.kernel.Tableau;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/** Builds a node afresh from the problem and a path of decisions, with every slack basic. */
final class NodeBuilder {
    private final Problem problem;
    private final Relaxation lp;
    private final boolean[] decided;
    private final boolean[] taken;

    NodeBuilder(Problem problem, Relaxation lp) {
        this.problem = problem;
        this.lp = lp;
        decided = new boolean[problem.items];
        taken = new boolean[problem.items];
    }

    /** False if the fixed items already rule out beating the cutoff. */
    boolean build(Node node, Subtree subtree, int[] path, Coefficients numbers, long cutoff) {
        Window window = node.ownWindow;
        if (!decide(subtree, path, cutoff) || !fill(window, subtree.count, numbers)) {
            return false;
        }
        node.resize(problem.rows + 1, window.size, window);
        node.freeAll();
        node.bound = subtree.bound;
        fillTableau(node, subtree.rule, numbers);
        return true;
    }

    /** By the path, and by the root's reduced profits. False if that leaves too many items, or too few. */
    private boolean decide(Subtree subtree, int[] path, long cutoff) {
        Arrays.fill(decided, false);
        for (int decision : path) {
            decided[decision >> 1] = true;
            taken[decision >> 1] = (decision & 1) == 1;
        }
        int free = 0;
        int takenCount = 0;
        for (int item = 0; item < problem.items; item++) {
            if (!decided[item] && lp.boundAgainst(item) <= cutoff) {
                decided[item] = true;
                taken[item] = lp.reduced[item] > 0;
            }
            free += decided[item] ? 0 : 1;
            takenCount += decided[item] && taken[item] ? 1 : 0;
        }
        return (subtree.rule == CountRule.AT_LEAST || takenCount <= subtree.count)
                && (subtree.rule == CountRule.AT_MOST || takenCount + free >= subtree.count);
    }

    private boolean fill(Window window, int count, Coefficients numbers) {
        window.clear(numbers, count);
        for (int row = 0; row < problem.rows; row++) {
            if (window.room[row] < 0 && !problem.hasNegativeWeight[row]) {
                return false;
            }
        }
        for (int item = 0; item < problem.items; item++) {
            if (!decided[item]) {
                window.item[window.size++] = item;
            } else if (taken[item] && !window.take(item, numbers)) {
                return false;
            }
        }
        window.pack(numbers);
        return true;
    }

    /** Every profitable free item starts at 1, which makes the slack basis dual feasible. */
    private void fillTableau(Node node, CountRule rule, Coefficients numbers) {
        Arrays.fill(node.cells, 0);
        Arrays.fill(node.value, 0);
        Arrays.fill(node.lower, 0);
        Arrays.fill(node.upper, 0);
        node.windowProfit = 0;
        node.countCost = 0;
        for (int j = 0; j < node.width; j++) {
            long profit = numbers.profit[node.window.item[j]];
            node.column[j] = 2 * (node.rows + j) + (profit > 0 ? 1 : 0);
            node.cost[j] = (float) Math.abs(profit);
            node.windowProfit += (double) Math.max(profit, 0);
        }
        for (int row = 0; row < node.rows; row++) {
            boolean isCount = row == problem.rows;
            fillRow(node, row, isCount && rule == CountRule.AT_LEAST ? -1 : 1, numbers);
            node.setBasic(row, 2 * row);
            node.upper[row] = isCount && rule == CountRule.EXACTLY ? 0 : Float.POSITIVE_INFINITY;
        }
    }

    private static void fillRow(Node node, int row, int sign, Coefficients numbers) {
        double slack = (double) node.window.room[row] * numbers.rowScale[row];
        for (int j = 0, start = node.start(row); j < node.width; j++) {
            double weight = numbers.scaledWeight(node.window.item[j], row);
            int atOne = node.column[j] & 1;
            node.cells[start + j * Tableau.LANES] = (float) (sign * (1 - 2 * atOne) * weight);
            slack -= atOne * weight;
        }
        node.value[row] = (float) (sign * slack);
    }
}
