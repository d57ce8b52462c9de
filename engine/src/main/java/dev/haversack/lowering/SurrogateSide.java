package dev.haversack.lowering;

import dev.haversack.lp.DualSimplex;
import dev.haversack.problem.Amounts;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Weights;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A surrogate constraint that limits all the wide items at once. An LP in doubles looks for a direction in which they
 * can grow for ever. If there is none, its duals weigh the sides into one. Any multipliers give a true side, so
 * rounding can only make it useless.
 */
final class SurrogateSide {
    /** The LP's inverse is dense. */
    private static final int MOST_ROWS = 2000;

    private static final double LP_UNITS = 1e12;

    private final VariableBounds bounds;
    private final boolean[] wide;
    private final List<Side> used = new ArrayList<>();
    private long entries;

    SurrogateSide(List<Side> sides, VariableBounds bounds) {
        this.bounds = bounds;
        wide = new boolean[bounds.lower.length];
        for (int item : bounds.itemsWiderThan(VariableBounds.WIDE)) {
            wide[item] = true;
        }
        for (Side side : sides.reversed()) {
            if (used.size() < MOST_ROWS && largestWideWeight(side).signum() > 0) {
                used.add(side);
                entries += side.items().length;
            }
        }
    }

    /** Roughly the work of {@link #find}: two iterations a row. */
    double work() {
        double rows = used.size();
        return 2 * rows * (rows * rows + (double) entries + 10.0 * wide.length);
    }

    Side find(Budget budget) {
        BigDecimal[] scales = new BigDecimal[used.size()];
        List<Weights.Row> rows = new ArrayList<>();
        for (Side side : used) {
            BigDecimal scale = BigDecimal.valueOf(LP_UNITS).divide(largestWideWeight(side), MathContext.DECIMAL64);
            scales[rows.size()] = scale;
            rows.add(towardsLongEnds(side, scale));
        }
        long[] growth = new long[wide.length];
        Arrays.setAll(growth, item -> wide[item] ? 1 : 0);
        Problem cone = new Problem(growth, Weights.ofRows(rows, wide.length).matrix, new long[rows.size()]);
        return sum(DualSimplex.solve(cone, budget).prices, scales);
    }

    private BigDecimal largestWideWeight(Side side) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int k = 0; k < side.items().length; k++) {
            largest = wide[side.items()[k]] ? largest.max(side.weights()[k].abs()) : largest;
        }
        return largest;
    }

    private Weights.Row towardsLongEnds(Side side, BigDecimal scale) {
        long[] weights = new long[side.items().length];
        for (int k = 0; k < weights.length; k++) {
            int item = side.items()[k];
            weights[k] = wide[item] ? side.weights()[k].multiply(scale).longValue() * bounds.longDirection(item) : 0;
        }
        return new Weights.Row(side.items(), Amounts.of(weights, 0));
    }

    private Side sum(double[] duals, BigDecimal[] scales) {
        BigDecimal[] weights = new BigDecimal[wide.length];
        Arrays.fill(weights, BigDecimal.ZERO);
        BigDecimal limit = BigDecimal.ZERO;
        for (int row = 0; row < duals.length; row++) {
            Side side = used.get(row);
            BigDecimal multiplier = BigDecimal.valueOf(duals[row]).multiply(scales[row]);
            limit = limit.add(multiplier.multiply(side.rhs()));
            for (int k = 0; k < side.items().length; k++) {
                weights[side.items()[k]] = weights[side.items()[k]].add(multiplier.multiply(side.weights()[k]));
            }
        }
        return Side.dense(weights, limit);
    }
}
