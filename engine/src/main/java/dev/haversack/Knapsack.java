package dev.haversack;

import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/**
 * A 0-1 multidimensional knapsack problem: choose the items with the greatest total profit whose weights stay within
 * every capacity. Items and constraints are numbered from 0. Immutable and safe to share; the factories copy their
 * arguments.
 *
 * <p>Numbers are exact. Profits and weights may be negative or zero; capacities must be at least 0, so that the empty
 * selection always fits. The profits, and the weights of each constraint, are held as 64-bit multiples of their finest
 * decimal place. Counted that way, each value must be below 2<sup>63</sup>, and so must the sum of the absolute profits
 * and the sum of the absolute weights of any constraint that has a negative one. The factories throw {@link
 * IllegalArgumentException}, naming the place, when a rule is broken.
 */
public final class Knapsack {
    private final Problem problem;
    private final int profitPlaces;
    private final int[] weightPlaces;
    private final BigDecimal[] capacities;

    private Knapsack(long[] profits, Matrix weights, int profitPlaces, int[] weightPlaces, BigDecimal[] capacities) {
        Inputs.checkProfitTotal(profits);
        this.problem = new Problem(profits, weights, Inputs.capacityUnits(capacities, weights, weightPlaces));
        this.profitPlaces = profitPlaces;
        this.weightPlaces = weightPlaces;
        this.capacities = capacities;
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
        int[] places = new int[weights.length];
        long[][] units = new long[weights.length][];
        for (int i = 0; i < weights.length; i++) {
            places[i] = Inputs.places(weights[i], "constraint " + i);
            units[i] = Inputs.units(weights[i], places[i], "constraint " + i);
        }
        Inputs.checkShape(profits.length, units, capacities.length);
        int profitPlaces = Inputs.places(profits, "profits");
        long[] profitUnits = Inputs.units(profits, profitPlaces, "profits");
        return new Knapsack(
                profitUnits, Matrix.ofRows(units, profits.length), profitPlaces, places, capacities.clone());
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

    private static Knapsack whole(long[] profits, Matrix weights, long[] capacities) {
        BigDecimal[] exact = new BigDecimal[capacities.length];
        for (int i = 0; i < exact.length; i++) {
            exact[i] = BigDecimal.valueOf(capacities[i]);
        }
        return new Knapsack(profits.clone(), weights, 0, new int[capacities.length], exact);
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
        int[] places = new int[constraints()];
        BigDecimal[] moved = new BigDecimal[constraints()];
        for (int i = 0; i < places.length; i++) {
            places[i] = Inputs.morePlaces(weightPlaces[i], constraintPlaces[i], "constraint " + i);
            moved[i] = capacities[i].movePointLeft(constraintPlaces[i]);
        }
        int newProfitPlaces = Inputs.morePlaces(this.profitPlaces, profitPlaces, "profits");
        return new Knapsack(problem.profit, problem.weights, newProfitPlaces, places, moved);
    }

    /**
     * Gives the same items other capacities, without copying the weights.
     *
     * @param capacities the capacity of each constraint, with any number of decimal places
     * @return the changed problem
     */
    public Knapsack withCapacities(BigDecimal... capacities) {
        Inputs.checkLength("capacities", capacities.length, constraints(), "constraints");
        return new Knapsack(problem.profit, problem.weights, profitPlaces, weightPlaces, capacities.clone());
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
        return profitOfUnits(problem.profit[item]);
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
        return BigDecimal.valueOf(problem.weights.get(constraint, item), weightPlaces[constraint]);
    }

    /**
     * {@return a constraint's capacity}
     *
     * @param constraint the constraint's number
     */
    public BigDecimal capacity(int constraint) {
        return capacities[constraint];
    }

    /**
     * {@return the constraints in which an item's weight is not zero, ascending}
     *
     * @param item the item's number
     */
    public int[] constraintsOf(int item) {
        Matrix weights = problem.weights;
        return Arrays.copyOfRange(weights.row, weights.start[item], weights.start[item + 1]);
    }

    /**
     * {@return the exact total profit of a selection, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal profitOf(int[] selection) {
        return profitOfUnits(problem.profitOf(Inputs.taken(selection, items())));
    }

    /**
     * {@return the exact total weight of a selection in each constraint, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal[] loadsOf(int[] selection) {
        boolean[] taken = Inputs.taken(selection, items());
        Matrix weights = problem.weights;
        // High and low halves are summed apart, because an overweight selection can pass 64 bits.
        long[] high = new long[constraints()];
        long[] low = new long[constraints()];
        for (int item = 0; item < taken.length; item++) {
            for (int entry = weights.start[item]; taken[item] && entry < weights.start[item + 1]; entry++) {
                high[weights.row[entry]] += weights.weight[entry] >> 32;
                low[weights.row[entry]] += weights.weight[entry] & 0xFFFF_FFFFL;
            }
        }
        BigDecimal[] loads = new BigDecimal[constraints()];
        for (int i = 0; i < loads.length; i++) {
            loads[i] = BigDecimal.valueOf(high[i], weightPlaces[i])
                    .multiply(BigDecimal.valueOf(1L << 32))
                    .add(BigDecimal.valueOf(low[i], weightPlaces[i]));
        }
        return loads;
    }

    /**
     * {@return whether a selection stays within every capacity, checked exactly}
     *
     * @param selection item numbers, each once, in any order
     */
    public boolean fits(int[] selection) {
        return problem.fits(Inputs.taken(selection, items()), new long[constraints()]);
    }

    @Override
    public String toString() {
        return "Knapsack[" + items() + " items, " + constraints() + " constraints]";
    }

    Problem problem() {
        return problem;
    }

    BigDecimal profitOfUnits(long units) {
        return BigDecimal.valueOf(units, profitPlaces);
    }

    /** The fewest profit units that are worth at least {@code profit}. */
    long unitsReaching(BigDecimal profit) {
        return -Inputs.floorUnits(profit.negate(), profitPlaces);
    }
}
