package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.StopReason;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Finds out whether rounding in the user's own doubles has cost anything. A proven answer is solved again with limits
 * that are a hair wider, where the numbers have as many digits as computed ones do.
 */
final class RoundingProbe {
    private static final int COMPUTED_DIGITS = 15;
    private static final double HAIR = 1e-12;
    private static final long LEAST_WORK = 50;

    private RoundingProbe() {}

    /** @param options with what is left of the time limit */
    static Optional<String> warning(Solver solver, NamedProblem problem, Solution exact, SolveOptions options) {
        Knapsack knapsack = problem.knapsack();
        if (exact.stopReason() != StopReason.PROVEN || !looksComputed(knapsack)) {
            return Optional.empty();
        }
        Solution wider;
        try {
            wider = solver.solve(
                    knapsack.withTolerance(HAIR), options.withWorkLimit(LEAST_WORK + (long) (2 * exact.work())));
        } catch (IllegalArgumentException unboundedWhenWidened) {
            return Optional.empty();
        }
        if (!wider.hasSelection()
                || (exact.hasSelection()
                        && wider.profit().compareTo(exact.profit()) != (knapsack.minimises() ? -1 : 1))) {
            return Optional.empty();
        }
        NamedSelection missed = new NamedSelection(problem, wider.selected(), wider.quantities());
        return Optional.of("A selection with a " + missed.valueLabel() + " of " + Text.number(wider.profit())
                + " misses only by what looks like rounding: " + missed.faults().getFirst()
                + ". --tolerance 1e-9 admits it, and --tolerance 0 confirms that the limits are exact");
    }

    private static boolean looksComputed(Knapsack knapsack) {
        boolean computed = false;
        for (int row = 0; !computed && row < knapsack.constraints(); row++) {
            computed = looksComputed(knapsack.capacity(row))
                    || looksComputed(knapsack.lowerLimit(row).orElse(BigDecimal.ZERO));
        }
        for (int item = 0; !computed && item < knapsack.items(); item++) {
            for (int row : knapsack.constraintsOf(item)) {
                computed |= looksComputed(knapsack.weight(row, item));
            }
        }
        return computed;
    }

    private static boolean looksComputed(BigDecimal number) {
        return number.scale() > 0
                && number.precision() >= COMPUTED_DIGITS
                && number.stripTrailingZeros().precision() >= COMPUTED_DIGITS;
    }
}
