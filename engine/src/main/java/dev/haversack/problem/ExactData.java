package dev.haversack.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The exact decimals that a problem's own numbers were rounded from, weights down and profits up. The rounded problem
 * is a relaxation, so its dual bounds hold. Only these numbers may accept a selection, or rank it.
 *
 * @param weightLost for each row, in the rounded units, the most that the rounding took off a load
 */
@SuppressWarnings("ArrayRecordComponent")
public record ExactData(ExactProblem exact, BigDecimal profitUnit, long[] weightLost) {
    /** The problem with less room, so that what fits it fits the numbers as written. */
    public Problem cautious(Problem rounded) {
        long[] capacity = rounded.capacity.clone();
        for (int row = 0; row < weightLost.length; row++) {
            capacity[row] -= weightLost[row];
        }
        return new Problem(rounded.profit, rounded.weights, capacity);
    }
    /** What the items are worth, if they fit and that is more than {@code rival}. */
    public @Nullable ExactObjective judge(int[] items, ExactObjective rival) {
        ExactObjective worth = ExactObjective.of(exact.profits().sum(items), profitUnit);
        return worth.exceeds(rival) && exact.fits(items) ? worth : null;
    }
}
