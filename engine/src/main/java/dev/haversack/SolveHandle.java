package dev.haversack;

import dev.haversack.island.Outcome;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A solve that runs in the background. Thread-safe. If the search itself fails, for lack of memory or because HiGHS
 * is needed and cannot be loaded, the methods that return its result throw {@link IllegalStateException}.
 */
public final class SolveHandle {
    /** Null if the solve ended on the thread that started it. */
    private final @Nullable Running running;

    private final AtomicReference<@Nullable Solution> solution;

    SolveHandle(Running running) {
        this.running = running;
        this.solution = new AtomicReference<>();
    }

    SolveHandle(Solution finished) {
        this.running = null;
        this.solution = new AtomicReference<>(finished);
    }

    /**
     * Waits for the solve to end. Interrupting the waiting thread cancels the solve; the best solution so far is then
     * returned, and the thread's interrupt flag stays set.
     *
     * @return the result
     */
    public Solution await() {
        if (running == null) {
            return Objects.requireNonNull(solution.get());
        }
        Outcome outcome = running.outcome();
        Solution known = solution.get();
        if (known != null) {
            return known;
        }
        Solution checked = running.solutionOf(outcome);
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
        return running == null || running.isDone();
    }

    /**
     * {@return a future of the result} Unless it is complete already, it is completed on a thread of its own, never on
     * a search thread. Cancelling it ends the solve, whose best solution {@link #await()} still gives.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The second stage exists only for its side effect.
    public CompletableFuture<Solution> future() {
        if (running == null) {
            return CompletableFuture.completedFuture(await());
        }
        CompletableFuture<Solution> future = new CompletableFuture<>();
        future.whenComplete((_, _) -> abandon());
        running.complete(future, this);
        return future;
    }

    /** Ends the solve without asking for its result, which could throw. */
    void abandon() {
        if (running != null) {
            running.cancel();
        }
    }
}
