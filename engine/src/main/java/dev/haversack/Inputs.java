package dev.haversack;

import dev.haversack.lowering.Quantities;
import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.ShortestDecimal;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;

/** Checks what callers pass in, and lays it out. Every refusal names the place and the cause. */
final class Inputs {
    private static final int MAX_PLACES = 1000;

    private Inputs() {}

    static void require(boolean condition, String name, Object value, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
        }
    }

    static void checkLength(String name, int length, int expected, String things) {
        if (length != expected) {
            throw new IllegalArgumentException(
                    name + " has " + length + " entries, but there are " + expected + " " + things);
        }
    }

    /** For weights of any type. */
    static void checkShape(int items, Object[] weights, int constraints) {
        checkLength("weights", weights.length, constraints, "capacities; the layout is weights[constraint][item]");
        for (int i = 0; i < weights.length; i++) {
            int length = Array.getLength(weights[i]);
            if (length != items) {
                checkLength("weights[" + i + "]", length, items, "profits");
            }
        }
    }

    static void checkCapacities(BigDecimal[] capacities) {
        for (int i = 0; i < capacities.length; i++) {
            if (capacities[i].signum() < 0) {
                throw new IllegalArgumentException(
                        "constraint " + i + ": the capacity must be at least 0, but is " + capacities[i]);
            }
        }
    }

    static void checkMorePlaces(int places, int more, String column) {
        require(more >= 0 && more <= MAX_PLACES - places, column + ": decimal places", more, "from 0 to " + MAX_PLACES);
    }

    /** Without a limit, adding 1e999999999 to 1 would take minutes. */
    private static BigDecimal checked(BigDecimal value, String column, int item) {
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal plain = value.scale() > MAX_PLACES ? value.stripTrailingZeros() : value;
        if (plain.scale() > MAX_PLACES) {
            checkMorePlaces(0, plain.scale(), column);
        }
        if ((long) plain.precision() - plain.scale() > MAX_PLACES) {
            throw new IllegalArgumentException(column + ", item " + item + ": " + value + " has more than " + MAX_PLACES
                    + " digits before its point");
        }
        return plain;
    }

    static BigDecimal[] decimals(double[] values, String name) {
        checkFinite(values, () -> name);
        BigDecimal[] decimals = new BigDecimal[values.length];
        Arrays.setAll(decimals, ShortestDecimal.of(values)::get);
        return decimals;
    }

    private static void checkFinite(double[] values, Supplier<String> name) {
        for (int index = 0; index < values.length; index++) {
            if (!Double.isFinite(values[index])) {
                require(false, name.get() + "[" + index + "]", values[index], "a finite number");
            }
        }
    }

    static Amounts amounts(BigDecimal[] values, String column) {
        BigDecimal[] checked = new BigDecimal[values.length];
        for (int item = 0; item < values.length; item++) {
            checked[item] = checked(values[item], column, item);
        }
        return Amounts.of(checked);
    }

    static Amounts amounts(double[] values, Supplier<String> name) {
        checkFinite(values, name);
        return Amounts.of(values);
    }

    /** A limit or a constant, of any of the usual types. */
    static BigDecimal number(Number value, String name) {
        if (value instanceof Long || value instanceof Integer) {
            return BigDecimal.valueOf(value.longValue());
        }
        if (value instanceof Double || value instanceof Float) {
            require(Double.isFinite(value.doubleValue()), name, value, "a finite number");
        }
        BigDecimal decimal = value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString());
        long digits = (long) decimal.precision() - decimal.scale();
        require(
                decimal.signum() == 0 || Math.abs(digits) <= MAX_PLACES,
                name,
                value,
                "within " + MAX_PLACES + " digits of its point");
        return decimal.signum() == 0 ? BigDecimal.ZERO : decimal;
    }

    static void checkQuantities(int item, long min, long max) {
        boolean minValid = min == -Quantities.UNLIMITED || (min >= -Quantities.LARGEST && min <= Quantities.LARGEST);
        boolean maxValid = max == Quantities.UNLIMITED || (max >= -Quantities.LARGEST && max <= Quantities.LARGEST);
        if (!minValid || !maxValid) {
            require(false, "item " + item + ": a limit on its quantity", minValid ? max : min, "at most 10^18 in size");
        }
    }

    static int[] everyItem(int items) {
        int[] all = new int[items];
        for (int item = 0; item < items; item++) {
            all[item] = item;
        }
        return all;
    }

    static Matrix columns(int items, int[][] constraints, long[][] weights, int rows) {
        checkLength("constraints", constraints.length, items, "profits");
        checkLength("weights", weights.length, items, "profits");
        int entries = 0;
        for (int[] column : constraints) {
            entries = Math.addExact(entries, column.length);
        }
        Matrix matrix = new Matrix(rows, new int[items + 1], new int[entries], new long[entries]);
        long[] weightInRow = new long[rows];
        int next = 0;
        for (int item = 0; item < items; item++) {
            int[] sorted = sortedRows(item, constraints[item], weights[item].length, rows);
            for (int k = 0; k < sorted.length; k++) {
                weightInRow[constraints[item][k]] = weights[item][k];
            }
            for (int row : sorted) {
                if (weightInRow[row] != 0) {
                    matrix.row[next] = row;
                    matrix.weight[next++] = weightInRow[row];
                }
            }
            matrix.start[item + 1] = next;
        }
        return matrix;
    }

    private static int[] sortedRows(int item, int[] column, int weights, int rows) {
        if (weights != column.length) {
            checkLength("weights[" + item + "]", weights, column.length, "constraints listed for that item");
        }
        int[] sorted = column.clone();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] < 0 || sorted[k] >= rows) {
                throw new IllegalArgumentException(
                        "item " + item + " uses constraint " + sorted[k] + ", but there are " + rows + ", from 0");
            }
            if (k > 0 && sorted[k] == sorted[k - 1]) {
                throw new IllegalArgumentException("item " + item + " lists constraint " + sorted[k] + " twice");
            }
        }
        return sorted;
    }

    /** The usual form of a valid list, which can be told without sorting it. */
    static boolean areRisingItems(int[] listed, int items) {
        boolean rising = listed.length == 0 || (listed[0] >= 0 && listed[listed.length - 1] < items);
        for (int k = 1; k < listed.length; k++) {
            rising &= listed[k - 1] < listed[k];
        }
        return rising;
    }

    static void checkItems(String list, int[] listed, int items) {
        if (areRisingItems(listed, items)) {
            return;
        }
        int[] sorted = listed.clone();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] < 0 || sorted[k] >= items) {
                throw new IllegalArgumentException(
                        list + " holds item " + sorted[k] + ", but there are " + items + " items, from 0");
            }
            if (k > 0 && sorted[k] == sorted[k - 1]) {
                throw new IllegalArgumentException(list + " holds item " + sorted[k] + " twice");
            }
        }
    }
}
