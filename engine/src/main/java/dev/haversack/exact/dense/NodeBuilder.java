package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/** Builds a node afresh from the problem and a path of decisions, with every slack basic. */
final class NodeBuilder {
    private final Problem problem;
    private final Relaxation lp;
    private final boolean[] decided;

    NodeBuilder(Problem problem, Relaxation lp) {
        this.problem = problem;
        this.lp = lp;
        decided = new boolean[problem.items];
    }

    /** Writes the fixed items' values to {@code taken}. False if they already rule out beating the cutoff. */
    boolean build(Node node, Subtree subtree, int[] path, Coefficients numbers, long cutoff, boolean[] taken) {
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
        if ((subtree.rule != CountRule.AT_LEAST && takenCount > subtree.count)
                || (subtree.rule != CountRule.AT_MOST && takenCount + free < subtree.count)) {
            return false;
        }
        node.resize(problem.rows + 1, free);
        node.frozen = 0;
        node.bound = subtree.bound;
        if (!takeDecided(node, subtree.count, numbers, taken)) {
            return false;
        }
        fillTableau(node, subtree.rule, numbers);
        return true;
    }

    private boolean takeDecided(Node node, int count, Coefficients numbers, boolean[] taken) {
        node.fixedProfit = numbers.baseProfit(count);
        node.room[problem.rows] = count;
        boolean fits = true;
        for (int row = 0; row < problem.rows; row++) {
            node.room[row] = numbers.capacity(row, count);
            fits &= node.room[row] >= 0 || problem.hasNegativeWeight[row];
        }
        for (int item = 0; fits && item < problem.items; item++) {
            fits = !(decided[item] && taken[item]) || node.take(item, numbers);
        }
        return fits;
    }

    /** Every profitable free item starts at 1, which makes the slack basis dual feasible. */
    private void fillTableau(Node node, CountRule rule, Coefficients numbers) {
        int constraints = problem.rows;
        int countSign = rule == CountRule.AT_LEAST ? -1 : 1;
        double[] left = new double[node.rows];
        for (int row = 0; row < node.rows; row++) {
            left[row] = (double) node.room[row];
        }
        Arrays.fill(node.cells, 0, node.width * node.height, 0);
        node.freeProfit = 0;
        for (int item = 0, j = 0; item < problem.items; item++) {
            if (decided[item]) {
                continue;
            }
            int atOne = numbers.profit[item] > 0 ? 1 : 0;
            int sign = 1 - 2 * atOne;
            int at = j * node.height;
            for (int row = 0; row < constraints; row++) {
                double weight = numbers.roundedWeight[item * constraints + row];
                node.cells[at + row] = (float) (sign * weight / numbers.largestWeight[row]);
                left[row] -= atOne * weight;
            }
            node.cells[at + constraints] = sign * countSign;
            node.cells[at + node.rows] = (float) Math.abs(numbers.roundedProfit[item]);
            left[constraints] -= atOne;
            node.freeProfit += atOne * numbers.roundedProfit[item];
            node.column[j++] = 2 * item + atOne;
        }
        for (int row = 0; row < node.rows; row++) {
            boolean isCount = row == constraints;
            node.basic[row] = 2 * (problem.items + row);
            node.value[row] = (float) (isCount ? countSign * left[row] : left[row] / numbers.largestWeight[row]);
            node.lower[row] = 0;
            node.upper[row] = isCount && rule == CountRule.EXACTLY ? 0 : Float.POSITIVE_INFINITY;
        }
    }
}
