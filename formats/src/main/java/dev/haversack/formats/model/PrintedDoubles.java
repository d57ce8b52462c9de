package dev.haversack.formats.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * MPS and LP hold doubles by convention, and many tools print them with 17 digits: 1.1 becomes 1.1000000000000001.
 * Taken as written, 1.1 and 2.2 would then no longer fit into 3.3.
 */
final class PrintedDoubles {
    private static final int DIGITS = 17;
    private static final MathContext PRINTED = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

    /** A longer number gets an exponent, because other readers limit the length of a field. */
    private static final int LONGEST_PLAIN = 100;

    private PrintedDoubles() {}

    /** For a fraction printed with 17 digits, the shortest decimal of the same double; any other number as it is. */
    static BigDecimal meant(BigDecimal written) {
        int digits = written.precision();
        if (digits < DIGITS - 1
                || digits > DIGITS
                || written.stripTrailingZeros().scale() <= 0) {
            return written;
        }
        double value = written.doubleValue();
        // C's %.17g drops a last digit that is 0.
        boolean printed =
                digits == DIGITS || new BigDecimal(value).round(PRINTED).compareTo(written) == 0;
        return printed && Math.abs(value) >= Double.MIN_NORMAL ? BigDecimal.valueOf(value) : written;
    }

    /** The text that reads back as exactly this value: two more zeros where it would pass for a printed double. */
    static String format(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        BigDecimal exact = meant(stripped).compareTo(value) == 0 ? stripped : stripped.setScale(stripped.scale() + 2);
        String plain = exact.toPlainString();
        return plain.length() <= LONGEST_PLAIN ? plain : exact.toString();
    }
}
