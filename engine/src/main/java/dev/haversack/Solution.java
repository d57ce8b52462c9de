package dev.haversack;

import dev.haversack.exact.small.DirectSearch;
import dev.haversack.island.Outcome;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Selections;
import dev.haversack.search.FeasibleSolution;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a solve. Its selection has been checked exactly against the original problem. Immutable. */
public final class Solution {
    /** What a request has cost, and why it ended. */
    record Effort(StopReason reason, long nanos, long work, Statistics statistics) {
        static Effort of(Outcome outcome) {
            return new Effort(
                    StopReason.valueOf(outcome.halt().name()),
                    outcome.status().nanos(),
                    outcome.work(),
                    outcome.statistics());
        }
    }

    private final Selection selection;
    private final @Nullable BigDecimal profit;
    private final @Nullable BigDecimal bound;
    private final List<String> conflict;
    private final Effort effort;
    private final long nanosToBest;
    private final List<String> warnings;

    private Solution(
            Selection selection,
            @Nullable BigDecimal profit,
            @Nullable BigDecimal bound,
            List<String> conflict,
            Effort effort,
            long nanosToBest) {
        this(selection, profit, bound, conflict, effort, nanosToBest, List.of());
    }

    private Solution(
            Selection selection,
            @Nullable BigDecimal profit,
            @Nullable BigDecimal bound,
            List<String> conflict,
            Effort effort,
            long nanosToBest,
            List<String> warnings) {
        this.warnings = warnings;
        this.selection = selection;
        this.profit = profit;
        this.bound = bound;
        this.conflict = conflict;
        this.effort = effort;
        this.nanosToBest = nanosToBest;
    }

    static Solution of(Lowered lowered, FeasibleSolution found, ExactObjective bound, Effort effort) {
        Selection selection = lowered.lift(found.chosen());
        BigDecimal profit = lowered.model.valueOf(selection);
        check(lowered.model.allows(selection) && profit.compareTo(lowered.valueOf(found.objective())) == 0);
        BigDecimal limit = lowered.boundFrom(bound);
        return new Solution(
                selection, profit, limit.compareTo(profit) == 0 ? profit : limit, List.of(), effort, found.nanos());
    }

    /** A start that fits comes back unchanged if nothing is better. */
    static Solution of(Lowered lowered, DirectSearch proven, @Nullable Selection start) {
        Selection best = lowered.lift(Objects.requireNonNull(proven.best()));
        BigDecimal profit = lowered.model.valueOf(best);
        // Rounded profits have no exact value but this one.
        check(lowered.model.allows(best)
                && (lowered.problem.exactData != null
                        || profit.compareTo(lowered.valueOf(ExactObjective.of(proven.bestProfit()))) == 0));
        if (start != null && lowered.model.valueOf(start).compareTo(profit) == 0) {
            best = lowered.lift(Selections.bitsOf(lowered.project(start)));
        }
        long nanos = System.nanoTime() - proven.startNanos;
        Effort effort = new Effort(StopReason.PROVEN, nanos, proven.work(), Statistics.NONE);
        return new Solution(best, profit, profit, List.of(), effort, nanos);
    }

    private static void check(boolean holds) {
        if (!holds) {
            throw new IllegalStateException("the search's answer failed the final check; this is a fault in Haversack");
        }
    }

    static Solution unknown(BigDecimal bound, Effort effort) {
        return new Solution(Selection.once(new int[0]), null, bound, List.of(), effort, 0);
    }

    static Solution infeasible(List<String> conflict, Effort effort) {
        return new Solution(Selection.once(new int[0]), null, null, List.copyOf(conflict), effort, 0);
    }

    Solution after(Effort total) {
        return new Solution(selection, profit, bound, conflict, total, nanosToBest);
    }

    /** This solution's bound, with another's selection, which is worth at least as much. */
    Solution withSelectionOf(Solution other, UserModel model) {
        BigDecimal value = model.valueOf(other.selection);
        check(model.allows(other.selection)
                && value.compareTo(profit()) != (model.objective().minimises() ? 1 : -1));
        return new Solution(other.selection, value, bound, conflict, other.effort, other.nanosToBest);
    }

    Solution under(BigDecimal limit) {
        return new Solution(
                selection, profit, profit().compareTo(limit) == 0 ? profit : limit, conflict, effort, nanosToBest);
    }

    Selection selection() {
        return selection;
    }

    Effort effort() {
        return effort;
    }

