package dev.haversack;

import dev.haversack.lowering.Link;
import dev.haversack.lowering.Quantities;
import dev.haversack.lowering.Range;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.Amounts;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rules of a problem. Items are taken once or not at all until {@link #quantity} says otherwise.
 * Constraints are numbered in the order in which they are added. Methods copy their arrays, and throw
 * {@link IllegalArgumentException} for an unknown item or a number that is not finite. Not thread-safe.
 *
 * {@snippet :
 * KnapsackBuilder plan = Knapsack.maximise(profits);
 * plan.row(cost).atMost(800_000).named("budget");
 * plan.count(northernSites).between(1, 2);
 * Knapsack problem = plan.requires(portal, network).force(roof).quantity(bolts, 0, 9).build();
 * }
 */
public final class KnapsackBuilder {
    private final int[] everyItem;
    /** Empty until some item gets a range other than from 0 to 1. */
    private long[] least = new long[0];

    private long[] most = new long[0];
    private final BitSet forced = new BitSet(0);
    private final BitSet forbidden = new BitSet(0);
    private final List<Row> rows = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Weights.Row noTerms = new Weights.Row(new int[0], Amounts.of(new long[0], 0));
    private BigDecimal tolerance = BigDecimal.ZERO;
    private UserModel.Objective objective;
    private List<String> itemNames = List.of();

    KnapsackBuilder(boolean minimises, Amounts values) {
        objective = new UserModel.Objective(minimises, values, BigDecimal.ZERO);
        everyItem = Inputs.everyItem(values.size());
    }

    KnapsackBuilder(UserModel from, BigDecimal tolerance) {
        this(from.objective().minimises(), from.objective().values());
        this.tolerance = tolerance;
        objective = from.objective();
        itemNames = from.itemNames();
        least = from.quantities().lowest().clone();
        most = from.quantities().highest().clone();
        forced.or(from.quantities().forced());
        forbidden.or(from.quantities().forbidden());
        for (Weights.Row terms : from.weights().rows()) {
            Row row = new Row(terms);
            row.range = from.ranges().get(rows.size());
            row.name = from.rowNames().get(rows.size());
            rows.add(row);
        }
        links.addAll(from.links());
    }

    /**
     * {@return a new constraint on a total over all items}
     *
     * @param weights the weight of one of each item
     */
    public Row row(long[] weights) {
        return row(everyItem, weights);
    }

    /**
     * {@return a new constraint on a total over some items}
     *
     * @param items item numbers, each once
     * @param weights the weight of one of each of those
     */
    public Row row(int[] items, long[] weights) {
        return add(items, Amounts.of(weights.clone(), 0));
    }

    /**
     * {@return a new constraint on a total over all items}
     *
     * @param weights the weight of one of each item
     */
    public Row row(double[] weights) {
        return row(everyItem, weights);
    }

    /**
     * {@return a new constraint on a total over some items}
     *
     * @param items item numbers, each once
     * @param weights the weight of one of each of those
     */
    public Row row(int[] items, double[] weights) {
        return add(items, Inputs.amounts(weights, this::nextRowName));
    }

    /**
     * {@return a new constraint on a total over all items}
     *
     * @param weights the weight of one of each item
     */
    public Row row(BigDecimal[] weights) {
        return row(everyItem, weights);
    }

    /**
     * {@return a new constraint on a total over some items}
     *
     * @param items item numbers, each once
     * @param weights the weight of one of each of those
     */
    public Row row(int[] items, BigDecimal[] weights) {
        return add(items, Inputs.amounts(weights, nextRowName()));
    }

    /**
     * {@return a new constraint on how many of some items are taken, counting their quantities}
     *
     * @param items item numbers, each once
     */
    public Row count(int... items) {
        long[] ones = new long[items.length];
        Arrays.fill(ones, 1);
        return row(items, ones);
    }

    /**
     * {@return a constraint that was added before, to change its limits or its name} A prerequisite or an exclusion
     * that is given another limit becomes an ordinary constraint, with the weights that {@link Knapsack#weight} shows.
     *
     * @param constraint the constraint's number
     */
    public Row constraint(int constraint) {
        return rows.get(constraint);
    }

    /**
     * Adds the constraint that an item is taken only together with another.
     *
     * @param item the item's number
     * @param needed the item that it needs at least one of
     * @return this builder
     */
    public KnapsackBuilder requires(int item, int needed) {
        return link(new Link(rows.size(), item, needed, true));
    }

    /**
     * Adds the constraint that two items are not both taken. At least one of them must be a 0-1 item.
     *
     * @param item one item's number
     * @param other the other's
     * @return this builder
     */
    public KnapsackBuilder excludes(int item, int other) {
        return link(new Link(rows.size(), item, other, false));
    }

    /**
     * Takes at least one of an item.
     *
     * @param item the item's number
     * @return this builder
     */
    public KnapsackBuilder force(int item) {
        forced.set(checked(item));
        return this;
    }

    /**
     * Takes none of an item.
     *
     * @param item the item's number
     * @return this builder
     */
    public KnapsackBuilder forbid(int item) {
        forbidden.set(checked(item));
        return this;
    }

    /**
     * Sets how often an item may be taken, in place of any earlier limits. A limit is at most 10<sup>18</sup> in size.
     *
     * @param item the item's number
     * @param min the least quantity, or minus {@link Knapsack#UNLIMITED}
     * @param max the greatest quantity, or {@link Knapsack#UNLIMITED}
     * @return this builder
     */
    public KnapsackBuilder quantity(int item, long min, long max) {
        Inputs.checkQuantities(checked(item), min, max);
        if (least.length == 0) {
            least = new long[everyItem.length];
            most = new long[everyItem.length];
            Arrays.fill(most, 1);
        }
        least[item] = min;
        most[item] = max;
        forced.clear(item);
        forbidden.clear(item);
        return this;
    }

    /**
     * Sets what is added to the value of every selection.
     *
     * @param constant the amount
     * @return this builder
     */
    public KnapsackBuilder constant(Number constant) {
        objective = new UserModel.Objective(
                objective.minimises(), objective.values(), Inputs.number(constant, "the constant"));
        return this;
    }

    /**
     * Names the items, for errors and for the rules of a {@link Solution#conflict() conflict}.
     *
     * @param names one for each item
     * @return this builder
     */
    public KnapsackBuilder itemNames(List<String> names) {
        Inputs.checkLength("names", names.size(), everyItem.length, "items");
        itemNames = List.copyOf(names);
        return this;
    }

    /**
     * {@return the problem} Rules that contradict each other are no error: its solve is then infeasible.
     *
     * @throws IllegalArgumentException naming the place, if a constraint has no limit, or if a quantity has none and
     *     neither the rules nor the objective give it one, as when there is no finite optimum
     */
    public Knapsack build() {
        List<Weights.Row> terms = new ArrayList<>(rows.size());
        List<Range> ranges = new ArrayList<>(rows.size());
        Map<Integer, String> names = new HashMap<>();
        for (Row row : rows) {
            if (row.name != null) {
                names.put(terms.size(), row.name);
            }
            terms.add(row.terms);
            ranges.add(row.range);
        }
        UserModel model = new UserModel(
                objective,
                Weights.ofRows(terms, everyItem.length),
                List.copyOf(ranges),
                List.copyOf(links),
                Quantities.of(least, most, forced, forbidden),
                itemNames,
                names);
        for (int row = 0, link = 0; row < ranges.size(); row++) {
            if (link < links.size() && links.get(link).row() == row) {
                link++;
            } else if (ranges.get(row).isOpen()) {
                throw new IllegalArgumentException(
                        model.rowName(row) + " has no limit; give it atMost, atLeast, between or exactly");
            }
        }
        return new Knapsack(model, tolerance);
    }

    @SuppressWarnings("ReferenceEquality") // Nobody else has the list of every item.
    private Row add(int[] items, Amounts weights) {
        if (weights.size() != items.length) {
            Inputs.checkLength(nextRowName(), weights.size(), items.length, "items");
        }
        if (items != everyItem && !Inputs.areRisingItems(items, everyItem.length)) {
            Inputs.checkItems(nextRowName(), items, everyItem.length);
        }
        rows.add(new Row(new Weights.Row(items == everyItem ? items : items.clone(), weights)));
        return rows.getLast();
    }

    private KnapsackBuilder link(Link link) {
        if (link.item() == link.other() || !isItem(link.item()) || !isItem(link.other())) {
            Inputs.checkItems(nextRowName(), new int[] {link.item(), link.other()}, everyItem.length);
        }
        rows.add(new Row(noTerms));
        links.add(link);
        return this;
    }

    private boolean isItem(int item) {
        return item >= 0 && item < everyItem.length;
    }

    private int checked(int item) {
        if (!isItem(item)) {
            Inputs.require(false, "the item", item, "from 0 to below " + everyItem.length);
        }
        return item;
    }

    KnapsackBuilder maximisingInstead(BigDecimal[] profits) {
        objective = new UserModel.Objective(false, Inputs.amounts(profits, "the tie-break"), BigDecimal.ZERO);
        return this;
    }

    private String nextRowName() {
        return "constraint " + rows.size();
    }

    /**
     * One constraint, which needs at least one limit. A limit may be a whole number, a double or a {@link BigDecimal}.
     */
    public static final class Row {

        private final Weights.Row terms;
        private Range range = Range.open();
        private @Nullable String name;

        private Row(Weights.Row terms) {
            this.terms = terms;
        }

        /**
         * {@return this constraint, with its upper limit set}
         *
         * @param limit the greatest total
         */
        public Row atMost(Number limit) {
            range = new Range(range.lower(), Inputs.number(limit, "the limit"));
            return this;
        }

        /**
         * {@return this constraint, with its lower limit set}
         *
         * @param limit the least total
         */
        public Row atLeast(Number limit) {
            range = new Range(Inputs.number(limit, "the limit"), range.upper());
            return this;
        }

        /**
         * {@return this constraint, with both limits set}
         *
         * @param least the least total
         * @param most the greatest total
         */
        public Row between(Number least, Number most) {
            return atLeast(least).atMost(most);
        }

        /**
         * {@return this constraint, with both limits set to one value}
         *
         * @param total the total
         */
        public Row exactly(Number total) {
            return between(total, total);
        }

        /**
         * {@return this constraint, with the name by which a {@link Solution#conflict() conflict} lists it}
         *
         * @param name the name
         */
        public Row named(String name) {
            this.name = Objects.requireNonNull(name, "name");
            return this;
        }
    }
}
