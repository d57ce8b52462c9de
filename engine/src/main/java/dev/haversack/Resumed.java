package dev.haversack;

import dev.haversack.checkpoint.Checkpoint;
import dev.haversack.checkpoint.Fingerprint;
import dev.haversack.exact.dense.SavedTree;
import dev.haversack.island.Resumption;
import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.ExactObjective;
import dev.haversack.search.SearchStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request that goes on from a checkpoint. Any thread may ask for the next checkpoint, while it runs or afterwards. */
final class Resumed {
    /** One of the request's solves, and all that was known before it. */
    private record Leg(Checkpoint before, Lowered lowered, String fingerprint, Solve solve) {}

    private final UserModel model;
    private final Checkpoint first;
    private final boolean isPart;
    private final Widening widening;
    private volatile @Nullable Leg leg;
    private volatile boolean droppedTree;

    /** @param isPart whether other solves hold the rest of the checkpoint's tree */
    Resumed(Knapsack problem, Checkpoint earlier, boolean isPart, SolveOptions options, Solver solver) {
        this.isPart = isPart;
        model = problem.lowering().model;
        first = earlier.improvedBy(model, options.startThatFits(model), earlier.bound());
        Selection best = first.best();
        SolveOptions started = best == null ? options : options.withStart(best.items(), best.quantities());
        widening = solver.widening(problem, 1, 1, started);
        widening.beforeEachSolve = this::resume;
    }

    Request request() {
        return widening.request;
    }

    Solution run() {
        return widening.run().getFirst();
    }

    Checkpoint checkpoint() {
        Leg now = leg;
        if (now == null) {
            return first;
        }
        SavedTree tree = now.solve.tree();
        SearchStatus status = now.solve.status();
        boolean found = !status.pool().isEmpty();
        Checkpoint reached = now.before.improvedBy(
                model,
                found ? now.lowered.lift(status.best().chosen()) : null,
                now.lowered.boundFrom(found ? status.boundBeside(status.best()) : ExactObjective.of(status.bound())));
        // The request's clock runs through all its solves.
        long nanos = first.totals().nanos() + status.nanos() - reached.totals().nanos();
        Checkpoint.Totals totals = reached.totals()
                .plus(new Checkpoint.Totals(nanos, now.solve.work(), now.solve.statistics().denseNodes));
        return tree == null && !now.solve.hasBegunSearch()
                ? reached.with(totals, reached.lowered(), reached.tree())
                : reached.with(totals, now.fingerprint, tree);
    }

    /** What the user should know of a result that is not proven. */
    List<String> warnings(Solution solution) {
        Leg now = leg;
        if (solution.stopReason() == StopReason.PROVEN || now == null || !now.solve.hasBegunSearch()) {
            return List.of();
        }
        if (now.solve.tree() == null) {
            return List.of(
                    "the checkpoint keeps this problem's best selection and bound, but not the search for its proof, which starts again each time");
        }
        return droppedTree
                ? List.of(
                        "the checkpoint's selection and bound were kept, but its tree was for other limits on the items, and has started again")
                : List.of();
    }

    private void resume(Lowered lowered, Solve solve) {
        Checkpoint before = checkpoint();
        String fingerprint = Fingerprint.of(lowered.problem);
        SavedTree tree = fingerprint.equals(before.lowered()) ? before.tree() : null;
        droppedTree |= leg == null && tree == null && before.tree() != null;
        if (isPart && tree == null) {
            throw new IllegalArgumentException("this part of a proof was made by another release of Haversack");
        }
        solve.resume(new Resumption(
                lowered.worthOf(before.bound()), tree, isPart, before.totals().work()));
        leg = new Leg(before, lowered, fingerprint, solve);
    }
}
