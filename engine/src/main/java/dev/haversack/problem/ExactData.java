package dev.haversack.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The exact decimals that a problem's own numbers were rounded from, weights down and profits up. The rounded problem
 * is a relaxation, so its dual bounds hold. Only these numbers may accept a selection, or rank it.
 *
 * @param profitAdded in the rounded units, the most that the rounding added to a profit
 * @param weightLost for each row, in the rounded units, the most that the rounding took off a load
 */
@SuppressWarnings("ArrayRecordComponent")
public record ExactData(ExactProblem exact, BigDecimal profitUnit, long profitAdded, long[] weightLost) {
    /** The parts into which {@link #fractionOf(int)} divides a unit. */
    public static final long FRACTIONS = 1_000_000_000_000_000_000L;

    /** An item's profit in whole units, rounded down. The profits must be rounded ones. */
    public long unitsOf(int item) {
        return exact.profits().floorUnits(item, profitUnit.scale());
    }

    /** What {@link #unitsOf} leaves out; or -1 if the profit has too many digits, before or after the point. */
    public long fractionOf(int item) {
        return Math.abs(unitsOf(item)) > FRACTIONS ? -1 : exact.profits().remainder(item, profitUnit.scale());
    }

    /** Rounded down. */
    public long fractionOf(ExactObjective objective) {
        return Amounts.floorUnits(objective.remainder(), profitUnit.scale() + Decimals.LONG_DIGITS);
    }

    /** How much more than some items an objective is worth. */
    public ExactObjective leadOver(ExactObjective objective, int[] items) {
        return ExactObjective.of(
                objective.in(profitUnit).subtract(exact.profits().sum(items)), profitUnit);
    }

    /** Their unit is then a power of ten. */
    public boolean profitsRounded() {
        return profitAdded > 0;
    }

    public boolean weightsRounded() {
        boolean rounded = false;
        for (long lost : weightLost) {
            rounded |= lost > 0;
        }
        return rounded;
    }

    /** The problem with less room, so that what fits it fits the numbers as written. */
    public Problem cautious(Problem rounded) {
        long[] capacity = rounded.capacity.clone();
        for (int row = 0; row < weightLost.length; row++) {
            capacity[row] -= weightLost[row];
        }
        return new Problem(rounded.profit, rounded.weights, capacity);
    }
    /** What some items that fit the rounded rows are worth, if they fit as written too and that is more than {@code rival}. */
    public @Nullable ExactObjective judge(int[] items, ExactObjective rival) {
        ExactObjective worth = ExactObjective.of(exact.profits().sum(items), profitUnit);
        return worth.exceeds(rival) && (!weightsRounded() || exact.fits(items)) ? worth : null;
    }
}
