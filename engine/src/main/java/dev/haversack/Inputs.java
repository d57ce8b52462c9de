package dev.haversack;

import dev.haversack.model.Matrix;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Checks what callers pass in, and turns it into whole numbers. Every refusal names the place and the cause. */
final class Inputs {
    private static final int MAX_PLACES = 1000;
    private static final int LONG_DIGITS = 19;
    private static final BigDecimal LONG_MAX = BigDecimal.valueOf(Long.MAX_VALUE);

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

    static void checkShape(int items, long[][] weights, int constraints) {
        checkLength("weights", weights.length, constraints, "capacities; the layout is weights[constraint][item]");
        for (int i = 0; i < weights.length; i++) {
            if (weights[i].length != items) {
                checkLength("weights[" + i + "]", weights[i].length, items, "profits");
            }
        }
    }

    static void checkProfitTotal(long[] profits) {
        long total = 0;
        for (int item = 0; item < profits.length; item++) {
            total = Matrix.saturatedSum(total, Math.abs(Math.max(profits[item], -Long.MAX_VALUE)));
            if (total == Long.MAX_VALUE) {
                throw new IllegalArgumentException("profits: their total passes 63 bits at item " + item
                        + ", counted in the finest decimal place; round them or use a larger unit");
            }
        }
    }

    /** The decimal places needed to write every value exactly. */
    static int places(BigDecimal[] values, String column) {
        int places = 0;
        for (BigDecimal value : values) {
            if (value.scale() > places) {
                places = Math.max(places, value.stripTrailingZeros().scale());
            }
        }
        return morePlaces(0, places, column);
    }

    static int morePlaces(int places, int more, String column) {
        require(more >= 0 && more <= MAX_PLACES - places, column + ": decimal places", more, "from 0 to " + MAX_PLACES);
        return places + more;
    }

    static long[] units(BigDecimal[] values, int places, String column) {
        long[] units = new long[values.length];
        for (int item = 0; item < values.length; item++) {
            units[item] = floorUnits(values[item], places);
            if (Math.abs(units[item]) == Long.MAX_VALUE) {
                throw new IllegalArgumentException(column + ", item " + item + ": " + values[item]
                        + " does not fit 63 bits with the " + places
                        + " decimal places that this column needs; round the column or use a larger unit");
            }
        }
        return units;
    }

    /** The value in units of the given decimal place, rounded down and held within ±{@link Long#MAX_VALUE}. */
    static long floorUnits(BigDecimal value, int places) {
        // Decided on the digit count first, because rescaling 1e999999999 would take minutes.
        long wholeDigits = (long) value.precision() - value.scale() + places;
        if (value.signum() == 0 || wholeDigits <= 0) {
            return value.signum() < 0 ? -1 : 0;
        }
        if (wholeDigits > LONG_DIGITS) {
            return value.signum() * Long.MAX_VALUE;
        }
        BigDecimal units = value.movePointRight(places).setScale(0, RoundingMode.FLOOR);
        return units.min(LONG_MAX).max(LONG_MAX.negate()).longValueExact();
    }

    /** Capacities in the units of their weights, cut down to what could ever be used. No selection's fate changes. */
    static long[] capacityUnits(BigDecimal[] capacities, Matrix weights, int[] places) {
        long[] positive = weights.positiveTotals();
        long[] negative = weights.negativeTotals();
        long[] units = new long[capacities.length];
        for (int i = 0; i < units.length; i++) {
            if (capacities[i].signum() < 0) {
                throw new IllegalArgumentException(
                        "constraint " + i + ": the capacity must be at least 0, but is " + capacities[i]);
            }
            units[i] = Math.min(floorUnits(capacities[i], places[i]), positive[i]);
            long reach = negative[i] > 0 ? Matrix.saturatedSum(positive[i], negative[i]) : units[i];
            if (reach == Long.MAX_VALUE) {
                throw new IllegalArgumentException("constraint " + i + ": its total weight passes 63 bits, counted in"
                        + " the finest decimal place; round the weights or use a larger unit");
            }
        }
        return units;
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
