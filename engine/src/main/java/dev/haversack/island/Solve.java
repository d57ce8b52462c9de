package dev.haversack.island;

import dev.haversack.exact.dense.Frontier;
import dev.haversack.exact.dense.SavedTree;
import dev.haversack.exact.small.DirectSearch;
import dev.haversack.opening.Opening;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.ProfitGrid;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.search.Stage;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One running solve: its slot, its stop rules and its islands. The outcome is read from the slot, so it never has to
 * wait for an island that is slow to stop, such as one inside HiGHS. Failing it and waking its callers allocate
 * nothing.
 */
public final class Solve {
    /** How long the outcome waits for the islands to stop. Waiting lets the next solve reuse their threads. */
    private static final long GRACE_NANOS = 500_000;

    /** How long it waits for a first answer that is on its way. A plain greedy one can be far worse. */
    private static final long FIRST_ANSWER_NANOS = 40_000_000;

    final Problem problem;
    final Settings settings;
    public final Workers workers;
    final Incumbent incumbent;
    final CoreExpansion cores = new CoreExpansion();
    final @Nullable DeterministicSync sync;

    /** For the first island to go on with, if the problem suits one. */
    final @Nullable DirectSearch direct;

    private final Observer observer;
    private final Consumer<@Nullable Outcome> whenDone;
    private final List<Island> islands = new CopyOnWriteArrayList<>();
    private final AtomicInteger running = new AtomicInteger(1);
    private final AtomicReference<@Nullable Halt> halt = new AtomicReference<>();
    private final AtomicBoolean concluding = new AtomicBoolean();
    private final CountDownLatch concluded = new CountDownLatch(1);
    private volatile @Nullable Throwable failure;
    private volatile @Nullable Outcome outcome;
    private volatile @Nullable Thread watcher;

    volatile boolean isOpening;

    /** Set only before any island starts. */
    private @Nullable Thread caller;

    @Nullable
    Resumption resumption;

    /**
     * @param direct a search for the first island to take over
     * @param startNanos the clock's reading from which the time limit counts
     * @param whenDone told the outcome, or null after a failure, as it is handed out. It must return at once
     */
    public Solve(
            Problem problem,
            @Nullable DirectSearch direct,
            Settings settings,
            Workers workers,
            Observer observer,
            long startNanos,
            Consumer<@Nullable Outcome> whenDone) {
        this.problem = problem;
        this.settings = settings;
        this.workers = workers;
        this.observer = observer;
        this.whenDone = whenDone;
        this.direct = direct;
        ProfitGrid grid = ProfitGrid.of(problem.profit, settings.limits());
        this.incumbent = new Incumbent(problem, settings.wanted(), grid, startNanos, this::improved);
        this.sync = settings.repeatable() ? new DeterministicSync(this, islands) : null;
    }

    /** Starts a solve whose time counts from now, on workers that are open. */
    public static Solve start(Problem problem, Settings settings, Workers workers, Observer observer) {
        Solve solve = new Solve(problem, null, settings, workers, observer, System.nanoTime(), _ -> {});
        if (!solve.start()) {
            workers.checkOpen();
        }
        return solve;
    }

    /** Before it starts. */
    public void resume(Resumption earlier) {
        resumption = earlier;
    }

    /** False if the workers are closed. The solve must then be cancelled. */
    public boolean start() {
        return start(false);
    }

    /** The same, for a caller that may be going to wait. It then opens the solve itself, which ends most easy ones. */
    public boolean start(boolean callerWaits) {
        try {
            observer.started();
            boolean[] start = settings.start();
            if (start != null) {
                incumbent.offer(start, "start");
            }
            if (resumption != null) {
                resumption.tighten(incumbent);
            }
            checkGoals(incumbent.status());
            Island lead = newIsland();
            return (callerWaits && isInstant() && settings.hh() == null && endsOnCaller(lead))
                    || workers.admit(this, lead);
        } catch (RuntimeException | Error refused) {
            observer.failed();
            throw refused;
        }
    }

    private boolean endsOnCaller(Island lead) {
        caller = Thread.currentThread();
        try {
            lead.open();
        } catch (RuntimeException | Error cause) {
            fail(cause);
        }
        caller = null;
        if (halted()) {
            lead.clock.leave();
            islandEnded();
        }
        return concluding.get();
    }

    /** While the caller works, nobody else can notice an interrupt or a closed solver for it. */
    void haltIfCallerMustStop() {
        if (caller != null && (caller.isInterrupted() || workers.isClosed())) {
            halt(Halt.CANCELLED);
        }
    }

    private long graceNanos() {
        return isOpening && incumbent.writes() == 0 && isInstant() ? FIRST_ANSWER_NANOS : GRACE_NANOS;
    }

    private boolean isInstant() {
        return Opening.isInstant(problem);
    }

    /** Null until it is done, and after a failure. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    /** Whether the outcome is ready. Enforces the deadline, which a solve that waits for a thread cannot do itself. */
    public boolean isDone() {
        if (!concluding.get() && nanosLeft() < -graceNanos()) {
            halt(Halt.TIME_LIMIT);
            conclude();
        }
        return concluded.getCount() == 0;
    }

