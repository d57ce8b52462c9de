package dev.haversack;

import dev.haversack.model.Amounts;
import dev.haversack.model.Matrix;
import dev.haversack.model.Weights;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;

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
        BigDecimal[] decimals = new BigDecimal[values.length];
        for (int index = 0; index < values.length; index++) {
            if (!Double.isFinite(values[index])) {
                require(false, name + "[" + index + "]", values[index], "a finite number");
            }
            decimals[index] = BigDecimal.valueOf(values[index]);
        }
        return decimals;
    }

    static Amounts amounts(BigDecimal[] values, String column) {
        BigDecimal[] checked = new BigDecimal[values.length];
        for (int item = 0; item < values.length; item++) {
            checked[item] = checked(values[item], column, item);
        }
        return Amounts.of(checked);
    }

    /** From {@code weights[row][item]}. */
    static Weights rows(BigDecimal[][] weights, int items) {
        String[] names = rowNames(weights.length);
        int entries = 0;
        for (BigDecimal[] row : weights) {
            for (BigDecimal weight : row) {
                entries += weight.signum() != 0 ? 1 : 0;
            }
        }
        int[] start = new int[items + 1];
        int[] rows = new int[entries];
        BigDecimal[] values = new BigDecimal[entries];
        for (int item = 0, next = 0; item < items; start[++item] = next) {
            for (int row = 0; row < weights.length; row++) {
                if (weights[row][item].signum() != 0) {
                    rows[next] = row;
                    values[next++] = checked(weights[row][item], names[row], item);
                }
            }
        }
        return Weights.of(weights.length, start, rows, values);
    }

    static Weights columns(int items, int[][] constraints, BigDecimal[][] weights, int rows) {
        // Each weight's place in its column, counted from 1, stands in for it while the entries are checked and sorted.
        long[][] places = new long[weights.length][];
        for (int item = 0; item < places.length; item++) {
            places[item] = new long[weights[item].length];
            for (int k = 0; k < places[item].length; k++) {
                places[item][k] = weights[item][k].signum() == 0 ? 0 : k + 1;
            }
        }
        Matrix layout = columns(items, constraints, places, rows);
        String[] names = rowNames(rows);
        BigDecimal[] values = new BigDecimal[layout.entries()];
        for (int item = 0; item < items; item++) {
            for (int entry = layout.start[item]; entry < layout.start[item + 1]; entry++) {
                values[entry] = checked(weights[item][(int) layout.weight[entry] - 1], names[layout.row[entry]], item);
            }
        }
        return Weights.of(rows, layout.start, layout.row, values);
    }

    private static String[] rowNames(int rows) {
        String[] names = new String[rows];
        for (int row = 0; row < rows; row++) {
            names[row] = "constraint " + row;
        }
        return names;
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

    static boolean[] taken(int[] selection, int items) {
        boolean[] taken = new boolean[items];
        for (int item : selection) {
            if (item < 0 || item >= items) {
                throw new IllegalArgumentException(
                        "the selection holds item " + item + ", but there are " + items + " items, from 0");
            }
            if (taken[item]) {
                throw new IllegalArgumentException("the selection holds item " + item + " twice");
            }
            taken[item] = true;
        }
        return taken;
    }
}
