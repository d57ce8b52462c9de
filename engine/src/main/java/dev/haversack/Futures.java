package dev.haversack;

import dev.haversack.island.Solve;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Completes one solver's futures. Nobody need be waiting for their solves, so a thread here keeps the deadlines. Each
 * result then gets a thread to itself, because it may have to wait for a listener, and what follows a future may block.
 */
final class Futures {
    private static final long IDLE_NANOS = 1_000_000_000;
    private static final long PAUSE_NANOS = 1_000_000;

    private record Promise(CompletableFuture<Solution> future, Solve solve, Pending result) implements Runnable {
        @Override
        public void run() {
            keep(future, result);
        }
    }

    private final List<Promise> promises = new ArrayList<>();
    private @Nullable Thread watcher;
    private @Nullable ExecutorService completers;

    /** Waits for the result, and then for the heap to have room for completing the future. */
    static void keep(CompletableFuture<Solution> future, Pending result) {
        while (!future.isDone()) {
            try {
                completeOrFail(future, result);
            } catch (OutOfMemoryError notEvenToFail) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static void completeOrFail(CompletableFuture<Solution> future, Pending result) {
        try {
            future.complete(result.await());
        } catch (RuntimeException | Error failure) {
            future.completeExceptionally(new CompletionException(failure));
        }
    }

    synchronized void complete(CompletableFuture<Solution> future, Solve solve, Pending result) {
        if (watcher == null) {
            Thread thread = threads("haversack-future").newThread(this::watch);
            thread.start();
            watcher = thread;
        }
        promises.add(new Promise(future, solve, result));
        solve.wakeWhenDone(watcher);
        LockSupport.unpark(watcher);
    }

    /** A pool's idle thread allocates as it waits for a task. On a full heap it dies of that, and nothing is lost. */
    static ThreadFactory threads(String name) {
        return Thread.ofPlatform()
                .name(name)
                .daemon()
                .inheritInheritableThreadLocals(false)
                .uncaughtExceptionHandler(new QuietOnFullHeap())
                .factory();
    }

    private static final class QuietOnFullHeap implements Thread.UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable failure) {
            if (!(failure instanceof OutOfMemoryError)) {
                thread.getThreadGroup().uncaughtException(thread, failure);
            }
        }
    }

    private void watch() {
        long wait;
        do {
            try {
                wait = passOnFinished();
            } catch (RuntimeException | Error noThreadOrHeapForNow) {
                wait = PAUSE_NANOS;
            }
            Thread.interrupted(); // A flag left set would make parking spin.
            LockSupport.parkNanos(this, wait);
        } while (wait < IDLE_NANOS || !retires());
    }

    /** Returns the time until the next deadline. */
    private synchronized long passOnFinished() {
        if (completers == null) {
            completers = new ThreadPoolExecutor(
                    0,
                    Integer.MAX_VALUE,
                    IDLE_NANOS,
                    TimeUnit.NANOSECONDS,
                    new SynchronousQueue<>(),
                    threads("haversack-future"));
        }
        long wait = IDLE_NANOS;
        for (int index = promises.size() - 1; index >= 0; index--) {
            Promise promise = promises.get(index);
            if (promise.solve.isDone()) {
                completers.execute(promise);
                promises.set(index, promises.getLast());
                promises.removeLast();
                wait = 0; // The pool takes locks, which may have used up a wake-up.
            } else {
                wait = Math.min(wait, Math.max(promise.solve.nanosLeft(), 0) + PAUSE_NANOS);
            }
        }
        return wait;
    }

    private synchronized boolean retires() {
        if (promises.isEmpty()) {
            watcher = null;
        }
        return watcher == null;
    }
}
