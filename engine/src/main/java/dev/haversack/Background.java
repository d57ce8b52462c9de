package dev.haversack;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request of several steps, run on a thread of its own. The steps keep its limits themselves. */
final class Background implements Pending {
    private final Request request;
    private final CompletableFuture<List<Solution>> result = new CompletableFuture<>();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile @Nullable List<Solution> value;
    private volatile @Nullable Throwable failure;

    /** {@code whenDone} runs as the result is handed out, and must return at once. */
    Background(Request request, Supplier<List<Solution>> steps, Runnable whenDone) {
        this.request = request;
        Runnable task = () -> run(steps, whenDone);
        try {
            Futures.threads("haversack-request").newThread(task).start();
        } catch (OutOfMemoryError noThread) {
            request.cancel();
            task.run();
        }
    }

    private void run(Supplier<List<Solution>> steps, Runnable whenDone) {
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
    public Solution await() {
        return awaitAll().getFirst();
    }

    @Override
    public List<Solution> awaitAll() {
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
        List<Solution> found = value;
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
    public @Nullable Duration timeToProof() {
        return request.timeToProof();
    }

    @Override
    public void complete(CompletableFuture<Solution> future) {
        var _ = result.whenComplete((_, _) -> Futures.keep(future, this));
    }
}
