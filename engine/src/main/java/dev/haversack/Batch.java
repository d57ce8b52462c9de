package dev.haversack;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Keeps one problem on each core, and hands on the results in input order. Used by one thread. */
final class Batch {
    /** Finished results held back behind a slow problem, for each core. It bounds memory without idling cores. */
    private static final int WAITING_PER_CORE = 64;

    private static final long POLL_MILLIS = 5;

    /** About the cost of a hand-over. Any more would keep the calling thread from feeding the cores. */
    private static final long OWN_WORK = 30_000;

    private final Solver solver;
    private final SolveOptions options;
    private final Consumer<Solution> results;
    private final Semaphore idleCores;
    private final Deque<SolveHandle> started = new ArrayDeque<>();

    Batch(Solver solver, SolveOptions options, Consumer<Solution> results) {
        this.solver = solver;
        this.options = options.withThreads(1);
        this.results = results;
        this.idleCores = new Semaphore(solver.threads());
    }

    void run(Iterator<Knapsack> problems) {
        Runnable release = idleCores::release;
        try {
            while (problems.hasNext()) {
                Knapsack problem = problems.next();
                if (!awaitIdleCore()) {
                    started.forEach(SolveHandle::cancel);
                    break;
                }
                started.add(solver.start(problem, options, OWN_WORK, false, release));
                while (!started.isEmpty()
                        && (started.getFirst().isDone() || started.size() > WAITING_PER_CORE * solver.threads())) {
                    handOnFirst();
                }
            }
            while (!started.isEmpty()) {
                handOnFirst();
            }
        } finally {
            started.forEach(SolveHandle::abandon);
        }
    }

    private boolean awaitIdleCore() {
        try {
            while (!idleCores.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                // Asking ends a solve whose time ran out while it waited for a thread.
                started.forEach(SolveHandle::isDone);
            }
            return !solver.isClosed();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void handOnFirst() {
        results.accept(started.removeFirst().await());
    }
}
