package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.work.Budget;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Mixed-integer rounding (MIR) cuts with complementation, after Marchand and Wolsey (2001), in whole numbers. Each
 * column is measured from the bound that the point is nearer to. The result is multiplied through so that no fraction
 * is left, and no weight of it is larger than the one that it came from.
 */
final class MirCuts {
    private static final int MOST_DIVISORS = 6;

    /** A remainder nearer than this to 0 or to the divisor makes a cut that is weak or badly scaled. */
    private static final double LEAST_REMAINDER = 0.01;

    private final Inequality row;
    private final long[] upper;
    private final boolean[] fromTop;
    private final long[] weight;
    private final double[] value;
    private long limit;
    private long divisor = 1;
    private long remainder;
    private long work;

    MirCuts(Inequality row, long[] upper, double[] values) {
        this.row = row;
        this.upper = upper;
        fromTop = new boolean[row.size()];
        weight = row.weights().clone();
        value = new double[row.size()];
        limit = row.rhs();
        for (int k = 0; k < value.length; k++) {
            value[k] = values[row.columns()[k]];
            if (2 * value[k] > (double) upper[row.columns()[k]]) {
                turn(k);
            }
        }
    }

    /** The deepest cut that a search over divisors and ends finds, after Marchand and Wolsey. */
    static @Nullable Inequality of(Inequality row, long[] upper, double[] values, Budget budget) {
        MirCuts rounding = new MirCuts(row, upper, values);
        Inequality cut = rounding.search() ? rounding.cut() : null;
        budget.spend(200 + 10L * row.size() + rounding.work);
        return cut;
    }

    private boolean search() {
        IntArrayList inside = new IntArrayList();
        for (int k = 0; k < value.length && inside.size() < MOST_DIVISORS; k++) {
            if (value[k] > NodeLp.TOLERANCE) {
                inside.addInt(k);
            }
        }
        double deepest = 0;
        long best = 0;
        for (int next = 0; next < inside.size() + 3; next++) {
            long candidate =
                    next < inside.size() ? Math.abs(weight[inside.getInt(next)]) : best >> (next - inside.size() + 1);
            double depth = depth(candidate);
            best = depth > deepest ? candidate : best;
            deepest = Math.max(deepest, depth);
        }
        for (int next = 0; next < inside.size() && best > 0; next++) {
            turn(inside.getInt(next));
            double depth = depth(best);
            if (depth <= deepest) {
                turn(inside.getInt(next));
            }
            deepest = Math.max(deepest, depth);
        }
        return divideBy(best);
    }

    private void turn(int k) {
        long range = upper[row.columns()[k]];
        fromTop[k] = !fromTop[k];
        limit -= weight[k] * range;
        weight[k] = -weight[k];
        value[k] = (double) range - value[k];
    }

    private double depth(long candidate) {
        if (!divideBy(candidate)) {
            return 0;
        }
        double excess = (double) -rounded(limit);
        double squares = 1;
        for (int k = 0; k < weight.length; k++) {
            double term = (double) rounded(weight[k]);
            excess += term * value[k];
            squares += term * term;
        }
        work += 8L * weight.length;
        return excess / Math.sqrt(squares);
    }

    /** Says whether this divisor gives a cut worth having. */
    boolean divideBy(long newDivisor) {
        divisor = Math.max(newDivisor, 1);
        remainder = Math.floorMod(limit, divisor);
        double share = (double) remainder / (double) divisor;
        return share > LEAST_REMAINDER && share < 1 - LEAST_REMAINDER;
    }

    /** What the rounding makes of the weight of any whole number that is at least 0. */
    long rounded(long number) {
        long quotient = Math.floorDiv(number, divisor);
        return quotient * (divisor - remainder) + Math.max(0, number - quotient * divisor - remainder);
    }

    Inequality cut() {
        long[] weights = new long[weight.length];
        long cutLimit = rounded(limit);
        for (int k = 0; k < weights.length; k++) {
            weights[k] = fromTop[k] ? -rounded(weight[k]) : rounded(weight[k]);
            cutLimit += fromTop[k] ? weights[k] * upper[row.columns()[k]] : 0;
        }
        return Inequality.sorted(weights.length, row.columns(), weights, cutLimit);
    }
}
