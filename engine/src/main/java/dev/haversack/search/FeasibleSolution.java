package dev.haversack.search;

import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Selections;
import java.util.BitSet;

/**
 * A feasible selection of the whole problem's items. Nobody writes to {@code chosen} once the snapshot exists.
 *
 * @param source the operator that found it
 * @param nanos when, from the start of the solve
 */
public record FeasibleSolution(ExactObjective objective, BitSet chosen, String source, long nanos) {

    /** In whole units. Any better selection has more than this by the problem's own, perhaps rounded, profits. */
    public long profit() {
        return objective.units();
    }

    public boolean beats(FeasibleSolution other) {
        return objective.exceeds(other.objective);
    }

    public int[] items() {
        return Selections.itemsOf(chosen);
    }
}
