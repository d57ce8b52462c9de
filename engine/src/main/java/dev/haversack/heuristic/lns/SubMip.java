package dev.haversack.heuristic.lns;

import dev.haversack.exact.dense.BranchAndBound;
import dev.haversack.exact.mip.BranchAndCut;
import dev.haversack.exact.mip.MipWorker;
import dev.haversack.highs.LinearSolver;
import dev.haversack.highs.MipResult;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.HighsProblem;
import dev.haversack.lp.Relaxation;
import dev.haversack.presolve.Presolve;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.ResidualProblem.Fixing;
import dev.haversack.search.HighsMeter;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.SolutionSink;
import dev.haversack.structure.Structure;
import java.util.Arrays;
import java.util.BitSet;

/** A sub-MIP, which HH calls a sub-BLP: some items are free, and the others keep their values in a selection. */
final class SubMip implements SolutionSink {
    /** The LP that the dense tree starts from takes the square of the rows in memory. */
    private static final int MOST_DENSE_ROWS = 1024;

    private final OperatorContext context;
    private final boolean[] whole;
    private final int[] free;
    private final ResidualProblem residual;

    SubMip(OperatorContext context, boolean[] around, int[] free) {
        this.context = context;
        this.whole = around.clone();
        this.free = free.clone();
        Arrays.sort(this.free);
        Fixing[] fixings = new Fixing[around.length];
        for (int item = 0; item < fixings.length; item++) {
            fixings[item] = around[item] ? Fixing.TAKEN : Fixing.LEFT;
        }
        for (int item : free) {
            fixings[item] = Fixing.FREE;
        }
        ResidualProblem restricted = ResidualProblem.of(context.problem).restrict(fixings);
        // With sparse rows, most of them no longer bind.
        residual = context.structure.shape == Structure.Shape.DENSE
                ? restricted
                : Presolve.obvious(restricted, context.clock);
        context.clock.spend(20L * around.length + context.problem.weights.entries());
    }

    @Override
    public long cutoff() {
        return residual.fromOriginal(context.cutoff());
    }

    @Override
    public boolean offer(boolean[] taken) {
        BitSet chosen = residual.lift(taken);
        for (int item : free) {
            whole[item] = chosen.get(item);
        }
        if (context.structure.shape != Structure.Shape.DENSE) {
            context.clock.spend(6L * whole.length + context.problem.weights.entries());
        }
        return context.offer(whole);
    }

    /** Whether the fixed items alone break a row. */
    boolean isTriviallyInfeasible() {
        return residual.problem.isTriviallyInfeasible();
    }

    boolean freesEveryItem() {
        return free.length == whole.length;
    }

    boolean fitsDenseTree() {
        return BranchAndBound.fits(residual.problem.items, residual.problem.rows)
                && residual.problem.rows <= MOST_DENSE_ROWS;
    }

    /** Says whether the search was completed within the work allowed. */
    boolean solveDense(long work) {
        Problem problem = residual.problem;
        boolean sameRows = context.structure.shape == Structure.Shape.DENSE;
        Relaxation lp = sameRows ? context.lp.restrictTo(problem, free) : DualSimplex.solve(problem, context.clock);
        return conclude(BranchAndBound.solve(problem, lp, this, context.clock, work, context.clock.statistics()));
    }

    boolean solveWithCuts(LinearSolver solver, long work) {
        return conclude(BranchAndCut.solve(residual.problem, new MipWorker(context, this, solver, false), work));
    }

    private boolean conclude(boolean finished) {
        // Reductions may have passed over selections that count, where ties or rounding matter.
        boolean sound = context.structure.shape == Structure.Shape.DENSE || context.admitsDominance();
        if (finished && freesEveryItem() && sound) {
            context.publishDualBound(context.cutoff());
        }
        return finished;
    }

    /**
     * Says whether HiGHS finished within the nodes allowed. That proves nothing: it has been wrong even on small
     * numbers.
     */
    boolean solveWithHighs(int nodes) {
        HighsMeter meter = HighsMeter.forMip(residual.problem, context.clock);
        MipResult result =
                new HighsProblem(residual.problem).solve(context.workspace.highs(), cutoff(), meter.limits(nodes));
        boolean[] selection = result.selection();
        if (selection != null) {
            offer(selection);
        }
        meter.isDue(result.nodes(), result.iterations());
        return result.finished();
    }
}
