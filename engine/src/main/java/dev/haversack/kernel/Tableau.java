package dev.haversack.kernel;

/**
 * A simplex tableau in floats. Row r reads {@code basic[r] = value[r] − Σ cell[r, j] · column[j]}, and its basic variable
 * belongs between {@code lower[r]} and {@code upper[r]}. Every column stands at 0, and raising it loses {@code cost[j]}.
 *
 * <p>The cells lie in blocks of {@link #LANES} rows, column by column. So the pivot and every sum over a row are vector
 * loops that never add across lanes, and a column is dropped by moving one vector. The costs lie apart, for the ratio
 * test. Rows past the last are zero, and columns past the last hold anything.
 */
public class Tableau {
    /** Every array's length is a multiple of this. */
    public static final int LANES = 16;

    public int rows;
    public int width;
    public float[] cells = new float[0];
    public float[] cost = new float[0];
    public float[] value = new float[0];
    public float[] lower = new float[0];
    public float[] upper = new float[0];

    public static int padded(int length) {
        return (length + LANES - 1) & -LANES;
    }

    /** The contents are lost. */
    public final void resize(int newRows, int newWidth) {
        rows = newRows;
        width = newWidth;
        if (cost.length <= width || value.length != padded(rows)) {
            cost = new float[padded(width + width / 4 + 1)];
            value = new float[padded(rows)];
            lower = new float[value.length];
            upper = new float[value.length];
            cells = new float[cost.length * value.length];
        }
    }

    /** Where a row's first cell lies. The others follow {@link #LANES} apart. */
    public final int start(int row) {
        return (row & -LANES) * cost.length + (row & (LANES - 1));
    }

    public final void readRow(int row, float[] into) {
        int start = start(row);
        for (int j = 0; j < width; j++) {
            into[j] = cells[start + j * LANES];
        }
    }

    /** Copies the cells of {@code count} columns. */
    public final void copyColumns(Tableau source, int from, int to, int count) {
        for (int row = 0; row < rows; row += LANES) {
            System.arraycopy(
                    source.cells, source.start(row) + from * LANES, cells, start(row) + to * LANES, count * LANES);
        }
    }
}
