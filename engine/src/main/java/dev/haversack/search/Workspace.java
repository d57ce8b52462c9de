package dev.haversack.search;

import dev.haversack.highs.Highs;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one thread keeps from solve to solve: its HiGHS object and its operators' buffers. Used by that thread alone. */
public final class Workspace implements AutoCloseable {
    private final Map<Class<?>, SoftReference<Object>> buffers = new HashMap<>();
    private @Nullable Highs highs;

    public Highs highs() {
        if (highs == null) {
            highs = Highs.create();
        }
        return highs;
    }

    /**
     * The thread's one object of this type. What it holds from earlier solves must not affect results, and the collector
     * may take it back while it is unused.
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
        Highs open = highs;
        highs = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (RuntimeException | Error lost) {
            // One leaked native object is better than a lost thread.
        }
    }
}
