package dev.haversack.model;

/**
 * The best selections and the bound, {@code nanos} into a solve.
 *
 * @param bound no selection that could still enter the ranking is worth more; never below the ranking's entry
 */
public record Standing(Ranking ranking, long bound, long nanos) {
    /** Whether the ranking is final. If it is empty, no selection fits. */
    public boolean proven() {
        return bound == ranking.entry.units();
    }

    public boolean provesInfeasible() {
        return proven() && ranking.isEmpty();
    }

    /** There must be one. */
    public Snapshot best() {
        return ranking.best();
    }

    /** No selection outside the ranking is worth more than both this and the one given. */
    public Worth boundBeside(Snapshot ranked) {
        return bound <= ranked.profit() ? ranked.worth() : Worth.of(bound);
    }

    /**
     * Between the bound and the last selection wanted, as a share of the larger once {@code offset} is added to both.
     */
    public double gap(double offset) {
        long profit = ranking.entry.units();
        double size = Math.max(Math.abs((double) bound + offset), Math.abs((double) profit + offset));
        return !ranking.isFull() ? Double.POSITIVE_INFINITY : proven() ? 0 : (double) (bound - profit) / size;
    }

    /** By the best selection, which both must have. */
    public boolean atLeastAsGoodAs(Standing other) {
        return !other.best().beats(best()) && bound <= other.bound;
    }

    /** The better ranking and the better bound of the two, at the later time. Both must have a selection. */
    public Standing merge(Standing other) {
        Ranking better = other.best().beats(best()) ? other.ranking : ranking;
        return new Standing(
                better, Math.max(Math.min(bound, other.bound), better.entry.units()), Math.max(nanos, other.nanos));
    }
}
