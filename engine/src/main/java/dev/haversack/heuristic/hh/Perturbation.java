package dev.haversack.heuristic.hh;

import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * HH's perturbation as an operator. On sparse rows it gives the others a good first solution. It fills the island's
 * population, from which they restart. It suits any problem that taking nothing fits, so it keeps a small share for
 * good.
 */
public final class Perturbation extends Operator {
    private static final int CHILDREN = 16;
    private static final double FIRST_SIGMA = 0.1;
    private static final double LARGEST_SIGMA = 0.3;

    private @Nullable Evolution evolution;

    public Perturbation(OperatorContext context) {
        super(context);
    }

    @Override
    public double demand() {
        return context.problem.items > 0 && context.problem.emptyFits() ? 1 : 0;
    }

    @Override
    public long leastStep() {
        // On dense rows the join and tabu find better selections sooner.
        boolean urgent = evolution == null && context.structure.shape != Structure.Shape.DENSE;
        return urgent ? 0 : 12L * CHILDREN * context.problem.items;
    }

    @Override
    public void step() {
        if (evolution == null) {
            evolution = new Evolution(context, context.elite(), CHILDREN);
            evolution.firstGeneration(FIRST_SIGMA);
        } else {

            evolution.nextGeneration(LARGEST_SIGMA * context.random.nextDouble(0.1, 1));
        }
    }
}
