package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import java.util.Arrays;

/**
 * The basis of {@link BlockSimplex}: the tight budgets, and as many options that share their blocks with the keys. An
 * option's column is its weights less its key's. The inverse is small, and is made afresh in each iteration.
 */
final class WorkingBasis {
    /** With more tight budgets the LP is better left to the root's methods. */
    static final int MOST_ROWS = 48;

    private static final double FEASIBLE = 1e-9;
    private static final double SINGULAR = 1e-12;

    private final Blocks blocks;
    private final Matrix columns;
    private final int[] key;
    private final double[] scale;

    /** What the keys alone leave, exactly; and what the LP's solution leaves. */
    private final long[] keySlack;

    private final double[] slack;

    /** For each budget its place among the tight ones, or -1. */
    private final int[] placeOf;

    private final int[] tight;
    private final int[] basic;
    private final double[] value;
    private final byte[] basicsIn;

    /** The basis, and beside it its inverse. */
    private final double[][] tableau;

    private final double[] candidate;
    private final double[] steepest;
    private int rows;
    private int basics;

    /** Keeps {@code key} up to date. */
    WorkingBasis(Blocks blocks, int[] key) {
        this.blocks = blocks;
        this.key = key;
        columns = blocks.columns();
        scale = blocks.scale();
        keySlack = blocks.slackOf(key);
        slack = new double[blocks.rows()];
        placeOf = new int[blocks.rows()];
        Arrays.fill(placeOf, -1);
        int most = Math.min(blocks.rows(), MOST_ROWS);
        tight = new int[most];
        basic = new int[most];
        value = new double[most];
        basicsIn = new byte[blocks.count()];
        tableau = new double[most][2 * most];
        candidate = new double[most];
        steepest = new double[most];
    }

    /** A copy for other keys that start out the same. The two share their scratch arrays. */
    WorkingBasis(WorkingBasis other, int[] key) {
        this.key = key;
        blocks = other.blocks;
        columns = other.columns;
        scale = other.scale;
        keySlack = other.keySlack.clone();
        placeOf = other.placeOf.clone();
        tight = other.tight.clone();
        basic = other.basic.clone();
        basicsIn = other.basicsIn.clone();
        rows = other.rows;
        basics = other.basics;
        slack = other.slack;
        value = other.value;
        tableau = other.tableau;
        candidate = other.candidate;
        steepest = other.steepest;
    }

    boolean splits(int block) {
        return basicsIn[block] > 0;
    }

    /** Whether more budgets are tight or overdrawn than it has room for. */
    boolean isOutnumbered() {
        int overdrawn = 0;
        for (int row = 0; row < slack.length; row++) {
            overdrawn += slack[row] < 0 || placeOf[row] >= 0 ? 1 : 0;
        }
        return overdrawn > MOST_ROWS;
    }

    long work() {
        return 200 + (long) rows * rows * (rows + 20) / 2;
    }

    void makeKey(int option) {
        int block = blocks.blockOf()[option];
        columns.addTo(keySlack, key[block], 1);
        columns.addTo(keySlack, option, -1);
        key[block] = option;
    }

    /**
     * Takes the variable whose violation is steepest out of the basis, and writes how the prices must move for that.
     * Returns the violation, or 0 if there is none, or -1 if the basis cannot go on.
     */
    double chooseLeaving(double[] direction) {
        if (!invert()) {
            return -1;
        }
        solveForValues();
        int row = mostOverdrawnRow();
        double violation = row < 0 ? 0 : -slack[row] * scale[row];
        double steepness = row < 0 ? 0 : violation * violation / (1 + edgeOfSlack(row));
        System.arraycopy(candidate, 0, steepest, 0, rows);
        int leaving = -1;
        boolean keyLeaves = false;
        for (int k = 0; k < 2 * basics; k++) {
            boolean ofKey = k >= basics;
            double below = ofKey ? -keyValue(k - basics) : -value[k];
            double score = below > 0 ? below * below / (ofKey ? edgeOfKey(k - basics) : edgeOfBasic(k)) : 0;
            if (score > steepness) {
                steepness = score;
                violation = below;
                leaving = k % basics;
                keyLeaves = ofKey;
                System.arraycopy(candidate, 0, steepest, 0, rows);
            }
        }
        if (violation <= FEASIBLE) {
            return 0;
        }
        aim(direction, steepest, 1);
        if (leaving >= 0) {
            leave(leaving, keyLeaves);
        } else if (rows < tight.length) {
            direction[row] = scale[row];
            placeOf[row] = rows;
            tight[rows++] = row;
        } else {
            return -1;
        }
        return violation;
    }

    /** The number of options that share their blocks with the keys. */
    int basics() {
        return basics;
    }

    /** The place of the one whose profit differs most from its key's. */
    int mostAtStake() {
        int most = 0;
        for (int place = 1; place < basics; place++) {
            most = stakeOf(place) > stakeOf(most) ? place : most;
        }
        return most;
    }

    /** When the LP has just been solved. */
    double valueAt(int place) {
        return value[place];
    }

    private long stakeOf(int place) {
        return Math.abs(blocks.profit()[basic[place]] - blocks.profit()[keyOf(place)]);
    }

    int optionAt(int place) {
        return basic[place];
    }

