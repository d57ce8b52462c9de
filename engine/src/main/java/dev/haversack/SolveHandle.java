package dev.haversack;

import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A solve that runs in the background. Thread-safe. If the search itself fails, for lack of memory or because HiGHS
 * is needed and cannot be loaded, the methods that return its result throw {@link IllegalStateException}.
 */
public final class SolveHandle {
    private final Knapsack knapsack;
    private final Solve solve;
    private final Futures futures;
    private final @Nullable Notifier notifier;
    private final AtomicReference<@Nullable Solution> solution = new AtomicReference<>();

    SolveHandle(Knapsack knapsack, Solve solve, @Nullable Notifier notifier, Futures futures) {
        this.futures = futures;
        this.knapsack = knapsack;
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
        return solutionOf(solve.await());
    }

    /**
     * Ends the solve now, unless it has ended already.
     *
     * @return the best solution so far
     */
    public Solution cancel() {
        solve.cancel();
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
        future.whenComplete((_, _) -> solve.cancel());
        futures.complete(future, solve, this);
        return future;
    }

    /** Ends the solve without asking for its result, which could throw. */
    void abandon() {
        solve.cancel();
    }

    private Solution solutionOf(Outcome outcome) {
        if (notifier != null) {
            notifier.awaitLastReport();
        }
        Solution known = solution.get();
        if (known != null) {
            return known;
        }
        Solution checked = new Solution(knapsack, outcome);
        Solution earlier = solution.compareAndExchange(null, checked);
        return earlier == null ? checked : earlier;
    }
}