    /** Has the thread unparked when the outcome is ready. */
    public void wakeWhenDone(Thread thread) {
        watcher = thread;
    }

    /** Waits for the outcome, enforcing the deadline. An interrupt cancels the solve and stays set. */
    public Outcome await() {
        boolean interrupted = !awaitConclusion(halted() ? 0 : nanosLeft());
        halt(interrupted ? Halt.CANCELLED : Halt.TIME_LIMIT);
        concludeSoon();
        interrupted |= Thread.interrupted();
        // Another thread may be making the outcome.
        while (!awaitConclusion(Long.MAX_VALUE)) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Outcome ended = outcome;
        if (ended == null) {
            throw new IllegalStateException("the search failed: " + failure, failure);
        }
        return ended;
    }

    public void cancel() {
        halt(Halt.CANCELLED);
        concludeSoon();
    }

    boolean halted() {
        return halt.get() != null;
    }

    public long nanosLeft() {
        return settings.limits().nanos() - incumbent.elapsedNanos();
    }

    void halt(Halt reason) {
        if (halt.compareAndSet(null, reason) && sync != null) {
            sync.end();
        }
    }

    /** A failure after the stop changes nothing. */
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
        return sync == null && workers.spareCores() < Math.min(0, workers.cores() - settings.islands()) - 1;
    }

    void islandEnded() {
        if (running.decrementAndGet() == 0) {
            halt(Halt.COMPLETED);
            conclude();
        } else if (halted()) {
            // A thread that slept here could wait milliseconds for a core while the compiler is busy.
            long end = System.nanoTime() + GRACE_NANOS;
            while (!concluding.get() && System.nanoTime() - end < 0) {
                Thread.onSpinWait();
            }
            conclude();
        }
    }

    public long work() {
        long work = 0;
        for (Island island : islands) {
            work += island.clock.work();
        }
        return work;
    }

    /** The proof as it stands, or null if it is not the dense tree's. The {@link #status} read after this goes with it. */
    public @Nullable SavedTree tree() {
        Stage stage = cores.begun();
        if (stage == null || settings.hh() != null) {
            return resumption == null ? null : resumption.tree();
        }
        if (!SavedTree.suits(stage)) {
            return null;
        }
        SavedTree now = SavedTree.of(stage, incumbent);
        return resumption == null ? now : resumption.ownShareOf(now, halt.get() == Halt.COMPLETED, incumbent);
    }

    /** Whether it has got as far as choosing how to prove its problem. */
    public boolean hasBegunSearch() {
        return cores.begun() != null;
    }

    public SearchStatus status() {
        return incumbent.status();
    }

    /** Roughly; null unless the dense tree is the one to prove it, and has an estimate. */
    public @Nullable Duration timeToProof() {
        Stage stage = cores.begun();
        return stage == null || !SavedTree.suits(stage)
                ? null
                : Frontier.of(stage).timeToProof(islands.size());
    }

    /** As they stand. An island may go on for a moment after the outcome is out. */
    public Statistics statistics() {
        Statistics all = new Statistics();
        for (Island island : islands) {
            all.add(island.clock.statistics());
        }
        return all;
    }

    private Island newIsland() {
        Island island = new Island(this, islands.size());
        islands.add(island);
        return island;
    }

    private void improved() {
        SearchStatus status = incumbent.status();
        observer.improved(status);
        // A repeatable solve looks at its goals only once a round's results are all in.
        if (sync == null) {
            checkGoals(status);
        }
    }

    void checkGoals(SearchStatus status) {
        ExactObjective target = settings.limits().target();
        if (status.proven()) {
            halt(Halt.PROVEN);
        } else if (target != null && status.pool().isFull() && !target.exceeds(status.pool().entry)) {
            halt(Halt.TARGET);
        } else if (status.gap(settings.limits().gapOffset())
                <= settings.limits().gap()) {
            halt(Halt.GAP);
        }
    }

    private void concludeSoon() {
        try {
            if (!awaitConclusion(halt.get() == Halt.TIME_LIMIT ? graceNanos() : GRACE_NANOS)) {
                Thread.currentThread().interrupt();
            }
        } catch (OutOfMemoryError noRoomToWait) {
            // The wait is only a courtesy to the other islands.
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
            if (incumbent.writes() == 0 && isInstant()) {
                incumbent.offerGreedy(settings.start(), Budget.UNLIMITED);
            }
            SearchStatus status = incumbent.status();
            observer.ended(status);
            Halt reason = status.proven() ? Halt.PROVEN : Objects.requireNonNull(halt.get());
            if (failure == null) {
                outcome = new Outcome(status, reason, work(), statistics(), incumbent.writes(), incumbent.collisions());
            }
        } catch (RuntimeException | Error cause) {
            failure = cause;
        } finally {
            handOut();
        }
    }

    private void handOut() {
        concluded.countDown();
        LockSupport.unpark(watcher);
        workers.forget(this);
        if (outcome == null) {
            observer.failed();
        }
        whenDone.accept(outcome);
    }
}
