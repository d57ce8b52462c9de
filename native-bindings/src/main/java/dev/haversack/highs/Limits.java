package dev.haversack.highs;

import java.util.function.BooleanSupplier;

/**
 * When one run must end.
 *
 * @param seconds wall time; may be infinite
 * @param nodes branch-and-bound nodes; {@link Integer#MAX_VALUE} for no limit
 * @param stop polled on the solving thread; what it throws ends the run and reaches the caller
 */
public record Limits(double seconds, int nodes, BooleanSupplier stop) {}
