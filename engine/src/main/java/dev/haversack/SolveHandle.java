package dev.haversack;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A solve that runs in the background. Thread-safe. If the search itself fails, for lack of memory or because HiGHS
 * is needed and cannot be loaded, the methods that return its result throw {@link IllegalStateException}.
 */
public final class SolveHandle {
    private final Pending pending;

    SolveHandle(Knapsack problem, Pending pending) {
        this.pending = Recorded.of(problem, pending);
    }

    /**
     * Waits for the solve to end. Interrupting the waiting thread cancels the solve; the best solution so far is then
     * returned, and the thread's interrupt flag stays set.
     *
     * @return the result
     */
    public Solution await() {
        return pending.await();
    }

    /**
     * Waits as {@link #await()} does, which gives only the first of these.
     *
     * @return the solutions of {@link Solver#solveSeveralAsync}, best first; of any other solve, its one
     */
    public List<Solution> awaitAll() {
        return pending.awaitAll();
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
        return pending.isDone();
    }

    /**
     * {@return a rough estimate of the time still needed for a proof, were there no limit} It can be out by a factor of
     * several, and falls when a better selection is found. It is empty at first, once the solve has ended, and for problems
     * that {@linkplain SolveOptions#withCheckpoint a checkpoint} would keep no tree of.
     */
    public Optional<Duration> timeToProof() {
        return isDone() ? Optional.empty() : Optional.ofNullable(pending.timeToProof());
    }

    /**
     * {@return a future of the result} Unless it is complete already, it is completed on a thread of its own, never on
     * a search thread. Cancelling it ends the solve, whose best solution {@link #await()} still gives.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The second stage exists only for its side effect.
    public CompletableFuture<Solution> future() {
        if (endedOnCaller()) {
            return CompletableFuture.completedFuture(await());
        }
        CompletableFuture<Solution> future = new CompletableFuture<>();
        future.whenComplete((_, _) -> abandon());
        pending.complete(future);
        return future;
    }

    /** Whether it ended on the thread that started it. */
    boolean endedOnCaller() {
        return pending instanceof Pending.Finished;
    }

    /** Ends the solve without asking for its result, which could throw. */
    void abandon() {
        pending.cancel();
    }
}
