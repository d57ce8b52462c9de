package dev.haversack;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request of several steps, run on a thread of its own. The steps keep its limits themselves. */
final class Background<T> implements Pending<T> {
    private final Request request;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile @Nullable T value;
    private volatile @Nullable Throwable failure;

    /** {@code whenDone} runs as the result is handed out, and must return at once. */
    Background(Request request, Supplier<T> steps, Runnable whenDone) {
        this.request = request;
        Runnable task = () -> run(steps, whenDone);
        try {
            Futures.threads("haversack-request").newThread(task).start();
        } catch (OutOfMemoryError noThread) {
            request.cancel();
            task.run();
        }
    }

    private void run(Supplier<T> steps, Runnable whenDone) {
        try {
            value = steps.get();
        } catch (RuntimeException | Error cause) {
            failure = cause;
        }
        done.countDown();
        whenDone.run();
        var _ = failure == null ? result.complete(value) : result.completeExceptionally(failure);
    }

    @Override
    public boolean isDone() {
        return done.getCount() == 0;
    }

    @Override
    public T await() {
        boolean interrupted = false;
        while (!isDone()) {
            try {
                done.await();
            } catch (InterruptedException interrupt) {
                interrupted = true;
                cancel();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof IllegalArgumentException refusal) {
            throw refusal;
        }
        T found = value;
        if (found == null) {
            throw new IllegalStateException("the search failed: " + failure, failure);
        }
        return found;
    }

    @Override
    public void cancel() {
        request.cancel();
    }

    @Override
    public void complete(CompletableFuture<T> future) {
        var _ = result.whenComplete((_, _) -> Futures.keep(future, this));
    }
}
