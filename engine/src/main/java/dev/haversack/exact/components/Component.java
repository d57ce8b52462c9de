package dev.haversack.exact.components;

import dev.haversack.exact.dense.BranchAndBound;
import dev.haversack.exact.mip.BranchAndCut;
import dev.haversack.exact.mip.MipWorker;
import dev.haversack.highs.LinearSolver;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.Pdhg;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.SolutionSink;
import dev.haversack.search.WorkClock;
import dev.haversack.structure.Structure;
import org.jspecify.annotations.Nullable;

/** One independent part of a problem, with the best selection and the best bound found for it. */
final class Component implements SolutionSink {
    final int[] items;
    final boolean[] best;

    private final Problem problem;
    private long profit;
    private long bound;
    private @Nullable Relaxation lp;

    Component(Problem whole, int[] items) {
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

    void searchDense(WorkClock clock, long work) {
        if (BranchAndBound.fits(problem.items, problem.rows) && !Pdhg.suits(problem)) {
            if (lp == null) {
                lp = DualSimplex.solve(problem, clock);
                offer(lp.rounded(problem, clock));
            }
            bound = isProven() || BranchAndBound.solve(problem, lp, this, clock, work, clock.statistics())
                    ? profit
                    : lp.bound();
        }
        clock.spend(2000 + 50L * problem.weights.entries());
    }

    void searchWithCuts(OperatorContext context, LinearSolver solver, long work) {
        bound = BranchAndCut.solve(problem, new MipWorker(context, this, solver, false), work) ? profit : bound;
    }
}
