package dev.haversack;

import dev.haversack.lowering.Links;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Lowering;
import dev.haversack.lowering.Quantities;
import dev.haversack.lowering.Range;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.Tolerance;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A selection problem: choose the items with the best total value that meet every rule. The {@code of} factories make
 * the plain 0-1 multidimensional knapsack problem, whose rules are capacities of at least 0. {@link #maximise(long[])}
 * and {@link #minimise(long[])} start a {@link KnapsackBuilder} for any other. Items and constraints are numbered from
 * 0. Immutable and safe to share; the factories copy their arguments.
 *
 * <p>Numbers are exact, however many digits they have, and a double stands for the decimal that it prints as. Profits
 * and weights may be negative or zero, and have at most 1000 digits on either side of the point. The factories throw
 * {@link IllegalArgumentException}, naming the place, for what they cannot take.
 */
public final class Knapsack {
    /** As a quantity's upper limit, or negated as its lower one: no limit. */
    public static final long UNLIMITED = Quantities.UNLIMITED;

    /** As it was said. Every edit starts from this, and nothing that was derived from it is carried over. */
    private final UserModel model;

    private final BigDecimal tolerance;
    private final Lowering lowering;

    /** Null if bounding the quantities is too much work to do outside a solve's limits. */
    private final @Nullable Lowered lowered;

    Knapsack(UserModel said, BigDecimal tolerance) {
        this.model = Links.obeyLimits(said);
        this.tolerance = tolerance;
        lowering = new Lowering(Tolerance.widen(model, tolerance));
        lowered = lowering.lowerQuickly();
    }

    private Knapsack(Knapsack other, UserModel.Objective objective) {
        model = other.model.with(objective);
        tolerance = other.tolerance;
        lowering = other.lowering.with(objective);
        lowered = lowering.lowerAgain(other.lowered);
    }

    private static Knapsack plain(Amounts profits, Weights weights, BigDecimal[] capacities) {
        Inputs.checkCapacities(capacities);
        return new Knapsack(UserModel.plain(profits, weights, capacities), BigDecimal.ZERO);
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
        int[] everyItem = Inputs.everyItem(profits.length);
        List<Weights.Row> rows = new ArrayList<>();
        for (BigDecimal[] row : weights) {
            rows.add(new Weights.Row(everyItem, Inputs.amounts(row, "constraint " + rows.size())));
        }
        return plain(Inputs.amounts(profits, "profits"), Weights.ofRows(rows, profits.length), capacities);
    }

    /**
     * Makes a problem from doubles. Each stands for the decimal that {@link Double#toString(double)} prints, so 0.1 and
     * 0.2 fit a capacity of 0.3, and 0.30000000000000004 does not.
     *
     * @param profits the profit of each item
     * @param weights {@code weights[constraint][item]}
     * @param capacities the capacity of each constraint
     * @return the problem
     */
    public static Knapsack of(double[] profits, double[][] weights, double[] capacities) {
        Inputs.checkShape(profits.length, weights, capacities.length);
        int[] everyItem = Inputs.everyItem(profits.length);
        List<Weights.Row> rows = new ArrayList<>();
        for (double[] row : weights) {
            rows.add(new Weights.Row(everyItem, Inputs.amounts(row, () -> "weights[" + rows.size() + "]")));
        }
        return plain(
                Inputs.amounts(profits, () -> "profits"),
                Weights.ofRows(rows, profits.length),
                Inputs.decimals(capacities, "capacities"));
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
        return plain(Amounts.of(profits.clone(), 0), Weights.of(weights, new int[capacities.length]), exact);
    }

    /**
     * {@return a builder for a problem with rules that maximises the total profit}
     *
     * @param profits the profit of one of each item
     */
    public static KnapsackBuilder maximise(long[] profits) {
        return new KnapsackBuilder(false, Amounts.of(profits.clone(), 0));
    }

    /**
     * {@return a builder for a problem with rules that maximises the total profit}
     *
     * @param profits the profit of one of each item
     */
    public static KnapsackBuilder maximise(double[] profits) {
        return new KnapsackBuilder(false, Inputs.amounts(profits, () -> "profits"));
    }

    /**
     * {@return a builder for a problem with rules that maximises the total profit}
     *
     * @param profits the profit of one of each item
     */
    public static KnapsackBuilder maximise(BigDecimal[] profits) {
        return new KnapsackBuilder(false, Inputs.amounts(profits, "profits"));
    }

    /**
     * {@return a builder for a problem with rules that minimises the total cost}
     *
     * @param costs the cost of one of each item
     */
    public static KnapsackBuilder minimise(long[] costs) {
        return new KnapsackBuilder(true, Amounts.of(costs.clone(), 0));
    }

    /**
     * {@return a builder for a problem with rules that minimises the total cost}
     *
     * @param costs the cost of one of each item
     */
    public static KnapsackBuilder minimise(double[] costs) {
        return new KnapsackBuilder(true, Inputs.amounts(costs, () -> "costs"));
    }

    /**
     * {@return a builder for a problem with rules that minimises the total cost}
     *
     * @param costs the cost of one of each item
     */
    public static KnapsackBuilder minimise(BigDecimal[] costs) {
        return new KnapsackBuilder(true, Inputs.amounts(costs, "costs"));
    }

    /** {@return a builder that holds this problem, so that rules can be added to a copy of it} */
    public KnapsackBuilder toBuilder() {
        return new KnapsackBuilder(model, tolerance);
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
        List<Range> moved = new ArrayList<>();
        for (int i = 0; i < constraints(); i++) {
            Inputs.checkMorePlaces(model.weights().places(i), constraintPlaces[i], "constraint " + i);
            moved.add(model.ranges().get(i).movePointLeft(constraintPlaces[i]));
        }
        Inputs.checkMorePlaces(model.objective().values().places(), profitPlaces, "profits");
        return new Knapsack(
                model.with(
                        model.objective().movePointLeft(profitPlaces),
                        model.weights().movePointLeft(constraintPlaces),
                        moved),
                tolerance);
    }

    /**
     * Gives the same items other capacities, without copying the weights.
     *
     * @param capacities the new {@link #capacity} of each constraint; both limits of an equality move, and a
     *     {@linkplain #isLink link} stays one if it is given the capacity that it has
     * @return the changed problem
     */
    public Knapsack withCapacities(BigDecimal... capacities) {
        Inputs.checkLength("capacities", capacities.length, constraints(), "constraints");
        boolean plain = isPlain();
        if (plain) {
            Inputs.checkCapacities(capacities);
        }
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < capacities.length; i++) {
            BigDecimal capacity = plain ? capacities[i] : Inputs.number(capacities[i], "a capacity");
            ranges.add(
                    isLink(i) && capacity.compareTo(capacity(i)) == 0 ? Range.open() : range(i).withCapacity(capacity));
        }
        return new Knapsack(model.with(model.objective(), model.weights(), ranges), tolerance);
    }

    /**
     * Gives the same items other profits, or costs, without copying the weights, as a pricing loop does.
     *
     * @param profits the profit of one of each item
     * @return the changed problem
     * @throws IllegalArgumentException as {@link KnapsackBuilder#build()} does
     */
    public Knapsack withProfits(long[] profits) {
        return withProfits(Amounts.of(profits.clone(), 0));
    }

    /**
     * Gives the same items other profits, or costs, without copying the weights, as a pricing loop does.
     *
     * @param profits the profit of one of each item
     * @return the changed problem
     * @throws IllegalArgumentException as {@link KnapsackBuilder#build()} does
     */
    public Knapsack withProfits(double[] profits) {
        return withProfits(Inputs.amounts(profits, () -> "profits"));
    }

    private Knapsack withProfits(Amounts profits) {
        Inputs.checkLength("profits", profits.size(), items(), "items");
        return new Knapsack(this, new UserModel.Objective(minimises(), profits, constant()));
    }

    /**
     * Gives one constraint other limits, without copying the weights. A {@linkplain #isLink link} becomes an ordinary
     * constraint.
     *
     * @param constraint the constraint's number
     * @param lower the least total, or {@link Double#NEGATIVE_INFINITY} for none
     * @param upper the greatest total, or {@link Double#POSITIVE_INFINITY} for none; one of the two must be finite
     * @return the changed problem
     */
    public Knapsack withLimits(int constraint, Number lower, Number upper) {
        Range range = new Range(
                lower instanceof Double least && least == Double.NEGATIVE_INFINITY
                        ? null
                        : Inputs.number(lower, "the lower limit"),
                upper instanceof Double most && most == Double.POSITIVE_INFINITY
                        ? null
                        : Inputs.number(upper, "the upper limit"));
        if (range.isOpen()) {
            throw new IllegalArgumentException(constraintName(constraint) + " needs at least one limit");
        }
        List<Range> ranges = new ArrayList<>(model.ranges());
        ranges.set(constraint, range);
        return new Knapsack(model.with(model.objective(), model.weights(), ranges), tolerance);
    }

    /**
     * Lets a selection pass a limit by a little, for doubles that were computed and so miss it by rounding. Each limit
     * of a constraint that holds a fraction is widened by a share of its size, and a limit of 0 by that share of the
     * smallest weight. Solves and {@link #fits} are exact for the widened limits; the limits read back as written.
     *
     * @param share from 0 to 1, such as 1e-9, in place of any earlier one
     * @return the changed problem
     */
    public Knapsack withTolerance(double share) {
        Inputs.require(share >= 0 && share <= 1, "the tolerance", share, "from 0 to 1");
        return new Knapsack(model, BigDecimal.valueOf(share));
    }

    /** {@return the number of items} */
    public int items() {
        return model.items();
    }

    /** {@return the number of constraints} */
    public int constraints() {
        return model.rows();
    }

    /** {@return whether this is a problem that the {@code of} factories could have made} */
    public boolean isPlain() {
        return lowering.linear.isPlain();
    }

    /** {@return whether the best selection is the one of least value} */
    public boolean minimises() {
        return model.objective().minimises();
    }

    /** {@return what is added to the value of every selection} */
    public BigDecimal constant() {
        return model.objective().constant();
    }

    /**
     * {@return the profit of one of an item, or its cost if the problem minimises}
     *
     * @param item the item's number
     */
    public BigDecimal profit(int item) {
        return model.objective().values().get(item);
    }

    /**
     * {@return the name that an item was {@linkplain KnapsackBuilder#itemNames given}, or else "item" and its number}
     *
     * @param item the item's number
     */
    public String itemName(int item) {
        return model.itemName(Objects.checkIndex(item, items()));
    }

    /** {@return whether some item's quantity may be other than 0 and 1} */
    public boolean hasQuantities() {
        return model.quantities().goBeyondZeroAndOne();
    }

    /**
     * {@return the least quantity of an item, which may be minus {@link #UNLIMITED}}
     *
     * @param item the item's number
     */
    public long minQuantity(int item) {
        return model.quantities().lower(Objects.checkIndex(item, items()));
    }

    /**
     * {@return the greatest quantity of an item, which may be {@link #UNLIMITED}}
     *
     * @param item the item's number
     */
    public long maxQuantity(int item) {
        return model.quantities().upper(Objects.checkIndex(item, items()));
    }

    /**
     * {@return how much of a constraint one of an item uses}
     *
     * @param constraint the constraint's number
     * @param item the item's number
     */
    public BigDecimal weight(int constraint, int item) {
        return lowering.linear
                .weights()
                .get(Objects.checkIndex(constraint, constraints()), Objects.checkIndex(item, items()));
    }

    /**
     * {@return a constraint's upper limit, or its lower one if it has no other}
     *
     * @param constraint the constraint's number
     */
    public BigDecimal capacity(int constraint) {
        return range(constraint).capacity();
    }

    /**
     * {@return the least total that a constraint allows, if it has one}
     *
     * @param constraint the constraint's number
     */
    public Optional<BigDecimal> lowerLimit(int constraint) {
        return Optional.ofNullable(range(constraint).lower());
    }

    /**
     * {@return the greatest total that a constraint allows, if it has one}
     *
     * @param constraint the constraint's number
     */
    public Optional<BigDecimal> upperLimit(int constraint) {
        return Optional.ofNullable(range(constraint).upper());
    }

    /**
     * {@return the name by which a {@link Solution#conflict() conflict} lists a constraint}
     *
     * @param constraint the constraint's number
     */
    public String constraintName(int constraint) {
        return model.rowName(Objects.checkIndex(constraint, constraints()));
    }

    /**
     * {@return whether a constraint is a prerequisite or an exclusion} Its weights and its limit are then those of a
     * row that says the same in this problem, and may change when the problem does.
     *
     * @param constraint the constraint's number
     */
    public boolean isLink(int constraint) {
        // Every other constraint has a limit.
        return model.ranges().get(constraint).isOpen();
    }

    /**
     * {@return the constraints in which an item's weight is not zero, ascending}
     *
     * @param item the item's number
     */
    public int[] constraintsOf(int item) {
        Matrix weights = lowering.linear.weights().matrix;
        return Arrays.copyOfRange(weights.row, weights.start[item], weights.start[item + 1]);
    }

    /**
     * {@return the items whose weight in a constraint is not zero, ascending}
     *
     * @param constraint the constraint's number
     */
    public int[] itemsOf(int constraint) {
        return lowering.linear.weights().itemsOf(Objects.checkIndex(constraint, constraints()));
    }

    /**
     * {@return the exact value of a selection, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal profitOf(int[] selection) {
        return model.valueOf(checked(Selection.once(selection)));
    }

    /**
     * {@return the exact value of a selection, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     * @param quantities how often each of those is taken
     */
    public BigDecimal profitOf(int[] selection, long[] quantities) {
        return model.valueOf(checked(selection, quantities));
    }

    /**
     * {@return the exact total weight of a selection in each constraint, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     */
    public BigDecimal[] loadsOf(int[] selection) {
        return lowering.linear.loadsOf(checked(Selection.once(selection)));
    }

    /**
     * {@return the exact total weight of a selection in each constraint, whether or not it fits}
     *
     * @param selection item numbers, each once, in any order
     * @param quantities how often each of those is taken
     */
    public BigDecimal[] loadsOf(int[] selection, long[] quantities) {
        return lowering.linear.loadsOf(checked(selection, quantities));
    }

    /**
     * {@return whether a selection meets every rule, checked exactly}
     *
     * @param selection item numbers, each once, in any order
     */
    public boolean fits(int[] selection) {
        return lowering.model.allows(checked(Selection.once(selection)));
    }

    /**
     * {@return whether a selection meets every rule, checked exactly}
     *
     * @param selection item numbers, each once, in any order
     * @param quantities how often each of those is taken
     */
    public boolean fits(int[] selection, long[] quantities) {
        return lowering.model.allows(checked(selection, quantities));
    }

    @Override
    public String toString() {
        return "Knapsack[" + items() + " items, " + constraints() + " constraints]";
    }

    Lowering lowering() {
        return lowering;
    }

    @Nullable
    Lowered lowered() {
        return lowered;
    }

    private Range range(int constraint) {
        return (isLink(constraint) ? lowering.linear : model).ranges().get(constraint);
    }

    private Selection checked(int[] selection, long[] quantities) {
        Inputs.checkLength("quantities", quantities.length, selection.length, "items in the selection");
        return checked(new Selection(selection, quantities));
    }

    private Selection checked(Selection selection) {
        Inputs.checkItems("the selection", selection.items(), items());
        return selection;
    }
}
