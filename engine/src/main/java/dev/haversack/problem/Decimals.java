package dev.haversack.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Exact decimals that each have their own scale. One whose digits fit a {@code long}, as every double's do, needs no
 * object. Whoever makes the list fills it, and nobody writes to it afterwards.
 */
public final class Decimals implements DecimalList {
    static final int LONG_DIGITS = 18;

    /** Sums are kept for each scale apart, unless the scales lie further apart than this. */
    private static final int MOST_SCALES = 64;

    private static final long[] TEN_TO_THE = new long[LONG_DIGITS + 1];
    private static final long[] MOST_BEFORE_SHIFT = new long[LONG_DIGITS + 1];
    private static final double[] TENTH_TO_THE = new double[MOST_SCALES];

    static {
        for (int power = 0; power <= LONG_DIGITS; power++) {
            TEN_TO_THE[power] = power == 0 ? 1 : 10 * TEN_TO_THE[power - 1];
            MOST_BEFORE_SHIFT[power] = (Long.MAX_VALUE - 1) / TEN_TO_THE[power];
        }
        for (int power = 0; power < MOST_SCALES; power++) {
            TENTH_TO_THE[power] = power == 0 ? 1 : TENTH_TO_THE[power - 1] / 10;
        }
    }

    /** Only the sign, of a value that is an object. */
    private final long[] digits;

    private final int[] scale;
    private @Nullable BigDecimal @Nullable [] objects;
    private int leastScale = Integer.MAX_VALUE;
    private int mostScale = Integer.MIN_VALUE;

    /** All zero. */
    public Decimals(int size) {
        digits = new long[size];
        scale = new int[size];
    }

    public static Decimals of(BigDecimal[] values) {
        Decimals decimals = new Decimals(values.length);
        for (int index = 0; index < values.length; index++) {
            decimals.set(index, values[index]);
        }
        return decimals;
    }

    void set(int index, long newDigits, int newScale) {
        if (newDigits == Long.MIN_VALUE) {
            set(index, BigDecimal.valueOf(newDigits, newScale));
            return;
        }
        digits[index] = newDigits;
        scale[index] = newScale;
        leastScale = Math.min(leastScale, newScale);
        mostScale = Math.max(mostScale, newScale);
    }

    /** Each place is set once. */
    public void set(int index, BigDecimal value) {
        if (value.precision() <= LONG_DIGITS) {
            set(index, value.scaleByPowerOfTen(value.scale()).longValue(), value.scale());
            return;
        }
        objects = objects == null ? new BigDecimal[size()] : objects;
        objects[index] = value;
        digits[index] = value.signum();
    }

    void setProduct(int index, Decimals from, int source, long factor) {
        if (from.objectAt(source) == null && productFits(from.digits[source], factor)) {
            set(index, from.digits[source] * factor, from.scale[source]);
        } else {
            set(index, from.get(source).multiply(BigDecimal.valueOf(factor)));
        }
    }

    /** Whether it does with either sign. */
    static boolean productFits(long a, long b) {
        return Math.multiplyHigh(a, b) == (a * b) >> 63 && a * b != Long.MIN_VALUE;
    }

    @Override
    public int size() {
        return digits.length;
    }

    @Override
    public int signum(int index) {
        return Long.signum(digits[index]);
    }

    @Override
    public BigDecimal get(int index) {
        BigDecimal object = objectAt(index);
        return object != null ? object : BigDecimal.valueOf(digits[index], scale[index]);
    }

    private @Nullable BigDecimal objectAt(int index) {
        return objects == null ? null : objects[index];
    }

    /** The decimal places needed to write every value exactly; at least 0. */
    int places() {
        int places = 0;
        for (int index = 0; index < size(); index++) {
            if (objectAt(index) != null) {
                places = Amounts.placesFor(get(index), places);
            } else if (scale[index] > places && digits[index] != 0) {
                int needed = scale[index];
                for (long rest = digits[index]; needed > places && rest % 10 == 0; rest /= 10) {
                    needed--;
                }
                places = needed;
            }
        }
        return places;
    }

    @Override
    public long floorUnits(int index, int places) {
        return objectAt(index) != null
                ? Amounts.floorUnits(get(index), places)
                : floorShifted(digits[index], places - scale[index]);
    }

