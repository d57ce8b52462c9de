package dev.haversack.search.population;

import dev.haversack.search.Operator;
import dev.haversack.search.Search;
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

    public Perturbation(Search search) {
        super(search);
    }

    @Override
    public double weight() {
        return search.problem.items == 0 || !search.problem.emptyFits() ? 0 : 0.003;
    }

    @Override
    public long leastStep() {
        // On dense rows the join and tabu find better selections sooner.
        boolean urgent = evolution == null && search.structure.shape != Structure.Shape.DENSE;
        return urgent ? 0 : 12L * CHILDREN * search.problem.items;
    }

    @Override
    public void step() {
        if (evolution == null) {
            evolution = new Evolution(search, search.elite(), CHILDREN);
            evolution.firstGeneration(FIRST_SIGMA);
        } else {

            evolution.nextGeneration(LARGEST_SIGMA * search.random.nextDouble(0.1, 1));
        }
    }
}