    Solution warned(List<String> more) {
        return new Solution(
                selection,
                profit,
                bound,
                conflict,
                effort,
                nanosToBest,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** {@return what the user should be told of this solve, such as a checkpoint that could not be saved; usually nothing} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return whether there is a selection, which is so unless the status is infeasible or unknown} */
    public boolean hasSelection() {
        return profit != null;
    }

    /** {@return the items whose quantity is not 0, ascending} */
    public int[] selected() {
        return selection.items().clone();
    }

    /** {@return how often each of the {@link #selected()} items is taken, in the same order} */
    public long[] quantities() {
        return selection.quantities();
    }

    /**
     * {@return whether an item is chosen}
     *
     * @param item the item's number
     */
    public boolean contains(int item) {
        return quantity(item) != 0;
    }

    /**
     * {@return how often an item is taken}
     *
     * @param item the item's number
     */
    public long quantity(int item) {
        int place = Arrays.binarySearch(selection.items(), item);
        return place < 0 ? 0 : selection.quantity(place);
    }

    /**
     * {@return the exact value of the selection: its total profit, or its cost if the problem minimises}
     *
     * @throws IllegalStateException if there is no selection
     */
    public BigDecimal profit() {
        if (profit == null) {
            throw new IllegalStateException("there is no selection: the status is " + status());
        }
        return profit;
    }

    /**
     * {@return the same as {@link #profit()}, under a name that also suits a cost}
     *
     * @throws IllegalStateException if there is no selection
     */
    public BigDecimal objectiveValue() {
        return profit();
    }

    /**
     * {@return a value that no selection betters} Among several solutions, it holds for those not listed before this
     * one.
     *
     * @throws IllegalStateException if the problem is infeasible
     */
    public BigDecimal bound() {
        if (bound == null) {
            throw new IllegalStateException("there is no bound: the problem is infeasible");
        }
        return bound;
    }

    /** {@return the distance between profit and bound, as a share of the larger in size; infinite with no selection} */
    public double gap() {
        return profit == null || bound == null ? Double.POSITIVE_INFINITY : gap(profit, bound);
    }

    static double gap(BigDecimal profit, BigDecimal bound) {
        // Both are counted in one unit, which keeps the division the same whatever the place of the point.
        int places = Math.max(profit.scale(), bound.scale());
        BigDecimal distance = bound.subtract(profit).abs().movePointRight(places);
        BigDecimal size = profit.abs().max(bound.abs()).movePointRight(places);
        if (size.precision() > 300) {
            return distance.divide(size, MathContext.DECIMAL64).doubleValue();
        }
        return distance.signum() == 0 ? 0 : distance.doubleValue() / size.doubleValue();
    }

    /** {@return whether there is a selection, and whether it or its absence is proven} */
    public Status status() {
        if (bound == null) {
            return Status.INFEASIBLE;
        }
        if (profit == null) {
            return Status.UNKNOWN;
        }
        return bound.compareTo(profit) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /**
     * {@return for an infeasible problem the names of rules that cannot all hold, and otherwise nothing} Rules are
     * dropped from the list for as long as the limits allow, so as a rule each one is needed.
     */
    public List<String> conflict() {
        return conflict;
    }

    /** {@return why the solve ended} */
    public StopReason stopReason() {
        if (status() == Status.OPTIMAL || status() == Status.INFEASIBLE) {
            return StopReason.PROVEN;
        }
        return effort.reason == StopReason.PROVEN ? StopReason.COMPLETED : effort.reason;
    }

    /** {@return the wall time of the solve} */
    public Duration elapsed() {
        return Duration.ofNanos(effort.nanos);
    }

    /** {@return the wall time until this selection was found} */
    public Duration timeToBest() {
        return Duration.ofNanos(nanosToBest);
    }

    /** {@return the work done by all threads, in the units of {@link SolveOptions#withWorkLimit}} */
    public double work() {
        return (double) effort.work / Budget.WORK_UNIT;
    }

    /**
     * {@return a table of the work, calls and improvements of each operator, with the nodes and the cuts} It is for
     * display, since the names and the layout may change.
     */
    public String statistics() {
        return effort.statistics.describe(effort.work);
    }

    Statistics counts() {
        return effort.statistics;
    }

    @Override
    public String toString() {
        if (profit == null) {
            return "Solution[" + status() + ", " + (bound == null ? conflict : stopReason()) + "]";
        }
        return "Solution[" + status() + ", profit " + profit.toPlainString() + ", bound " + bound().toPlainString()
                + ", " + selection.size() + " items, " + stopReason() + "]";
    }
}
