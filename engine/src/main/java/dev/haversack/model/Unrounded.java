package dev.haversack.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a problem's own were rounded from, with weights going down and profits up. Every selection that fits
 * here fits there and is worth no less, so bounds carry over. But only these numbers may accept a selection, or rank
 * it.
 *
 * @param weightLost for each row, in the rounded units, the most that the rounding took off a load
 */
@SuppressWarnings("ArrayRecordComponent")
public record Unrounded(ExactProblem exact, BigDecimal profitUnit, long[] weightLost) {
    /** The problem with less room, so that what fits it fits the numbers as written. */
    Problem cautious(Problem rounded) {
        long[] capacity = rounded.capacity.clone();
        for (int row = 0; row < weightLost.length; row++) {
            capacity[row] -= weightLost[row];
        }
        return new Problem(rounded.profit, rounded.weights, capacity);
    }
    /** What the items are worth, if they fit and that is more than {@code rival}. */
    @Nullable
    Worth judge(int[] items, Worth rival) {
        Worth worth = Worth.of(exact.profits().sum(items), profitUnit);
        return worth.exceeds(rival) && exact.fits(items) ? worth : null;
    }
}
