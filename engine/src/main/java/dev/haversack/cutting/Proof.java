package dev.haversack.cutting;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The state of one problem's branch and cut that the islands share. One of them leads: it works on the root. */
public final class Proof {
    private final AtomicBoolean led = new AtomicBoolean();
    private volatile @Nullable Tree tree;
    private volatile @Nullable Guide guide;

    /** True for the first to ask. */
    public boolean takeLead() {
        return led.compareAndSet(false, true);
    }

    /** Null while the leader is at the root. */
    public @Nullable Tree tree() {
        return tree;
    }

    public @Nullable Guide guide() {
        return guide;
    }

    /** For the leader. */
    public void publish(Root root) {
        guide = root.guide() == null ? guide : root.guide();
        tree = root.isDone() ? root.tree() : null;
    }
}
