package dev.haversack.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a problem's own were rounded from, with weights going down and profits up. Every selection that fits
 * here fits there and is worth no less, so bounds carry over. But only these numbers may accept a selection, or rank it.
 *
 * @param safeCapacity in the rounded units, loads that fit whatever the rounding took off
 */
@SuppressWarnings("ArrayRecordComponent")
public record Unrounded(ExactProblem exact, BigDecimal profitUnit, long[] safeCapacity) {
    /** What the items are worth, if they fit and that is more than {@code rival}. */
    @Nullable
    Worth judge(int[] items, Worth rival) {
        Worth worth = Worth.of(exact.profits().sum(items), profitUnit);
        return worth.exceeds(rival) && exact.fits(items) ? worth : null;
    }
}
