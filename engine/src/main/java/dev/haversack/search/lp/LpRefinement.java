package dev.haversack.search.lp;

import dev.haversack.model.Settings;
import dev.haversack.relaxation.PrimalDual;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Where the search began with rough prices, one island goes on with the LP. That lowers the bound, gives other
 * operators better prices, and gives the optimum if the LP's solution is whole.
 */
public final class LpRefinement extends Operator {
    private static final long SLICE = 4 * Settings.WORK_UNIT;

    private @Nullable PrimalDual solver;
    private boolean retired;

    public LpRefinement(Search search) {
        super(search);
        retired = search.island != 0 || !PrimalDual.suits(search.problem);
    }

    @Override
    public double weight() {
        return retired ? 0 : 0.5;
    }

    @Override
    public long leastStep() {
        return SLICE;
    }

    @Override
    public void step() {
        if (solver == null) {
            solver = new PrimalDual(search.problem, search.lp);
        }
        Relaxation lp = solver.improve(SLICE, search.pace);
        search.prove(lp.bound());
        search.publish(lp);
        search.offer(lp.rounded(search.problem, search.pace));
        retired = solver.converged();
    }
}
