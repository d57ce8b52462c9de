package dev.haversack.cli;

import dev.haversack.Progress;
import dev.haversack.Solution;
import dev.haversack.SolveHandle;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.result.History;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.terminal.ProgressLine;
import dev.haversack.formats.NamedProblem;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One running solve, with its progress in the terms of the user's file. */
final class Job {
    private static final int REDRAW_MILLIS = 100;

    private final NamedProblem problem;
    private final History history = new History();
    private final long startNanos = System.nanoTime();
    private final CountDownLatch done = new CountDownLatch(1);
    private final SolveHandle handle;
    private final CompletableFuture<Solution> future;

    /** Starts the solve. Its history is kept only if it is {@code watched}. */
    Job(Solver solver, NamedProblem problem, SolveOptions options, boolean watched) {
        this.problem = problem;
        handle = solver.solveAsync(problem.knapsack(), watched ? options.withListener(this::observe) : options);
        future = handle.future();
        whenDone(done::countDown);
    }

    private void observe(Progress progress) {
        history.add(problem.terms(), progress.elapsed(), progress.profit(), progress.bound(), progress.source());
    }

    NamedProblem problem() {
        return problem;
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
            line.show(Duration.ofNanos(System.nanoTime() - startNanos), history);
        }
    }

    Result await() {
        Solution solution = handle.await();
        history.add(problem.terms(), solution.elapsed(), solution.profit(), solution.bound(), "search");
        return new Result(problem, solution, history.steps());
    }
}
