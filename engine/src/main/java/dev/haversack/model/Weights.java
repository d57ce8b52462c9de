package dev.haversack.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** Exact weights. Each row counts in its own finest decimal place if that fits 63 bits, and in objects if not. Immutable. */
public final class Weights {
    /** Only the signs, in a wide row. */
    public final Matrix matrix;

    private final int[] places;
    private final BitSet wideRows;

    /** By entry, for those of the wide rows. Empty if there are none. */
    private final BigDecimal[] wide;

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

    /** From values that are not zero, laid out as in a {@link Matrix}. Keeps the layout's arrays. */
    public static Weights of(int rows, int[] start, int[] row, BigDecimal[] values) {
        int entries = start[start.length - 1];
        int[] places = new int[rows];
        for (int entry = 0; entry < entries; entry++) {
            places[row[entry]] = Amounts.placesFor(values[entry], places[row[entry]]);
        }
        long[] units = new long[entries];
        BitSet wideRows = new BitSet(0);
        for (int entry = 0; entry < entries; entry++) {
            units[entry] = wideRows.get(row[entry]) ? 0 : Amounts.floorUnits(values[entry], places[row[entry]]);
            if (Math.abs(units[entry]) == Amounts.TOO_LARGE) {
                wideRows.set(row[entry]);
            }
        }
        BigDecimal[] wide = new BigDecimal[wideRows.isEmpty() ? 0 : entries];
        for (int entry = 0; entry < wide.length; entry++) {
            if (wideRows.get(row[entry])) {
                wide[entry] = values[entry];
                units[entry] = values[entry].signum();
            }
        }
        return new Weights(new Matrix(rows, start, row, units), places, wideRows, wide);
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
        for (int item : items) {
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                int row = matrix.row[entry];
                high[row] += matrix.weight[entry] >> 32;
                low[row] += matrix.weight[entry] & 0xFFFF_FFFFL;
                if (isWide(row)) {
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
