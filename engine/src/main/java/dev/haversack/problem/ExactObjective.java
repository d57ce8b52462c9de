package dev.haversack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An exact profit: whole units of the problem's profits, and what is left below one unit. A selection leaves a
 * remainder only where the profits had to be rounded.
 */
public record ExactObjective(long units, BigDecimal remainder) {
    /** So large that no selection has it. */
    private static final int TOO_MANY_DIGITS = 21;

    /** So small that only its sign can matter. */
    private static final int TOO_FEW_DIGITS = -4000;

    public static ExactObjective of(long units) {
        return new ExactObjective(units, BigDecimal.ZERO);
    }

    /** Held within ±{@link Long#MAX_VALUE} units. */
    public static ExactObjective of(BigDecimal profit, BigDecimal unit) {
        // Decided on the digit count first, because dividing 1e999999999 would take minutes.
        long digits = (long) profit.precision() - profit.scale() - unit.precision() + unit.scale();
        if (profit.signum() == 0 || digits >= TOO_MANY_DIGITS) {
            return of(profit.signum() * Long.MAX_VALUE);
        }
        if (digits <= TOO_FEW_DIGITS) {
            return new ExactObjective(0, profit.max(BigDecimal.ZERO));
        }
        BigDecimal units = profit.divide(unit, 0, RoundingMode.FLOOR);
        return new ExactObjective(Amounts.floorUnits(units, 0), profit.subtract(units.multiply(unit)));
    }

    public boolean exceeds(ExactObjective other) {
        return units != other.units ? units > other.units : remainder.compareTo(other.remainder) > 0;
    }

    public BigDecimal in(BigDecimal unit) {
        BigDecimal whole = unit.multiply(BigDecimal.valueOf(units));
        return remainder.signum() == 0 ? whole : whole.add(remainder);
    }
}
