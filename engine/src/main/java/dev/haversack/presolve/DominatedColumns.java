package dev.haversack.presolve;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.ResidualProblem.Fixing;
import dev.haversack.problem.Witness;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * Dominated columns. One item dominates another if it earns at least as much and weighs no more in any row; of two
 * identical items the earlier dominates. Some optimal selection takes an item only with all that dominate it, so an
 * item that does not fit beside them can be left out.
 */
final class DominatedColumns {
    /** All pairs are compared, which pays only on small problems and on those where dominance is common. */
    private static final int ALWAYS_ITEMS = 64;

    private static final int MAX_ITEMS = 2048;
    private static final int FEW_ENTRIES_PER_ITEM = 4;

    private DominatedColumns() {}

    static ResidualProblem prune(ResidualProblem residual, Budget budget) {
        Problem problem = residual.problem;
        boolean likely = problem.weights.entries() <= (long) FEW_ENTRIES_PER_ITEM * problem.items;
        if (!residual.admitsDominance()
                || problem.hasNegativeWeights()
                || problem.items > (likely ? MAX_ITEMS : ALWAYS_ITEMS)) {
            return residual;
        }
        Fixing[] fixings = new Fixing[problem.items];
        Arrays.fill(fixings, Fixing.FREE);
        long[] slack = new long[problem.rows];
        for (int item = 0; item < problem.items && budget.spend(5L * problem.items); item++) {
            if (!fitsWithItsBetters(problem, item, slack)) {
                fixings[item] = Fixing.LEFT;
            }
        }
        assert problem.witness == null || Witness.exchange(problem, withItsBetters(problem, problem.witness));
        return residual.reduce(fixings);
    }

    /** Exchanges items for those that dominate them, for as long as one is left out. */
    private static boolean[] withItsBetters(Problem problem, boolean[] selection) {
        boolean[] taken = selection.clone();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int item = 0; item < problem.items; item++) {
                for (int other = 0; taken[item] && other < problem.items; other++) {
                    if (!taken[other] && dominates(problem, other, item)) {
                        taken[other] = true;
                        taken[item] = false;
                        changed = true;
                    }
                }
            }
        }
        return taken;
    }

    private static boolean dominates(Problem problem, int a, int b) {
        return a != b && noWorse(problem, a, b) && (a < b || !noWorse(problem, b, a));
    }

    private static boolean fitsWithItsBetters(Problem problem, int item, long[] slack) {
        System.arraycopy(problem.capacity, 0, slack, 0, slack.length);
        boolean fits = problem.take(item, slack);
        for (int other = 0; fits && other < problem.items; other++) {
            if (dominates(problem, other, item)) {
                fits = problem.take(other, slack);
            }
        }
        return fits;
    }

    private static boolean noWorse(Problem problem, int a, int b) {
        Matrix weights = problem.weights;
        boolean noWorse = problem.profit[a] >= problem.profit[b];
        for (int entry = weights.start[a]; noWorse && entry < weights.start[a + 1]; entry++) {
            noWorse = weights.weight[entry] <= weights.get(weights.row[entry], b);
        }
        return noWorse;
    }
}
