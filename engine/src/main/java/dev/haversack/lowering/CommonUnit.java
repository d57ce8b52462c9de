package dev.haversack.lowering;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Finds a unit in which some decimals have a total that a {@code long} holds: a common divisor if there is one. */
final class CommonUnit {
    /** More digits would be lost anyway, in the doubles that bounds are computed in. */
    private static final int ROUNDED_DIGITS = 17;

    private static final long MOST_EXACT_UNITS = 1L << 61;

    private BigDecimal total = BigDecimal.ZERO;
    private BigDecimal divisor = BigDecimal.ZERO;
    private boolean exact = true;
    private @Nullable BigDecimal unit;

    /** To be called for every value, before anything else. */
    void include(BigDecimal value) {
        total = total.add(value.abs());
        if (exact && value.signum() != 0) {
            int scale = Math.max(divisor.scale(), value.scale());
            BigInteger common = divisor.setScale(scale)
                    .unscaledValue()
                    .gcd(value.setScale(scale).unscaledValue());
            divisor = new BigDecimal(common, scale);
            exact = total.compareTo(divisor.multiply(BigDecimal.valueOf(MOST_EXACT_UNITS))) < 0;
        }
    }

    /** Whether every value is a whole number of units. */
    boolean isExact() {
        return exact;
    }

    BigDecimal total() {
        return total;
    }

    BigDecimal unit() {
        if (unit == null) {
            int digits = total.precision() - total.scale();
            unit = exact && total.signum() > 0 ? divisor : BigDecimal.ONE.scaleByPowerOfTen(digits - ROUNDED_DIGITS);
        }
        return unit;
    }

    /** For an included value that stands for some copies of an item, each of which is rounded alone. */
    long units(BigDecimal value, long copies, RoundingMode direction) {
        long times = exact ? 1 : copies;
        return times
                * value.divide(unit().multiply(BigDecimal.valueOf(times)), 0, direction)
                        .longValueExact();
    }
}
