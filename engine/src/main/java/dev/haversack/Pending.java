package dev.haversack;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A result that other threads are working on. Thread-safe. */
interface Pending {
    /** Whether {@link #await} would return without any more search. */
    boolean isDone();

    /** An interrupt cancels the work, and stays set. */
    Solution await();

    /** Best first. */
    default List<Solution> awaitAll() {
        return List.of(await());
    }

    /** Roughly; null if there is no estimate. */
    default @Nullable Duration timeToProof() {
        return null;
    }

    /** Ends the work soon, with the best result so far. Never throws. */
    void cancel();

    /** Has the future completed with the result, on a thread that runs no search. */
    void complete(CompletableFuture<Solution> future);

    /** One that the calling thread reached itself. */
    record Finished(Solution result) implements Pending {
        @Override
        public boolean isDone() {
            return true;
        }

        @Override
        public Solution await() {
            return result;
        }

        @Override
        public void cancel() {}

        @Override
        public void complete(CompletableFuture<Solution> future) {
            future.complete(result);
        }
    }
}
