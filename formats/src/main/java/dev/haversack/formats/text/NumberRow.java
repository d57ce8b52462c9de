package dev.haversack.formats.text;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The profits, or the weights of one constraint, as they are read: 64-bit multiples of the finest decimal place met so
 * far. Adding a value that cannot be held so throws {@link IllegalArgumentException} with a reason fit for users.
 */
public final class NumberRow {
    private static final int LONG_DIGITS = 19;

    private long[] units;
    private int size;
    private int places;
    private boolean allZero = true;

    public NumberRow() {
        this(4);
    }

    /** The expected size must come from data already seen, never from a header. */
    public NumberRow(int expectedSize) {
        units = new long[expectedSize];
    }

    public void add(BigDecimal value) {
        BigDecimal exact = value.scale() > 0 ? value.stripTrailingZeros() : value;
        int scale = Math.max(exact.scale(), 0);
        if ((long) exact.precision() - exact.scale() + scale > LONG_DIGITS) {
            throw tooWide(value);
        }
        try {
            add(exact.movePointRight(scale).longValueExact(), scale);
        } catch (ArithmeticException e) {
            throw tooWide(value);
        }
    }

    /** Adds {@code digits} with the decimal point moved {@code scale} places to the left. */
    public void add(long digits, int scale) {
        long value = scale == places ? digits : align(digits, scale);
        if (size == units.length) {
            grow();
        }
        allZero &= value == 0;
        units[size++] = value;
    }

    private void grow() {
        if (size >= Limits.ITEMS) {
            throw new IllegalArgumentException("there are more than " + Limits.ITEMS + " items, which is the limit");
        }
        units = Arrays.copyOf(units, Math.min(Limits.ITEMS, 2 * size + 4));
    }

    private long align(long digits, int scale) {
        try {
            if (scale < places) {
                return digits == 0 ? 0 : Math.multiplyExact(digits, Math.powExact(10L, places - scale));
            }
            if (!allZero) {
                long factor = Math.powExact(10L, scale - places);
                for (int k = 0; k < size; k++) {
                    units[k] = Math.multiplyExact(units[k], factor);
                }
            }
            places = scale;
            return digits;
        } catch (ArithmeticException e) {
            throw tooWide(BigDecimal.valueOf(digits, scale));
        }
    }

    private static IllegalArgumentException tooWide(BigDecimal value) {
        return new IllegalArgumentException("with " + Decimals.quote(value.toString())
                + " these numbers no longer fit 63 bits, counted in their finest decimal place;"
                + " round them or use another unit");
    }

    public int size() {
        return size;
    }

    public int places() {
        return places;
    }

    /** The values in units of {@link #places}. The array is not a copy. */
    public long[] units() {
        if (units.length != size) {
            units = Arrays.copyOf(units, size);
        }
        return units;
    }

    /**
     * Joins rows into a problem.
     *
     * @throws IllegalArgumentException with a reason fit for users, if the numbers break a rule of {@link Knapsack}
     */
    public static Knapsack toKnapsack(NumberRow profits, List<NumberRow> weights, List<BigDecimal> capacities) {
        long[][] units = new long[weights.size()][];
        int[] places = new int[weights.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = weights.get(i).units();
            places[i] = weights.get(i).places;
        }
        return Knapsack.of(profits.units(), units, new long[capacities.size()])
                .movePointLeft(profits.places, places)
                .withCapacities(capacities.toArray(new BigDecimal[0]));
    }
}
