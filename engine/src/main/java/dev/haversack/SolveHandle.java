package dev.haversack;

import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.model.Standing;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A solve that runs in the background. Thread-safe. If the search itself fails, for lack of memory or because HiGHS
 * is needed and cannot be loaded, the methods that return its result throw {@link IllegalStateException}.
 */
public final class SolveHandle {
    private final Lowered lowered;
    private final Solve solve;
    private final Futures futures;
    private final @Nullable Notifier notifier;
    private final AtomicReference<@Nullable Solution> solution = new AtomicReference<>();
    private volatile boolean cancelled;

    SolveHandle(Lowered lowered, Solve solve, @Nullable Notifier notifier, Futures futures) {
        this.futures = futures;
        this.lowered = lowered;
        this.solve = solve;
        this.notifier = notifier;
    }

    /**
     * Waits for the solve to end. Interrupting the waiting thread cancels the solve; the best solution so far is then
     * returned, and the thread's interrupt flag stays set.
     *
     * @return the result
     */
    public Solution await() {
        Outcome outcome = outcome();
        Solution known = solution.get();
        if (known != null) {
            return known;
        }
        Solution checked = solutionOf(outcome);
        Solution earlier = solution.compareAndExchange(null, checked);
        return earlier == null ? checked : earlier;
    }

    /**
     * Ends the solve now, unless it has ended already.
     *
     * @return the best solution so far
     */
    public Solution cancel() {
        abandon();
        return await();
    }

    /** {@return whether the solve has ended} */
    public boolean isDone() {
        return solve.isDone();
    }

    /**
     * {@return a future of the result} It is completed on a thread of its own, never on a search thread. Cancelling it
     * ends the solve, whose best solution {@link #await()} still gives.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The second stage exists only for its side effect.
    public CompletableFuture<Solution> future() {
        CompletableFuture<Solution> future = new CompletableFuture<>();
        future.whenComplete((_, _) -> abandon());
        futures.complete(future, solve, this);
        return future;
    }

    /** Ends the solve without asking for its result, which could throw. */
    void abandon() {
        cancelled = true;
        solve.cancel();
    }

    Outcome outcome() {
        Outcome outcome = solve.await();
        if (notifier != null) {
            notifier.awaitLastReport();
        }
        return outcome;
    }

    private Solution solutionOf(Outcome outcome) {
        Standing standing = outcome.standing();
        if (standing.ranking().isEmpty()) {
            return Conflict.explain(lowered, outcome, solve.settings, solve.workers, () -> cancelled);
        }
        return Solution.of(
                lowered, standing.best(), standing.boundBeside(standing.best()), Solution.Effort.of(outcome));
    }
}
