package dev.haversack.lp;

import dev.haversack.problem.Problem;
import dev.haversack.structure.Groups;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;

/**
 * The LP relaxation where most rows only state groups. It needs prices for the other rows alone, and finds them by
 * cooling {@link SmoothPrices} until the bound stops falling. A group's own price is then the reduced profit of its
 * best item.
 */
public final class GroupLp {
    /** With fewer rows in all, the simplex is as quick, and exact. */
    private static final int LEAST_ROWS = 100;

    private static final int MOST_PRICED_ROWS = 128;
    private static final double COOLING = 0.25;
    private static final int COOLINGS = 9;

    private GroupLp() {}

    public static boolean suits(Problem problem, Structure structure) {
        return structure.groups.count > structure.priced.rows
                && problem.rows >= LEAST_ROWS
                && structure.priced.rows <= MOST_PRICED_ROWS;
    }

    public static Relaxation solve(Problem problem, Structure structure, Budget budget) {
        SmoothPrices smooth = new SmoothPrices(structure, 0);
        double temperature = 1;
        for (long profit : problem.profit) {
            temperature += Math.abs((double) profit) / problem.items;
        }
        double[] largest = structure.priced.weights.largest();
        for (int row = 0; row < largest.length; row++) {
            smooth.prices[row] = temperature / largest[row] / largest.length;
        }
        for (int step = 0; step == 0 || (step < COOLINGS && budget.spend(0)); step++, temperature *= COOLING) {
            smooth.settleAt(temperature, temperature, budget);
        }
        return relaxation(problem, structure, smooth);
    }

    private static Relaxation relaxation(Problem problem, Structure structure, SmoothPrices smooth) {
        double[] prices = new double[problem.rows];
        for (int row = 0; row < smooth.prices.length; row++) {
            prices[structure.pricedRows[row]] = smooth.prices[row];
        }
        Groups groups = structure.groups;
        for (int group = 0; group < groups.count; group++) {
            double gain = smooth.choices.gain(group);
            prices[gain >= 0 ? groups.atMostRow[group] : groups.atLeastRow[group]] = Math.abs(gain);
        }
        double[] values = new double[problem.items];
        for (int item = 0; item < values.length; item++) {
            values[item] = smooth.choices.chance(item);
        }
        return new Relaxation(problem, prices, values);
    }
}
