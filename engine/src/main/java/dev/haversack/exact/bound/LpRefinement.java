package dev.haversack.exact.bound;

import dev.haversack.lp.Pdhg;
import dev.haversack.lp.Relaxation;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Where the search began with rough prices, one island goes on with the LP. That lowers the bound, gives other
 * operators better prices, and gives the optimum if the LP's solution is whole.
 */
public final class LpRefinement extends Operator {
    private static final long SLICE = 4 * Budget.WORK_UNIT;

    private @Nullable Pdhg solver;
    private boolean retired;

    public LpRefinement(OperatorContext context) {
        super(context);
        retired = context.island != 0 || !Pdhg.suits(context.problem);
    }

    @Override
    public double demand() {
        return retired ? 0 : 1;
    }

    @Override
    public long leastStep() {
        return SLICE;
    }

    @Override
    public void step() {
        if (solver == null) {
            solver = new Pdhg(context.problem, context.lp);
        }
        Relaxation lp = solver.improve(SLICE, context.clock);
        context.publishDualBound(lp.bound());
        context.publish(lp);
        context.offer(lp.rounded(context.problem, context.clock));
        retired = solver.converged();
    }
}
