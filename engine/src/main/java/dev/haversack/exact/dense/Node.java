package dev.haversack.exact.dense;

import dev.haversack.kernel.TableauKernel;

/**
 * One node of the tree: a simplex tableau in floats that steers the search, and the exact totals of the fixed items
 * that its bounds are proven from.
 *
 * <p>Row r reads {@code basic[r] = value[r] − Σ cell[r, j] · column[j]}. There is a row for each constraint, one for
 * the item count, and last the objective, whose cells are the costs of raising each column from 0. A variable is
 * written as twice its number, plus 1 if it stands for 1 − x. Slacks are numbered after the items.
 */
final class Node {
    /** Rows with a basic variable; also the index of the objective row. */
    int rows;

    int height;
    int width;

    /** Columns before this one may not enter the basis: the slack of an exact count, kept for its price. */
    int frozen;

    /** {@code cells[column * height + row]}. */
    float[] cells = new float[0];

    int[] column = new int[0];
    int[] basic = new int[0];
    float[] value = new float[0];
    float[] lower = new float[0];
    float[] upper = new float[0];

    /** The capacity that the fixed items leave in each constraint, then the number of items still to take. */
    long[] room = new long[0];

    long fixedProfit;

    /** The tableau's estimate of what the free items add to the profit. */
    double freeProfit;

    /** Proven: nothing below this node that beats the incumbent is worth more. */
    long bound;

    /** Kept only under assertions, by {@link NodeWitness}. */
    boolean holdsWitness;

    static int heightFor(int constraints) {
        return Math.ceilDiv(constraints + 2, TableauKernel.LANES) * TableauKernel.LANES;
    }

    void resize(int newRows, int newWidth) {
        rows = newRows;
        height = heightFor(newRows - 1);
        width = newWidth;
        if (cells.length < width * height) {
            cells = new float[(width + width / 4) * height];
        }
        if (column.length < width) {
            column = new int[width + width / 4];
        }
        if (basic.length < height) {
            basic = new int[height];
            value = new float[height];
            lower = new float[height];
            upper = new float[height];
            room = new long[height];
        }
    }

    void copyFrom(Node other) {
        resize(other.rows, other.width);
        frozen = other.frozen;
        fixedProfit = other.fixedProfit;
        freeProfit = other.freeProfit;
        bound = other.bound;
        holdsWitness = other.holdsWitness;
        System.arraycopy(other.cells, 0, cells, 0, width * height);
        System.arraycopy(other.column, 0, column, 0, width);
        System.arraycopy(other.basic, 0, basic, 0, rows);
        System.arraycopy(other.value, 0, value, 0, rows);
        System.arraycopy(other.lower, 0, lower, 0, rows);
        System.arraycopy(other.upper, 0, upper, 0, rows);
        System.arraycopy(other.room, 0, room, 0, rows);
    }

    float cost(int j) {
        return cells[j * height + rows];
    }

    /** Lists the items that are not fixed, and returns how many. The place after them may be overwritten too. */
    int listFreeItems(int items, int[] list) {
        int free = 0;
        for (int j = 0; j < width; j++) {
            list[free] = column[j] >> 1;
            free += (list[free] - items) >>> 31;
        }
        for (int row = 0; row < rows; row++) {
            list[free] = basic[row] >> 1;
            // Only free items have exactly this range: slacks have none above, and fixed variables none at all.
            free += upper[row] - lower[row] == 1 ? 1 : 0;
        }
        return free;
    }

    /** Moves an item's column to its other bound. */
    void flip(int j) {
        int at = j * height;
        freeProfit -= cost(j);
        for (int row = 0; row < rows; row++) {
            value[row] -= cells[at + row];
            cells[at + row] = -cells[at + row];
        }
        cells[at + rows] = -cells[at + rows];
        column[j] ^= 1;
    }

    /** The last column takes its place. */
    void remove(int j) {
        width--;
        column[j] = column[width];
        System.arraycopy(cells, width * height, cells, j * height, height);
    }

    void freeze(int j) {
        int variable = column[j];
        column[j] = column[0];
        column[0] = variable;
        for (int row = 0; row < height; row++) {
            float cell = cells[j * height + row];
            cells[j * height + row] = cells[row];
            cells[row] = cell;
        }
        frozen = 1;
    }

    /** Counts an item as taken, exactly. False if that overdraws a constraint or the count for good. */
    boolean take(int item, Coefficients numbers) {
        fixedProfit += numbers.profit[item];
        freeProfit -= numbers.roundedProfit[item];
        boolean fits = true;
        for (int row = 0, at = item * numbers.rows; row < numbers.rows; row++, at++) {
            room[row] -= numbers.weight[at];
            fits &= room[row] >= 0 || numbers.hasNegativeWeight[row];
        }
        room[numbers.rows]--;
        return fits;
    }
}
