package dev.haversack.lp;

import dev.haversack.highs.Highs;
import dev.haversack.highs.LpResult;
import dev.haversack.highs.MipResult;
import dev.haversack.highs.Program;
import dev.haversack.highs.RunLimits;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;

/** A problem as HiGHS takes it: in doubles, with large numbers scaled by powers of two into the range it handles. */
public final class HighsProblem {
    private static final int LARGEST_EXPONENT = 20;

    private final Problem problem;
    private final Program program;
    private final double[] rowScale;
    private final double profitScale;

    public HighsProblem(Problem problem) {
        this.problem = problem;
        Matrix weights = problem.weights;
        rowScale = weights.largest();
        double[] capacities = new double[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            rowScale[row] = scaleFor(rowScale[row]);
            capacities[row] = (double) problem.capacity[row] * rowScale[row];
        }
        double[] entries = new double[weights.entries()];
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry] = (double) weights.weight[entry] * rowScale[weights.row[entry]];
        }
        double largestProfit = 1;
        for (long profit : problem.profit) {
            largestProfit = Math.max(largestProfit, Math.abs((double) profit));
        }
        profitScale = scaleFor(largestProfit);
        double[] profits = new double[problem.items];
        for (int item = 0; item < profits.length; item++) {
            profits[item] = (double) problem.profit[item] * profitScale;
        }
        program = new Program(profits, weights.start, weights.row, entries, capacities);
    }

    /** The LP relaxation. If HiGHS does not finish, the prices are zero and the bound is the trivial one. */
    public Relaxation relax(Highs highs, RunLimits limits) {
        LpResult result = highs.relax(program, limits);
        double[] prices = new double[problem.rows];
        double[] values = new double[problem.items];
        if (result.optimal()) {
            for (int row = 0; row < prices.length; row++) {
                prices[row] = result.prices()[row] * rowScale[row] / profitScale;
            }
            for (int item = 0; item < values.length; item++) {
                values[item] = Math.clamp(result.values()[item], 0, 1);
            }
        }
        return new Relaxation(problem, prices, values);
    }

    /** Looks for a selection worth more than {@code cutoff}. What comes back is unchecked. */
    public MipResult solve(Highs highs, long cutoff, RunLimits limits) {
        return highs.solve(program, (double) cutoff * profitScale, limits);
    }

    private static double scaleFor(double largest) {
        return Math.scalb(1.0, Math.min(0, LARGEST_EXPONENT - Math.getExponent(largest)));
    }
}
