package dev.haversack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact decimals: multiples of their finest decimal place where those fit 63 bits, and a {@link DecimalList} otherwise. Immutable.
 */
public final class Amounts {
    /** What {@link #floorUnits} gives, with its sign, for a value that is too large. */
    public static final long TOO_LARGE = Long.MAX_VALUE;

    private static final int LONG_DIGITS = 19;

    /** Empty if the values are wide. */
    public final long[] units;

    private final int places;
    private final @Nullable DecimalList wide;

    private Amounts(long[] units, int places, @Nullable DecimalList wide) {
        this.units = units;
        this.places = places;
        this.wide = wide;
    }

    /** Keeps the array. */
    public static Amounts of(long[] units, int places) {
        return new Amounts(units, places, null);
    }

    public static Amounts of(BigDecimal[] values) {
        return of(Decimals.of(values));
    }

    /** The values must be finite. It copies them. */
    public static Amounts of(double[] values) {
        return Doubles.areWide(values)
                ? new Amounts(new long[0], 0, new Doubles(values.clone()))
                : of(ShortestDecimal.of(values));
    }

    public static Amounts of(Decimals values) {
        int places = values.places();
        long[] units = new long[values.size()];
        for (int index = 0; index < units.length; index++) {
            units[index] = values.floorUnits(index, places);
            if (Math.abs(units[index]) == TOO_LARGE) {
                return new Amounts(new long[0], 0, values);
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
        return wide == null ? units.length : wide.size();
    }

    /** Enough to write every value. */
    public int places() {
        return wide == null ? places : wide.decimals().places();
    }

    /** Only their signs, if the values are wide. */
    long[] unitsOrSigns() {
        if (wide == null) {
            return units;
        }
        long[] signs = new long[wide.size()];
        Arrays.setAll(signs, wide::signum);
        return signs;
    }

    public boolean isWide() {
        return wide != null;
    }

    public BigDecimal get(int index) {
        return wide == null ? BigDecimal.valueOf(units[index], places) : wide.get(index);
    }

    long floorUnits(int index, int toPlaces) {
        return wide == null ? floorUnits(get(index), toPlaces) : wide.floorUnits(index, toPlaces);
    }

    /** As {@link DecimalList#remainder}. */
    long remainder(int index, int toPlaces) {
        return wide == null
                ? Decimals.of(new BigDecimal[] {get(index)}).remainder(0, toPlaces)
                : wide.remainder(index, toPlaces);
    }

    public DecimalList list() {
        if (wide != null) {
            return wide;
        }
        Decimals decimals = new Decimals(size());
        for (int index = 0; index < size(); index++) {
            decimals.set(index, units[index], places);
        }
        return decimals;
    }

    public Amounts negated() {
        if (wide instanceof Doubles doubles) {
            return new Amounts(units, 0, doubles.negated());
        }
        long[] negated = new long[units.length];
        boolean fit = wide == null;
        for (int index = 0; index < units.length; index++) {
            negated[index] = -units[index];
            fit &= units[index] != Long.MIN_VALUE;
        }
        if (fit) {
            return of(negated, places);
        }
        Decimals values = list().decimals();
        Decimals wideNegated = new Decimals(size());
        for (int index = 0; index < size(); index++) {
            wideNegated.setProduct(index, values, index, -1);
        }
        return of(wideNegated);
    }

    /** Value j times each of the factors from {@code first[j]} up to {@code first[j + 1]}. */
    public Amounts times(int[] first, long[] factors) {
        long[] products = new long[factors.length];
        boolean fit = wide == null;
        for (int index = 0; fit && index < size(); index++) {
            for (int at = first[index]; at < first[index + 1]; at++) {
                fit &= Decimals.productFits(units[index], factors[at]);
                products[at] = units[index] * factors[at];
            }
        }
        if (fit) {
            return of(products, places);
        }
        Decimals values = list().decimals();
        Decimals wideProducts = new Decimals(factors.length);
        for (int index = 0; index < size(); index++) {
            for (int at = first[index]; at < first[index + 1]; at++) {
                wideProducts.setProduct(at, values, index, factors[at]);
            }
        }
        return of(wideProducts);
    }

    public BigDecimal sum(int[] indexes) {
        if (wide != null) {
            return wide.sum(indexes);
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
        return new Amounts(
                units, places + by, wide == null ? null : wide.decimals().movePointLeft(by));
    }
}
