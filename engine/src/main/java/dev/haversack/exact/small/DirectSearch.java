package dev.haversack.exact.small;

import dev.haversack.exact.dp.ExpandingCore;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A search that proves most small problems within microseconds. It goes in steps whose size is known beforehand, so a
 * caller can take the short ones itself and leave the others to an island. The outcome is the same either way.
 */
public abstract sealed class DirectSearch permits OneRow, FewRows, AdverseRounding {
    /** Few items fit together if, on average, each takes this share of each row. */
    private static final double LARGE_SHARE = 1 / 6.0;

    /** With so few items, {@link FewRows} is quicker whatever their sizes. */
    private static final int FEW_ITEMS = 30;
    /** The most work in one step. Anything longer is better left to the full search. */
    static final long LONGEST_STEP = 3 * Budget.WORK_UNIT;

    /** What a caller does itself, because handing it to another thread would take about as long. */
    public static final long SHORT_WORK = 150_000;

    public final long startNanos = System.nanoTime();

    final Problem problem;

    /** Nobody writes to it once it is set. */
    @Nullable
    BitSet best;

    /** Below every profit until there is a selection. */
    long bestProfit;

    boolean proven;
    long work;

    DirectSearch(Problem problem) {
        this.problem = problem;
    }

    /** Null if the problem does not suit. */
    public static @Nullable DirectSearch of(Problem problem) {
        boolean oneRow = ExpandingCore.suits(problem);
        if (!oneRow
                && (!FewRows.suits(problem.items, problem.rows)
                        || (problem.items > FEW_ITEMS && fewItemsFit(problem)))) {
            return null;
        }
        if (problem.exactData != null) {
            return problem.exactData.profitsRounded() ? new AdverseRounding(problem, problem.exactData) : null;
        }
        return oneRow ? new OneRow(problem) : new FewRows(problem);
    }

    /** Whether the rows are capacities that hold only a few items each. */
    public static boolean fewItemsFit(Problem problem) {
        if (problem.hasNegativeWeights() || !problem.emptyFits()) {
            return false;
        }
        long[] totals = problem.weights.positiveTotals();
        double shares = 0;
        for (int row = 0; row < problem.rows; row++) {
            shares += Math.min((double) totals[row] / ((double) problem.capacity[row] + 1) / problem.items, 1);
        }
        return shares > LARGE_SHARE * problem.rows;
    }

    /** Takes the next step, if one is left that should keep its work within a total. */
    public boolean advance(long total) {
        boolean goesOn = !proven && nextStep() <= Math.min(total - work, LONGEST_STEP);
        if (goesOn) {
            step();
        }
        return goesOn;
    }

    /** Takes all such steps. */
    public void advanceUpTo(long total) {
        boolean goesOn = true;
        while (goesOn) {
            goesOn = advance(total);
        }
    }

    /** Roughly the work of the next step, or {@link Long#MAX_VALUE} after giving up. */
    abstract long nextStep();

    abstract void step();

    public @Nullable BitSet best() {
        return best;
    }

    public long bestProfit() {
        return bestProfit;
    }

    /** Whether there is a selection, and none is better. */
    public boolean isProven() {
        return proven;
    }

    public long work() {
        return work;
    }
}
