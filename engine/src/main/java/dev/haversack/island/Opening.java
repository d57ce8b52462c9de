package dev.haversack.island;

import dev.haversack.model.Greedy;
import dev.haversack.model.Model;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Snapshot;
import dev.haversack.presolve.Presolve;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.relaxation.PrimalDual;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.relaxation.WorkingSet;
import dev.haversack.search.Context;
import dev.haversack.search.Stage;

/** What the first island does alone before any search: a first answer, presolve, and the LP relaxation. */
final class Opening {
    /** With many rows, the search starts from the prices that this share of its work gives, within a limit. */
    private static final int LP_ONE_PART_IN = 20;

    private static final long MOST_LP_WORK = 50 * Settings.WORK_UNIT;

    private final Solve solve;
    private final Context context;

    Opening(Solve solve, Context context) {
        this.solve = solve;
        this.context = context;
    }

    /** Step 1 of the published algorithm, which knows no other first answer and works on all the items. */
    void forHh() {
        if (solve.settings.start() != null) {
            offerGreedy();
        }
        Model model = Presolve.obvious(Model.of(solve.problem), context.pace);
        if (context.pace.spend(0)) {
            Problem problem = model.problem;
            Relaxation lp = problem.items == 0 ? DualSimplex.solve(problem, context.pace) : relaxWithHighs(problem);
            solve.stages.beginWhole(publish(model, lp));
        }
    }

    void forPortfolio() {
        offerGreedy();
        if (!context.pace.spend(0)) {
            return;
        }
        Model model = Presolve.all(Model.of(solve.problem), context.pace);
        if (!context.pace.spend(0)) {
            return;
        }
        Stage whole = publish(model, relax(model.problem));
        if (context.pace.spend(0)) {
            context.search(whole, "rounding").offer(whole.lp.rounded(model.problem, context.pace));
            solve.stages.beginWithCore(whole, context.incumbent);
        }
    }

    private void offerGreedy() {
        boolean[] taken = Greedy.select(solve.problem, solve.settings.start(), context.pace);
        context.incumbent.offer(Snapshot.of(solve.problem, taken, "greedy", context.incumbent.elapsedNanos()));
    }

    /** Publishes the bound, and the items that presolve took, which are the whole answer if none is left. */
    private Stage publish(Model model, Relaxation lp) {
        Stage whole = Stage.whole(model, lp);
        context.search(whole, "presolve").offer(new boolean[model.problem.items]);
        context.incumbent.lowerBound(model.toOriginal(lp.bound()));
        return whole;
    }

    private Relaxation relax(Problem problem) {
        if (PrimalDual.suits(problem)) {
            long work = Math.min(context.pace.workLeft() / LP_ONE_PART_IN, MOST_LP_WORK);
            return new PrimalDual(problem).improve(work, context.pace);
        }
        return WorkingSet.solve(problem, context.pace);
    }

    private Relaxation relaxWithHighs(Problem problem) {
        return new HighsProblem(problem).relax(context.workspace.highs(), context.highsLimits(Integer.MAX_VALUE));
    }
}
