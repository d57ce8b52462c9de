package dev.haversack.search;

import dev.haversack.problem.ExactObjective;

/**
 * The best selections and the bound, {@code nanos} into a solve.
 *
 * @param bound no selection that could still enter the pool is worth more; never below the pool's entry
 */
public record SearchStatus(SolutionPool pool, long bound, long nanos) {
    /** Whether the pool is final. If it is empty, no selection fits. */
    public boolean proven() {
        return bound == pool.entry.units();
    }

    public boolean provesInfeasible() {
        return proven() && pool.isEmpty();
    }

    /** There must be one. */
    public FeasibleSolution best() {
        return pool.best();
    }

    /** No selection outside the pool is worth more than both this and the one given. */
    public ExactObjective boundBeside(FeasibleSolution ranked) {
        return bound <= ranked.profit() ? ranked.objective() : ExactObjective.of(bound);
    }

    /**
     * Between the bound and the last selection wanted, as a share of the larger once {@code offset} is added to both.
     */
    public double gap(double offset) {
        long profit = pool.entry.units();
        double size = Math.max(Math.abs((double) bound + offset), Math.abs((double) profit + offset));
        return !pool.isFull() ? Double.POSITIVE_INFINITY : proven() ? 0 : (double) (bound - profit) / size;
    }

    /** By the best selection, which both must have. */
    public boolean atLeastAsGoodAs(SearchStatus other) {
        return !other.best().beats(best()) && bound <= other.bound;
    }

    /** The better ranking and the better bound of the two, at the later time. Both must have a selection. */
    public SearchStatus merge(SearchStatus other) {
        SolutionPool better = other.best().beats(best()) ? other.pool : pool;
        return new SearchStatus(
                better, Math.max(Math.min(bound, other.bound), better.entry.units()), Math.max(nanos, other.nanos));
    }
}
