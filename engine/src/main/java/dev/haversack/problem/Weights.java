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

    /** Null unless they came cheaply, as these weights were made. */
    private @Nullable RowTotals totals;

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
        long[][] units = new long[rows.size()][];
        RowTotals totals = new RowTotals(rows.size());
        BitSet wideRows = new BitSet(0);
        for (int row = 0; row < places.length; row++) {
            Row given = rows.get(row);
            places[row] = given.values.places();
            units[row] = given.values.unitsOrSigns();
            if (given.values.isWide()) {
                wideRows.set(row);
            }
            countEntries(given.items, units[row], start);
            totals.set(row, units[row]);
        }
        for (int item = 0, end = 0; item <= items; item++) {
            end += start[item];
            start[item] = end;
        }
        Matrix matrix = new Matrix(places.length, start, new int[start[items]], new long[start[items]]);
        Weights weights = new Weights(matrix, places, wideRows, new Decimals(wideRows.isEmpty() ? 0 : start[items]));
        for (int row = places.length - 1; row >= 0; row--) {
            weights.prepend(row, rows.get(row), units[row]);
        }
        weights.totals = totals;
        return weights;
    }

    private static void countEntries(int[] items, long[] units, int[] counts) {
        for (int k = 0; k < items.length; k++) {
            counts[items[k]] += units[k] != 0 ? 1 : 0;
        }
    }

    /** Each column is filled from its end, which leaves its start in place. */
    private void prepend(int row, Row given, long[] units) {
        Decimals values = given.values.isWide() ? given.values.list().decimals() : null;
        for (int k = 0; k < units.length; k++) {
            if (units[k] != 0) {
                int entry = --matrix.start[given.items[k]];
                matrix.row[entry] = row;
                matrix.weight[entry] = units[k];
                if (values != null) {
                    wide.setProduct(entry, values, k, 1);
                }
            }
        }
    }

    /** Item j gets a column for each of the factors from {@code first[j]} up to {@code first[j + 1]}. */
    public Weights times(int[] first, long[] factors) {
        int[] start = new int[factors.length + 1];
        BitSet tooWide = (BitSet) wideRows.clone();
        for (int item = 0; item < matrix.items(); item++) {
            for (int copy = first[item]; copy < first[item + 1]; copy++) {
                start[copy + 1] = start[copy] + matrix.start[item + 1] - matrix.start[item];
                for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                    if (!Decimals.productFits(matrix.weight[entry], factors[copy])) {
                        tooWide.set(matrix.row[entry]);
                    }
                }
            }
        }
        Weights product = blank(start, places, tooWide);
        for (int item = 0; item < matrix.items(); item++) {
            for (int copy = first[item]; copy < first[item + 1]; copy++) {
                for (int entry = matrix.start[item], to = start[copy]; entry < matrix.start[item + 1]; entry++) {
                    product.setProduct(to++, matrix.row[entry], this, entry, factors[copy]);
                }
            }
        }
        return product;
    }

    /** Row i gets a copy for each of the signs from {@code firstSide[i]} up to the next, which are at most two. */
    public Weights sides(int[] firstSide, int[] signs) {
        int[] start = new int[matrix.start.length];
        BitSet tooWide = (BitSet) wideRows.clone();
        int entries = 0;
        for (int entry = 0, end = matrix.entries(); entry < end; entry++) {
            entries += firstSide[matrix.row[entry] + 1] - firstSide[matrix.row[entry]];
            if (matrix.weight[entry] == Long.MIN_VALUE) {
                tooWide.set(matrix.row[entry]);
            }
        }
        start[matrix.items()] = entries;
        Weights sides = blankSides(start, firstSide, tooWide);
        for (int item = 0, entry = 0, to = 0; item < matrix.items(); start[++item] = to) {
            for (; entry < matrix.start[item + 1]; entry++) {
                int side = firstSide[matrix.row[entry]];
                int end = firstSide[matrix.row[entry] + 1];
                if (side < end) {
                    sides.setProduct(to++, side, this, entry, signs[side]);
                }
                if (side + 1 < end) {
                    sides.setProduct(to++, side + 1, this, entry, signs[side + 1]);
                }
            }
        }
        sides.totals = totals == null || !tooWide.isEmpty() ? null : totals.sides(firstSide, signs);
        return sides;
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

    private Weights blankSides(int[] start, int[] firstSide, BitSet tooWide) {
        int[] sidePlaces = new int[firstSide[matrix.rows]];
        BitSet wideSides = new BitSet(0);
        for (int row = 0; row < matrix.rows; row++) {
            Arrays.fill(sidePlaces, firstSide[row], firstSide[row + 1], places[row]);
            if (tooWide.get(row)) {
                wideSides.set(firstSide[row], firstSide[row + 1]);
            }
        }
        return blank(start, sidePlaces, wideSides);
    }

    private static Weights blank(int[] start, int[] places, BitSet wideRows) {
        int entries = start[start.length - 1];
        Matrix blank = new Matrix(places.length, start, new int[entries], new long[entries]);
        return new Weights(blank, places, wideRows, new Decimals(wideRows.isEmpty() ? 0 : entries));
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
            int[] items = Arrays.copyOfRange(byRow.row, byRow.start[row], byRow.start[row + 1]);
            rows.add(new Row(
                    items, isWide(row) ? Amounts.of(at(byRow, row)) : Amounts.of(unitsOf(byRow, row), places[row])));
        }
        return rows;
    }

    private long[] unitsOf(Matrix byRow, int row) {
        long[] units = new long[byRow.start[row + 1] - byRow.start[row]];
        for (int k = 0; k < units.length; k++) {
            units[k] = matrix.weight[(int) byRow.weight[byRow.start[row] + k]];
        }
        return units;
    }

    /** The values of a row, given the matrix's {@link Matrix#entriesByRow}. */
    public Decimals at(Matrix byRow, int row) {
        Decimals values = new Decimals(byRow.start[row + 1] - byRow.start[row]);
        for (int k = 0; k < values.size(); k++) {
            int entry = (int) byRow.weight[byRow.start[row] + k];
            if (isWide(row)) {
                values.setProduct(k, wide, entry, 1);
            } else {
                values.set(k, matrix.weight[entry], places[row]);
            }
        }
        return values;
    }

    public RowTotals totals() {
        return totals != null ? totals : RowTotals.of(matrix);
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
