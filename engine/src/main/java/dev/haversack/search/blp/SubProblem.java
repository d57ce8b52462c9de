package dev.haversack.search.blp;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.cutting.BranchAndCut;
import dev.haversack.highs.LinearSolver;
import dev.haversack.highs.MipResult;
import dev.haversack.model.Goal;
import dev.haversack.model.Problem;
import dev.haversack.model.Residual;
import dev.haversack.model.Residual.Fate;
import dev.haversack.presolve.Presolve;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.search.HighsMeter;
import dev.haversack.search.Search;
import dev.haversack.structure.Structure;
import java.util.Arrays;
import java.util.BitSet;

/** A sub-BLP: some items are free, and the others keep their values in a selection. */
final class SubProblem implements Goal {
    /** The LP that the dense tree starts from takes the square of the rows in memory. */
    private static final int MOST_DENSE_ROWS = 1024;

    private final Search search;
    private final boolean[] whole;
    private final int[] free;
    private final Residual residual;

    SubProblem(Search search, boolean[] around, int[] free) {
        this.search = search;
        this.whole = around.clone();
        this.free = free.clone();
        Arrays.sort(this.free);
        Fate[] fates = new Fate[around.length];
        for (int item = 0; item < fates.length; item++) {
            fates[item] = around[item] ? Fate.TAKEN : Fate.LEFT;
        }
        for (int item : free) {
            fates[item] = Fate.FREE;
        }
        Residual restricted = Residual.of(search.problem).restrict(fates);
        // With sparse rows, most of them no longer bind.
        residual = search.structure.shape == Structure.Shape.DENSE
                ? restricted
                : Presolve.obvious(restricted, search.pace);
        search.pace.spend(20L * around.length + search.problem.weights.entries());
    }

    @Override
    public long cutoff() {
        return residual.fromOriginal(search.cutoff());
    }

    @Override
    public boolean offer(boolean[] taken) {
        BitSet chosen = residual.lift(taken);
        for (int item : free) {
            whole[item] = chosen.get(item);
        }
        if (search.structure.shape != Structure.Shape.DENSE) {
            search.pace.spend(6L * whole.length + search.problem.weights.entries());
        }
        return search.offer(whole);
    }

    /** Whether the fixed items alone break a row. */
    boolean isOverdrawn() {
        return residual.problem.overdrawn();
    }

    boolean isWhole() {
        return free.length == whole.length;
    }

    boolean fitsDenseTree() {
        return BranchAndBound.fits(residual.problem.items, residual.problem.rows)
                && residual.problem.rows <= MOST_DENSE_ROWS;
    }

    /** Says whether the search was completed within the work allowed. */
    boolean solveDense(long work) {
        Problem problem = residual.problem;
        boolean sameRows = search.structure.shape == Structure.Shape.DENSE;
        Relaxation lp = sameRows ? search.lp.restrictTo(problem, free) : DualSimplex.solve(problem, search.pace);
        return conclude(BranchAndBound.solve(problem, lp, this, search.pace, work, search.pace.statistics()));
    }

    boolean solveWithCuts(LinearSolver solver, long work) {
        return conclude(BranchAndCut.solve(residual.problem, search.workbench(this, solver, false), work));
    }

    private boolean conclude(boolean finished) {
        // Reductions may have passed over selections that count, where ties or rounding matter.
        boolean sound = search.structure.shape == Structure.Shape.DENSE || search.admitsDominance();
        if (finished && isWhole() && sound) {
            search.prove(search.cutoff());
        }
        return finished;
    }

    /**
     * Says whether HiGHS finished within the nodes allowed. That proves nothing: it has been wrong even on small
     * numbers.
     */
    boolean solveWithHighs(int nodes) {
        HighsMeter meter = HighsMeter.forMip(residual.problem, search.pace);
        MipResult result =
                new HighsProblem(residual.problem).solve(search.workspace.highs(), cutoff(), meter.limits(nodes));
        boolean[] selection = result.selection();
        if (selection != null) {
            offer(selection);
        }
        meter.isDue(result.nodes(), result.iterations());
        return result.finished();
    }
}
