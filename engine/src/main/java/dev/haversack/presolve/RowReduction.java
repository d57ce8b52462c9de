package dev.haversack.presolve;

import dev.haversack.problem.Divisors;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import java.util.Arrays;

/** Drops the rows that cannot bind, and divides the other rows and the profits by their greatest common divisors. */
final class RowReduction {
    private static final int DROPPED = -1;

    private RowReduction() {}

    static ResidualProblem apply(ResidualProblem residual) {
        Problem problem = residual.problem;
        long[] divisor = rowDivisors(problem.weights);
        long[] total = problem.weights.positiveTotals();
        int[] newRow = new int[problem.rows];
        long[] capacity = new long[problem.rows];
        int rows = 0;
        boolean rowsChange = false;
        for (int row = 0; row < problem.rows; row++) {
            // A rounded row may bind after all, and is then the only reason to take the items that make room in it.
            boolean binds = total[row] > problem.capacity[row]
                    || (residual.exactData != null && problem.hasNegativeWeight[row]);
            rowsChange |= !binds || divisor[row] > 1;
            newRow[row] = binds ? rows : DROPPED;
            if (binds) {
                capacity[rows++] = Math.floorDiv(problem.capacity[row], Math.max(divisor[row], 1));
            }
        }
        long unit = profitDivisor(problem.profit);
        if (!rowsChange && unit == 1) {
            return residual;
        }
        long[] profit = new long[problem.items];
        for (int item = 0; item < profit.length; item++) {
            profit[item] = problem.profit[item] / unit;
        }
        Matrix weights = rowsChange ? divide(problem.weights, newRow, rows, divisor) : problem.weights;
        return residual.rescale(new Problem(profit, weights, Arrays.copyOf(capacity, rows)), unit);
    }

    private static Matrix divide(Matrix from, int[] newRow, int rows, long[] divisor) {
        Matrix to = new Matrix(rows, new int[from.items() + 1], new int[from.entries()], new long[from.entries()]);
        int next = 0;
        for (int item = 0; item < from.items(); item++) {
            for (int entry = from.start[item]; entry < from.start[item + 1]; entry++) {
                int row = from.row[entry];
                if (newRow[row] != DROPPED) {
                    to.row[next] = newRow[row];
                    to.weight[next++] = from.weight[entry] / divisor[row];
                }
            }
            to.start[item + 1] = next;
        }
        return to;
    }

    private static long[] rowDivisors(Matrix weights) {
        long[] divisor = new long[weights.rows];
        for (int entry = 0; entry < weights.entries(); entry++) {
            if (divisor[weights.row[entry]] != 1) {
                divisor[weights.row[entry]] = Divisors.gcd(divisor[weights.row[entry]], weights.weight[entry]);
            }
        }
        return divisor;
    }

    private static long profitDivisor(long[] profits) {
        long divisor = 0;
        for (int item = 0; item < profits.length && divisor != 1; item++) {
            divisor = Divisors.gcd(divisor, profits[item]);
        }
        return Math.max(divisor, 1);
    }
}
