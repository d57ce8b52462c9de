package dev.haversack.work;

/** A share of a budget: it ends once so much work is done, or when the budget itself does. */
public final class Quota implements Budget {
    private final Budget budget;
    private long left;

    public Quota(long work, Budget budget) {
        this.budget = budget;
        left = work;
    }

    @Override
    public boolean spend(long work) {
        left -= work;
        return budget.spend(work) && left > 0;
    }

    /** Whether a step of this much work is worth starting. */
    public boolean affords(double work) {
        return work < (double) left && budget.spend(0);
    }
}
