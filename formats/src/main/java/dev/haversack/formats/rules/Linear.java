package dev.haversack.formats.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** A weight for each of some items, and a constant: what a sum of totals comes to. */
final class Linear {
    private final SortedMap<Integer, BigDecimal> weights = new TreeMap<>();
    private BigDecimal constant = BigDecimal.ZERO;

    void add(int item, BigDecimal weight) {
        weights.merge(item, weight, BigDecimal::add);
    }

    void add(BigDecimal amount) {
        constant = constant.add(amount);
    }

    BigDecimal constant() {
        return constant;
    }

    int[] items() {
        return weights.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Parallel to the {@link #items}. */
    BigDecimal[] weights() {
        return weights.values().toArray(BigDecimal[]::new);
    }

    /** The weight of each of so many items. */
    BigDecimal[] dense(int items) {
        BigDecimal[] all = new BigDecimal[items];
        Arrays.setAll(all, item -> weights.getOrDefault(item, BigDecimal.ZERO));
        return all;
    }
}
