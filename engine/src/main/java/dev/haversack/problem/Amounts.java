package dev.haversack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact decimals: multiples of their finest decimal place where those fit 63 bits, and objects otherwise. Immutable.
 */
public final class Amounts {
    /** What {@link #floorUnits} gives, with its sign, for a value that is too large. */
    public static final long TOO_LARGE = Long.MAX_VALUE;

    private static final int LONG_DIGITS = 19;

    /** Only the signs, if the values are wide. */
    public final long[] units;

    public final int places;
    private final BigDecimal @Nullable [] wide;

    private Amounts(long[] units, int places, BigDecimal @Nullable [] wide) {
        this.units = units;
        this.places = places;
        this.wide = wide;
    }

    /** Keeps the array. */
    public static Amounts of(long[] units, int places) {
        return new Amounts(units, places, null);
    }

    public static Amounts of(BigDecimal[] values) {
        int places = 0;
        for (BigDecimal value : values) {
            places = placesFor(value, places);
        }
        long[] units = new long[values.length];
        for (int index = 0; index < units.length; index++) {
            units[index] = floorUnits(values[index], places);
            if (Math.abs(units[index]) == TOO_LARGE) {
                Arrays.setAll(units, each -> values[each].signum());
                return new Amounts(units, places, values.clone());
            }
        }
        return of(units, places);
    }

    /** The decimal places needed to write the value exactly, or {@code least} if that is more. */
    public static int placesFor(BigDecimal value, int least) {
        return value.scale() > least
                ? Math.max(least, value.stripTrailingZeros().scale())
                : least;
    }

    /** The value in units of the given decimal place, rounded down and held within ±{@link #TOO_LARGE}. */
    public static long floorUnits(BigDecimal value, int places) {
        if (places == 0 && value.scale() == 0 && value.precision() < LONG_DIGITS) {
            return value.longValue();
        }
        // Decided on the digit count first, because rescaling 1e999999999 would take minutes.
        long wholeDigits = (long) value.precision() - value.scale() + places;
        if (value.signum() == 0 || wholeDigits <= 0) {
            return value.signum() < 0 ? -1 : 0;
        }
        if (wholeDigits > LONG_DIGITS) {
            return value.signum() * TOO_LARGE;
        }
        BigDecimal units = value.movePointRight(places).setScale(0, RoundingMode.FLOOR);
        boolean fits = wholeDigits < LONG_DIGITS || units.abs().toBigInteger().bitLength() < Long.SIZE;
        return fits ? units.longValueExact() : value.signum() * TOO_LARGE;
    }

    /** The sum of numbers whose high and low 32 bits were added up apart, so that it may pass 64 bits. */
    static BigDecimal joinHalves(long high, long low, int places) {
        if (Math.abs(high) < 1 << 30 && low < 1L << 62) {
            return BigDecimal.valueOf((high << 32) + low, places);
        }
        return BigDecimal.valueOf(high, places)
                .multiply(BigDecimal.valueOf(1L << 32))
                .add(BigDecimal.valueOf(low, places));
    }

    public int size() {
        return units.length;
    }

    public boolean isWide() {
        return wide != null;
    }

    public BigDecimal get(int index) {
        return wide == null ? BigDecimal.valueOf(units[index], places) : wide[index];
    }

    public BigDecimal sum(int[] indexes) {
        if (wide != null) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int index : indexes) {
                sum = sum.add(wide[index]);
            }
            return sum;
        }
        long high = 0;
        long low = 0;
        for (int index : indexes) {
            high += units[index] >> 32;
            low += units[index] & 0xFFFF_FFFFL;
        }
        return joinHalves(high, low, places);
    }

    public Amounts movePointLeft(int by) {
        if (wide == null) {
            return of(units, places + by);
        }
        BigDecimal[] moved = new BigDecimal[size()];
        Arrays.setAll(moved, index -> get(index).movePointLeft(by));
        return new Amounts(units, places + by, moved);
    }
}
