package dev.haversack;

import dev.haversack.lowering.Lowered;
import java.util.List;
import java.util.Objects;

/** The bench's way behind the exported API. It stands in the library's package, so it needs the class path. */
public final class Internals {
    private Internals() {}

    public static SolveOptions without(SolveOptions options, String operator) {
        return options.withOperators(name -> !name.equals(operator));
    }

    /** The operators that took a step. */
    public static List<String> operatorsOf(Solution solution) {
        return solution.counts().operators.stream().map(tally -> tally.operator).toList();
    }

    /** The problem that the search runs on, and the way back from it. */
    public static Lowered lowered(Knapsack problem) {
        return Objects.requireNonNull(problem.lowered(), "its quantities are bounded only by a solve");
    }
}
