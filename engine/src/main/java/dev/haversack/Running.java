package dev.haversack;

import dev.haversack.exact.small.DirectSearch;
import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.problem.ExactObjective;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One solve on the islands, and the way from its outcome to a checked solution. Thread-safe. */
final class Running implements Pending {
    private final Lowered lowered;
    private final Settings settings;
    private final Request request;
    private final @Nullable Notifier notifier;
    private final Futures futures;
    private final Runnable whenDone;
    private final Solve solve;
    private final AtomicReference<@Nullable Solution> solution = new AtomicReference<>();

    /** Names the conflict, from the moment that the solve proves that there is one. */
    private @Nullable Background diagnosis;

    Running(Lowered lowered, @Nullable DirectSearch direct, SolveOptions options, Solver solver, Runnable whenDone) {
        this.lowered = lowered;
        this.whenDone = whenDone;
        futures = solver.futures;
        request = new Request(options, solver.workers, direct == null ? System.nanoTime() : direct.startNanos);
        settings = options.settings(lowered, PoolSpec.best(), solver.threads());
        Consumer<Progress> listener = options.listener();
        notifier = listener == null ? null : new Notifier(lowered, listener);
        Observer observer = notifier == null ? Observer.NONE : notifier;
        solve = new Solve(lowered.problem, direct, settings, solver.workers, observer, request.startNanos, this::ended);
    }

    /** @throws IllegalStateException if the solver is closed */
    Running start(boolean callerWaits) {
        if (!solve.start(callerWaits)) {
            solve.cancel();
            solve.workers.checkOpen();
        }
        return this;
    }

    private void ended(@Nullable Outcome outcome) {
        try {
            if (outcome != null && outcome.status().provesInfeasible()) {
                diagnosis(outcome);
                return;
            }
        } catch (OutOfMemoryError forNow) {
            // Whoever asks for the result tries again.
        }
        whenDone.run();
    }

    private synchronized Background diagnosis(Outcome proof) {
        if (diagnosis == null) {
            Supplier<List<Solution>> steps = () -> {
                request.charge(Solution.Effort.of(proof));
                return List.of(new IisFinder(lowered.model, proof.work(), settings, request).narrowDown());
            };
            diagnosis = new Background(request, steps, whenDone);
        }
        return diagnosis;
    }

    @Override
    public boolean isDone() {
        if (!solve.isDone()) {
            return false;
        }
        Outcome outcome = solve.outcome();
        return outcome == null
                || !outcome.status().provesInfeasible()
                || diagnosis(outcome).isDone();
    }

    @Override
    public Solution await() {
        Outcome outcome = solve.await();
        if (notifier != null) {
            notifier.awaitLastReport();
        }
        if (solution.get() == null) {
            solution.compareAndSet(null, solutionOf(outcome));
        }
        return Objects.requireNonNull(solution.get());
    }

    private Solution solutionOf(Outcome outcome) {
        SearchStatus status = outcome.status();
        if (status.provesInfeasible()) {
            return diagnosis(outcome).await();
        }
        Solution.Effort effort = Solution.Effort.of(outcome);
        return status.pool().isEmpty()
                ? Solution.unknown(lowered.boundFrom(ExactObjective.of(status.bound())), effort)
                : Solution.of(lowered, status.best(), status.boundBeside(status.best()), effort);
    }

    @Override
    public void cancel() {
        request.cancel();
        solve.cancel();
    }

    @Override
    public @Nullable Duration timeToProof() {
        return solve.timeToProof();
    }

    @Override
    public void complete(CompletableFuture<Solution> future) {
        futures.complete(future, solve, this);
    }
}
