package dev.haversack.model;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;

/** The one slot through which islands share the best solution, with the best bound beside it. Takes no locks. */
public final class Incumbent {
    private final AtomicReference<Snapshot> best = new AtomicReference<>(Snapshot.EMPTY);
    private final AtomicLong bound;
    private final AtomicLong writes = new AtomicLong();
    private final AtomicLong collisions = new AtomicLong();
    private final long startNanos;
    private final Runnable onImprovement;

    public Incumbent(long bound, long startNanos, Runnable onImprovement) {
        this.bound = new AtomicLong(bound);
        this.startNanos = startNanos;
        this.onImprovement = onImprovement;
    }

    /** A slot that starts out the same, for an island that shares only at the ends of rounds. */
    public Incumbent privateCopy() {
        Incumbent copy = new Incumbent(Long.MAX_VALUE, startNanos, () -> {});
        copy.absorb(this);
        return copy;
    }

    public Snapshot best() {
        return best.get();
    }

    /** Keeps a feasible selection if it is the best yet, and says whether it was. */
    public boolean offer(Snapshot candidate) {
        for (Snapshot held = best.get(); candidate.profit() > held.profit(); held = best.get()) {
            if (best.compareAndSet(held, candidate)) {
                writes.incrementAndGet();
                onImprovement.run();
                return true;
            }
            collisions.incrementAndGet();
        }
        return false;
    }

    /** Records that no selection better than the incumbent is worth more than {@code proven}. */
    public void lowerBound(long proven) {
        for (long held = bound.get(); proven < held; held = bound.get()) {
            if (bound.compareAndSet(held, proven)) {
                onImprovement.run();
                return;
            }
        }
    }

    /** Takes over what another slot knows. */
    public void absorb(Incumbent other) {
        Standing theirs = other.standing();
        offer(theirs.best());
        lowerBound(theirs.bound());
    }

    public Standing standing() {
        // The bound is read first: it holds only together with a solution at least as new as itself.
        long proven = bound.get();
        Snapshot held = best.get();
        return new Standing(held, Math.max(proven, held.profit()), elapsedNanos());
    }

    public long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** How often the solution was replaced. */
    public long writes() {
        return writes.get();
    }

    /** How often a replacement lost a race and had to look again. */
    public long collisions() {
        return collisions.get();
    }
}
