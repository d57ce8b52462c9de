package dev.haversack.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ctrl-C, or a request to terminate: holds the process open until the best solution so far is printed and saved. */
final class Interruption {
    /** A reader that has stopped reading our output must not make the process unkillable. */
    private static final int PATIENCE_SECONDS = 10;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile @Nullable Runnable stop;
    private volatile boolean happened;

    /** Says how to stop the work. Until this is called there is nothing to save, and the process ends at once. */
    void onInterrupt(Runnable stop) {
        this.stop = stop;
    }

    /** Stops the work, and waits for the command to finish. */
    void interrupt() {
        happened = true;
        Runnable action = stop;
        if (action == null || finished.getCount() == 0) {
            return;
        }
        action.run();
        try {
            finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean happened() {
        return happened;
    }

    /** Says that the command has written all that it will. */
    void finished() {
        finished.countDown();
    }
}
