package dev.haversack.highs;

import dev.haversack.highs.generated.HighsCallbackDataIn;
import dev.haversack.highs.generated.HighsCallbackDataOut;
import dev.haversack.highs.generated.Highs_setCallback$user_callback;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Answers HiGHS's question "should I stop?" from the limits of the current run. */
final class Interrupter implements Highs_setCallback$user_callback.Function {
    private @Nullable RunLimits limits;
    private long startNanos;
    private @Nullable Throwable failure;

    void begin(RunLimits runLimits) {
        limits = runLimits;
        startNanos = System.nanoTime();
    }

    /** Forgets the run, and throws whatever its stop condition threw. */
    void end() {
        Throwable thrown = failure;
        limits = null;
        failure = null;
        switch (thrown) {
            case null -> {}
            case Error error -> throw error;
            case RuntimeException exception -> throw exception;
            default -> throw new IllegalStateException(thrown);
        }
    }

    boolean isDue(long nodes, long iterations) {
        try {
            return limits == null
                    || failure != null
                    || (System.nanoTime() - startNanos) * 1e-9 >= limits.seconds()
                    || limits.stop().isDue(nodes, iterations);
        } catch (Throwable thrown) {
            // An exception that leaves an upcall ends the JVM.
            failure = thrown;
            return true;
        }
    }

    @Override
    public void apply(int type, MemorySegment message, MemorySegment out, MemorySegment in, MemorySegment user) {
        boolean due;
        try {
            due = type == Highs.MIP_INTERRUPT
                    ? isDue(HighsCallbackDataOut.mip_node_count(out), HighsCallbackDataOut.mip_total_lp_iterations(out))
                    : isDue(0, HighsCallbackDataOut.simplex_iteration_count(out));
        } catch (Throwable thrown) {
            failure = thrown;
            due = true;
        }
        // HiGHS keeps the flag from run to run, so 0 must be written too.
        HighsCallbackDataIn.user_interrupt(in, due ? 1 : 0);
    }
}
