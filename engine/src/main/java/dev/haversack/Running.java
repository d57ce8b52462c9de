package dev.haversack;

import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.model.Standing;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A solve that was handed to the islands, and the way from its outcome to a checked solution. Thread-safe. */
final class Running {
    private final Lowered lowered;
    private final Solve solve;
    private final @Nullable Notifier notifier;
    private final Futures futures;
    private volatile boolean cancelled;

    Running(Lowered lowered, Solve solve, @Nullable Notifier notifier, Futures futures) {
        this.lowered = lowered;
        this.solve = solve;
        this.notifier = notifier;
        this.futures = futures;
    }

    boolean isDone() {
        return solve.isDone();
    }

    void cancel() {
        cancelled = true;
        solve.cancel();
    }

    void complete(CompletableFuture<Solution> future, SolveHandle handle) {
        futures.complete(future, solve, handle);
    }

    Outcome outcome() {
        Outcome outcome = solve.await();
        if (notifier != null) {
            notifier.awaitLastReport();
        }
        return outcome;
    }

    Solution solutionOf(Outcome outcome) {
        Standing standing = outcome.standing();
        if (standing.ranking().isEmpty()) {
            return Conflict.explain(lowered, outcome, solve.settings, solve.workers, () -> cancelled);
        }
        return Solution.of(
                lowered, standing.best(), standing.boundBeside(standing.best()), Solution.Effort.of(outcome));
    }
}
