package dev.haversack.problem;

import java.util.Arrays;

/**
 * The non-zero weights, item by item. Item {@code j} owns the entries from {@code start[j]} up to
 * {@code start[j + 1]}, in rising row order. The arrays are shared and never written after construction.
 */
public final class Matrix {
    public final int rows;
    public final int[] start;
    public final int[] row;
    public final long[] weight;

    public Matrix(int rows, int[] start, int[] row, long[] weight) {
        this.rows = rows;
        this.start = start;
        this.row = row;
        this.weight = weight;
    }

    /** Copies {@code weights[row][item]}. */
    public static Matrix ofRows(long[][] weights, int items) {
        int entries = 0;
        for (long[] weightsOfRow : weights) {
            for (long weight : weightsOfRow) {
                entries += weight != 0 ? 1 : 0;
            }
        }
        Matrix matrix = new Matrix(weights.length, new int[items + 1], new int[entries], new long[entries]);
        int next = 0;
        for (int item = 0; item < items; item++) {
            for (int i = 0; i < weights.length; i++) {
                if (weights[i][item] != 0) {
                    matrix.row[next] = i;
                    matrix.weight[next++] = weights[i][item];
                }
            }
            matrix.start[item + 1] = next;
        }
        return matrix;
    }

    public Matrix columns(int[] items) {
        int[] once = new int[items.length];
        Arrays.fill(once, 1);
        return columns(items, once);
    }

    /** The given items' columns, each multiplied by its number of copies. */
    Matrix columns(int[] items, int[] copies) {
        int[] newStart = new int[items.length + 1];
        for (int k = 0; k < items.length; k++) {
            newStart[k + 1] = newStart[k] + start[items[k] + 1] - start[items[k]];
        }
        Matrix columns = new Matrix(rows, newStart, new int[newStart[items.length]], new long[newStart[items.length]]);
        for (int k = 0; k < items.length; k++) {
            for (int to = newStart[k], from = start[items[k]]; to < newStart[k + 1]; to++, from++) {
                columns.row[to] = row[from];
                columns.weight[to] = Math.multiplyExact(weight[from], copies[k]);
            }
        }
        return columns;
    }

    /** The same layout with another weight for each entry, less those that have become zero. */
    public Matrix withWeights(long[] weights) {
        Matrix result = new Matrix(rows, new int[start.length], new int[entries()], new long[entries()]);
        int next = 0;
        for (int item = 0; item < items(); item++) {
            for (int entry = start[item]; entry < start[item + 1]; entry++) {
                if (weights[entry] != 0) {
                    result.row[next] = row[entry];
                    result.weight[next++] = weights[entry];
                }
            }
            result.start[item + 1] = next;
        }
        return result;
    }

    /** The same weights row by row: the result's "items" are the rows here, and its "rows" the items. */
    public Matrix transposed() {
        Matrix transposed = entriesByRow();
        for (int entry = 0; entry < entries(); entry++) {
            transposed.weight[entry] = weight[(int) transposed.weight[entry]];
        }
        return transposed;
    }

    /** Laid out as {@link #transposed}, with each weight's place here instead of the weight. */
    public Matrix entriesByRow() {
        Matrix byRow = new Matrix(items(), new int[rows + 1], new int[entries()], new long[entries()]);
        for (int entry = 0; entry < entries(); entry++) {
            byRow.start[row[entry]]++;
        }
        for (int i = 0; i < rows; i++) {
            byRow.start[i + 1] += byRow.start[i];
        }
        for (int item = items() - 1; item >= 0; item--) {
            for (int entry = start[item]; entry < start[item + 1]; entry++) {
                int place = --byRow.start[row[entry]];
                byRow.row[place] = item;
                byRow.weight[place] = entry;
            }
        }
        return byRow;
    }

    public int items() {
        return start.length - 1;
    }

    public int entries() {
        return start[items()];
    }

    /** With arrays that are exactly as long as its entries. Those that drop entries leave them longer. */
    Matrix trimmed() {
        int entries = entries();
        return row.length == entries && weight.length == entries
                ? this
                : new Matrix(rows, start, Arrays.copyOf(row, entries), Arrays.copyOf(weight, entries));
    }

    /** Where a weight is, or a negative number if it is zero. */
    public int entry(int rowIndex, int item) {
        boolean full = start[item + 1] - start[item] == rows;
        return full ? start[item] + rowIndex : Arrays.binarySearch(row, start[item], start[item + 1], rowIndex);
    }

    public long get(int rowIndex, int item) {
        int entry = entry(rowIndex, item);
        return entry < 0 ? 0 : weight[entry];
    }

    /** Adds {@code times} copies of the item's weights to {@code totals}. */
    public void addTo(long[] totals, int item, long times) {
        for (int entry = start[item]; entry < start[item + 1]; entry++) {
            totals[row[entry]] += times * weight[entry];
        }
    }

    /** Adds {@code times} copies of the item's weights to {@code totals}, with rounding. */
    public void addTo(double[] totals, int item, double times) {
        for (int entry = start[item]; entry < start[item + 1]; entry++) {
            totals[row[entry]] += times * (double) weight[entry];
        }
    }

    public boolean fitsIn(long[] slack, int item) {
        for (int entry = start[item]; entry < start[item + 1]; entry++) {
            if (weight[entry] > slack[row[entry]]) {
                return false;
            }
        }
        return true;
    }

    /** The item's weights, valued at a price for each row. */
    public double priced(double[] prices, int item) {
        double total = 0;
        for (int entry = start[item]; entry < start[item + 1]; entry++) {
            total += prices[row[entry]] * (double) weight[entry];
        }
        return total;
    }

    /** For each row its largest absolute weight, or 1 if it has none. */
    public double[] largest() {
        double[] largest = new double[rows];
        Arrays.fill(largest, 1);
        for (int entry = 0; entry < entries(); entry++) {
            double size = Math.abs((double) weight[entry]);
            if (size > largest[row[entry]]) {
                largest[row[entry]] = size;
            }
        }
        return largest;
    }

    /** For each row the mean size of its weights, or 1 if it has none. */
    public double[] typical() {
        double[] typical = new double[rows];
        int[] count = new int[rows];
        for (int entry = 0; entry < entries(); entry++) {
            typical[row[entry]] += Math.abs((double) weight[entry]);
            count[row[entry]]++;
        }
        for (int i = 0; i < rows; i++) {
            typical[i] = count[i] == 0 ? 1 : typical[i] / count[i];
        }
        return typical;
    }

    /** For each row the sum of its positive weights, or {@link Long#MAX_VALUE} if it is that or more. */
    public long[] positiveTotals() {
        return RowTotals.of(this).positive();
    }

    /** For each row the size of the sum of its negative weights, or {@link Long#MAX_VALUE} if it is that or more. */
    public long[] negativeTotals() {
        return RowTotals.of(this).negative();
    }

    /** For each row how many items have a weight in it. */
    public int[] rowSizes() {
        int[] sizes = new int[rows];
        for (int entry = 0; entry < entries(); entry++) {
            sizes[row[entry]]++;
        }
        return sizes;
    }

    /** The sum of two numbers that are not negative, or {@link Long#MAX_VALUE} if it would overflow. */
    public static long saturatedSum(long a, long b) {
        long sum = a + b;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }
}
