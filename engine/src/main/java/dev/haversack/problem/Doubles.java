package dev.haversack.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Computed doubles, each standing for the decimal that it prints as. That lies within half a unit in the last place, so
 * most roundings need no conversion. Only the values that a question depends on are converted. Thread-safe.
 */
final class Doubles implements DecimalList {
    /** Covers the half unit, and the rounding of a power of ten, of the product and of the margin's own sum. */
    private static final double MARGIN = 5 * 0x1p-53;

    /** So many fractions suffice to see that the rest have too many digits. */
    private static final int SAMPLE = 8;

    private static final double[] TEN_TO_THE = new double[48];

    static {
        for (int power = 0; power < TEN_TO_THE.length; power++) {
            TEN_TO_THE[power] = Double.parseDouble("1e" + power);
        }
    }

    private final double[] values;

    /** Made once sums have converted as many values as there are. A race only makes it sooner, later or twice. */
    private volatile @Nullable Decimals all;

    private int converted;

    /** Keeps the array. */
    Doubles(double[] values) {
        this.values = values;
    }

    /** True only if the finite values do not fit 63 bits in their finest decimal place, and are of ordinary size. */
    static boolean areWide(double[] values) {
        double[] sample = new double[SAMPLE];
        for (int index = 0, size = 0; index < values.length && size < SAMPLE; index++) {
            sample[size] = values[index];
            size += values[index] == Math.rint(values[index]) ? 0 : 1;
        }
        // The bits of doubles that are not negative are in the order of their values.
        long largestBits = 0;
        for (double value : values) {
            largestBits = Math.max(largestBits, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        double largest = Double.longBitsToDouble(largestBits);
        int places = values.length <= SAMPLE ? 0 : ShortestDecimal.of(sample).places();
        return largest < 1e30 && places < TEN_TO_THE.length && largest * TEN_TO_THE[places] > 1e19;
    }

    Doubles negated() {
        double[] negated = new double[values.length];
        for (int index = 0; index < negated.length; index++) {
            negated[index] = -values[index];
        }
        return new Doubles(negated);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public int signum(int index) {
        return (values[index] > 0 ? 1 : 0) - (values[index] < 0 ? 1 : 0);
    }

    @Override
    public BigDecimal get(int index) {
        return only(values[index]).get(0);
    }

    @Override
    public long floorUnits(int index, int places) {
        return floorUnits(values[index], places);
    }

    @Override
    public long ceilingUnits(int index, int places) {
        return -floorUnits(-values[index], places);
    }

    private static long floorUnits(double value, int places) {
        if (places >= 0 && places < TEN_TO_THE.length) {
            double scaled = value * TEN_TO_THE[places];
            double margin = Math.abs(scaled) * MARGIN;
            double floor = Math.floor(scaled - margin);
            if (scaled + margin < floor + 1) {
                return (long) floor;
            }
        }
        return only(value).floorUnits(0, places);
    }

    @Override
    public long remainder(int index, int places) {
        return only(values[index]).remainder(0, places);
    }

    @Override
    public BigDecimal sum(int[] indexes) {
        if (converted > values.length) {
            return decimals().sum(indexes);
        }
        converted += indexes.length;
        double[] terms = new double[indexes.length];
        int[] each = new int[indexes.length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = values[indexes[k]];
            each[k] = k;
        }
        return ShortestDecimal.of(terms).sum(each);
    }

    @Override
    public BigDecimal totalSize(int sign) {
        double total = 0;
        for (double value : values) {
            total += Math.abs(value) + sign * value;
        }
        return total == 0
                ? BigDecimal.ZERO
                : only(Math.nextUp(total * (0.5 + 0.5e-7))).get(0);
    }

    @Override
    public Decimals decimals() {
        Decimals decimals = all;
        if (decimals == null) {
            decimals = ShortestDecimal.of(values);
            all = decimals;
        }
        return decimals;
    }

    private static Decimals only(double value) {
        return ShortestDecimal.of(new double[] {value});
    }
}
