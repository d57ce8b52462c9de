package dev.haversack.spark;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveHandle;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;

/** Solves one row inside a Spark task. Only executors initialise this class. */
final class TaskSolver {
    private static final long KILL_POLL_MILLIS = 20;

    /** Shared by the executor's tasks, and left to end with its process. */
    private static final Solver SOLVER = Solver.create();

    private TaskSolver() {}

    /** Bad input becomes an error row. Any other failure is thrown, so that Spark retries the task. */
    static Row solve(Row problem, SolveOptions options) throws InterruptedException {
        TaskContext task = TaskContext.get();

        String name = ProblemRows.name(problem);
        try {
            Terms terms = ProblemRows.terms(problem);
            Knapsack knapsack = ProblemRows.knapsack(problem);
            SolveHandle solve = SOLVER.solveAsync(knapsack, options.withThreads(threads(task)));
            return SolutionRows.of(name, knapsack, awaitUnlessKilled(solve, task), terms);
        } catch (IllegalArgumentException invalid) {
            return SolutionRows.error(name, invalid.getMessage());
        }
    }

    /** One task of a divided proof. */
    static byte[] solvePart(Row problem, byte[] part, SolveOptions options) {
        return SOLVER.solvePart(ProblemRows.knapsack(problem), part, options.withThreads(threads(TaskContext.get())));
    }

    /** A task may own a fraction of a core. */
    private static int threads(TaskContext task) {
        return Math.clamp(task.cpuAmount().intValue(), 1, SOLVER.threads());
    }

    /** Polls, because by default Spark marks a killed task without interrupting its thread. */
    private static Solution awaitUnlessKilled(SolveHandle solve, TaskContext task) throws InterruptedException {
        Future<Solution> result = solve.future();
        try {
            while (!task.isInterrupted()) {
                try {
                    return result.get(KILL_POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException _) {
                    // Still searching.
                } catch (ExecutionException _) {
                    // await() throws the failure itself, unwrapped.
                    return solve.await();
                }
            }
            throw new TaskKilledException("killed during a solve");
        } finally {
            if (!result.isDone()) {
                solve.cancel();
            }
        }
    }
}
