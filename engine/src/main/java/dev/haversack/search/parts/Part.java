package dev.haversack.search.parts;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.cutting.BranchAndCut;
import dev.haversack.highs.LinearSolver;
import dev.haversack.model.Goal;
import dev.haversack.model.Problem;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.PrimalDual;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.search.Pace;
import dev.haversack.search.Search;
import dev.haversack.structure.Structure;
import org.jspecify.annotations.Nullable;

/** One independent part of a problem, with the best selection and the best bound found for it. */
final class Part implements Goal {
    final int[] items;
    final boolean[] best;

    private final Problem problem;
    private long profit;
    private long bound;
    private @Nullable Relaxation lp;

    Part(Problem whole, int[] items) {
        this.items = items;
        problem = whole.apart(items);
        best = new boolean[items.length];
        profit = problem.belowEveryProfit();
        bound = problem.positiveProfit();
    }

    @Override
    public long cutoff() {
        return profit;
    }

    @Override
    public boolean offer(boolean[] taken) {
        boolean better = problem.profitOf(taken) > profit && problem.fits(taken, new long[problem.rows]);
        if (better) {
            profit = problem.profitOf(taken);
            System.arraycopy(taken, 0, best, 0, best.length);
        }
        return better;
    }

    /** Takes this part of a selection of the whole, if it is better. */
    void adopt(boolean[] whole) {
        boolean[] taken = new boolean[items.length];
        for (int k = 0; k < items.length; k++) {
            taken[k] = whole[items[k]];
        }
        offer(taken);
    }

    void writeInto(boolean[] whole) {
        for (int k = 0; k < items.length; k++) {
            whole[items[k]] = best[k];
        }
    }

    boolean hasSelection() {
        return profit > problem.belowEveryProfit();
    }

    /** If it then has no selection, none fits. */
    boolean isProven() {
        return bound <= profit;
    }

    long bound() {
        return Math.max(bound, profit);
    }

    boolean isDense() {
        return Structure.isDense(problem);
    }

    void searchDense(Pace pace, long work) {
        if (BranchAndBound.fits(problem.items, problem.rows) && !PrimalDual.suits(problem)) {
            if (lp == null) {
                lp = DualSimplex.solve(problem, pace);
                offer(lp.rounded(problem, pace));
            }
            bound = isProven() || BranchAndBound.solve(problem, lp, this, pace, work, pace.statistics())
                    ? profit
                    : lp.bound();
        }
        pace.spend(2000 + 50L * problem.weights.entries());
    }

    void searchWithCuts(Search search, LinearSolver solver, long work) {
        bound = BranchAndCut.solve(problem, search.workbench(this, solver, false), work) ? profit : bound;
    }
}
