package dev.haversack.search;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a solve is to find: the {@code count} best selections of those that pass a test.
 *
 * @param test null if all do. Any thread may call it
 */
public record PoolSpec(int count, @Nullable Predicate<BitSet> test) {
    public static PoolSpec best() {
        return new PoolSpec(1, null);
    }

    /** Whether a selection may be passed over because another is sure to be at least as good. */
    public boolean isOnlyTheBest() {
        return count == 1 && test == null;
    }
}
