package dev.haversack;

import dev.haversack.lowering.Lowered;
import java.util.Objects;

/** The bench's way behind the exported API. It stands in the library's package, so it needs the class path. */
public final class Internals {
    private Internals() {}

    /** The problem that the search runs on, and the way back from it. */
    public static Lowered lowered(Knapsack problem) {
        return Objects.requireNonNull(problem.lowered(), "its quantities are bounded only by a solve");
    }
}
