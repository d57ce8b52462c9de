package dev.haversack.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best selections so far, best first and no more than are wanted. Immutable. */
public final class Ranking {
    /** What a selection must exceed to get in: the last one's worth, or less than any has while there is room. */
    public final Worth entry;

    private final Snapshot[] held;
    private final int wanted;

    private Ranking(Snapshot[] held, int wanted, Worth floor) {
        this.held = held;
        this.wanted = wanted;
        this.entry = held.length == wanted ? held[wanted - 1].worth() : floor;
    }

    static Ranking empty(int wanted, long floor) {
        return new Ranking(new Snapshot[0], wanted, Worth.of(floor));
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
    public Snapshot best() {
        return held[0];
    }

    public List<Snapshot> all() {
        return List.of(held);
    }

    /** Null if the candidate is too poor, or here already. */
    @Nullable
    Ranking with(Snapshot candidate) {
        if (!candidate.worth().exceeds(entry)) {
            return null;
        }
        int place = placeFor(candidate);
        for (int tied = place - 1; tied >= 0 && !held[tied].beats(candidate); tied--) {
            if (held[tied].chosen().equals(candidate.chosen())) {
                return null;
            }
        }

        Snapshot[] next = Arrays.copyOf(held, Math.min(held.length + 1, wanted));
        System.arraycopy(held, place, next, place + 1, next.length - place - 1);
        next[place] = candidate;
        return new Ranking(next, wanted, entry);
    }

    /** The best of both, in time linear in their sizes. Of equals, those held here come first. Null if none is new. */
    @Nullable
    Ranking with(Ranking other) {
        Set<BitSet> known = new HashSet<>();
        List<Snapshot> merged = new ArrayList<>();
        boolean changed = false;
        for (int mine = 0, theirs = 0; merged.size() < wanted && mine + theirs < held.length + other.held.length; ) {
            boolean own = theirs == other.held.length || (mine < held.length && !other.held[theirs].beats(held[mine]));
            Snapshot next = own ? held[mine++] : other.held[theirs++];
            if (known.add(next.chosen())) {
                merged.add(next);
                changed |= !own;
            }
        }
        return changed ? new Ranking(merged.toArray(new Snapshot[0]), wanted, entry) : null;
    }

    /** After all that are at least as good. */
    private int placeFor(Snapshot candidate) {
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
