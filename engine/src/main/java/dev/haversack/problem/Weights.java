package dev.haversack.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact weights. Each row counts in its own finest decimal place if that fits 63 bits, and in {@link Decimals} if not.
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
    private final Decimals wide;

    /** Made on first use. A race only makes it twice. */
    private volatile @Nullable Matrix byRow;

    private Weights(Matrix matrix, int[] places, BitSet wideRows, Decimals wide) {
        this.matrix = matrix;
        this.places = places;
        this.wideRows = wideRows;
        this.wide = wide;
    }

    /** Keeps its arguments. */
    public static Weights of(Matrix units, int[] places) {
        return new Weights(units, places, new BitSet(0), new Decimals(0));
    }

    /** Keeps none of its arguments. */
    public static Weights ofRows(List<Row> rows, int items) {
        int[] start = new int[items + 1];
        int[] places = new int[rows.size()];
        BitSet wideRows = new BitSet(0);
        for (int row = 0; row < places.length; row++) {
            Row given = rows.get(row);
            places[row] = given.values.places;
            if (given.values.isWide()) {
                wideRows.set(row);
            }
            for (int k = 0; k < given.items.length; k++) {
                start[given.items[k]] += given.values.units[k] != 0 ? 1 : 0;
            }
        }
        for (int item = 0; item < items; item++) {
            start[item + 1] += start[item];
        }
        Matrix matrix = new Matrix(places.length, start, new int[start[items]], new long[start[items]]);
        Decimals wide = new Decimals(wideRows.isEmpty() ? 0 : start[items]);
        // Each column is filled from its end, which leaves its start in place.
        for (int row = places.length - 1; row >= 0; row--) {
            Row given = rows.get(row);
            for (int k = 0; k < given.items.length; k++) {
                if (given.values.units[k] != 0) {
                    int entry = --start[given.items[k]];
                    matrix.row[entry] = row;
                    matrix.weight[entry] = given.values.units[k];
                    if (given.values.isWide()) {
                        wide.setProduct(entry, given.values.decimals(), k, 1);
                    }
                }
            }
        }
        return new Weights(matrix, places, wideRows, wide);
    }

    /**
     * Copies of the columns and of the rows. Item j gets a column for each of the factors from {@code first[j]} up to
     * {@code first[j + 1]}, and row i a row for each of the signs from {@code firstSide[i]} up to the next.
     */
    public Weights times(int[] first, long[] factors, int[] firstSide, int[] signs) {
        int[] start = new int[factors.length + 1];
        BitSet tooWide = (BitSet) wideRows.clone();
        for (int item = 0; item < matrix.items(); item++) {
            for (int copy = first[item]; copy < first[item + 1]; copy++) {
                int end = start[copy];
                for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                    end += firstSide[matrix.row[entry] + 1] - firstSide[matrix.row[entry]];
                    if (!Decimals.productFits(matrix.weight[entry], factors[copy])) {
                        tooWide.set(matrix.row[entry]);
                    }
                }
                start[copy + 1] = end;
            }
        }
        Weights product = blank(start, firstSide, tooWide);
        for (int item = 0; item < matrix.items(); item++) {
            for (int copy = first[item]; copy < first[item + 1]; copy++) {
                for (int entry = matrix.start[item], to = start[copy]; entry < matrix.start[item + 1]; entry++) {
                    for (int side = firstSide[matrix.row[entry]]; side < firstSide[matrix.row[entry] + 1]; side++) {
                        product.setProduct(to++, side, this, entry, signs[side] * factors[copy]);
                    }
                }
            }
        }
        return product;
    }

    /** With whole numbers in some rows that are empty here. */
    public Weights plus(Matrix more) {
        int[] start = new int[matrix.start.length];
        Arrays.setAll(start, item -> matrix.start[item] + more.start[item]);
        int entries = start[matrix.items()];
        Matrix merged = new Matrix(matrix.rows, start, new int[entries], new long[entries]);
        Weights sum = new Weights(merged, places.clone(), wideRows, new Decimals(wideRows.isEmpty() ? 0 : entries));
        for (int item = 0, to = 0, mine = 0, theirs = 0; item < matrix.items(); item++) {
            for (; to < start[item + 1]; to++) {
                if (theirs == more.start[item + 1]
                        || (mine < matrix.start[item + 1] && matrix.row[mine] < more.row[theirs])) {
                    sum.setProduct(to, matrix.row[mine], this, mine++, 1);
                } else {
                    sum.places[more.row[theirs]] = 0;
                    merged.row[to] = more.row[theirs];
                    merged.weight[to] = more.weight[theirs++];
                }
            }
        }
        return sum;
    }

    private Weights blank(int[] start, int[] firstSide, BitSet tooWide) {
        int entries = start[start.length - 1];
        int[] sidePlaces = new int[firstSide[matrix.rows]];
        BitSet wideSides = new BitSet(0);
        for (int row = 0; row < matrix.rows; row++) {
            Arrays.fill(sidePlaces, firstSide[row], firstSide[row + 1], places[row]);
            if (tooWide.get(row)) {
                wideSides.set(firstSide[row], firstSide[row + 1]);
            }
        }
        Matrix blank = new Matrix(sidePlaces.length, start, new int[entries], new long[entries]);
        return new Weights(blank, sidePlaces, wideSides, new Decimals(wideSides.isEmpty() ? 0 : entries));
    }

    private void setProduct(int entry, int row, Weights from, int source, long factor) {
        matrix.row[entry] = row;
        if (wide.size() == 0 || !isWide(row)) {
            matrix.weight[entry] = from.matrix.weight[source] * factor;
            return;
        }
        if (from.isWide(from.matrix.row[source])) {
            wide.setProduct(entry, from.wide, source, factor);
        } else {
            wide.set(entry, from.at(source).multiply(BigDecimal.valueOf(factor)));
        }
        matrix.weight[entry] = wide.signum(entry);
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
            Decimals values = new Decimals(entries.length);
            for (int k = 0; k < entries.length; k++) {
                values.setProduct(k, wide, (int) entries[k], 1);
            }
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
        return isWide(row) ? wide.get(entry) : BigDecimal.valueOf(matrix.weight[entry], places[row]);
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
                    loads[row] = loads[row].add(wide.get(entry));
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
        Decimals moved = new Decimals(wide.size());
        for (int entry = 0; entry < moved.size(); entry++) {
            if (isWide(matrix.row[entry])) {
                moved.set(entry, wide.get(entry).movePointLeft(by[matrix.row[entry]]));
            }
        }
        return new Weights(matrix, newPlaces, wideRows, moved);
    }
}
