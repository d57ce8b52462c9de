package dev.haversack.exact.dense;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.Stage;
import dev.haversack.structure.Structure;
import java.util.List;

/**
 * A stopped proof, whole in itself: the reduced problem, the way back from it, and its open subtrees. So it can go on
 * whatever presolve would now make of the problem. Immutable.
 *
 * @param outsideBound in the whole problem's units: no selection outside these subtrees is worth more
 * @param prices with {@code values}, the LP's solution. Any will do
 * @param work done on the tree so far
 */
@SuppressWarnings("ArrayRecordComponent")
public record SavedTree(
        Problem reduced,
        ResidualProblem.Postsolve postsolve,
        long outsideBound,
        double[] prices,
        double[] values,
        List<Subtree> open,
        long work) {

    /** Whether it is the dense tree that must prove such a stage. One row is for dynamic programming. */
    public static boolean suits(Stage stage) {
        Problem problem = stage.residual.problem;
        Structure structure = stage.structure;
        boolean fewShortRows = structure.shape == Structure.Shape.SPARSE && !structure.scattered;
        return problem.rows > 1
                && (!structure.shape.suitCuts() || fewShortRows)
                && BranchAndBound.fits(problem.items, problem.rows);
    }

    /** Any thread may call this while the islands search. */
    public static SavedTree of(Stage stage, Incumbent incumbent) {
        Frontier frontier = Frontier.of(stage);
        List<Subtree> open = frontier.snapshot();
        // Read afterwards, the cutoff covers all that was closed. Under a tolerated gap it may be above the incumbent.
        long closedUpTo = incumbent.cutoff();
        long cutoff = stage.residual.fromOriginal(closedUpTo);
        return new SavedTree(
                stage.residual.problem,
                stage.residual.postsolve(),
                Math.max(stage.outsideBound, closedUpTo),
                stage.lp.prices,
                stage.lp.values,
                open.stream().filter(subtree -> subtree.bound > cutoff).toList(),
                frontier.forecast.done());
    }

    /** No selection of the whole problem is worth more. */
    public long bound() {
        long highest = outsideBound;
        for (Subtree subtree : open) {
            highest = Math.max(highest, postsolve.toOriginal(subtree.bound));
        }
        return highest;
    }

    /** To go on with. {@code elsewhere} bounds the subtrees that other solves hold. */
    public Stage toStage(Problem whole, long elsewhere) {
        ResidualProblem residual = ResidualProblem.restore(whole, reduced, postsolve);
        Relaxation lp = new Relaxation(residual.problem, prices, values);
        Stage stage = Stage.root(residual, new Structure(residual), lp, Math.max(outsideBound, elsewhere));
        stage.shared(Frontier.class, () -> new Frontier(open, work));
        return stage;
    }

    /** The same tree with other subtrees open. */
    public SavedTree with(List<Subtree> otherOpen, long otherOutsideBound, long otherWork) {
        return new SavedTree(reduced, postsolve, otherOutsideBound, prices, values, List.copyOf(otherOpen), otherWork);
    }
}
