package dev.haversack.island;

import dev.haversack.direct.Direct;
import dev.haversack.model.Problem;
import dev.haversack.model.Quota;
import dev.haversack.model.Residual;
import dev.haversack.model.Settings;
import dev.haversack.presolve.Presolve;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.GroupLp;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.relaxation.PrimalDual;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.relaxation.WorkingSet;
import dev.haversack.search.Context;
import dev.haversack.search.HighsMeter;
import dev.haversack.search.Search;
import dev.haversack.search.Stage;
import dev.haversack.search.parts.SmallParts;
import dev.haversack.search.repair.StartRepair;
import dev.haversack.structure.Structure;
import java.util.BitSet;

/** What the first island does alone before any search: a first answer, presolve, and the LP relaxation. */
final class Opening {
    /** Of the work, for each step of presolve that may be cut short. */
    private static final double PRESOLVE_SHARE = 0.02;

    private static final double PARTS_SHARE = 0.2;
    private static final double REPAIR_SHARE = 0.5;

    /** Gradient steps get this share of the work before the search starts, and at most this much. */
    private static final double LP_SHARE = 0.05;

    private static final long MOST_LP_WORK = 50 * Settings.WORK_UNIT;

    /** They get more where the prices will choose a core, since no search can mend that choice soon. */
    private static final double LP_SHARE_BEFORE_A_CORE = 0.3;

    private static final int MOST_ITERATIONS_BEFORE_A_CORE = 512;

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
        Residual residual = Presolve.obvious(Residual.of(solve.problem, solve.settings.wanted()), context.pace);
        if (context.pace.spend(0)) {
            Problem problem = residual.problem;
            Relaxation lp = problem.items == 0 ? DualSimplex.solve(problem, context.pace) : relaxWithHighs(problem);
            solve.stages.beginWhole(publish(Stage.whole(residual, new Structure(problem), lp)));
        }
    }

    void forPortfolio() {
        if (solve.direct != null && isProvenDirectly(solve.direct)) {
            return;
        }
        offerGreedy();
        if (!context.pace.spend(0)) {
            return;
        }
        Residual presolved =
                Presolve.all(Residual.of(solve.problem, solve.settings.wanted()), share(PRESOLVE_SHARE), context.pace);
        if (!context.pace.spend(0)) {
            return;
        }
        Structure found = new Structure(presolved.problem);
        Residual residual = SmallParts.settle(presolved, found.components, share(PARTS_SHARE), context.pace);
        Structure structure = residual.equals(presolved) ? found : new Structure(residual.problem);
        Stage whole = publishAndRound(Stage.whole(residual, structure, relax(residual, structure)));
        if (context.pace.spend(0)) {
            solve.stages.beginWithCore(whole, context.incumbent);
        }
    }

    /**
     * Its result goes straight to the solve's own slot, so that it is the one that a caller would have reached alone.
     */
    private boolean isProvenDirectly(Direct direct) {
        direct.advanceUpTo(Direct.SHORT_WORK);
        boolean goesOn = true;
        while (goesOn && context.pace.spend(0)) {
            goesOn = direct.advance(context.pace.workLeft());
        }
        BitSet best = direct.best();
        if (direct.isProven()) {
            solve.incumbent.lowerBound(direct.bestProfit());
        }
        if (best != null) {
            solve.incumbent.offer(best, direct.bestProfit(), "direct");
            context.incumbent.absorb(solve.incumbent);
        }
        if (direct.isProven()) {
            solve.halt(Halt.PROVEN);
        }
        context.pace.spend(direct.work());
        return direct.isProven();
    }

    private long share(double ofTheWorkLeft) {
        return (long) (ofTheWorkLeft * (double) context.pace.workLeft());
    }

    private void offerGreedy() {
        Problem problem = solve.problem;
        boolean[] start = solve.settings.start();
        context.incumbent.offerGreedy(start, context.pace);
        // Leaving items out mends capacities, and the greedy pass has done that.
        if (start != null && problem.hasNegativeWeights() && !problem.fits(start, new long[problem.rows])) {
            StartRepair.run(
                    problem, start, context.incumbent, context.random, new Quota(share(REPAIR_SHARE), context.pace));
        }
    }

    /** Publishes the bound, and the items that presolve took, which are the whole answer if none is left. */
    private Stage publish(Stage whole) {
        Search search = context.search(whole, "presolve");
        search.offer(new boolean[search.problem.items]);
        search.prove(search.problem.overdrawn() ? Long.MIN_VALUE : whole.lp.bound());
        return whole;
    }

    private Stage publishAndRound(Stage whole) {
        publish(whole);
        if (context.pace.spend(0)) {
            context.search(whole, "rounding").offer(whole.lp.rounded(whole.residual.problem, context.pace));
        }
        return whole;
    }

    private Relaxation relax(Residual residual, Structure structure) {
        Problem problem = residual.problem;
        if (GroupLp.suits(problem, structure)) {
            return GroupLp.solve(problem, structure, context.pace);
        }
        if (PrimalDual.suits(problem)) {
            return relaxRoughly(problem);
        }
        if (!WorkingSet.suits(problem)) {
            return DualSimplex.solve(problem, context.pace);
        }
        Relaxation rough = WorkingSet.fromSample(problem, context.pace);
        // The exact prices may come too late, and these already give a close bound.
        publishAndRound(Stage.whole(residual, structure, rough));
        return WorkingSet.refine(problem, rough, context.pace);
    }

    private Relaxation relaxRoughly(Problem problem) {
        PrimalDual solver = new PrimalDual(problem);
        boolean core = problem.items > Stages.firstCoreItems(problem);
        long share = share(core ? LP_SHARE_BEFORE_A_CORE : LP_SHARE);
        long most = core ? MOST_ITERATIONS_BEFORE_A_CORE * solver.workPerIteration() : MOST_LP_WORK;
        return solver.improve(Math.min(share, most), context.pace);
    }

    private Relaxation relaxWithHighs(Problem problem) {
        return new HighsProblem(problem)
                .relax(
                        context.workspace.highs(),
                        HighsMeter.forLp(problem, context.pace).limits(Integer.MAX_VALUE));
    }
}
