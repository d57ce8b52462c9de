package dev.haversack;

import dev.haversack.exact.small.DirectSearch;
import dev.haversack.highs.Highs;
import dev.haversack.island.Workers;
import dev.haversack.kernel.Kernels;
import dev.haversack.lowering.Lowered;
import dev.haversack.opening.Opening;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Solves {@link Knapsack} problems. Keep one for as long as you like and call it from any number of threads: it reuses
 * its threads, buffers and native objects. Its threads are daemons that start on demand and end after 30 idle seconds.
 *
 * <p>An easy problem is solved on the calling thread. Any other starts at once on one thread, and takes more as far as
 * other solves leave them idle. Time limits therefore hold under load, and it is the quality of the answers that gives
 * way. For many problems use {@link #solveAll} or {@link #solveEach}, which give each a core of its own in turn.
 *
 * {@snippet :
 * try (Solver solver = Solver.create()) {
 *     Solution best = solver.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ofMillis(100)));
 * }
 * }
 */
public final class Solver implements AutoCloseable {
    private static final int MOST_SOLUTIONS = 100_000;

    final Workers workers;
    final Futures futures = new Futures();
    private final boolean triesDirect;
    private final boolean opens;

    private Solver(int threads, boolean triesDirect, boolean opens) {
        this.triesDirect = triesDirect;
        this.opens = opens;
        ClassPreloader.initialise();
        workers = new Workers(SolveOptions.checkThreads(threads));
    }

    /** {@return a solver that uses every core} */
    public static Solver create() {
        return create(Runtime.getRuntime().availableProcessors());
    }

    /**
     * {@return a solver that uses some cores}
     *
     * @param threads from 1 to 4096
     */
    public static Solver create(int threads) {
        return new Solver(threads, true, true);
    }

    /** For tests, whose small problems would otherwise never reach the islands. */
    static Solver withoutDirectSearch(int threads) {
        return new Solver(threads, false, false);
    }

    /** For tests, whose small problems would otherwise never reach the opening. */
    static Solver openingFirst(int threads) {
        return new Solver(threads, false, true);
    }

