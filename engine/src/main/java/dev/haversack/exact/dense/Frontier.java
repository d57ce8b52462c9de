package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.Stage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The subtrees that a proof has still to close, shared among the islands without locks. A subtree stays here while it
 * is searched, and its parts are added before it is removed, so the highest bound here is always a true one.
 */
public final class Frontier {
    /** Beyond this many, islands stop giving up parts of their subtrees, which bounds the memory. */
    private static final int ROOMY = 1024;

    private final ConcurrentSkipListSet<Subtree> open = new ConcurrentSkipListSet<>();
    private final AtomicLong added = new AtomicLong();
    private final AtomicLong removed = new AtomicLong();

    final ProofForecast forecast;

    public Frontier(Problem problem, Relaxation lp) {
        this(problem.isTriviallyInfeasible() ? List.of() : roots(lp), 0);
    }

    /** For a proof that goes on, after {@code work} on its tree. */
    Frontier(List<Subtree> subtrees, long work) {
        forecast = new ProofForecast(work);
        subtrees.forEach(subtree -> add(new Subtree(subtree.rule, subtree.count, subtree.path, subtree.bound)));
    }

    /** The one that the stage's islands share. */
    public static Frontier of(Stage stage) {
        return stage.shared(Frontier.class, () -> new Frontier(stage.residual.problem, stage.lp));
    }

    /**
     * Subtrees that hold all that is open, for the cutoff as it stands after this call. Any thread may ask. Parts are
     * added before the removal of their subtree is counted, so a walk that no count interrupts has met one or the other.
     */
    public List<Subtree> snapshot() {
        List<Subtree> all = new ArrayList<>();
        for (long before = -1; before != removed.get(); ) {
            before = removed.get();
            all.clear();
            for (Subtree subtree : open) {
                all.addAll(Objects.requireNonNullElse(subtree.remainder, List.of(subtree)));
            }
        }
        return all;
    }

    /** Roughly, for this many islands; null before there is an estimate. */
    public @Nullable Duration timeToProof(int islands) {
        return forecast.timeLeft(islands);
    }

    /** The whole space, split at the number of items in the LP solution. */
    static List<Subtree> roots(Relaxation lp) {
        int count = (int) lp.count();
        return List.of(
                new Subtree(CountRule.AT_MOST, count, new int[0], lp.bound()),
                new Subtree(CountRule.AT_LEAST, count + 1, new int[0], lp.bound()));
    }

    /** No selection that beats the incumbent is worth more; {@link Long#MIN_VALUE} once the proof is complete. */
    public long bound() {
        // Parts sort after the subtree they came from, so a walk that finds one removed still meets its parts.
        Iterator<Subtree> best = open.iterator();
        return best.hasNext() ? best.next().bound : Long.MIN_VALUE;
    }

    boolean hasRoom() {
        return added.get() - removed.get() < ROOMY;
    }

    void add(Subtree subtree) {
        subtree.number = added.incrementAndGet();
        open.add(subtree);
    }

    void remove(Subtree subtree) {
        removed.incrementAndGet();
        open.remove(subtree);
    }

    /** The best subtree that no island has yet. Those that cannot beat {@code cutoff} are dropped on the way. */
    @Nullable
    Subtree claim(long cutoff) {
        for (Subtree subtree : open) {
            if (subtree.claimed.compareAndSet(false, true)) {
                if (subtree.bound > cutoff) {
                    return subtree;
                }
                remove(subtree);
            }
        }
        return null;
    }
}
