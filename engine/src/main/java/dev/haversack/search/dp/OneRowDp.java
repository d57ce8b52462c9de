package dev.haversack.search.dp;

import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Unrounded;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/** The exact method for a single constraint. It cannot be shared, so the first island runs it and the others search. */
public final class OneRowDp extends Operator {
    private static final long SLICE = Settings.WORK_UNIT / 2;

    private boolean active;
    private @Nullable Recursion core;

    public OneRowDp(Search search) {
        super(search);
        Unrounded unrounded = search.stage.model.unrounded;
        active = search.context.island == 0
                && !search.stage.model.keepsAll
                && (unrounded == null ? suits(search.problem) : UnroundedCore.suits(unrounded.exact()));
    }

    @Override
    public double weight() {
        return active ? 10 : 0;
    }

    @Override
    public long leastStep() {
        return 0;
    }

    @Override
    public void step() {
        Recursion running = core == null ? start() : core;
        long end = search.pace.spent() + SLICE;
        while (active && search.pace.spent() < end && search.pace.spend(0)) {
            active = running.advance() == Recursion.Progress.RUNNING;
        }
        core = active ? running : null;
    }

    private Recursion start() {
        Unrounded unrounded = search.stage.model.unrounded;
        return unrounded == null ? new ExpandingCore(search) : new UnroundedCore(search, unrounded);
    }

    private static boolean suits(Problem problem) {
        boolean suits = problem.rows == 1
                && problem.weights.entries() == problem.items
                && !problem.hasNegativeWeights()
                && problem.capacity[0] >= 0
                && problem.weights.positiveTotals()[0] < Long.MAX_VALUE;
        for (int item = 0; suits && item < problem.items; item++) {
            suits = problem.profit[item] > 0;
        }
        return suits;
    }
}
