package dev.haversack.model;

/** The best solution and the bound, {@code nanos} into a solve. The bound is never below the profit. */
public record Standing(Snapshot best, long bound, long nanos) {
    public boolean proven() {
        return bound == best.profit();
    }

    public double gap() {
        return proven() ? 0 : (double) (bound - best.profit()) / (double) bound;
    }

    public boolean atLeastAsGoodAs(Standing other) {
        return !other.best.beats(best) && bound <= other.bound;
    }

    /** The better solution and the better bound of the two, at the later time. */
    public Standing merge(Standing other) {
        Snapshot better = other.best.beats(best) ? other.best : best;
        return new Standing(better, Math.min(bound, other.bound), Math.max(nanos, other.nanos));
    }
}
