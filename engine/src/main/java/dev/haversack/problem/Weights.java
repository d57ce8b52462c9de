package dev.haversack.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact weights. Each row counts in its own finest decimal place if that fits 63 bits, and in objects if not.
 * Immutable.
 */
public final class Weights {
    /** The weights of some items, each listed once. Nobody writes to the array. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(int[] items, Amounts values) {}

    /** Only the signs, in a wide row. */
    public final Matrix matrix;

    private final int[] places;
    private final BitSet wideRows;

    /** By entry, for those of the wide rows. Empty if there are none. */
    private final BigDecimal[] wide;

    /** Made on first use. A race only makes it twice. */
    private volatile @Nullable Matrix byRow;

    private Weights(Matrix matrix, int[] places, BitSet wideRows, BigDecimal[] wide) {
        this.matrix = matrix;
        this.places = places;
        this.wideRows = wideRows;
        this.wide = wide;
    }

    /** Keeps its arguments. */
    public static Weights of(Matrix units, int[] places) {
        return new Weights(units, places, new BitSet(0), new BigDecimal[0]);
    }

    /** Keeps none of its arguments. */
    public static Weights ofRows(List<Row> rows, int items) {
        int[] start = new int[items + 1];
        int[] places = new int[rows.size()];
        BitSet wideRows = new BitSet(0);
        for (int row = 0; row < places.length; row++) {
            Row given = rows.get(row);
            places[row] = given.values.places;
            wideRows.set(row, given.values.isWide());
            for (int k = 0; k < given.items.length; k++) {
                start[given.items[k]] += given.values.units[k] != 0 ? 1 : 0;
            }
        }
        for (int item = 0; item < items; item++) {
            start[item + 1] += start[item];
        }
        Matrix matrix = new Matrix(places.length, start, new int[start[items]], new long[start[items]]);
        BigDecimal[] wide = new BigDecimal[wideRows.isEmpty() ? 0 : start[items]];
        // Each column is filled from its end, which leaves its start in place.
        for (int row = places.length - 1; row >= 0; row--) {
            Row given = rows.get(row);
            for (int k = 0; k < given.items.length; k++) {
                if (given.values.units[k] != 0) {
                    int entry = --start[given.items[k]];
                    matrix.row[entry] = row;
                    matrix.weight[entry] = given.values.units[k];
                    if (given.values.isWide()) {
                        wide[entry] = given.values.get(k);
                    }
                }
            }
        }
        return new Weights(matrix, places, wideRows, wide);
    }

    public int[] itemsOf(int row) {
        Matrix entries = byRow;
        if (entries == null) {
            entries = matrix.entriesByRow();
            byRow = entries;
        }
        return Arrays.copyOfRange(entries.row, entries.start[row], entries.start[row + 1]);
    }

    public List<Row> rows() {
        Matrix byRow = matrix.entriesByRow();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < matrix.rows; row++) {
            int from = byRow.start[row];
            int to = byRow.start[row + 1];
            rows.add(new Row(
                    Arrays.copyOfRange(byRow.row, from, to),
                    valuesAt(row, Arrays.copyOfRange(byRow.weight, from, to))));
        }
        return rows;
    }

    /** Overwrites the entries' numbers. */
    private Amounts valuesAt(int row, long[] entries) {
        if (isWide(row)) {
            BigDecimal[] values = new BigDecimal[entries.length];
            Arrays.setAll(values, k -> wide[(int) entries[k]]);
            return Amounts.of(values);
        }
        for (int k = 0; k < entries.length; k++) {
            entries[k] = matrix.weight[(int) entries[k]];
        }
        return Amounts.of(entries, places[row]);
    }

    public boolean isWide(int row) {
        return wideRows.get(row);
    }

    public int places(int row) {
        return places[row];
    }

    /** The value of one of the matrix's entries. */
    public BigDecimal at(int entry) {
        int row = matrix.row[entry];
        return isWide(row) ? wide[entry] : BigDecimal.valueOf(matrix.weight[entry], places[row]);
    }

    public BigDecimal get(int row, int item) {
        int entry = matrix.entry(row, item);
        return entry >= 0 ? at(entry) : BigDecimal.valueOf(0, isWide(row) ? 0 : places[row]);
    }

    /** The total weight of some items in each row. */
    public BigDecimal[] loads(int[] items) {
        long[] high = new long[matrix.rows];
        long[] low = new long[matrix.rows];
        BigDecimal[] loads = new BigDecimal[matrix.rows];
        Arrays.fill(loads, BigDecimal.ZERO);
        boolean anyWide = !wideRows.isEmpty();
        for (int item : items) {
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                int row = matrix.row[entry];
                high[row] += matrix.weight[entry] >> 32;
                low[row] += matrix.weight[entry] & 0xFFFF_FFFFL;
                if (anyWide && isWide(row)) {
                    loads[row] = loads[row].add(wide[entry]);
                }
            }
        }
        for (int row = wideRows.nextClearBit(0); row < loads.length; row = wideRows.nextClearBit(row + 1)) {
            loads[row] = Amounts.joinHalves(high[row], low[row], places[row]);
        }
        return loads;
    }

    public Weights movePointLeft(int[] by) {
        int[] newPlaces = places.clone();
        for (int row = 0; row < newPlaces.length; row++) {
            newPlaces[row] += by[row];
        }
        BigDecimal[] moved = new BigDecimal[wide.length];
        for (int entry = 0; entry < moved.length; entry++) {
            if (isWide(matrix.row[entry])) {
                moved[entry] = wide[entry].movePointLeft(by[matrix.row[entry]]);
            }
        }
        return new Weights(matrix, newPlaces, wideRows, moved);
    }
}
