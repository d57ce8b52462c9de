package dev.haversack.lp;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;

/**
 * The LP relaxation for many rows, by the restarted Halpern primal-dual hybrid gradient method (PDHG), as in PDLP. An
 * iteration is one pass over the weights, and a few hundred give prices that are good enough to search with. A simplex
 * can need seconds for such an LP, and has little to show until it ends.
 *
 * <p>Rows are scaled to a largest weight of 1.
 */
public final class Pdhg {
    private static final int MOST_ROWS_FOR_SIMPLEX = 256;
    private static final long MOST_WORK_FOR_SIMPLEX = 100 * Budget.WORK_UNIT;
    private static final int ITERATIONS_PER_CHECK = 64;

    /** By then the bound is right to about four digits on hard sparse auctions, whose own gaps are far wider. */
    private static final int MOST_ITERATIONS = 8192;

    /** A run ends once its moves have shrunk to this share of its first, or once it is this share of all iterations. */
    private static final double ENOUGH_PROGRESS = 0.2;

    private static final double LONGEST_RUN = 0.36;

    /** In mean profits for each unit of weight. Restarts correct it. */
    private static final double FIRST_BALANCE = 4;

    /** The items' values or the rows' prices. */
    private static final class Side {
        final double[] anchor;
        final double[] point;

        /** Where the last step led from {@link #point}. Unlike that, it is within the variables' ranges. */
        final double[] stepped;

        /** The inverse of each variable's step length: the sum of its absolute weights. */
        final double[] stiffness;

        Side(int size) {
            anchor = new double[size];
            point = new double[size];
            stepped = new double[size];
            stiffness = new double[size];
        }

        double distanceTo(double[] other) {
            double total = 0;
            for (int k = 0; k < other.length; k++) {
                total += stiffness[k] * (stepped[k] - other[k]) * (stepped[k] - other[k]);
            }
            return Math.sqrt(total);
        }

        /** Goes twice as far as the step did, and then part of the way back to the anchor. */
        void advance(double pull) {
            for (int k = 0; k < point.length; k++) {
                point[k] = (1 - pull) * (2 * stepped[k] - point[k]) + pull * anchor[k];
            }
        }

        void restart() {
            System.arraycopy(stepped, 0, anchor, 0, anchor.length);
            System.arraycopy(stepped, 0, point, 0, point.length);
        }
    }

    private final Problem problem;
    private final double[] largest;
    private final double[] scaled;
    private final double[] load;
    private final Side values;
    private final Side prices;

    /** How much further prices move than values. */
    private double balance;

    private long iterations;
    private long runLength;
    private double firstMove;
    private boolean converged;

    public Pdhg(Problem problem) {
        this.problem = problem;
        Matrix weights = problem.weights;
        largest = weights.largest();
        scaled = new double[weights.entries()];
        load = new double[problem.rows];
        values = new Side(problem.items);
        prices = new Side(problem.rows);
        double profitTotal = 1;
        double weightTotal = 1;
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                scaled[entry] = (double) weights.weight[entry] / largest[weights.row[entry]];
                values.stiffness[item] += Math.abs(scaled[entry]);
                prices.stiffness[weights.row[entry]] += Math.abs(scaled[entry]);
            }
            profitTotal += Math.abs((double) problem.profit[item]);
            weightTotal += values.stiffness[item];
        }
        balance = FIRST_BALANCE * profitTotal / weightTotal;
    }

    /** Goes on from an earlier answer to the same LP. */
    public Pdhg(Problem problem, Relaxation start) {
        this(problem);
        System.arraycopy(start.values, 0, values.stepped, 0, problem.items);
        for (int row = 0; row < problem.rows; row++) {
            prices.stepped[row] = start.prices[row] * largest[row];
        }
        values.restart();
        prices.restart();
    }

    /**
     * Whether {@link DualSimplex} would keep the search waiting. Its inverse is dense, and it makes a few passes over
     * the weights for each row. On dense rows it is still the better, since gradient steps converge slowly there.
     */
    public static boolean suits(Problem problem) {
        long simplexWork = 4L * problem.rows * (problem.weights.entries() + 10L * problem.items);
        return problem.rows > MOST_ROWS_FOR_SIMPLEX || (problem.isSparse() && simplexWork > MOST_WORK_FOR_SIMPLEX);
    }

    public long workPerIteration() {
        return 3L * scaled.length / 2 + 6L * (problem.items + problem.rows);
    }

    /** Goes on for about this much work, unless it converges or the budget ends, and returns what the prices prove. */
    public Relaxation improve(long work, Budget budget) {
        Relaxation lp;
        long left = work;
        do {
            iterate(budget);
            lp = relaxation();
            converged = lp.isOptimalFor(problem);
            left -= ITERATIONS_PER_CHECK * workPerIteration();
        } while (budget.spend(2 * workPerIteration()) && left > 0 && !converged);
        return lp;
    }

    /** Whether more work would gain nothing. */
    public boolean converged() {
        return converged || iterations >= MOST_ITERATIONS;
    }

    private void iterate(Budget budget) {
        for (int left = ITERATIONS_PER_CHECK; left > 0 && budget.spend(workPerIteration()); left--) {
            stepValues();
            stepPrices();
            advanceOrRestart();
        }
    }

    private Relaxation relaxation() {
        double[] unscaled = new double[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            unscaled[row] = prices.stepped[row] / largest[row];
        }
        return new Relaxation(problem, unscaled, values.stepped.clone());
    }

    /** Moves each value along its reduced profit, and leaves in {@code load} what twice that move would weigh. */
    private void stepValues() {
        int[] start = problem.weights.start;
        int[] rowOf = problem.weights.row;
        for (int item = 0; item < problem.items; item++) {
            double reduced = (double) problem.profit[item];
            for (int entry = start[item]; entry < start[item + 1]; entry++) {
                reduced -= prices.point[rowOf[entry]] * scaled[entry];
            }
            double moved = values.point[item] + reduced / (balance * values.stiffness[item] + Double.MIN_NORMAL);
            values.stepped[item] = moved > 0 ? Math.min(moved, 1) : 0;
            double ahead = 2 * values.stepped[item] - values.point[item];
            for (int entry = start[item]; ahead != 0 && entry < start[item + 1]; entry++) {
                load[rowOf[entry]] += ahead * scaled[entry];
            }
        }
    }

    private void stepPrices() {
        for (int row = 0; row < problem.rows; row++) {
            double excess = load[row] - (double) problem.capacity[row] / largest[row];
            double moved = prices.point[row] + balance * excess / (prices.stiffness[row] + Double.MIN_NORMAL);
            prices.stepped[row] = moved > 0 ? moved : 0;
            load[row] = 0;
        }
    }

    private void advanceOrRestart() {
        double move = balance * values.distanceTo(values.point) + prices.distanceTo(prices.point);
        firstMove = runLength == 0 ? move : firstMove;
        iterations++;
        runLength++;
        if (runLength > 8 && (move < ENOUGH_PROGRESS * firstMove || runLength > LONGEST_RUN * iterations)) {
            double seen = prices.distanceTo(prices.anchor) / values.distanceTo(values.anchor);
            balance = seen > 0 && seen < 1e100 ? Math.sqrt(balance * seen) : balance;
            values.restart();
            prices.restart();
            runLength = 0;
        } else {
            values.advance(1.0 / (runLength + 1));
            prices.advance(1.0 / (runLength + 1));
        }
    }
}
