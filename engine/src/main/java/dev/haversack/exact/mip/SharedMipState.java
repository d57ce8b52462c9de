package dev.haversack.exact.mip;

import dev.haversack.search.OperatorContext;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The state of one problem's branch and cut that the islands share. One of them leads: it works on the root. */
public final class SharedMipState {
    private final AtomicBoolean led = new AtomicBoolean();
    private volatile @Nullable NodeQueue tree;
    private volatile @Nullable RootLpSolution guide;

    public static SharedMipState of(OperatorContext context) {
        return context.shared(SharedMipState.class, SharedMipState::new);
    }

    /** True for the first to ask. */
    public boolean takeLead() {
        return led.compareAndSet(false, true);
    }

    /** Null while the leader is at the root. */
    public @Nullable NodeQueue tree() {
        return tree;
    }

    public @Nullable RootLpSolution guide() {
        return guide;
    }

    /** For the leader. */
    public void publish(RootNode root) {
        guide = root.guide() == null ? guide : root.guide();
        tree = root.isDone() ? root.tree() : null;
    }
}
