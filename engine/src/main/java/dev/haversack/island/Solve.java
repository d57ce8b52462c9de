package dev.haversack.island;

import dev.haversack.model.Budget;
import dev.haversack.model.Greedy;
import dev.haversack.model.Incumbent;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Snapshot;
import dev.haversack.model.Standing;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One running solve: its slot, its stop rules and its islands. The outcome is read from the slot, so it never has to
 * wait for an island that is slow to stop, such as one inside HiGHS.
 */
public final class Solve {
    /** How long the outcome waits for the islands to stop. Waiting lets the next solve reuse their threads. */
    private static final long GRACE_NANOS = 500_000;

    /** Up to this size a greedy selection is quick enough to be made after the deadline. */
    private static final int INSTANT_ENTRIES = 50_000;

    final Problem problem;
    final Settings settings;
    final Incumbent incumbent;
    final Stages stages = new Stages();
    final @Nullable Rounds rounds;

    private final Workers workers;
    private final Observer observer;
    private final Runnable whenDone;
    private final List<Island> islands = new CopyOnWriteArrayList<>();
    private final AtomicInteger running = new AtomicInteger(1);
    private final AtomicReference<@Nullable Halt> halt = new AtomicReference<>();
    private final AtomicBoolean concluding = new AtomicBoolean();
    private final CountDownLatch concluded = new CountDownLatch(1);
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private volatile @Nullable Throwable failure;

    private Solve(Problem problem, Settings settings, Workers workers, Observer observer, Runnable whenDone) {
        this.problem = problem;
        this.settings = settings;
        this.workers = workers;
        this.observer = observer;
        this.whenDone = whenDone;
        this.incumbent = new Incumbent(problem.positiveProfit(), System.nanoTime(), this::improved);
        this.rounds = settings.repeatable() ? new Rounds(this, islands) : null;
    }

    /** Starts a solve. {@code whenDone} runs as its outcome is handed out, and must return at once. */
    public static Solve start(
            Problem problem, Settings settings, Workers workers, Observer observer, Runnable whenDone) {
        Solve solve = new Solve(problem, settings, workers, observer, whenDone);
        boolean[] start = settings.start();
        if (start != null && problem.fits(start, new long[problem.rows])) {
            solve.incumbent.offer(Snapshot.of(problem, start, "start", 0));
        }
        solve.checkGoals(solve.incumbent.standing());
        workers.admit(solve, solve.newIsland());
        return solve;
    }

    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }

    /** Waits for the outcome, enforcing the deadline. An interrupt cancels the solve and stays set. */
    public Outcome await() {
        boolean interrupted = !awaitConclusion(halted() ? 0 : nanosLeft());
        halt(interrupted ? Halt.CANCELLED : Halt.TIME_LIMIT);
        concludeSoon();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        try {
            return outcome.join();
        } catch (CompletionException failed) {
            throw new IllegalStateException("the search failed: " + failure, failure);
        }
    }

    public void cancel() {
        halt(Halt.CANCELLED);
        concludeSoon();
    }

    boolean halted() {
        return halt.get() != null;
    }

    long nanosLeft() {
        return settings.limits().nanos() - incumbent.elapsedNanos();
    }

    void halt(Halt reason) {
        if (halt.compareAndSet(null, reason) && rounds != null) {
            rounds.end();
        }
    }

    void fail(Throwable cause) {
        if (!halted()) {
            failure = cause;
        }
        halt(Halt.CANCELLED);
    }

    /** Starts the islands that are still missing, as far as there are cores for them. Called by the first island. */
    void recruit() {
        while (islands.size() < settings.islands() && !halted() && (!settings.yielding() || workers.spareCores() > 0)) {
            running.incrementAndGet();
            Island island = newIsland();
            if (!workers.add(island)) {
                halt(Halt.CANCELLED);
                running.decrementAndGet();
            }
        }
    }

    /** Whether other solves crowd the cores, so that this one should go easy on memory too. */
    boolean crowded() {
        return rounds == null && workers.spareCores() < Math.min(0, workers.cores() - settings.islands()) - 1;
    }

    void islandEnded() {
        if (running.decrementAndGet() == 0) {
            halt(Halt.COMPLETED);
            conclude();
        } else if (halted()) {
            concludeSoon();
        }
    }

    long work() {
        long work = 0;
        for (Island island : islands) {
            work += island.pace.work();
        }
        return work;
    }

    private Island newIsland() {
        Island island = new Island(this, islands.size());
        islands.add(island);
        return island;
    }

    private void improved() {
        Standing standing = incumbent.standing();
        observer.improved(standing);
        // A repeatable solve looks at its goals only once a round's results are all in.
        if (rounds == null) {
            checkGoals(standing);
        }
    }

    void checkGoals(Standing standing) {
        if (standing.proven()) {
            halt(Halt.PROVEN);
        } else if (standing.best().profit() >= settings.limits().target()) {
            halt(Halt.TARGET);
        } else if (standing.gap() <= settings.limits().gap()) {
            halt(Halt.GAP);
        }
    }

    private void concludeSoon() {
        if (!awaitConclusion(GRACE_NANOS)) {
            Thread.currentThread().interrupt();
        }
        conclude();
    }

    /** False if the wait was interrupted. */
    private boolean awaitConclusion(long nanos) {
        try {
            var _ = concluded.await(nanos, TimeUnit.NANOSECONDS);
            return true;
        } catch (InterruptedException interrupted) {
            return false;
        }
    }

    private void conclude() {
        if (!concluding.compareAndSet(false, true)) {
            return;
        }
        try {
            if (incumbent.writes() == 0 && problem.weights.entries() <= INSTANT_ENTRIES) {
                boolean[] taken = Greedy.select(problem, settings.start(), Budget.UNLIMITED);
                incumbent.offer(Snapshot.of(problem, taken, "greedy", incumbent.elapsedNanos()));
            }
        } finally {
            handOut(incumbent.standing());
        }
    }

    private void handOut(Standing standing) {
        observer.ended(standing);
        workers.forget(this);
        Throwable cause = failure;
        Halt reason = standing.proven() ? Halt.PROVEN : halt.get();
        if (cause == null && reason != null) {
            outcome.complete(new Outcome(standing, reason, work(), incumbent.writes(), incumbent.collisions()));
        } else {
            outcome.completeExceptionally(new IllegalStateException("the search failed: " + cause, cause));
        }
        concluded.countDown();
        whenDone.run();
    }
}
