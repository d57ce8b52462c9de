package dev.haversack.lowering;

import dev.haversack.problem.DecimalList;
import dev.haversack.problem.Divisors;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A unit in which some decimals have a total that a {@code long} holds: a common divisor if there is one. */
final class CommonUnit {
    /** More digits would be lost anyway, in the doubles that bounds are computed in. */
    private static final int ROUNDED_DIGITS = 17;

    private static final long MOST_EXACT_UNITS = 1L << 61;

    /** At least the total size of the values, and hardly more. */
    final BigDecimal total;

    final BigDecimal unit;

    /** Whether every value is a whole number of units. Otherwise the unit is a power of ten. */
    final boolean isExact;

    private final DecimalList values;

    CommonUnit(DecimalList values, BigDecimal total) {
        this.values = values;
        this.total = total;
        BigDecimal divisor = BigDecimal.ZERO;
        boolean exact = true;
        for (int index = 0; exact && index < values.size(); index++) {
            if (values.signum(index) != 0) {
                divisor = gcd(divisor, values.get(index).abs());
                exact = total.compareTo(divisor.multiply(BigDecimal.valueOf(MOST_EXACT_UNITS))) < 0;
            }
        }
        isExact = exact;
        int digits = total.precision() - total.scale();
        unit = exact && total.signum() > 0 ? divisor : BigDecimal.valueOf(1, ROUNDED_DIGITS - digits);
    }

    private static BigDecimal gcd(BigDecimal a, BigDecimal b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInteger first = a.setScale(scale).unscaledValue();
        BigInteger second = b.setScale(scale).unscaledValue();
        return Math.max(first.bitLength(), second.bitLength()) < Long.SIZE
                ? BigDecimal.valueOf(Divisors.gcd(first.longValue(), second.longValue()), scale)
                : new BigDecimal(first.gcd(second), scale);
    }

    /** For a value that stands for some copies of an item, each of which is rounded alone. */
    long floor(int index, long copies) {
        if (isExact) {
            return values.get(index).divide(unit, 0, RoundingMode.UNNECESSARY).longValueExact();
        }
        long units = values.floorUnits(index, unit.scale());
        return copies == 1 ? units : copies * Math.floorDiv(units, copies);
    }

    long ceiling(int index, long copies) {
        if (isExact) {
            return floor(index, copies);
        }
        long units = values.ceilingUnits(index, unit.scale());
        return copies == 1 ? units : copies * Math.ceilDiv(units, copies);
    }
}
