package dev.haversack;

import dev.haversack.island.Observer;
import dev.haversack.lowering.Lowered;
import dev.haversack.search.SearchStatus;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries one solve's progress to a listener on a thread of its own, so that no listener can hold up the search. */
final class Notifier implements Observer {
    private static final int MAX_BACKLOG = 1024;
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private final Lowered lowered;
    private final Consumer<Progress> listener;
    private final Queue<SearchStatus> backlog = new ConcurrentLinkedQueue<>();
    private final AtomicInteger backlogSize = new AtomicInteger();
    private final Thread thread;
    private volatile @Nullable SearchStatus last;
    private volatile long endNanos;
    private volatile boolean abandoned;
    private @Nullable SearchStatus reported;

    Notifier(Lowered lowered, Consumer<Progress> listener) {
        this.lowered = lowered;
        this.listener = listener;
        this.thread = Thread.ofPlatform().name("haversack-listener").daemon().unstarted(this::deliver);
    }

    @Override
    public void started() {
        thread.start();
    }

    @Override
    public void improved(SearchStatus status) {
        if (last != null || status.pool().isEmpty()) {
            return;
        }
        backlog.add(status);
        if (backlogSize.incrementAndGet() > MAX_BACKLOG) {
            poll();
        }
        LockSupport.unpark(thread);
    }

    @Override
    public void ended(SearchStatus status) {
        endNanos = System.nanoTime();
        last = status;
        LockSupport.unpark(thread);
    }

    @Override
    public void failed() {
        abandoned = true;
        LockSupport.unpark(thread);
    }

    void awaitLastReport() {
        if (abandoned || Thread.currentThread().equals(thread)) {
            return;
        }
        boolean interrupted = Thread.interrupted();
        try {
            // Counted from the solve's end, so that the waits for several blocked listeners do not add up.
            if (!thread.join(PATIENCE.minusNanos(System.nanoTime() - endNanos))) {
                abandoned = true;
                thread.interrupt();
            }
        } catch (InterruptedException again) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void deliver() {
        try {
            while (!abandoned) {
                SearchStatus end = last;
                SearchStatus next = poll();
                if (next != null) {
                    report(next, end);
                } else if (end != null) {
                    report(end, end);
                    return;
                } else {
                    Thread.interrupted(); // A flag that the listener left set would make parking spin.
                    LockSupport.park(this);
                }
            }
        } catch (OutOfMemoryError failure) {
            // Starting the JDK's logging on a full heap would break it for the whole host program.
            abandoned = true;
        } catch (RuntimeException | Error failure) {
            System.getLogger(Solver.class.getName())
                    .log(System.Logger.Level.WARNING, "A progress listener failed and is called no more", failure);
        }
    }

    private @Nullable SearchStatus poll() {
        SearchStatus next = backlog.poll();
        if (next != null) {
            backlogSize.decrementAndGet();
        }
        return next;
    }

    /** Islands race, so a standing may arrive after a better one, or be better than the result already handed out. */
    private void report(SearchStatus next, @Nullable SearchStatus end) {
        if (end != null && (end.pool().isEmpty() || !end.atLeastAsGoodAs(next))) {
            return;
        }
        if (reported == null || !reported.atLeastAsGoodAs(next)) {
            reported = reported == null ? next : reported.merge(next);
            listener.accept(new Progress(lowered, reported));
        }
    }
}
