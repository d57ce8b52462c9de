package dev.haversack.island;

import dev.haversack.exact.dense.SavedTree;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What earlier solves of a problem have left, for one whose proof may outlast it too. Their selection comes as its start.
 *
 * @param bound no selection is worth more, by the numbers as written
 * @param isPart whether other solves hold the rest of the tree. This one then ends when its own subtrees are closed
 */
public record Resumption(ExactObjective bound, @Nullable SavedTree tree, boolean isPart, long workBefore) {
    /** Once the start has been offered. */
    void tighten(Incumbent incumbent) {
        long roundedUp = bound.units()
                + (bound.units() < Long.MAX_VALUE ? bound.remainder().signum() : 0);
        incumbent.tightenDualBound(bound.exceeds(incumbent.pool().entry) ? roundedUp : Long.MIN_VALUE);
        if (tree != null && !isPart) {
            incumbent.tightenDualBound(tree.bound());
        }
    }

    @Nullable
    Stage stage(Problem whole) {
        return tree == null ? null : tree.toStage(whole, isPart ? whole.positiveProfit() : Long.MIN_VALUE);
    }

    /**
     * A part's stage counts the other parts as outside it, and what it hands back must not.
     *
     * @param exhausted whether nothing in it beats the incumbent, which another method than the tree may have shown
     */
    SavedTree ownShareOf(SavedTree reached, boolean exhausted, Incumbent incumbent) {
        if (!isPart || tree == null) {
            return reached;
        }
        return reached.with(
                exhausted ? List.of() : reached.open(),
                Math.max(tree.outsideBound(), incumbent.cutoff()),
                reached.work());
    }
}
