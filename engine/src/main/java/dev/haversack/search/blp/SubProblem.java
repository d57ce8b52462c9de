package dev.haversack.search.blp;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.highs.MipResult;
import dev.haversack.model.Goal;
import dev.haversack.model.Model;
import dev.haversack.model.Model.Fate;
import dev.haversack.relaxation.HighsProblem;
import dev.haversack.search.HighsMeter;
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

    /** Says whether HiGHS finished within the nodes allowed. That proves nothing: it has been wrong even on small numbers. */
    boolean solveWithHighs(int nodes) {
        HighsMeter meter = HighsMeter.forMip(model.problem, search.pace);
        MipResult result =
                new HighsProblem(model.problem).solve(search.context.workspace.highs(), cutoff(), meter.limits(nodes));
        boolean[] selection = result.selection();
        if (selection != null) {
            offer(selection);
        }
        meter.isDue(result.nodes(), result.iterations());
        return result.finished();
    }
}
