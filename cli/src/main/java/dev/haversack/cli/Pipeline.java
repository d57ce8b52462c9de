package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.Result;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/**
 * Solves problems side by side and reports them in input order. Input is read on a thread of its own, so that an
 * answer never waits for the next problem to arrive.
 */
final class Pipeline {
    /** Hands problems to {@link #submit} and bad records to {@link #reject}, for as long as they return true. */
    interface Feed {
        void into(Pipeline pipeline) throws IOException;
    }

    private sealed interface Entry {}

    private record Started(Job job, int places) implements Entry {}

    private record Rejected(InputException fault) implements Entry {}

    private record Failed(Throwable cause) implements Entry {}

    private record End() implements Entry {}

    /** Small problems may run this far ahead of a slow one; a large one takes several places, to bound memory. */
    private static final int PLACES_PER_LANE = 64;

    private static final long WEIGHTS_PER_PLACE = 50_000;

    private final Jobs jobs;
    private final int lanes;
    private final boolean isBatch;

    private final Semaphore freeLanes;
    private final Semaphore freePlaces;
    private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();
    private final Set<Job> running = ConcurrentHashMap.newKeySet();
    private boolean stopped;

    /**
     * Up to {@code lanes} solves run at once. With one lane, each is reported before the next starts.
     */
    Pipeline(Jobs jobs, int lanes, boolean isBatch) {
        this.isBatch = isBatch;
        this.jobs = jobs;
        this.lanes = lanes;
        this.freeLanes = new Semaphore(lanes);
        this.freePlaces = new Semaphore(lanes * PLACES_PER_LANE);
    }

    /** Runs until the feed ends or {@link #stop} is called, and returns the number of bad records. */
    long run(Feed feed, Outputs outputs) throws IOException, InterruptedException {
        Thread.ofPlatform().name("haversack-input").daemon().start(() -> pump(feed));
        long rejected = 0;
        // A switch on patterns would generate a class at start-up.
        for (Entry entry = next(outputs); !(entry instanceof End); entry = next(outputs)) {
            if (entry instanceof Started(Job job, int places)) {
                rejected += report(job, outputs) ? 0 : 1;
                freePlaces.release(places);
            } else if (entry instanceof Rejected(InputException fault)) {
                outputs.report(fault);
                freePlaces.release();
                rejected++;
            } else if (entry instanceof Failed(Throwable cause)) {
                throw new CompletionException(cause);
            }
        }
        return rejected;
    }

    /** Results that are ready together are printed together, but none waits for one that is not. */
    private Entry next(Outputs outputs) throws IOException, InterruptedException {
        Entry ready = entries.peek();
        if (!(ready instanceof Started started && started.job.isDone())) {
            outputs.flush();
        }
        return entries.take();
    }

    /** Returns false if the problem had to be given up. */
    private boolean report(Job job, Outputs outputs) throws IOException, InterruptedException {
        Result result;
        try {
            result = outputs.await(job);
        } catch (IllegalArgumentException foundUnbounded) {
            outputs.flush();
            if (!isBatch) {
                throw foundUnbounded;
            }
            String name = job.problem().name();
            outputs.report(new InputException(name, 0, Failures.messageOf(foundUnbounded)).inRecord(name));
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            outputs.flush();
            if (!survives(e)) {
                throw e;
            }
            outputs.report(tooLarge(job.problem()));
            return false;
        }
        outputs.report(result);
        return true;
    }

    /** In a batch, a problem too large for the heap gets an error in its place. */
    private boolean survives(Throwable failure) {
        return isBatch && Failures.isOutOfMemory(failure);
    }

    private static InputException tooLarge(NamedProblem problem) {
        return new InputException(problem.name(), 0, Failures.outOfMemory(true)).inRecord(problem.name());
    }

    private void pump(Feed feed) {
        try {
            feed.into(this);
            entries.add(new End());
        } catch (Throwable e) {
            entries.add(new Failed(e));
        }
    }

    /** Starts a solve as soon as there is room for it. */
    boolean submit(NamedProblem problem) {
        int places = placesFor(problem.knapsack());
        freePlaces.acquireUninterruptibly(places);
        freeLanes.acquireUninterruptibly();
        InputException fault;
        try {
            return start(problem, places);
        } catch (InputException unusable) {
            fault = unusable.inRecord(problem.name());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!survives(e)) {
                throw e;
            }
            fault = tooLarge(problem);
        }
        freeLanes.release();
        freePlaces.release(places);
        return reject(fault);
    }

    private synchronized boolean start(NamedProblem problem, int places) {
        if (stopped) {
            return false;
        }
        Job job = jobs.start(problem);
        if (job.isDone()) {
            freeLanes.release();
        } else {
            running.add(job);
            job.whenDone(() -> {
                running.remove(job);
                freeLanes.release();
            });
        }
        return entries.add(new Started(job, places));
    }

    private int placesFor(Knapsack problem) {
        long weights = (long) problem.items() * problem.constraints();
        return lanes == 1 ? PLACES_PER_LANE : Math.clamp(weights / WEIGHTS_PER_PLACE, 1, PLACES_PER_LANE / 2);
    }

    /** Puts an error in the place of a result. */
    boolean reject(InputException fault) {
        freePlaces.acquireUninterruptibly();
        synchronized (this) {
            return !stopped && entries.add(new Rejected(fault));
        }
    }

    /** Starts nothing more. Running solves end with their best so far, and are still reported. */
    synchronized void stop() {
        stopped = true;
        entries.add(new End());
        running.forEach(Job::cancel);
    }
}
