package dev.haversack.exact.dense;

import dev.haversack.kernel.Tableau;
import java.util.Arrays;

/**
 * One node of the tree: a tableau that steers the search, and the {@link Window} that its bounds are proven from.
 *
 * <p>There is a row for each constraint and one for the item count. Their slacks are the first variables, and the window's
 * slots follow. A variable is written as twice its number, plus 1 if it stands for 1 − x.
 */
final class Node extends Tableau {
    /** Thresholds for an item's reduced profit, above which the dual bound counts it. */
    static final double FREE = 0;

    static final double TAKEN = Double.NEGATIVE_INFINITY;
    static final double LEFT = Double.POSITIVE_INFINITY;

    /** For a slack that is basic. */
    static final int NO_COLUMN = -1;

    /** An item's range, and a slack's. */
    private static final float[] RANGE = {1, Float.POSITIVE_INFINITY};

    /** Where this node packs a window. The one in use may be an ancestor's. */
    final Window ownWindow = new Window();

    Window window = ownWindow;

    /** {@link #FREE}, {@link #TAKEN} or {@link #LEFT} for each slot of the window. */
    double[] state = new double[0];

    int[] column = new int[0];
    int[] basic = new int[0];

    /** The column of each row's slack, and a spare place. */
    int[] slackColumn = new int[0];

    /** The cost of an exact count's slack. In the tableau that is infinite, so that it never enters the basis. */
    float countCost;

    /** The tableau's estimate of what the window's items add to the profit. */
    double windowProfit;

    /** Proven: nothing below this node that beats the incumbent is worth more. */
    long bound;

    /** Kept only under assertions, by {@link NodeWitness}. */
    boolean holdsWitness;

    void resize(int newRows, int newWidth, Window newWindow) {
        resize(newRows, newWidth);
        window = newWindow;
        if (column.length < cost.length || state.length < window.slots || basic.length != rows) {
            column = new int[cost.length];
            state = new double[Math.max(window.slots, state.length)];
            basic = new int[rows];
            slackColumn = new int[rows + 1];
        }
    }

    void copyFrom(Node other) {
        resize(other.rows, other.width, other.window);
        countCost = other.countCost;
        windowProfit = other.windowProfit;
        bound = other.bound;
        holdsWitness = other.holdsWitness;
        copyColumns(other, 0, 0, width);
        System.arraycopy(other.cost, 0, cost, 0, width);
        System.arraycopy(other.column, 0, column, 0, width);
        System.arraycopy(other.state, 0, state, 0, window.slots);
        System.arraycopy(other.basic, 0, basic, 0, rows);
        System.arraycopy(other.slackColumn, 0, slackColumn, 0, rows);
        System.arraycopy(other.value, 0, value, 0, value.length);
        System.arraycopy(other.lower, 0, lower, 0, value.length);
        System.arraycopy(other.upper, 0, upper, 0, value.length);
    }

    /** A variable's slot in the window, or a negative number for a slack. */
    int slotOf(int variable) {
        return (variable >> 1) - rows;
    }

    float rangeOf(int variable) {
        return RANGE[slotOf(variable) >>> 31];
    }

    /** What the window's items must earn to beat the cutoff. */
    double needed(long cutoff) {
        return (double) (cutoff - window.fixedProfit) + 1;
    }

    int itemOf(int variable) {
        return window.item[slotOf(variable)];
    }

    /** Fixes an item's variable at 0, so the item at 1 if it stands for 1 − x. */
    void fixAtZero(int variable) {
        // The infinities differ in their sign bit alone, and a branch would be mispredicted half the time.
        state[slotOf(variable)] = Double.longBitsToDouble(Double.doubleToRawLongBits(LEFT) | ((long) variable << 63));
    }

    void setColumn(int j, int variable) {
        column[j] = variable;
        slackColumn[Math.min(variable >> 1, rows)] = j;
    }

    void setBasic(int row, int variable) {
        basic[row] = variable;
        slackColumn[Math.min(variable >> 1, rows)] = NO_COLUMN;
    }

    /** For an item's column. The last column takes its place. */
    void remove(int j) {
        width--;
        setColumn(j, column[width]);
        cost[j] = cost[width];
        copyColumns(this, width, j, 1);
    }

    /** Packs the free items into a window of their own. False if the taken ones overdraw a constraint. */
    boolean narrowWindow(Coefficients all, int[] newSlot) {
        Window wider = window;
        int slots = wider.size;
        window = ownWindow;
        window.continueFrom(wider, all);
        boolean fits = true;
        for (int slot = 0; slot < slots && fits; slot++) {
            int item = wider.item[slot];
            newSlot[slot] = window.size;
            if (state[slot] == FREE) {
                window.item[window.size++] = item;
            } else if (state[slot] == TAKEN) {
                windowProfit -= (double) all.profit[item];
                fits = window.take(item, all);
            }
        }
        if (fits) {
            window.pack(all);
            freeAll();
            renumber(column, width, newSlot);
            renumber(basic, rows, newSlot);
        }
        return fits;
    }

    void freeAll() {
        Arrays.fill(state, 0, window.size, FREE);
        Arrays.fill(state, window.size, window.slots, LEFT);
        state[window.size] = TAKEN;
    }

    private void renumber(int[] variables, int length, int[] newSlot) {
        for (int at = 0; at < length; at++) {
            int slot = slotOf(variables[at]);
            variables[at] += slot < 0 ? 0 : 2 * (newSlot[slot] - slot);
        }
    }

    /** Writes every item's value, with the free ones as left. */
    void writeTaken(boolean[] taken) {
        for (int item = 0; item < taken.length; item++) {
            taken[item] = (window.taken[item >> 6] & (1L << item)) != 0;
        }
        for (int slot = 0; slot < window.size; slot++) {
            taken[window.item[slot]] = state[slot] == TAKEN;
        }
    }
}
