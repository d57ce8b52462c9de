package dev.haversack.model;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one slot through which islands share the best solution, with the best bound beside it. Takes no locks. */
public final class Incumbent {
    private final AtomicReference<Ranking> ranking;

    private final AtomicLong bound;
    private final AtomicLong writes = new AtomicLong();
    private final AtomicLong collisions = new AtomicLong();
    private final Problem problem;
    private final long startNanos;
    private final Runnable onImprovement;

    private final Wanted wanted;
    private final @Nullable ProfitGrid grid;

    public Incumbent(
            Problem problem, Wanted wanted, @Nullable ProfitGrid grid, long startNanos, Runnable onImprovement) {
        this.grid = grid;
        this.problem = problem;
        this.wanted = wanted;
        this.bound = new AtomicLong(problem.positiveProfit());
        this.startNanos = startNanos;
        this.onImprovement = onImprovement;
        Ranking none = Ranking.empty(wanted.count(), problem.belowEveryProfit());
        BitSet nothing = new BitSet(0);
        boolean startsEmpty = problem.emptyFits() && isWanted(nothing);
        Ranking first = startsEmpty ? none.with(new Snapshot(Worth.of(0), nothing, "empty", 0)) : null;
        this.ranking = new AtomicReference<>(first == null ? none : first);
    }

    /** A slot that starts out the same, for an island that shares only at the ends of rounds. */
    public Incumbent privateCopy() {
        Incumbent copy = new Incumbent(problem, wanted, grid, startNanos, () -> {});
        copy.absorb(this);
        return copy;
    }

    public Ranking ranking() {
        return ranking.get();
    }

    /** Only a profit above this is of use. It never falls. */
    public long cutoff() {
        Ranking held = ranking.get();
        return grid == null || !held.isFull() ? held.entry.units() : grid.cutoffFor(held.entry.units());
    }

    private boolean isWanted(BitSet chosen) {
        Predicate<BitSet> test = wanted.test();
        return test == null || test.test(chosen);
    }

    /** Checks a selection of the whole problem's items, and keeps it if it is the best yet. Says whether it was. */
    public boolean offer(boolean[] taken, String source) {
        return problem.fits(taken, new long[problem.rows])
                && offer(Snapshot.bitsOf(taken), problem.profitOf(taken), source);
    }

    /** The same for one that is known to fit and to have this profit, by the problem's own numbers. */
    public boolean offer(BitSet chosen, long profit, String source) {
        Unrounded unrounded = problem.unrounded;
        Worth worth = unrounded == null ? Worth.of(profit) : unrounded.judge(Snapshot.itemsOf(chosen), ranking().entry);
        return worth != null && isWanted(chosen) && offer(new Snapshot(worth, chosen, source, elapsedNanos()));
    }

    /** Makes the first answer, cutting down a selection to start from if there is one. */
    public void offerGreedy(boolean @Nullable [] start, Budget budget) {
        Unrounded unrounded = problem.unrounded;
        if (!offer(Greedy.select(problem, start, budget), "greedy") && unrounded != null) {

            offer(Greedy.select(unrounded.cautious(problem), start, budget), "greedy");
        }
    }

    private boolean offer(Snapshot candidate) {
        while (true) {
            Ranking held = ranking.get();
            Ranking next = held.with(candidate);
            if (next == null || replace(held, next)) {
                return next != null;
            }
        }
    }

    private boolean replace(Ranking held, Ranking next) {
        boolean replaced = ranking.compareAndSet(held, next);
        (replaced ? writes : collisions).incrementAndGet();
        if (replaced) {
            onImprovement.run();
        }
        return replaced;
    }

    /** Records that no selection better than the incumbent is worth more than {@code proven}. */
    public void lowerBound(long proven) {
        assert Witness.isWithin(problem, Math.max(proven, cutoff())) : "a published bound lost the witness";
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
        for (boolean settled = false; !settled; ) {
            Ranking held = ranking.get();
            Ranking next = held.equals(theirs.ranking()) ? null : held.with(theirs.ranking());
            settled = next == null || replace(held, next);
        }
        lowerBound(theirs.bound());
    }

    public Standing standing() {
        // The bound is read first: it holds only together with a solution at least as new as itself.
        long proven = grid == null ? bound.get() : grid.roundDown(bound.get());
        Ranking held = ranking.get();
        return new Standing(held, Math.max(proven, held.entry.units()), elapsedNanos());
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
