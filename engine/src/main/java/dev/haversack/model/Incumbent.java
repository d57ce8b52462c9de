package dev.haversack.model;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The one slot through which islands share the best solution, with the best bound beside it. Takes no locks. */
public final class Incumbent {
    private final AtomicReference<Snapshot> best = new AtomicReference<>(Snapshot.EMPTY);
    private final AtomicLong bound;
    private final AtomicLong writes = new AtomicLong();
    private final AtomicLong collisions = new AtomicLong();
    private final Problem problem;
    private final long startNanos;
    private final Runnable onImprovement;

    public Incumbent(Problem problem, long startNanos, Runnable onImprovement) {
        this.problem = problem;
        this.bound = new AtomicLong(problem.positiveProfit());
        this.startNanos = startNanos;
        this.onImprovement = onImprovement;
    }

    /** A slot that starts out the same, for an island that shares only at the ends of rounds. */
    public Incumbent privateCopy() {
        Incumbent copy = new Incumbent(problem, startNanos, () -> {});
        copy.absorb(this);
        return copy;
    }

    public Snapshot best() {
        return best.get();
    }

    /** Checks a selection of the whole problem's items, and keeps it if it is the best yet. Says whether it was. */
    public boolean offer(boolean[] taken, String source) {
        BitSet chosen = new BitSet(taken.length);
        for (int item = 0; item < taken.length; item++) {
            chosen.set(item, taken[item]);
        }
        return problem.fits(taken, new long[problem.rows]) && offer(chosen, problem.profitOf(taken), source);
    }

    /** The same for one that is known to fit and to have this profit, by the problem's own numbers. */
    public boolean offer(BitSet chosen, long profit, String source) {
        Unrounded unrounded = problem.unrounded;
        Worth worth = unrounded == null ? Worth.of(profit) : unrounded.judge(Snapshot.itemsOf(chosen), best().worth());
        return worth != null && offer(new Snapshot(worth, chosen, source, elapsedNanos()));
    }

    /** Makes the first answer, cutting down a selection to start from if there is one. */
    public void offerGreedy(boolean @Nullable [] start, Budget budget) {
        Unrounded unrounded = problem.unrounded;
        if (!offer(Greedy.select(problem, start, budget), "greedy") && unrounded != null) {
            Problem tighter = new Problem(problem.profit, problem.weights, unrounded.safeCapacity());
            offer(Greedy.select(tighter, start, budget), "greedy");
        }
    }

    private boolean offer(Snapshot candidate) {
        for (Snapshot held = best.get(); candidate.beats(held); held = best.get()) {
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
