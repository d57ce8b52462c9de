package dev.haversack;

import dev.haversack.island.Outcome;
import dev.haversack.model.Settings;
import dev.haversack.model.Standing;
import dev.haversack.model.Worth;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;

/** The result of a solve. Its selection has been checked exactly against the original problem. Immutable. */
public final class Solution {
    private final int[] selected;
    private final BigDecimal profit;
    private final BigDecimal bound;
    private final double gap;
    private final StopReason stopReason;
    private final long nanos;
    private final long nanosToBest;
    private final long work;

    Solution(Knapsack knapsack, Outcome outcome) {
        Standing standing = outcome.standing();
        selected = standing.best().items();
        profit = knapsack.profitOf(selected);
        if (!knapsack.fits(selected) || profit.compareTo(standing.best().worth().in(knapsack.profitUnit())) != 0) {
            throw new IllegalStateException("the search's answer failed the final check; this is a fault in Haversack");
        }
        bound = standing.proven() ? profit : Worth.of(standing.bound()).in(knapsack.profitUnit());
        gap = standing.gap();
        stopReason = StopReason.valueOf(outcome.halt().name());
        nanos = standing.nanos();
        nanosToBest = standing.best().nanos();
        work = outcome.work();
    }

    /** {@return the chosen items, ascending} */
    public int[] selected() {
        return selected.clone();
    }

    /**
     * {@return whether an item is chosen}
     *
     * @param item the item's number
     */
    public boolean contains(int item) {
        return Arrays.binarySearch(selected, item) >= 0;
    }

    /** {@return the exact total profit of the chosen items} */
    public BigDecimal profit() {
        return profit;
    }

    /** {@return a profit that no solution exceeds} */
    public BigDecimal bound() {
        return bound;
    }

    /** {@return (bound − profit) / bound, or 0 when they are equal} */
    public double gap() {
        return gap;
    }

    /** {@return whether the solution is proven optimal} */
    public Status status() {
        return stopReason == StopReason.PROVEN ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** {@return why the solve ended} */
    public StopReason stopReason() {
        return stopReason;
    }

    /** {@return the wall time of the solve} */
    public Duration elapsed() {
        return Duration.ofNanos(nanos);
    }

    /** {@return the wall time until this selection was found} */
    public Duration timeToBest() {
        return Duration.ofNanos(nanosToBest);
    }

    /** {@return the work done by all threads, in the units of {@link SolveOptions#withWorkLimit}} */
    public double work() {
        return (double) work / Settings.WORK_UNIT;
    }

    @Override
    public String toString() {
        return "Solution[" + status() + ", profit " + profit.toPlainString() + ", bound " + bound.toPlainString() + ", "
                + selected.length + " items, " + stopReason + "]";
    }
}
