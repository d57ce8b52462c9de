package dev.haversack.island;

import dev.haversack.highs.HighsUnavailableException;
import dev.haversack.model.Greedy;
import dev.haversack.model.Model;
import dev.haversack.model.Problem;
import dev.haversack.model.Snapshot;
import dev.haversack.presolve.Presolve;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.search.Context;
import dev.haversack.search.Stage;

/** What the first island does alone before any search: a first answer, presolve, and the LP relaxation. */
final class Opening {
    /** The dense inverse of our own simplex outgrows HiGHS's sparse one at about this many rows. */
    private static final int OWN_SIMPLEX_ROWS = 256;

    private static final int OWN_SIMPLEX_ROWS_WITHOUT_HIGHS = 1024;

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
            record(model, lp);
            solve.stages.beginWhole(model, lp);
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
        Relaxation lp = relax(model.problem);
        record(model, lp);
        if (context.pace.spend(0)) {
            double[] reluctance = new double[lp.reduced.length];
            for (int item = 0; item < reluctance.length; item++) {
                reluctance[item] = lp.values[item] > 0 ? -lp.values[item] : -lp.reduced[item];
            }
            context.search(Stage.whole(model, lp), "rounding")
                    .offer(Greedy.inOrder(model.problem, reluctance, context.pace));
            solve.stages.beginWithCore(model, lp, context.incumbent);
        }
    }

    private void offerGreedy() {
        boolean[] taken = Greedy.select(solve.problem, solve.settings.start(), context.pace);
        context.incumbent.offer(Snapshot.of(solve.problem, taken, "greedy", context.incumbent.elapsedNanos()));
    }

    /** Publishes the bound, and the items that presolve took, which are the whole answer if none is left. */
    private void record(Model model, Relaxation lp) {
        context.search(Stage.whole(model, lp), "presolve").offer(new boolean[model.problem.items]);
        context.incumbent.lowerBound(model.toOriginal(lp.bound()));
    }

    private Relaxation relax(Problem problem) {
        if (problem.rows <= OWN_SIMPLEX_ROWS) {
            return DualSimplex.solve(problem, context.pace);
        }
        try {
            return relaxWithHighs(problem);
        } catch (HighsUnavailableException unavailable) {
            return problem.rows <= OWN_SIMPLEX_ROWS_WITHOUT_HIGHS
                    ? DualSimplex.solve(problem, context.pace)
                    : new Relaxation(problem, new double[problem.rows], new double[problem.items]);
        }
    }

    private Relaxation relaxWithHighs(Problem problem) {
        return new HighsProblem(problem).relax(context.workspace.highs(), context.highsLimits(Integer.MAX_VALUE));
    }
}
