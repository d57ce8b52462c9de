package dev.haversack.lp;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The LP relaxation for few rows and any number of items: a revised dual simplex with an explicit inverse, whose ratio
 * test flips every item that it passes. A few iterations for each row suffice, each linear in the weights. It spares
 * short solves the cost of loading HiGHS, and can stop at any iteration with valid prices.
 *
 * <p>Variables are the items, then a slack for each row. Rows are scaled to a largest weight of 1.
 */
public final class DualSimplex {
    private static final double FEASIBLE = 1e-9;
    private static final double PIVOT = 1e-9;
    private static final int MOST_COPIED_WEIGHTS = 1 << 23;

    private final Problem problem;
    private final int items;
    private final int rows;
    private final double[] scale;
    private final double[][] inverse;
    private final int[] basic;
    private final double[] basicValue;
    private final boolean[] inBasis;
    private final boolean[] atOne;
    private final double[] reduced;
    private final double[] pivotRow;
    private final Breakpoints breakpoints;

    /** A copy of the weights by which the compiler can price many items at once; none if it would not pay. */
    private final double @Nullable [][] denseRows;

    private DualSimplex(Problem problem) {
        this.problem = problem;
        items = problem.items;
        rows = problem.rows;
        scale = problem.weights.largest();
        inverse = new double[rows][rows];
        basic = new int[rows];
        basicValue = new double[rows];
        inBasis = new boolean[items + rows];
        atOne = new boolean[items + rows];
        reduced = new double[items + rows];
        pivotRow = new double[items + rows];
        breakpoints = new Breakpoints(items + rows);
        boolean copy = rows > 2 && !problem.isSparse() && (long) items * rows <= MOST_COPIED_WEIGHTS;
        denseRows = copy ? byRows(problem.weights) : null;
    }

    public static Relaxation solve(Problem problem, Budget budget) {
        DualSimplex simplex = new DualSimplex(problem);
        simplex.startWithEveryProfitableItem();
        long work = 2L * problem.weights.entries() + 20L * problem.items + 2L * problem.rows * problem.rows;
        for (int left = 100 + 30 * problem.rows; left > 0 && budget.spend(work / 2) && simplex.iterate(); ) {
            left--;
        }
        return simplex.result();
    }

    private void startWithEveryProfitableItem() {
        for (int item = 0; item < items; item++) {
            // Slightly uneven profits keep ties from making the simplex cycle.
            reduced[item] = (double) problem.profit[item] * (1 + 1e-13 * ((item * 0x9E3779B9) >>> 22));
            atOne[item] = problem.profit[item] > 0;
            if (atOne[item]) {
                problem.weights.addTo(basicValue, item, -1);
            }
        }
        for (int row = 0; row < rows; row++) {
            scale[row] = 1 / scale[row];
            basicValue[row] = (basicValue[row] + (double) problem.capacity[row]) * scale[row];
            inverse[row][row] = 1;
            basic[row] = items + row;
            inBasis[items + row] = true;
        }
    }

    private boolean iterate() {
        int row = mostViolatedRow();
        if (row < 0) {
            return false;
        }
        boolean aboveOne = basicValue[row] > 0;
        collectBreakpoints(row, aboveOne ? 1 : -1);
        int passed = breakpoints.passWhileWeightBelow(violation(row));
        if (passed < 0) {
            return false;
        }
        flipPassedItems(passed);
        pivot(row, breakpoints.variable(passed), aboveOne);
        return true;
    }

    private double violation(int row) {
        return Math.max(-basicValue[row], basic[row] < items ? basicValue[row] - 1 : 0);
    }

    private int mostViolatedRow() {
        int worst = -1;
        double worstScore = 0;
        for (int row = 0; row < rows; row++) {
            double violation = violation(row);
            double score =
                    violation > FEASIBLE ? violation * violation / Cholesky.dot(inverse[row], inverse[row], rows) : 0;
            if (score > worstScore) {
                worstScore = score;
                worst = row;
            }
        }
        return worst;
    }

