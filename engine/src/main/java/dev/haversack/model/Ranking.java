package dev.haversack.model;

import java.util.Arrays;
import java.util.List;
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
