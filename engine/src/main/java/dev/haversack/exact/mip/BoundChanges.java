package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bound changes on single columns, on top of earlier ones. Not changed once an {@link OpenNode} refers to it. */
final class BoundChanges {
    final @Nullable BoundChanges earlier;
    final int depth;

    /** Pairs of a side, as {@link Domain#change} gives it, and its new end. */
    private long[] pairs = new long[2];

    private int size;

    BoundChanges(@Nullable BoundChanges earlier) {
        this.earlier = earlier;
        this.depth = earlier == null ? 0 : earlier.depth + 1;
    }

    void note(int side, long end) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
        }
        pairs[size++] = side;
        pairs[size++] = end;
    }

    void make(Domain domain, int side, long end) {
        note(side, end);
        domain.moveEnd(side, end);
    }

    void applyTo(Domain domain) {
        for (int at = 0; at < size; at += 2) {
            domain.moveEnd((int) pairs[at], pairs[at + 1]);
        }
    }
}
