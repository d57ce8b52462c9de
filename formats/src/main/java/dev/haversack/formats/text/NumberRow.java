package dev.haversack.formats.text;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The profits, or the weights of one constraint, as they are read: 64-bit multiples of the finest decimal place met so
 * far, or objects once those do not suffice.
 */
public final class NumberRow {
    private static final int LONG_DIGITS = 19;

    private long[] units;
    private int size;
    private int places;
    private boolean allZero = true;
    private @Nullable List<BigDecimal> wide;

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
        boolean small = wide == null && (long) exact.precision() - exact.scale() + scale < LONG_DIGITS;
        if (small) {
            add(exact.movePointRight(scale).longValueExact(), scale);
        } else {
            addWide(exact);
        }
    }

    /** Adds {@code digits} with the decimal point moved {@code scale} places to the left. */
    public void add(long digits, int scale) {
        if (wide != null || (scale != places && !canAlign(digits, scale))) {
            addWide(BigDecimal.valueOf(digits, scale));
            return;
        }
        long value = scale == places ? digits : align(digits, scale);
        if (size == units.length) {
            grow();
        }
        allZero &= value == 0;
        units[size++] = value;
    }

    private void addWide(BigDecimal value) {
        checkRoom();
        if (wide == null) {
            wide = new ArrayList<>(Arrays.asList(decimals()));
            units = new long[0];
        }
        wide.add(value);
        size++;
    }

    private void grow() {
        checkRoom();
        units = Arrays.copyOf(units, Math.min(SizeLimits.ITEMS, 2 * size + 4));
    }

    private void checkRoom() {
        if (size >= SizeLimits.ITEMS) {
            throw new IllegalArgumentException(
                    "there are more than " + SizeLimits.ITEMS + " items, which is the limit");
        }
    }

    private boolean canAlign(long digits, int scale) {
        long largest = scale < places ? Math.abs(digits) : 0;
        for (int k = 0; scale > places && !allZero && k < size; k++) {
            largest = Math.max(largest, Math.abs(units[k]));
        }
        int shift = Math.abs(scale - places);
        return largest == 0 || (shift < LONG_DIGITS && largest <= Long.MAX_VALUE / Math.powExact(10L, shift));
    }

    private long align(long digits, int scale) {
        if (scale < places) {
            return digits == 0 ? 0 : digits * Math.powExact(10L, places - scale);
        }
        if (!allZero) {
            long factor = Math.powExact(10L, scale - places);
            for (int k = 0; k < size; k++) {
                units[k] *= factor;
            }
        }
        places = scale;
        return digits;
    }

    public int size() {
        return size;
    }

    private long[] units() {
        if (units.length != size) {
            units = Arrays.copyOf(units, size);
        }
        return units;
    }

    public BigDecimal[] decimals() {
        if (wide != null) {
            return wide.toArray(new BigDecimal[0]);
        }
        BigDecimal[] decimals = new BigDecimal[size];
        Arrays.setAll(decimals, k -> BigDecimal.valueOf(units[k], places));
        return decimals;
    }

    /** Starts a problem with rules that has these profits. */
    public KnapsackBuilder maximise() {
        return isWhole() ? Knapsack.maximise(units()) : Knapsack.maximise(decimals());
    }

    /** Adds a constraint with these weights. */
    public KnapsackBuilder.Row addTo(KnapsackBuilder builder) {
        return isWhole() ? builder.row(units()) : builder.row(decimals());
    }

    private boolean isWhole() {
        return wide == null && places == 0;
    }

    /**
     * Joins rows into a problem.
     *
     * @throws IllegalArgumentException with a reason fit for users, if the numbers break a rule of {@link Knapsack}
     */
    public static Knapsack toKnapsack(NumberRow profits, List<NumberRow> weights, List<BigDecimal> capacities) {
        boolean narrow = profits.wide == null;
        for (NumberRow row : weights) {
            narrow &= row.wide == null;
        }
        if (!narrow) {
            return Knapsack.of(
                    profits.decimals(),
                    weights.stream().map(NumberRow::decimals).toArray(BigDecimal[][]::new),
                    capacities.toArray(new BigDecimal[0]));
        }
        long[][] units = new long[weights.size()][];
        int[] places = new int[weights.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = weights.get(i).units();
            places[i] = weights.get(i).places;
        }
        long[] whole = profits.places == 0 ? wholeCapacities(capacities, places) : null;
        if (whole != null) {
            return Knapsack.of(profits.units(), units, whole);
        }
        return Knapsack.of(profits.units(), units, new long[capacities.size()])
                .movePointLeft(profits.places, places)
                .withCapacities(capacities.toArray(new BigDecimal[0]));
    }

    /** Null unless every row and capacity is in whole numbers, which spares building the problem three times. */
    private static long @Nullable [] wholeCapacities(List<BigDecimal> capacities, int[] places) {
        long[] whole = new long[capacities.size()];
        for (int i = 0; i < whole.length; i++) {
            BigDecimal capacity = capacities.get(i);
            if (i >= places.length || places[i] != 0 || capacity.scale() != 0 || capacity.precision() >= LONG_DIGITS) {
                return null;
            }
            whole[i] = capacity.longValue();
        }
        return whole;
    }
}
