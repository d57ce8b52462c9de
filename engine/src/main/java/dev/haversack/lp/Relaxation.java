package dev.haversack.lp;

import dev.haversack.problem.Greedy;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;

/**
 * The Lagrangian dual bound of some prices on the rows, made safe against rounding (Neumaier and Shcherbina, 2004).
 * With prices {@code u ≥ 0} and reduced profits {@code r = p − uW}, no selection earns more than {@code u·c + Σ max(r,
 * 0)}, and one that goes against the sign of {@code r[j]} earns {@code |r[j]|} less. That holds for any prices, so an
 * inexact LP only weakens the bound. Every other safe dual bound in the engine rests on this lemma.
 */
public final class Relaxation {
    private static final double TOLERANCE = 1e-9;

    public final double[] prices;
    public final double[] reduced;

    /** Each item's value in the LP solution, from 0 to 1. It only steers the search. */
    public final double[] values;

    private final double dualBound;
    private final double margin;
    private final long trivialBound;

    public Relaxation(Problem problem, double[] prices, double[] values) {
        this.prices = new double[problem.rows];
        this.reduced = new double[problem.items];
        this.values = values;
        this.trivialBound = problem.positiveProfit();
        double total = 0;
        double magnitude = 0;
        for (int row = 0; row < problem.rows; row++) {
            this.prices[row] = prices[row] > 0 && prices[row] < 1e100 ? prices[row] : 0;
            total += this.prices[row] * (double) problem.capacity[row];
            magnitude += this.prices[row] * Math.abs((double) problem.capacity[row]);
        }
        Matrix weights = problem.weights;
        for (int item = 0; item < problem.items; item++) {
            double cost = 0;
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                double term = this.prices[weights.row[entry]] * (double) weights.weight[entry];
                cost += term;
                magnitude += Math.abs(term);
            }
            reduced[item] = (double) problem.profit[item] - cost;
            total += Math.max(reduced[item], 0);
            magnitude += Math.abs((double) problem.profit[item]);
        }
        // Twice the margin: once for the total, and once for the reduced profit that callers take off it.
        margin = 2 * roundingMargin(problem.items + problem.rows, magnitude);
        dualBound = total + margin;
    }

    /**
     * More than the rounding error of a sum in doubles of {@code terms} products whose sizes total {@code magnitude}.
     */
    public static double roundingMargin(int terms, double magnitude) {
        return (terms + 8.0) * 0x1p-52 * magnitude;
    }

    /** No selection earns more. */
    public long bound() {
        return wholeBound(dualBound);
    }

    /** No selection that goes against this item's reduced profit earns more. */
    public long boundAgainst(int item) {
        return wholeBound(dualBound - Math.abs(reduced[item]));
    }

    /** The bound before rounding down. */
    public double dualBound() {
        return dualBound;
    }

    /** The number of items in the LP solution. */
    public double count() {
        double count = 0;
        for (double value : values) {
            count += value;
        }
        return count;
    }

    /**
     * Whether the values fit and earn what the prices allow, both to about nine digits. That only decides when an LP
     * solver stops.
     */
    boolean isOptimalFor(Problem problem) {
        double[] load = new double[problem.rows];
        double profit = 0;
        for (int item = 0; item < problem.items; item++) {
            if (values[item] > 0) {
                problem.weights.addTo(load, item, values[item]);
                profit += values[item] * (double) problem.profit[item];
            }
        }
        boolean optimal = profit >= dualBound - margin - TOLERANCE * Math.abs(dualBound);
        for (int row = 0; row < problem.rows; row++) {
            double capacity = (double) problem.capacity[row];
            optimal &= load[row] <= capacity + TOLERANCE * Math.abs(capacity) + 1e-6;
        }
        return optimal;
    }

    /** A selection near the values: what fits of the items, taken in the LP's order of liking. */
    public boolean[] rounded(Problem problem, Budget budget) {
        double[] reluctance = new double[problem.items];
        for (int item = 0; item < problem.items; item++) {
            reluctance[item] = values[item] > 0 ? -values[item] : Math.abs(reduced[item]);
        }
        boolean[] greedy = Greedy.inOrder(problem, reluctance, budget);
        if (!problem.hasNegativeWeights()) {
            return greedy;
        }
        // One at a time, an item is refused if what it needs comes later.
        boolean[] nearest = new boolean[problem.items];
        for (int item = 0; item < problem.items; item++) {
            nearest[item] = values[item] > 0.5;
        }
        long[] slack = new long[problem.rows];
        boolean better = problem.profitOf(nearest) > problem.profitOf(greedy) || !problem.fits(greedy, slack);
        return better && problem.fits(nearest, slack) ? nearest : greedy;
    }

    /** The same prices, applied to a problem that has the same rows and only the given items. */
    public Relaxation restrictTo(Problem smaller, int[] items) {
        double[] kept = new double[items.length];
        for (int k = 0; k < items.length; k++) {
            kept[k] = values[items[k]];
        }
        return new Relaxation(smaller, prices, kept);
    }

    private long wholeBound(double value) {
        return Math.min((long) Math.floor(value), trivialBound);
    }
}
