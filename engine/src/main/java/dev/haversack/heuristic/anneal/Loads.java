package dev.haversack.heuristic.anneal;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/**
 * A selection's profit, and an augmented Lagrangian penalty on the rows that may be overdrawn for a while: a multiplier
 * and a quadratic term for each. A penalty on overload alone would pin the load, and allow only exchanges of equal
 * weights.
 */
final class Loads {
    /** In typical weights, how far a load strays at any temperature. */
    private static final double SWAY = 0.8;

    /** How far each adaptation moves a row's resting load, as a share of its sway. */
    private static final double SHIFT = 0.03;

    long profit;
    long work;

    private final Problem problem;
    private final Matrix weights;
    private final double[] overload;
    private final double[] price;
    private final double[] sway;
    private final double[] stiffness;

    /** The room beyond which more is worth nothing. */
    private final double[] reach;

    private int overdrawn;

    /** The problem has only those rows. */
    Loads(Problem problem, double typicalProfit) {
        this.problem = problem;
        weights = problem.weights;
        overload = new double[problem.rows];
        price = new double[problem.rows];
        stiffness = new double[problem.rows];
        reach = new double[problem.rows];
        sway = weights.typical();
        for (int row = 0; row < problem.rows; row++) {
            overload[row] = (double) -problem.capacity[row];
            overdrawn += overload[row] > 0 ? 1 : 0;
            price[row] = typicalProfit / sway[row] / problem.rows;
            sway[row] *= SWAY;
        }
    }

    /** For assertions. The loads are sums in doubles, so only their count of overdrawn rows is exact. */
    boolean describe(boolean[] taken) {
        return profit == problem.profitOf(taken)
                && overdrawn == Arrays.stream(overload).filter(load -> load > 0).count();
    }

    boolean fit() {
        return overdrawn == 0;
    }

    /** Takes or leaves an item, and returns the gain in profit less charges. */
    double change(int item, boolean take) {
        int sign = take ? 1 : -1;
        profit += sign * problem.profit[item];
        double gain = (double) (sign * problem.profit[item]);
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            double before = overload[row];
            double after = before + (double) (sign * weights.weight[entry]);
            overload[row] = after;
            overdrawn += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
            double from = before + reach[row] > 0 ? before + reach[row] : 0;
            double to = after + reach[row] > 0 ? after + reach[row] : 0;
            gain -= stiffness[row] * (to - from) * (to + from);
        }
        work += 4 + 6L * (weights.start[item + 1] - weights.start[item]);
        return gain;
    }

    /** Moves the prices so that the walk is inside all capacities about half of the time. */
    void adapt(double temperature) {
        for (int row = 0; row < price.length; row++) {
            double excess = overload[row] / sway[row];
            double push = overdrawn == 0 ? Math.min(excess, -1) : excess > 0 ? Math.max(excess, 1) : 0;
            price[row] = Math.max(0, price[row] + SHIFT * Math.clamp(push, -10, 10) * temperature / sway[row]);
            stiffness[row] = temperature / (2 * sway[row] * sway[row]);
            reach[row] = price[row] / (2 * stiffness[row]);
        }
        work += 10L * price.length;
    }
}
