package dev.haversack.search;

import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Greedy;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Selections;
import dev.haversack.problem.Witness;
import dev.haversack.work.Budget;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The incumbent and the global dual bound, which islands share through compare-and-set. Takes no locks. */
public final class Incumbent {
    private final AtomicReference<SolutionPool> pool;

    private final AtomicLong bound;
    private final AtomicLong writes = new AtomicLong();
    private final AtomicLong collisions = new AtomicLong();
    private final Problem problem;
    private final long startNanos;
    private final Runnable onImprovement;

    private final PoolSpec wanted;
    private final @Nullable ProfitGrid grid;

    public Incumbent(
            Problem problem, PoolSpec wanted, @Nullable ProfitGrid grid, long startNanos, Runnable onImprovement) {
        this.grid = grid;
        this.problem = problem;
        this.wanted = wanted;
        this.bound = new AtomicLong(problem.positiveProfit());
        this.startNanos = startNanos;
        this.onImprovement = onImprovement;
        SolutionPool none = SolutionPool.empty(wanted.count(), problem.belowEveryProfit());
        BitSet nothing = new BitSet(0);
        boolean startsEmpty = problem.emptyFits() && isWanted(nothing);
        SolutionPool first =
                startsEmpty ? none.with(new FeasibleSolution(ExactObjective.of(0), nothing, "empty", 0)) : null;
        this.pool = new AtomicReference<>(first == null ? none : first);
    }

    /** A slot that starts out the same, for an island that shares only at the ends of rounds. */
    public Incumbent privateCopy() {
        Incumbent copy = new Incumbent(problem, wanted, grid, startNanos, () -> {});
        copy.absorb(this);
        return copy;
    }

    public SolutionPool pool() {
        return pool.get();
    }

    /** Only a profit above this is of use. It never falls. */
    public long cutoff() {
        SolutionPool held = pool.get();
        return grid == null || !held.isFull() ? held.entry.units() : grid.cutoffFor(held.entry.units());
    }

    private boolean isWanted(BitSet chosen) {
        Predicate<BitSet> test = wanted.test();
        return test == null || test.test(chosen);
    }

    /** Checks a selection of the whole problem's items, and keeps it if it is the best yet. Says whether it was. */
    public boolean offer(boolean[] taken, String source) {
        return problem.fits(taken, new long[problem.rows])
                && offer(Selections.bitsOf(taken), problem.profitOf(taken), source);
    }

    /** The same for one that is known to fit and to have this profit, by the problem's own numbers. */
    public boolean offer(BitSet chosen, long profit, String source) {
        ExactData exactData = problem.exactData;
        ExactObjective objective = exactData == null
                ? ExactObjective.of(profit)
                : exactData.judge(Selections.itemsOf(chosen), pool().entry);
        return objective != null
                && isWanted(chosen)
                && offer(new FeasibleSolution(objective, chosen, source, elapsedNanos()));
    }

    /** Makes the first answer, cutting down a selection to start from if there is one. */
    public void offerGreedy(boolean @Nullable [] start, Budget budget) {
        ExactData exactData = problem.exactData;
        if (!offer(Greedy.select(problem, start, budget), "greedy") && exactData != null) {

            offer(Greedy.select(exactData.cautious(problem), start, budget), "greedy");
        }
    }

    private boolean offer(FeasibleSolution candidate) {
        while (true) {
            SolutionPool held = pool.get();
            SolutionPool next = held.with(candidate);
            if (next == null || replace(held, next)) {
                return next != null;
            }
        }
    }

    private boolean replace(SolutionPool held, SolutionPool next) {
        boolean replaced = pool.compareAndSet(held, next);
        (replaced ? writes : collisions).incrementAndGet();
        if (replaced) {
            onImprovement.run();
        }
        return replaced;
    }

    /** Tightens the dual bound: no selection better than the incumbent is worth more than {@code proven}. */
    public void tightenDualBound(long proven) {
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
        SearchStatus theirs = other.status();
        for (boolean settled = false; !settled; ) {
            SolutionPool held = pool.get();
            SolutionPool next = held.equals(theirs.pool()) ? null : held.with(theirs.pool());
            settled = next == null || replace(held, next);
        }
        tightenDualBound(theirs.bound());
    }

    public SearchStatus status() {
        // The bound is read first: it holds only together with a solution at least as new as itself.
        long proven = grid == null ? bound.get() : grid.roundDown(bound.get());
        SolutionPool held = pool.get();
        return new SearchStatus(held, Math.max(proven, held.entry.units()), elapsedNanos());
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
