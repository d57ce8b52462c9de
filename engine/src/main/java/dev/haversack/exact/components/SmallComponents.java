package dev.haversack.exact.components;

import dev.haversack.presolve.Presolve;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.search.WorkClock;
import dev.haversack.structure.Components;
import dev.haversack.work.Budget;
import java.util.Arrays;

/** The last step of presolve: settles the independent parts that the dense tree solves at once. */
public final class SmallComponents {
    private static final int MOST_ITEMS = 200;
    private static final long WORK_EACH = Budget.WORK_UNIT;

    private SmallComponents() {}

    /** Returns the residual itself if nothing was settled. */
    public static ResidualProblem settle(
            ResidualProblem residual, Components components, long mostWork, WorkClock clock) {
        if (components.count < 2 || !residual.admitsDominance() || residual.problem.isTriviallyInfeasible()) {
            return residual;
        }
        ResidualProblem.Fixing[] fixings = new ResidualProblem.Fixing[residual.problem.items];
        Arrays.fill(fixings, ResidualProblem.Fixing.FREE);
        long end = clock.spent() + mostWork;
        for (int index = 0; index < components.count && clock.spent() < end && clock.spend(0); index++) {
            int[] items = components.itemsOf(index);
            if (items.length > MOST_ITEMS) {
                break;
            }
            Component component = new Component(residual.problem, items);
            component.searchDense(clock, WORK_EACH);
            for (int k = 0; component.isProven() && component.hasSelection() && k < items.length; k++) {
                fixings[items[k]] = component.best[k] ? ResidualProblem.Fixing.TAKEN : ResidualProblem.Fixing.LEFT;
            }
        }
        ResidualProblem rest = residual.reduce(fixings);
        return rest.equals(residual) ? residual : Presolve.obvious(rest, clock);
    }
}
