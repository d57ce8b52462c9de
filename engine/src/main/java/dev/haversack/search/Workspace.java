package dev.haversack.search;

import dev.haversack.highs.Highs;
import dev.haversack.highs.HighsSimplex;
import dev.haversack.highs.HighsUnavailableException;
import dev.haversack.highs.LinearSolver;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one thread keeps from solve to solve: its HiGHS object and its operators' buffers. Used by that thread alone.
 */
public final class Workspace implements AutoCloseable {
    private final Map<Class<?>, SoftReference<Object>> buffers = new HashMap<>();
    private @Nullable Highs highs;
    private final @Nullable LinearSolver[] simplexes = new LinearSolver[2];
    private boolean lacksHighs;

    /** The LP solver that keeps the proof's basis from step to step, or null if HiGHS cannot be loaded. */
    public @Nullable LinearSolver proofSimplex() {
        return simplex(0);
    }

    /** Another, for LPs that are done with by the end of a step. */
    public @Nullable LinearSolver scratchSimplex() {
        return simplex(1);
    }

    private @Nullable LinearSolver simplex(int slot) {
        if (simplexes[slot] == null && !lacksHighs) {
            try {
                simplexes[slot] = HighsSimplex.create();
            } catch (HighsUnavailableException | NoClassDefFoundError unavailable) {
                lacksHighs = true;
            }
        }
        return simplexes[slot];
    }

    public Highs highs() {
        if (highs == null) {
            highs = Highs.create();
        }
        return highs;
    }

    /**
     * The thread's one object of this type. What it holds from earlier solves must not affect results, and the
     * collector may take it back while it is unused.
     */
    public <T> T buffers(Class<T> type, Supplier<T> create) {
        SoftReference<Object> reference = buffers.get(type);
        Object kept = reference == null ? null : reference.get();
        if (kept == null) {
            kept = create.get();
            buffers.put(type, new SoftReference<>(kept));
        }
        return type.cast(kept);
    }

    /** Frees everything, and never throws. The workspace can be used again, and starts afresh. */
    @Override
    public void close() {
        buffers.clear();
        close(highs);
        highs = null;
        for (int slot = 0; slot < simplexes.length; slot++) {
            close(simplexes[slot]);
            simplexes[slot] = null;
        }
    }

    private static void close(@Nullable AutoCloseable open) {
        try {
            if (open != null) {
                open.close();
            }
        } catch (Exception | Error lost) {
            // One leaked native object is better than a lost thread.
        }
    }
}
