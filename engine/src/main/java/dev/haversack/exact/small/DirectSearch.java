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
public abstract sealed class DirectSearch permits OneRow, FewRows {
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
        if (problem.exactData != null) {
            return null;
        }
        return ExpandingCore.suits(problem)
                ? new OneRow(problem)
                : FewRows.suits(problem) ? new FewRows(problem) : null;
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
