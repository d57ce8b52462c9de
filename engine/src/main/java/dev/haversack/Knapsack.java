package dev.haversack;

import dev.haversack.lowering.Rounding;
import dev.haversack.model.Amounts;
import dev.haversack.model.ExactProblem;
import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/**
 * A 0-1 multidimensional knapsack problem: choose the items with the greatest total profit whose weights stay within
 * every capacity. Items and constraints are numbered from 0. Immutable and safe to share; the factories copy their
 * arguments.
 *
 * <p>Numbers are exact, however many digits they have. Profits and weights may be negative or zero; capacities must be at
 * least 0, so that the empty selection always fits. A profit or weight has at most 1000 digits on either side of its
 * point. The factories throw {@link IllegalArgumentException}, naming the place, when a rule is broken.
 */
public final class Knapsack {
    private final ExactProblem exact;
    private final Problem problem;
    private final BigDecimal profitUnit;

    private Knapsack(Amounts profits, Weights weights, BigDecimal[] capacities) {
        Inputs.checkCapacities(capacities);
        exact = new ExactProblem(profits, weights, capacities);
        Rounding rounding = new Rounding(exact);
        problem = rounding.problem;
        profitUnit = rounding.profitUnit;
    }

    /**
     * Makes a problem from whole numbers.
     *
     * @param profits the profit of each item
     * @param weights {@code weights[constraint][item]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack of(long[] profits, long[][] weights, long[] capacities) {
        Inputs.checkShape(profits.length, weights, capacities.length);
        return whole(profits, Matrix.ofRows(weights, profits.length), capacities);
    }

    /**
     * Makes a problem from decimals, which keep their exact values.
     *
     * @param profits the profit of each item
     * @param weights {@code weights[constraint][item]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack of(BigDecimal[] profits, BigDecimal[][] weights, BigDecimal[] capacities) {
        Inputs.checkShape(profits.length, weights, capacities.length);
        return new Knapsack(
                Inputs.amounts(profits, "profits"), Inputs.rows(weights, profits.length), capacities.clone());
    }

    /**
     * Makes a problem from doubles. Each stands for the decimal that {@link Double#toString(double)} prints, so 0.1 and 0.2
     * fit a capacity of 0.3, and 0.30000000000000004 does not.
     *
     * @param profits the profit of each item
     * @param weights {@code weights[constraint][item]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack of(double[] profits, double[][] weights, double[] capacities) {
        BigDecimal[][] rows = new BigDecimal[weights.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Inputs.decimals(weights[i], "weights[" + i + "]");
        }
        return of(Inputs.decimals(profits, "profits"), rows, Inputs.decimals(capacities, "capacities"));
    }

    /**
     * Makes a problem from sparse columns, for items that each use few of many constraints.
     *
     * @param profits the profit of each item
     * @param constraints {@code constraints[item]} lists the constraints that the item uses, each once, in any order
     * @param weights {@code weights[item][k]} is the item's weight in {@code constraints[item][k]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack ofColumns(long[] profits, int[][] constraints, long[][] weights, long[] capacities) {
        return whole(profits, Inputs.columns(profits.length, constraints, weights, capacities.length), capacities);
    }

    /**
     * Makes a problem from sparse columns of decimals, which keep their exact values.
     *
     * @param profits the profit of each item
     * @param constraints {@code constraints[item]} lists the constraints that the item uses, each once, in any order
     * @param weights {@code weights[item][k]} is the item's weight in {@code constraints[item][k]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack ofColumns(
            BigDecimal[] profits, int[][] constraints, BigDecimal[][] weights, BigDecimal[] capacities) {
        Weights exact = Inputs.columns(profits.length, constraints, weights, capacities.length);
        return new Knapsack(Inputs.amounts(profits, "profits"), exact, capacities.clone());
    }

    private static Knapsack whole(long[] profits, Matrix weights, long[] capacities) {
        BigDecimal[] exact = new BigDecimal[capacities.length];
        for (int i = 0; i < exact.length; i++) {
            exact[i] = BigDecimal.valueOf(capacities[i]);
        }
        return new Knapsack(Amounts.of(profits.clone(), 0), Weights.of(weights, new int[capacities.length]), exact);
    }

    /**
     * Moves decimal points to the left, for data kept in cents or other fixed-point units: with 2 places, 1999 becomes
     * 19.99. This gives large problems decimals without an object for each number.
     *
     * @param profitPlaces places for the profits, at least 0
     * @param constraintPlaces places for the weights and the capacity of each constraint, at least 0
     * @return the rescaled problem, which has the same best selections
     */
    public Knapsack movePointLeft(int profitPlaces, int[] constraintPlaces) {
        Inputs.checkLength("constraintPlaces", constraintPlaces.length, constraints(), "constraints");
        BigDecimal[] moved = new BigDecimal[constraints()];
        for (int i = 0; i < moved.length; i++) {
            Inputs.checkMorePlaces(exact.weights().places(i), constraintPlaces[i], "constraint " + i);
            moved[i] = capacity(i).movePointLeft(constraintPlaces[i]);
        }
        Inputs.checkMorePlaces(exact.profits().places, profitPlaces, "profits");
        return new Knapsack(
                exact.profits().movePointLeft(profitPlaces), exact.weights().movePointLeft(constraintPlaces), moved);
    }

    /**
     * Gives the same items other capacities, without copying the weights.
     *
     * @param capacities the capacity of each constraint, with any number of decimal places
     * @return the changed problem
     */
    public Knapsack withCapacities(BigDecimal... capacities) {
        Inputs.checkLength("capacities", capacities.length, constraints(), "constraints");
        return new Knapsack(exact.profits(), exact.weights(), capacities.clone());
    }

    /** {@return the number of items} */
    public int items() {
        return problem.items;
    }

    /** {@return the number of constraints} */
    public int constraints() {
        return problem.rows;
    }

    /**
     * {@return an item's profit}
     *
     * @param item the item's number
     */
    public BigDecimal profit(int item) {
        return exact.profits().get(item);
    }

    /**
     * {@return how much of a constraint an item uses}
     *
     * @param constraint the constraint's number
     * @param item the item's number
     */
    public BigDecimal weight(int constraint, int item) {
        Objects.checkIndex(constraint, constraints());
        Objects.checkIndex(item, items());
        return exact.weights().get(constraint, item);
    }

    /**
     * {@return a constraint's capacity}
     *
     * @param constraint the constraint's number
     */
    public BigDecimal capacity(int constraint) {
        return exact.capacities()[constraint];
    }

    /**
     * {@return the constraints in which an item's weight is not zero, ascending}
     *
     * @param item the item's number
     */
    public int[] constraintsOf(int item) {
        Matrix weights = exact.weights().matrix;
        return Arrays.copyOfRange(weights.row, weights.start[item], weights.start[item + 1]);
    }

    /**
     * {@return the exact total profit of a selection, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal profitOf(int[] selection) {
        Inputs.taken(selection, items());
        return exact.profits().sum(selection);
    }

    /**
     * {@return the exact total weight of a selection in each constraint, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal[] loadsOf(int[] selection) {
        Inputs.taken(selection, items());
        return exact.weights().loads(selection);
    }

    /**
     * {@return whether a selection stays within every capacity, checked exactly}
     *
     * @param selection item numbers, each once, in any order
     */
    public boolean fits(int[] selection) {
        Inputs.taken(selection, items());
        return exact.fits(selection);
    }

    @Override
    public String toString() {
        return "Knapsack[" + items() + " items, " + constraints() + " constraints]";
    }

    Problem problem() {
        return problem;
    }

    BigDecimal profitUnit() {
        return profitUnit;
    }
}