    private void collectBreakpoints(int row, int direction) {
        double[] multipliers = new double[rows];
        for (int i = 0; i < rows; i++) {
            multipliers[i] = inverse[row][i] * scale[i];
            pivotRow[items + i] = inverse[row][i];
        }
        priceItems(multipliers);
        breakpoints.clear();
        for (int variable = 0; variable < items + rows; variable++) {
            double help = pivotRow[variable] * (atOne[variable] ? -direction : direction);
            if (help > PIVOT && !inBasis[variable]) {
                double weight = variable < items ? help : Double.POSITIVE_INFINITY;
                breakpoints.add(variable, Math.abs(reduced[variable]) / help, weight);
            }
        }
    }

    private void priceItems(double[] multipliers) {
        if (denseRows == null) {
            for (int item = 0; item < items; item++) {
                pivotRow[item] = problem.weights.priced(multipliers, item);
            }
            return;
        }
        Arrays.fill(pivotRow, 0, items, 0);
        for (int row = 0; row < rows; row++) {
            if (multipliers[row] != 0) {
                subtract(pivotRow, -multipliers[row], denseRows[row]);
            }
        }
    }

    private static double[][] byRows(Matrix weights) {
        double[][] dense = new double[weights.rows][weights.items()];
        for (int item = 0; item < weights.items(); item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                dense[weights.row[entry]][item] = (double) weights.weight[entry];
            }
        }
        return dense;
    }

    private void flipPassedItems(int passed) {
        double[] load = new double[rows];
        for (int k = 0; k < passed; k++) {
            int item = breakpoints.variable(k);
            atOne[item] = !atOne[item];
            problem.weights.addTo(load, item, atOne[item] ? 1 : -1);
        }
        double[] change = inBasisTerms(load);
        for (int row = 0; row < rows; row++) {
            basicValue[row] -= change[row];
        }
    }

    private void pivot(int row, int entering, boolean leavesAtOne) {
        double[] load = new double[rows];
        if (entering < items) {
            problem.weights.addTo(load, entering, 1);
        } else {
            load[entering - items] = 1 / scale[entering - items];
        }
        double[] column = inBasisTerms(load);
        double priceStep = reduced[entering] / pivotRow[entering];
        for (int variable = 0; variable < items + rows; variable++) {
            reduced[variable] -= priceStep * pivotRow[variable];
        }
        double step = (basicValue[row] - (leavesAtOne ? 1 : 0)) / column[row];
        for (int i = 0; i < rows; i++) {
            inverse[row][i] /= column[row];
            basicValue[i] -= step * column[i];
        }
        for (int other = 0; other < rows; other++) {
            if (other != row) {
                subtract(inverse[other], column[other], inverse[row]);
            }
        }
        basicValue[row] = step + (atOne[entering] ? 1 : 0);
        inBasis[basic[row]] = false;
        atOne[basic[row]] = leavesAtOne;
        inBasis[entering] = true;
        basic[row] = entering;
    }

    /** Scales {@code load} in place, and multiplies it by the inverse of the basis. */
    private double[] inBasisTerms(double[] load) {
        double[] result = new double[rows];
        for (int row = 0; row < rows; row++) {
            load[row] *= scale[row];
        }
        for (int row = 0; row < rows; row++) {
            result[row] = Cholesky.dot(inverse[row], load, rows);
        }
        return result;
    }

    private Relaxation result() {
        double[] prices = new double[rows];
        double[] values = new double[items + rows];
        for (int item = 0; item < items; item++) {
            values[item] = atOne[item] ? 1 : 0;
        }
        for (int row = 0; row < rows; row++) {
            prices[row] = -reduced[items + row] * scale[row];
            values[basic[row]] = basicValue[row] > 0 ? Math.min(basicValue[row], 1) : 0;
        }
        return new Relaxation(problem, prices, Arrays.copyOf(values, items));
    }

    private static void subtract(double[] from, double times, double[] other) {
        for (int i = 0; i < other.length; i++) {
            from[i] -= times * other[i];
        }
    }
}