    /** {@return Haversack's version} */
    public static String version() {
        try (InputStream text = Objects.requireNonNull(Solver.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** {@return the version of HiGHS, which this call loads, or "unavailable" and the reason} */
    public static String highsVersion() {
        try {
            return Highs.version();
        } catch (RuntimeException unavailable) {
            return "unavailable: " + unavailable.getMessage();
        }
    }

    /** {@return which versions of the hot loops this JVM can run, for display} */
    public static String kernels() {
        return Kernels.describe();
    }

    /** {@return the number of cores that this solver sets out to use} */
    public int threads() {
        return workers.cores();
    }

    /**
     * Solves a problem with {@link SolveOptions#defaults()}.
     *
     * @param problem the problem
     * @return the best solution found
     */
    public Solution solve(Knapsack problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * Solves a problem. Interrupting the calling thread cancels the solve; the best solution so far is then returned,
     * and the thread's interrupt flag stays set.
     *
     * @param problem the problem
     * @param options how to search and when to stop
     * @return the best solution found
     * @throws IllegalStateException if the solver is closed, or the search fails
     */
    public Solution solve(Knapsack problem, SolveOptions options) {
        return start(problem, options, DirectSearch.SHORT_WORK, true, () -> {}).await();
    }

    /**
     * Finds the best few selections, as {@link #solveSeveral(Knapsack, int, int, SolveOptions)} does with a difference
     * of 1.
     *
     * @param problem the problem
     * @param count how many, from 1 to 100,000
     * @param options how to search and when to stop
     * @return the solutions, best first
     */
    public List<Solution> solveSeveral(Knapsack problem, int count, SolveOptions options) {
        return solveSeveral(problem, count, 1, options);
    }

    /**
     * Finds the best few selections, each of which differs from all before it. One is optimal when no selection that
     * differs so much from those before it is better. The limits cover the whole request, and a listener hears only of
     * the best.
     *
     * @param problem the problem
     * @param count how many, from 1 to 100,000
     * @param minDifference in how many items' quantities any two must differ, at least 1
     * @param options how to search and when to stop
     * @return the solutions, best first; fewer if no more exist or were found, and one without a selection if none was
     * @throws IllegalStateException if the solver is closed, or the search fails
     */
    public List<Solution> solveSeveral(Knapsack problem, int count, int minDifference, SolveOptions options) {
        checkSeveral(count, minDifference);
        if (count == 1) {
            return List.of(solve(problem, options));
        }
        List<Solution> solutions =
                widening(problem, count, minDifference, options).run();
        Recorded.commit(problem, solutions.getFirst());
        return solutions;
    }

    /**
     * Starts a solve and returns at once. A problem that takes only microseconds may be solved by then.
     *
     * @param problem the problem
     * @param options how to search and when to stop
     * @return the means to wait for the solve or cancel it
     * @throws IllegalStateException if the solver is closed
     */
    public SolveHandle solveAsync(Knapsack problem, SolveOptions options) {
        return start(problem, options, DirectSearch.SHORT_WORK, false, () -> {});
    }

    /**
     * Starts {@link #solveSeveral(Knapsack, int, int, SolveOptions)} and returns at once.
     *
     * @param problem the problem
     * @param count how many, from 1 to 100,000
     * @param minDifference in how many items' quantities any two must differ, at least 1
     * @param options how to search and when to stop
     * @return the means to wait or cancel; {@link SolveHandle#awaitAll()} gives the solutions
     * @throws IllegalStateException if the solver is closed
     */
    public SolveHandle solveSeveralAsync(Knapsack problem, int count, int minDifference, SolveOptions options) {
        checkSeveral(count, minDifference);
        return count == 1
                ? solveAsync(problem, options)
                : new SolveHandle(problem, inBackground(widening(problem, count, minDifference, options), () -> {}));
    }

    /**
     * Solves a list of problems, as {@link #solveEach} does.
     *
     * @param problems the problems
     * @param options applied to each problem apart
     * @return the solutions, in input order; fewer than the problems if the batch was cut short
     */
    public List<Solution> solveAll(List<Knapsack> problems, SolveOptions options) {
        List<Solution> solutions = new ArrayList<>(problems.size());
        solveEach(problems.iterator(), options, solutions::add);
        return List.copyOf(solutions);
    }

    /**
     * Solves a stream of problems in bounded memory, one problem on each core. The iterator and the consumer are called
     * on the calling thread. Interrupting it, or closing the solver, cuts the batch short: running solves hand on their
     * best solutions so far, and no more are started.
     *
     * @param problems the problems, read as cores fall idle
     * @param options applied to each problem apart, with one thread whatever they say
     * @param results takes the solutions, in input order
     * @throws IllegalStateException if the solver is closed, or a search fails
     */
    public void solveEach(Iterator<Knapsack> problems, SolveOptions options, Consumer<Solution> results) {
        workers.checkOpen();
        options.refuseCheckpoint("a batch");
        new Batch(this, options, results).run(problems);
    }

    /**
     * Divides one problem's proof among other processes or machines, in rounds of up to a minute. Each round's open
     * subtrees are dealt into tasks, and the best selection is shared between rounds. The limits and the checkpoint are
     * those of the whole; a listener hears of it after each round. A proof that a {@linkplain SolveOptions#withCheckpoint
     * checkpoint} would keep no tree of is searched here alone, with a warning.
     *
     * @param problem the problem
     * @param options how to search and when to stop
     * @param parts the most tasks in a round, at least 1
     * @param round has {@link #solvePart} called on each task, anywhere, and returns the results in any order. A task may
     *     be run again. Whatever this throws ends the solve, after the checkpoint is saved
     * @return the best solution found
     * @throws IllegalStateException if the solver is closed, the search fails, or a task's result is missing
     */
    public Solution solveInParts(Knapsack problem, SolveOptions options, int parts, UnaryOperator<List<byte[]>> round) {
        Inputs.require(parts >= 1, "the number of parts", parts, "at least 1");
        workers.checkOpen();
        Inputs.require(options.tieBreak().isEmpty(), "a divided proof's tie-break", "given", "left out");
        return Checkpointed.divide(problem, options, this, parts, round);
    }

    /**
     * Runs one task of {@link #solveInParts}, for as long as the task says. An interrupt ends it early, with a result that
     * is still true.
     *
     * @param problem the same problem
     * @param task as it was handed to the round
     * @param options how to search; their stop rules, seed, algorithm and checkpoint are not used
     * @return the task's result, for the round to hand back
     * @throws IllegalArgumentException if the task is damaged, or is for another problem
     */
    public byte[] solvePart(Knapsack problem, byte[] task, SolveOptions options) {
        return DividedProof.solvePart(problem, task, options, this);
    }

    /**
     * Cancels the running solves, whose callers get their best solutions so far, and waits until the threads have ended
     * and freed their memory. Closing again does nothing.
     */
    @Override
    public void close() {
        workers.close();
    }

    boolean isClosed() {
        return workers.isClosed();
    }

    /** The calling thread does up to {@code ownWork} of a direct search first, which settles most small problems. */
    SolveHandle start(Knapsack problem, SolveOptions options, long ownWork, boolean callerWaits, Runnable whenDone) {
        workers.checkOpen();
        if (!options.tieBreak().isEmpty()) {
            Widening first = widening(problem, 1, 1, options);
            TieBreak stages = new TieBreak(problem, allowed(options), this, first);
            return new SolveHandle(problem, new Background(first.request, stages::run, whenDone));
        }
        Path checkpoint = options.checkpoint();
        if (checkpoint != null) {
            return new SolveHandle(problem, Checkpointed.start(problem, checkpoint, options, this, whenDone));
        }
        Lowered lowered = problem.lowered();
        if (lowered == null || !lowered.isComplete() || options.startOutside(lowered) != null) {
            return new SolveHandle(problem, inBackground(widening(problem, 1, 1, options), whenDone));
        }
        DirectSearch direct = triesDirect && options.admitsDirect() ? DirectSearch.of(lowered.problem) : null;
        if (direct != null
                && options.listener() == null
                && !Thread.currentThread().isInterrupted()) {
            direct.advanceUpTo(Math.min(ownWork, options.nanos()));
            if (direct.isProven()) {
                SolveHandle done = new SolveHandle(
                        problem,
                        new Pending.Finished(Solution.of(lowered, direct, options.startThatFits(lowered.model))));
                whenDone.run();
                return done;
            }
        }
        return new SolveHandle(
                problem, new Running(lowered, direct, allowed(options), this, whenDone).start(callerWaits));
    }

    private static void checkSeveral(int count, int minDifference) {
        Inputs.require(
                count >= 1 && count <= MOST_SOLUTIONS, "the number of solutions", count, "from 1 to " + MOST_SOLUTIONS);
        Inputs.require(minDifference >= 1, "the difference", minDifference, "at least 1");
    }

    private static Pending inBackground(Widening widening, Runnable whenDone) {
        return new Background(widening.request, widening::run, whenDone);
    }

    Widening widening(Knapsack problem, int count, int difference, SolveOptions options) {
        workers.checkOpen();
        options.check(problem.lowering().model, count);
        return new Widening(problem, count, difference, allowed(options), this);
    }

    private SolveOptions allowed(SolveOptions options) {
        return opens ? options : options.without(Opening.NAME);
    }
}
