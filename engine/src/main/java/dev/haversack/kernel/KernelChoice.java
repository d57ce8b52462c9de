package dev.haversack.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses between a kernel's two versions. Until the optimising compiler has seen it, Vector API code is far slower
 * than plain loops. So the plain version runs first; once it has been used enough to matter, a background thread drills
 * the vector version, and switches over when that is measured to be quicker.
 */
public final class KernelChoice<K extends Kernel> {
    /** Warming takes about a second of a core, so a JVM that has only solved small problems is spared it. */
    private static final long WORK_BEFORE_WARMING = 20_000_000;

    private static final long GIVE_UP_NANOS = 20_000_000_000L;
    private static final int DRILLS_BETWEEN_PAUSES = 25;

    /** The compiler takes a method up after some thousands of calls; more only compete with it for the cores. */
    private static final int DRILLS_BEFORE_PAUSING = 6000;

    private static final long PAUSE_NANOS = 15_000_000;

    private final Class<K> type;
    private final K plain;
    private final AtomicBoolean decided = new AtomicBoolean(!VectorSupport.allowed());
    private volatile K current;

    /** Threads race on this; a lost update only delays the warming. */
    private long workSoFar;

    KernelChoice(Class<K> type, K plain) {
        this.type = type;
        this.plain = plain;
        this.current = plain;
        if (VectorSupport.MODE.equals("vector") && VectorSupport.bits() > 0) {
            decided.set(true);
            current = vector();
        }
    }

    /** The quicker version as far as is known, for a job of this much work. */
    public K use(long work) {
        if (!decided.get()) {
            workSoFar += work;
            if (workSoFar > WORK_BEFORE_WARMING && decided.compareAndSet(false, true)) {
                Thread.ofPlatform().name("haversack-warm-up").daemon().start(this::warmUp);
            }
        }
        return current;
    }

    public K plain() {
        return plain;
    }

    /** Needs the Vector API's module. */
    public K vector() {
        return VectorSupport.load("Vector" + type.getSimpleName(), type);
    }

    private void warmUp() {
        try {
            if (VectorSupport.bits() > 0) {
                switchOnceQuicker();
            }
        } catch (OutOfMemoryError | LinkageError unusable) {
            // The plain version serves on.
        }
    }

    private void switchOnceQuicker() {
        K vector = vector();
        Runnable vectorDrill = vector.drill();
        Runnable plainDrill = plain.drill();
        long start = System.nanoTime();
        for (int drills = 0; System.nanoTime() - start < GIVE_UP_NANOS; drills += DRILLS_BETWEEN_PAUSES) {
            if (quickest(vectorDrill) < quickest(plainDrill)) {
                current = vector;
                return;
            }
            if (drills > DRILLS_BEFORE_PAUSING) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static long quickest(Runnable drill) {
        long quickest = Long.MAX_VALUE;
        for (int run = 0; run < DRILLS_BETWEEN_PAUSES; run++) {
            long before = System.nanoTime();
            drill.run();
            quickest = Math.min(quickest, System.nanoTime() - before);
        }
        return quickest;
    }
}
