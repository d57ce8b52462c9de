package dev.haversack;

import java.util.concurrent.CompletableFuture;

/** A result that other threads are working on. Thread-safe. */
interface Pending<T> {
    /** Whether {@link #await} would return without any more search. */
    boolean isDone();

    /** An interrupt cancels the work, and stays set. */
    T await();

    /** Ends the work soon, with the best result so far. Never throws. */
    void cancel();

    /** Has the future completed with the result, on a thread that runs no search. */
    void complete(CompletableFuture<T> future);

    /** One that the calling thread reached itself. */
    record Finished<T>(T result) implements Pending<T> {
        @Override
        public boolean isDone() {
            return true;
        }

        @Override
        public T await() {
            return result;
        }

        @Override
        public void cancel() {}

        @Override
        public void complete(CompletableFuture<T> future) {
            future.complete(result);
        }
    }
}
