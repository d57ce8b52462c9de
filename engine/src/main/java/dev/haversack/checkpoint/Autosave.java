package dev.haversack.checkpoint;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves a checkpoint at the start, now and then, when the JVM shuts down, and when it is closed. */
public final class Autosave implements AutoCloseable {
    private static final long SHORTEST_PAUSE_NANOS = 250_000_000;
    private static final long LONGEST_PAUSE_NANOS = 10_000_000_000L;

    /** A slow disk or a huge file gets about one part in this many of the time. */
    private static final int PAUSE_PER_SAVE = 50;

    private final CheckpointFile file;
    private final Supplier<Checkpoint> state;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::save, "haversack-last-checkpoint");
    private @Nullable String failure;

    /** @throws IllegalArgumentException if the first save fails */
    public Autosave(CheckpointFile file, Supplier<Checkpoint> state) {
        this.file = file;
        this.state = state;
        try {
            file.write(state.get());
        } catch (IOException unwritable) {
            throw new IllegalArgumentException(unwritable.getMessage(), unwritable);
        }
        file.deleteStaleDrafts();
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(hook));
        Thread.ofPlatform().name("haversack-checkpoint").daemon().start(this::saveNowAndThen);
    }

    /** Why the latest save failed, if it did. */
    public synchronized @Nullable String failure() {
        return failure;
    }

    @Override
    public void close() {
        closed.countDown();
        save();
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    private void saveNowAndThen() {
        long start = System.nanoTime();
        try {
            for (long pause = SHORTEST_PAUSE_NANOS; !closed.await(pause, TimeUnit.NANOSECONDS); ) {
                long before = System.nanoTime();
                saveUnlessClosed();
                long now = System.nanoTime();
                pause = Math.clamp((now - start) / 8, SHORTEST_PAUSE_NANOS, LONGEST_PAUSE_NANOS);
                pause = Math.max(pause, Math.min(PAUSE_PER_SAVE * (now - before), now - start));
            }
        } catch (InterruptedException byTheHost) {
            // The last save is still to come.
        }
    }

    /** The first of a run of failures is logged, since a long solve may have no other way to tell. */
    private synchronized void saveUnlessClosed() {
        if (closed.getCount() > 0) {
            boolean wasWorking = failure == null;
            save();
            if (wasWorking && failure != null) {
                System.getLogger("dev.haversack.Solver").log(System.Logger.Level.WARNING, failure);
            }
        }
    }

    private synchronized void save() {
        try {
            file.write(state.get());
            failure = null;
        } catch (IOException failed) {
            failure = failed.getMessage();
        } catch (OutOfMemoryError forNow) {
            failure = "cannot save the checkpoint: out of memory";
        }
    }

    private static void unlessShuttingDown(Runnable action) {
        try {
            action.run();
        } catch (IllegalStateException shuttingDown) {
            // The hooks are running, or have run.
        }
    }
}
