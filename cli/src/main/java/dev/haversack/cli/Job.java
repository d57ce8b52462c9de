package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.Progress;
import dev.haversack.Solution;
import dev.haversack.SolveHandle;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.cli.result.History;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.terminal.ProgressLine;
import dev.haversack.formats.NamedProblem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One running request, for the best selection or for several, with its progress. */
final class Job {
    private static final int REDRAW_MILLIS = 100;

    private final Solver solver;
    private final NamedProblem problem;
    private final SolveOptions given;
    private final SearchOptions search;
    private final int asked;
    private final History history = new History();
    private final long startNanos = System.nanoTime();
    private final CountDownLatch done = new CountDownLatch(1);
    private final CompletableFuture<?> future;
    private final SolveHandle handle;

    /** Starts the solve. Its history is kept only if it is {@code watched}. */
    Job(
            Solver solver,
            NamedProblem problem,
            SolveOptions given,
            @Nullable Path checkpoint,
            SearchOptions search,
            boolean watched) {
        this.solver = solver;
        this.problem = problem;
        this.given = given;
        this.search = search;
        Knapsack knapsack = search.tolerance.applyTo(problem.knapsack());
        asked = search.solutions();
        SolveOptions options = watched ? given.withListener(this::observe) : given;
        options = checkpoint == null ? options : options.withCheckpoint(checkpoint);
        handle = solver.solveSeveralAsync(knapsack, Math.max(asked, 1), search.minDifference(), options);
        future = handle.future();
        whenDone(done::countDown);
    }

    private void observe(Progress progress) {
        history.add(progress.elapsed(), progress.profit(), progress.bound(), progress.gap(), progress.source());
    }

    NamedProblem problem() {
        return problem;
    }

    boolean isDone() {
        return future.isDone();
    }

    void whenDone(Runnable action) {
        var _ = future.whenComplete((_, _) -> action.run());
    }

    /** Asks the solve to end, without waiting for it. */
    void cancel() {
        future.cancel(false);
    }

    /** Keeps the line up to date until the solve ends. */
    void showOn(ProgressLine line) throws InterruptedException {
        while (!done.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS)) {
            line.show(Duration.ofNanos(System.nanoTime() - startNanos), history, handle.timeToProof());
        }
    }

    Result await() {
        List<Solution> found = handle.awaitAll();
        Solution best = found.getFirst();
        if (best.hasSelection()) {
            history.add(best.elapsed(), best.profit(), best.bound(), best.gap(), "search");
        }
        Result result = new Result(problem, found, asked, history.steps());
        for (String warning : best.warnings()) {
            result = result.withWarning(warning);
        }
        Optional<String> nearMiss = search.tolerance.isGiven()
                ? Optional.empty()
                : RoundingProbe.warning(
                        solver,
                        problem,
                        best,
                        search.after(best.elapsed(), given).withTieBreak(List.of()));
        return nearMiss.isEmpty() ? result : result.withWarning(nearMiss.get());
    }
}
