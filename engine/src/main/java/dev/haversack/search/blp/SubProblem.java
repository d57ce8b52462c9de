package dev.haversack.search.blp;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.highs.MipResult;
import dev.haversack.model.Goal;
import dev.haversack.model.Model;
import dev.haversack.model.Model.Fate;
import dev.haversack.model.Problem;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.search.Search;
import java.util.Arrays;

/** A sub-BLP: some items are free, and the others keep their values in a selection. */
final class SubProblem implements Goal {
    private final Search search;
    private final boolean[] whole;
    private final int[] free;
    private final Model model;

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
        model = Model.of(search.problem).restrict(fates);
        search.pace.spend(20L * around.length + search.problem.weights.entries());
    }

    @Override
    public long cutoff() {
        return model.fromOriginal(search.cutoff());
    }

    @Override
    public boolean offer(boolean[] taken) {
        for (int k = 0; k < free.length; k++) {
            whole[free[k]] = taken[k];
        }
        return search.offer(whole);
    }

    /** Says whether the search was completed within the work allowed. */
    boolean solveDense(long work) {
        boolean finished =
                BranchAndBound.solve(model.problem, search.lp.restrictTo(model.problem, free), this, search.pace, work);
        if (finished && free.length == whole.length) {
            search.prove(search.cutoff());
        }
        return finished;
    }

    /** Says whether HiGHS finished within the nodes allowed. */
    boolean solveWithHighs(int nodes) {
        Problem problem = model.problem;
        HighsProblem highs = new HighsProblem(problem);
        MipResult result = highs.solve(search.context.workspace.highs(), cutoff(), search.context.highsLimits(nodes));
        boolean[] selection = result.selection();
        if (selection != null) {
            offer(selection);
        }
        boolean sound = selection == null || problem.fits(selection, new long[problem.rows]);
        if (result.finished() && sound && free.length == whole.length && highs.tolerancesCannotMatter()) {
            search.prove(search.cutoff());
        }
        long size = problem.weights.entries() + 4L * (problem.items + problem.rows);
        search.pace.spend(
                1_000_000 + 500 * size + 100_000 * result.nodes() + (10_000 + 5 * size) * result.iterations());
        return result.finished();
    }
}
