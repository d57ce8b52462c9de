package dev.haversack.highs;

/**
 * When one run must end.
 *
 * @param seconds wall time; may be infinite
 * @param nodes branch-and-bound nodes; {@link Integer#MAX_VALUE} for no limit
 * @param stop polled on the solving thread; what it throws ends the run and reaches the caller
 */
public record RunLimits(double seconds, int nodes, Stop stop) {
    /** Decides from a run's effort so far, which is the same at the same poll of every run on one program. */
    public interface Stop {
        boolean isDue(long nodes, long iterations);
    }
}