    /** Lets the option at this place and its key change roles. */
    void swapWithKey(int place) {
        int former = keyOf(place);
        makeKey(basic[place]);
        basic[place] = former;
    }

    /** As {@link #chooseLeaving}, for an option of a solved LP that must fall to 0. */
    double expel(int place, double[] direction) {
        if (!invert()) {
            return -1;
        }
        solveForValues();
        double violation = Math.max(value[place], 0);
        edgeOfBasic(place);
        aim(direction, candidate, -1);
        leave(place, false);
        return violation;
    }

    /** Takes in an option, or the slack of the budget whose complement is given. */
    void enter(int variable) {
        if (variable >= 0) {
            basic[basics++] = variable;
            basicsIn[blocks.blockOf()[variable]]++;
            return;
        }
        int place = placeOf[~variable];
        tight[place] = tight[--rows];
        placeOf[tight[place]] = place;
        placeOf[~variable] = -1;
    }

    private void aim(double[] direction, double[] edge, int sign) {
        Arrays.fill(direction, 0);
        for (int place = 0; place < rows; place++) {
            direction[tight[place]] = sign * edge[place] * scale[tight[place]];
        }
    }

    private void leave(int place, boolean asKey) {
        if (asKey) {
            makeKey(basic[place]);
        }
        basicsIn[blocks.blockOf()[basic[place]]]--;
        basic[place] = basic[--basics];
    }

    private int keyOf(int place) {
        return key[blocks.blockOf()[basic[place]]];
    }

    /** Gauss-Jordan elimination with partial pivoting. False if the basis is singular. */
    private boolean invert() {
        for (int place = 0; place < rows; place++) {
            Arrays.fill(tableau[place], 0, 2 * rows, 0);
            tableau[place][rows + place] = 1;
        }
        for (int place = 0; place < basics; place++) {
            scatter(basic[place], place, 1);
            scatter(keyOf(place), place, -1);
        }
        for (int column = 0; column < rows; column++) {
            int best = column;
            for (int other = column + 1; other < rows; other++) {
                best = Math.abs(tableau[other][column]) > Math.abs(tableau[best][column]) ? other : best;
            }
            double[] pivot = tableau[best];
            tableau[best] = tableau[column];
            tableau[column] = pivot;
            if (Math.abs(pivot[column]) < SINGULAR) {
                return false;
            }
            eliminate(column, pivot);
        }
        return true;
    }

    private void scatter(int option, int column, int sign) {
        for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
            int row = columns.row[entry];
            if (placeOf[row] >= 0) {
                tableau[placeOf[row]][column] += sign * scale[row] * (double) columns.weight[entry];
            }
        }
    }

    private void eliminate(int column, double[] pivot) {
        double inverse = 1 / pivot[column];
        for (int k = column; k < 2 * rows; k++) {
            pivot[k] *= inverse;
        }
        for (int other = 0; other < rows; other++) {
            double[] line = tableau[other];
            double times = other == column ? 0 : line[column];
            for (int k = times == 0 ? 2 * rows : column; k < 2 * rows; k++) {
                line[k] -= times * pivot[k];
            }
        }
    }

    private void solveForValues() {
        for (int row = 0; row < slack.length; row++) {
            slack[row] = (double) keySlack[row];
        }
        for (int k = 0; k < basics; k++) {
            value[k] = 0;
            for (int place = 0; place < rows; place++) {
                value[k] += tableau[k][rows + place] * scale[tight[place]] * (double) keySlack[tight[place]];
            }
            columns.addTo(slack, basic[k], -value[k]);
            columns.addTo(slack, keyOf(k), value[k]);
        }
    }

    private int mostOverdrawnRow() {
        int worst = -1;
        double least = 0;
        for (int row = 0; row < slack.length; row++) {
            if (slack[row] * scale[row] < least && placeOf[row] < 0) {
                least = slack[row] * scale[row];
                worst = row;
            }
        }
        return worst;
    }

    private double keyValue(int place) {
        double rest = 1;
        for (int k = 0; k < basics; k++) {
            rest -= keyOf(k) == keyOf(place) ? value[k] : 0;
        }
        return rest;
    }

    // Each of these leaves an edge's direction in the candidate, and returns its squared length.

    private double edgeOfBasic(int place) {
        Arrays.fill(candidate, 0);
        return addToEdge(place, 1);
    }

    private double edgeOfKey(int place) {
        Arrays.fill(candidate, 0);
        double length = 0;
        for (int k = 0; k < basics; k++) {
            length = keyOf(k) == keyOf(place) ? addToEdge(k, -1) : length;
        }
        return length;
    }

    private double edgeOfSlack(int row) {
        Arrays.fill(candidate, 0);
        double length = 0;
        for (int k = 0; k < basics; k++) {
            length = addToEdge(k, scale[row] * (weightIn(row, keyOf(k)) - weightIn(row, basic[k])));
        }
        return length;
    }

    private double addToEdge(int place, double times) {
        double length = 0;
        for (int k = 0; k < rows; k++) {
            candidate[k] += times * tableau[place][rows + k];
            length += candidate[k] * candidate[k];
        }
        return length;
    }

    private double weightIn(int row, int option) {
        for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
            if (columns.row[entry] == row) {
                return (double) columns.weight[entry];
            }
        }
        return 0;
    }
}
