package dev.haversack;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;

/** Commits a solve's {@link SolveEvent} when its result is first handed out. Thread-safe. */
final class Recorded implements Pending {
    private static final boolean HAS_RECORDER =
            ModuleLayer.boot().findModule("jdk.jfr").isPresent();

    private final Knapsack problem;
    private final Pending pending;
    private final AtomicBoolean committed = new AtomicBoolean();

    private Recorded(Knapsack problem, Pending pending) {
        this.problem = problem;
        this.pending = pending;
    }

    /** Until a recording has been started in this JVM, it costs one look at a flag. */
    static Pending of(Knapsack problem, Pending pending) {
        if (pending instanceof Finished finished) {
            commit(problem, finished.result());
            return pending;
        }
        return mayRecord() ? new Recorded(problem, pending) : pending;
    }

    static void commit(Knapsack problem, Solution solution) {
        if (mayRecord()) {
            SolveEvent.commit(problem, solution);
        }
    }

    private static boolean mayRecord() {
        return HAS_RECORDER && FlightRecorder.isInitialized();
    }

    private void commitOnce(Solution solution) {
        if (committed.compareAndSet(false, true)) {
            commit(problem, solution);
        }
    }

    @Override
    public boolean isDone() {
        return pending.isDone();
    }

    @Override
    public Solution await() {
        return awaitAll().getFirst();
    }

    @Override
    public List<Solution> awaitAll() {
        List<Solution> solutions = pending.awaitAll();
        commitOnce(solutions.getFirst());
        return solutions;
    }

    @Override
    public void cancel() {
        pending.cancel();
    }

    @Override
    public @Nullable Duration timeToProof() {
        return pending.timeToProof();
    }

    @Override
    public void complete(CompletableFuture<Solution> future) {
        var _ = future.thenAccept(this::commitOnce);
        pending.complete(future);
    }
}
