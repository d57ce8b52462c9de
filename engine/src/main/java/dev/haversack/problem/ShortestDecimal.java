package dev.haversack.problem;

import java.math.BigDecimal;

/**
 * The decimal that a double prints as, without the text or the object of {@link BigDecimal#valueOf(double)}. This is
 * Giulietti's Schubfach, for the exponents at which a power of five fits a {@code long} and so needs no rounding.
 */
public final class ShortestDecimal {
    private static final int MOST_PLACES = 25;
    private static final long HIDDEN_BIT = 1L << 52;
    private static final double LOG10_OF_2 = 0.301_029_995_663_981_2;
    private static final long[] FIVE_TO_THE = new long[MOST_PLACES + 1];

    static {
        for (int power = 0; power <= MOST_PLACES; power++) {
            FIVE_TO_THE[power] = power == 0 ? 1 : 5 * FIVE_TO_THE[power - 1];
        }
    }

    private ShortestDecimal() {}

    /** The values must be finite. */
    public static Decimals of(double[] values) {
        Decimals decimals = new Decimals(values.length);
        for (int index = 0; index < values.length; index++) {
            if (!convert(values[index], decimals, index)) {
                decimals.set(index, BigDecimal.valueOf(values[index]));
            }
        }
        return decimals;
    }

    private static boolean convert(double value, Decimals into, int index) {
        if (value == (int) value && Math.abs(value) < 1e7) {
            into.set(index, 10L * (int) value, 1);
            return true;
        }
        int exponent = Math.getExponent(value) - 52;
        // In units of this place, the decimals that round to the value span from 1 to 10.
        int places = (int) Math.ceil(-exponent * LOG10_OF_2);
        if (exponent >= -1 || places > MOST_PLACES) {
            return false;
        }
        long mantissa = (Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        long digits = nearestShortest(mantissa, FIVE_TO_THE[places], -exponent - places);
        if (digits >= 0) {
            setAsPrinted(value, digits, places, into, index);
        }
        return digits >= 0;
    }

    /** Of {@code mantissa · width / 2^shift}, whose neighbours lie {@code width / 2^shift} away; or -1. */
    private static long nearestShortest(long mantissa, long width, int shift) {
        long low = mantissa * width;
        long floor = (Math.multiplyHigh(mantissa, width) << (Long.SIZE - shift)) | (low >>> shift);
        long fraction = low & ((1L << shift) - 1);
        long lastDigit = floor % 10;
        long aboveTens = (lastDigit << shift) + fraction;
        // Below a power of two the doubles lie twice as close.
        boolean lopsided = mantissa == HIDDEN_BIT;
        if (aboveTens <= width >> (lopsided ? 2 : 1)) {
            return floor - lastDigit;
        }
        if ((10L << shift) - aboveTens <= width >> 1) {
            return floor - lastDigit + 10;
        }
        boolean roundsUp = fraction + (floor & 1) > 1L << (shift - 1);
        return lopsided ? -1 : floor + (roundsUp ? 1 : 0);
    }

    /** Java prints no trailing zero, but for one after the point. */
    private static void setAsPrinted(double value, long allDigits, int places, Decimals into, int index) {
        long digits = allDigits;
        int scale = places;
        for (; digits % 10_000 == 0; digits /= 10_000) {
            scale -= 4;
        }
        for (; digits % 10 == 0; digits /= 10) {
            scale--;
        }
        boolean padded = digits < 10 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7);
        into.set(index, (value < 0 ? -digits : digits) * (padded ? 10 : 1), padded ? scale + 1 : scale);
    }
}
