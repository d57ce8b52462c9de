package dev.haversack.formats.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/** Exact numbers to and from text. */
public final class Decimals {
    private static final int QUOTED_LENGTH = 40;
    private static final int QUOTED_NAMES = 8;

    private Decimals() {}

    /**
     * Parses a plain or scientific decimal.
     *
     * @throws IllegalArgumentException with a reason fit for users
     */
    public static BigDecimal parse(String text) {
        if (text.length() > SizeLimits.TOKEN) {
            throw new IllegalArgumentException(quote(text) + " is longer than " + SizeLimits.TOKEN + " characters");
        }
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException e) {
            if (text.matches("[-+]?[0-9.]+[eE][-+]?[0-9]{10,}")) {
                throw absurd(text);
            }
            String hint = text.matches("[-+]?[0-9.]+,[0-9,.]+") ? "; write a decimal point and no separators" : "";
            throw new IllegalArgumentException(quote(text) + " is not a number" + hint, e);
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs((long) value.precision() - value.scale()) > SizeLimits.EXPONENT) {
            throw absurd(text);
        }
        return value;
    }

    private static IllegalArgumentException absurd(String text) {
        return new IllegalArgumentException(
                quote(text) + " is out of range: the limit on exponents is " + SizeLimits.EXPONENT);
    }

    /**
     * The value as a whole number from 0 to {@code most}.
     *
     * @throws IllegalArgumentException with a reason fit for users
     */
    public static int count(BigDecimal value, String what, int most) {
        if (value.signum() < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0
                || value.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(
                    what + " must be a whole number from 0 to " + most + ", but is " + value);
        }
        return value.intValue();
    }

    /**
     * The value as a quantity, which may be negative.
     *
     * @throws IllegalArgumentException with a reason fit for users
     */
    public static long quantity(BigDecimal value, String what) {
        if (value.abs().compareTo(SizeLimits.QUANTITY) > 0
                || value.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(what + " must be a whole number of at most 10^18, but is " + value);
        }
        return value.longValue();
    }

    /** The value with no exponent and no trailing zeros after the point. */
    public static String format(BigDecimal value) {
        return (value.scale() > 0 ? value.stripTrailingZeros() : value).toPlainString();
    }

    /** Some names for a message: the first few, and how many more there are. */
    public static String quoteAll(List<String> names) {
        StringJoiner list = new StringJoiner(", ");
        for (String name : names.subList(0, Math.min(names.size(), QUOTED_NAMES))) {
            list.add(quote(name));
        }
        return list + (names.size() > QUOTED_NAMES ? " and " + (names.size() - QUOTED_NAMES) + " more" : "");
    }

    /** A piece of the input for a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }
}
