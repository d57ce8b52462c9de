package dev.haversack.search;

import dev.haversack.problem.ExactObjective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best selections so far, best first and no more than are wanted. Immutable. */
public final class SolutionPool {
    /** What a selection must exceed to get in: the last one's worth, or less than any has while there is room. */
    public final ExactObjective entry;

    private final FeasibleSolution[] held;
    private final int wanted;

    private SolutionPool(FeasibleSolution[] held, int wanted, ExactObjective floor) {
        this.held = held;
        this.wanted = wanted;
        this.entry = held.length == wanted ? held[wanted - 1].objective() : floor;
    }

    static SolutionPool empty(int wanted, long floor) {
        return new SolutionPool(new FeasibleSolution[0], wanted, ExactObjective.of(floor));
    }

    public boolean isEmpty() {
        return held.length == 0;
    }

    public boolean isFull() {
        return held.length == wanted;
    }

    public int size() {
        return held.length;
    }

    /** There must be one. */
    public FeasibleSolution best() {
        return held[0];
    }

    public List<FeasibleSolution> all() {
        return List.of(held);
    }

    /** Null if the candidate is too poor, or here already. */
    @Nullable
    SolutionPool with(FeasibleSolution candidate) {
        if (!candidate.objective().exceeds(entry)) {
            return null;
        }
        int place = placeFor(candidate);
        for (int tied = place - 1; tied >= 0 && !held[tied].beats(candidate); tied--) {
            if (held[tied].chosen().equals(candidate.chosen())) {
                return null;
            }
        }

        FeasibleSolution[] next = Arrays.copyOf(held, Math.min(held.length + 1, wanted));
        System.arraycopy(held, place, next, place + 1, next.length - place - 1);
        next[place] = candidate;
        return new SolutionPool(next, wanted, entry);
    }

    /** The best of both, in time linear in their sizes. Of equals, those held here come first. Null if none is new. */
    @Nullable
    SolutionPool with(SolutionPool other) {
        Set<BitSet> known = new HashSet<>();
        List<FeasibleSolution> merged = new ArrayList<>();
        boolean changed = false;
        for (int mine = 0, theirs = 0; merged.size() < wanted && mine + theirs < held.length + other.held.length; ) {
            boolean own = theirs == other.held.length || (mine < held.length && !other.held[theirs].beats(held[mine]));
            FeasibleSolution next = own ? held[mine++] : other.held[theirs++];
            if (known.add(next.chosen())) {
                merged.add(next);
                changed |= !own;
            }
        }
        return changed ? new SolutionPool(merged.toArray(new FeasibleSolution[0]), wanted, entry) : null;
    }

    /** After all that are at least as good. */
    private int placeFor(FeasibleSolution candidate) {
        int low = 0;
        for (int high = held.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (candidate.beats(held[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
