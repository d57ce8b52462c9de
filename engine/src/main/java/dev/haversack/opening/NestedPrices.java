package dev.haversack.opening;

import dev.haversack.lp.Breakpoints;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Prices for very many local rows beside a few long ones. The long rows' prices follow the signs of their subgradients,
 * with steps that adapt as in Rprop (Riedmiller and Braun, 1993). After each step every local capacity gets its best
 * price by a line search, and the forest of {@link Prerequisites} by a pass from its leaves.
 */
final class NestedPrices {
    private static final int STEPS = 20;

    /** A row is long if it holds one item in so many. */
    private static final int LONG_ROW = 20;

    /** The logarithms of the factors by which a price moves. */
    private static final double FIRST_STEP = 0.5;

    private static final double LONGEST_STEP = 1.5;

    /** A long row that had no price starts with one that makes its capacity worth this share of the bound. */
    private static final double FIRST_SHARE = 0.02;

    private final Problem problem;
    private final Prerequisites prerequisites;
    private final Matrix byRow;
    private final int[] longRows;
    private final int[] localRows;
    private final Breakpoints breakpoints;
    private final double[] prices;

    /** At the prices of the capacities alone. */
    private final double[] reduced;

    /** For each long row, with the sign of its last move. */
    private final double[] step;

    /** Taking nothing must fit. */
    NestedPrices(Problem whole, Prerequisites prerequisites, BlockPrices start) {
        problem = withoutMisfits(whole);
        this.prerequisites = prerequisites;
        byRow = problem.weights.transposed();
        IntArrayList longOnes = new IntArrayList();
        IntArrayList localOnes = new IntArrayList();
        for (int row = 0; row < problem.rows; row++) {
            int size = byRow.start[row + 1] - byRow.start[row];
            if (!problem.hasNegativeWeight[row]) {
                (size > problem.items / LONG_ROW && problem.capacity[row] > 1 ? longOnes : localOnes).addInt(row);
            }
        }
        longRows = longOnes.toIntArray();
        localRows = localOnes.toIntArray();
        breakpoints = new Breakpoints(problem.items);
        prices = new double[problem.rows];
        reduced = new double[problem.items];
        Arrays.setAll(reduced, item -> (double) problem.profit[item]);
        step = new double[longRows.length];
        for (int row : longRows) {
            int budget = Arrays.binarySearch(start.blocks.rowOf(), row);
            double least = FIRST_SHARE / longRows.length * (double) start.bound() / (double) problem.capacity[row];
            reprice(row, budget < 0 ? 0 : Math.max(start.prices[budget], least));
        }
    }

    /** An item that fits beside nothing earns nothing, or it would raise the prices and the bound. */
    private static Problem withoutMisfits(Problem problem) {
        Matrix weights = problem.weights;
        long[] profit = problem.profit.clone();
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                int row = weights.row[entry];
                profit[item] = weights.weight[entry] > problem.capacity[row] && !problem.hasNegativeWeight[row]
                        ? 0
                        : profit[item];
            }
        }
        return problem.withProfits(profit, null);
    }

    /** The best that it passes, after at least one step. */
    Relaxation solve(Budget budget) {
        double[] best = prices;
        double leastBound = Double.POSITIVE_INFINITY;
        double[] closed = new double[problem.items];
        boolean goesOn = true;
        for (int done = 0; goesOn && done < STEPS; done++) {
            for (int row : localRows) {
                reprice(row, bestPriceOf(row));
            }
            System.arraycopy(reduced, 0, closed, 0, closed.length);
            double bound = prerequisites.close(closed, prices) + roughBound(closed);
            best = bound < leastBound ? prices.clone() : best;
            leastBound = Math.min(leastBound, bound);
            moveLongPrices(closed);
            goesOn = budget.spend(5L * problem.weights.entries() + 40L * localRows.length);
        }
        return new Relaxation(problem, best, new double[problem.items]);
    }

    private void reprice(int row, double price) {
        double rise = price - prices[row];
        prices[row] = price;
        for (int entry = byRow.start[row]; rise != 0 && entry < byRow.start[row + 1]; entry++) {
            reduced[byRow.row[entry]] -= rise * (double) byRow.weight[entry];
        }
    }

    /** That of the row's break item. Where the items before it fill the row exactly, halfway to the last of them. */
    private double bestPriceOf(int row) {
        breakpoints.clear();
        double load = 0;
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
            double weight = (double) byRow.weight[entry];
            double worth = reduced[byRow.row[entry]] + prices[row] * weight;
            if (worth > 0) {
                breakpoints.add(entry, -worth / weight, weight);
                load += weight;
            }
        }
        if (load <= (double) problem.capacity[row]) {
            return 0;
        }
        int passed = breakpoints.passWhileWeightBelow((double) problem.capacity[row] + 0.5);
        double room = (double) problem.capacity[row];
        double lastIn = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < passed; k++) {
            room -= (double) byRow.weight[breakpoints.variable(k)];
            lastIn = Math.max(lastIn, breakpoints.ratio(k));
        }
        return passed > 0 && room == 0 ? -(lastIn + breakpoints.ratio(passed)) / 2 : -breakpoints.ratio(passed);
    }

    private double roughBound(double[] closed) {
        double bound = 0;
        for (int row = 0; row < problem.rows; row++) {
            bound += prices[row] * (double) problem.capacity[row];
        }
        for (double gain : closed) {
            bound += gain > 0 ? gain : 0;
        }
        return bound;
    }

    private void moveLongPrices(double[] closed) {
        for (int k = 0; k < longRows.length; k++) {
            int row = longRows[k];
            double excess = -(double) problem.capacity[row];
            for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
                double gain = closed[byRow.row[entry]];
                // Break items are taken in part.
                excess += (double) byRow.weight[entry] * (gain > 1e-6 ? 1 : gain < -1e-6 ? 0 : 0.5);
            }
            double length = step[k] == 0 ? FIRST_STEP : Math.abs(step[k]) * (excess * step[k] > 0 ? 1.2 : 0.5);
            step[k] = Math.copySign(Math.min(length, LONGEST_STEP), excess);
            reprice(row, prices[row] * StrictMath.exp(step[k]));
        }
    }
}