    @Override
    public long ceilingUnits(int index, int places) {
        return objectAt(index) != null
                ? -Amounts.floorUnits(get(index).negate(), places)
                : -floorShifted(-digits[index], places - scale[index]);
    }

    private static long floorShifted(long digits, int shift) {
        if (shift >= 0) {
            return shift <= LONG_DIGITS && Math.abs(digits) <= MOST_BEFORE_SHIFT[shift]
                    ? digits * TEN_TO_THE[shift]
                    : Long.signum(digits) * Amounts.TOO_LARGE;
        }
        return -shift <= LONG_DIGITS ? Math.floorDiv(digits, TEN_TO_THE[-shift]) : digits >> 63;
    }

    @Override
    public long remainder(int index, int places) {
        int cut = scale[index] - places;
        if (objectAt(index) == null && cut <= LONG_DIGITS) {
            return cut <= 0 ? 0 : Math.floorMod(digits[index], TEN_TO_THE[cut]) * TEN_TO_THE[LONG_DIGITS - cut];
        }
        BigDecimal value = get(index);
        BigDecimal rest = value.subtract(value.setScale(places, RoundingMode.FLOOR));
        return Amounts.placesFor(rest.movePointRight(places), 0) > LONG_DIGITS
                ? -1
                : Amounts.floorUnits(rest, places + LONG_DIGITS);
    }

    @Override
    public BigDecimal sum(int[] indexes) {
        BigDecimal sum = BigDecimal.ZERO;
        if (!addsByScale()) {
            for (int index : indexes) {
                sum = sum.add(get(index));
            }
            return sum;
        }
        // High and low 32 bits apart, so that no sum overflows.
        long[] halves = new long[2 * (mostScale - leastScale + 1)];
        int finest = 0;
        for (int index : indexes) {
            int at = 2 * Math.clamp(scale[index] - leastScale, 0, mostScale - leastScale);
            halves[at] += digits[index] >> 32;
            halves[at + 1] += digits[index] & 0xFFFF_FFFFL;
            finest = Math.max(finest, scale[index]);
        }
        for (int at = 0; at < halves.length; at += 2) {
            if (halves[at] != 0 || halves[at + 1] != 0) {
                sum = sum.add(Amounts.joinHalves(halves[at], halves[at + 1], leastScale + at / 2));
            }
        }
        return sum.setScale(finest, RoundingMode.UNNECESSARY);
    }

    @Override
    public BigDecimal totalSize(int sign) {
        if (!addsByScale()) {
            BigDecimal total = BigDecimal.ZERO;
            for (int index = 0; index < size(); index++) {
                total = signum(index) == sign ? total.add(get(index).abs()) : total;
            }
            return total;
        }
        double total = 0;
        for (int index = 0; index < size(); index++) {
            int finer = Math.clamp(scale[index] - leastScale, 0, MOST_SCALES - 1);
            total += (double) Math.max(sign * digits[index], 0) * TENTH_TO_THE[finer];
        }
        if (total == 0) {
            return BigDecimal.ZERO;
        }
        int shift = 9 - (int) Math.log10(total);
        return BigDecimal.valueOf((long) (total * Math.pow(10, shift) * (1 + 1e-7)), leastScale + shift);
    }

    @Override
    public Decimals decimals() {
        return this;
    }

    private boolean addsByScale() {
        return objects == null && leastScale <= mostScale && (long) mostScale - leastScale < MOST_SCALES;
    }

    Decimals movePointLeft(int places) {
        Decimals moved = new Decimals(size());
        for (int index = 0; index < size(); index++) {
            moved.set(index, get(index).movePointLeft(places));
        }
        return moved;
    }

    public Decimals withZerosAbove(BigDecimal limit) {
        // Any place will do, but with about 17 digits of the limit few values tie with it.
        int places = Math.clamp(LONG_DIGITS - 1L - limit.precision() + limit.scale(), -1000, 1000);
        long limitUnits = Amounts.floorUnits(limit, places);
        Decimals kept = new Decimals(size());
        for (int index = 0; index < size(); index++) {
            long units = floorUnits(index, places);
            if (units < limitUnits || (units == limitUnits && get(index).compareTo(limit) <= 0)) {
                kept.setProduct(index, this, index, 1);
            }
        }
        return kept;
    }
}
