package dev.haversack.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A weighted sum over ascending items. The weights are {@code units} with the point moved left by {@code places}. */
@SuppressWarnings("ArrayRecordComponent")
public record Sum(int[] items, long[] units, int places) implements Serializable {
    static Sum of(int[] items, IntFunction<BigDecimal> weightOfItem) {
        BigDecimal[] weights = Arrays.stream(items).mapToObj(weightOfItem).toArray(BigDecimal[]::new);
        int places = Arrays.stream(weights)
                .mapToInt(weight -> weight.stripTrailingZeros().scale())
                .reduce(0, Math::max);
        long[] units = Arrays.stream(weights)
                .mapToLong(weight -> weight.movePointRight(places).longValueExact())
                .toArray();
        return new Sum(items, units, places);
    }

    /** The exact total, given a quantity for every item of the problem. */
    BigDecimal total(long[] quantities) {
        BigInteger total = BigInteger.ZERO;
        for (int k = 0; k < items.length; k++) {
            if (quantities[items[k]] != 0) {
                total = total.add(BigInteger.valueOf(units[k]).multiply(BigInteger.valueOf(quantities[items[k]])));
            }
        }
        return new BigDecimal(total, places);
    }

    /** The units of each of a problem's items. */
    long[] spreadOver(int count) {
        long[] all = new long[count];
        IntStream.range(0, items.length).forEach(k -> all[items[k]] = units[k]);
        return all;
    }

    BigDecimal[] weights() {
        return Arrays.stream(units)
                .mapToObj(weight -> BigDecimal.valueOf(weight, places))
                .toArray(BigDecimal[]::new);
    }

    /** The nearest doubles to the weights. */
    public double[] doubles() {
        return Arrays.stream(units)
                .mapToDouble(weight -> places == 0
                        ? (double) weight
                        : BigDecimal.valueOf(weight, places).doubleValue())
                .toArray();
    }

    Sum renumbered(int[] newNumbers) {
        int[] order = IntStream.range(0, items.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> newNumbers[items[k]]))
                .mapToInt(k -> k)
                .toArray();
        return new Sum(
                Arrays.stream(order).map(k -> newNumbers[items[k]]).toArray(),
                Arrays.stream(order).mapToLong(k -> units[k]).toArray(),
                places);
    }
}
