package dev.haversack.island;

import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.Stage;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The core concept of Balas and Zemel, with an expanding core. A problem with very many items is searched on those of
 * smallest reduced profit. When a core is exhausted and the proof is still open, a larger one takes its place.
 */
final class CoreExpansion {
    private static final int FIRST_CORE_ITEMS = 2048;
    private static final int CORE_ITEMS_PER_ROW = 32;
    private static final int GROWTH = 4;

    private record Current(Stage root, Stage core, int itemLimit) {}

    private final AtomicReference<@Nullable Current> current = new AtomicReference<>();

    static int firstCoreItems(Problem problem) {
        return Math.max(FIRST_CORE_ITEMS, CORE_ITEMS_PER_ROW * problem.rows);
    }

    /** Searches the model as it is. */
    void beginWithoutCore(Stage root) {
        current.set(new Current(root, root, Integer.MAX_VALUE));
    }

    /** @param saved a stage to go on with, in place of the first core */
    void beginWithCore(Stage root, @Nullable Stage saved, Incumbent incumbent) {
        int limit = firstCoreItems(root.residual.problem);
        Stage core = saved != null ? saved : root.core(incumbent.cutoff(), limit);
        current.set(new Current(root, core, Math.max(limit, core.residual.problem.items)));
    }

    Stage current() {
        return Objects.requireNonNull(begun());
    }

    /** Null during the root phase. */
    @Nullable
    Stage begun() {
        Current now = current.get();
        return now == null ? null : now.core;
    }

    /** Does nothing if another island has widened this core already. */
    void widen(Stage exhausted, Incumbent incumbent) {
        Current now = Objects.requireNonNull(current.get());
        if (now.core.equals(exhausted) && !incumbent.status().proven()) {
            int limit = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * now.itemLimit);
            current.compareAndSet(now, new Current(now.root, now.root.core(incumbent.cutoff(), limit), limit));
        }
    }
}
