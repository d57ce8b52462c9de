package dev.haversack.formats.rules;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A problem that is still gaining rules. It is built only once it has them all, as they may be what bounds it. */
public final class Draft {
    private final String name;
    private final KnapsackBuilder builder;
    private final int items;
    private final List<String> itemNames;
    private final BitSet mayBeNegative = new BitSet();
    private final BitSet continuous = new BitSet();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The names of the items are one for each, or none. */
    public Draft(String name, KnapsackBuilder builder, int items, List<String> itemNames) {
        this.name = name;
        this.builder = itemNames.isEmpty() ? builder : builder.itemNames(itemNames);
        this.items = items;
        this.itemNames = itemNames;
    }

    static Draft of(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        Draft draft = new Draft(problem.name(), knapsack.toBuilder(), knapsack.items(), problem.itemNames());
        List<String> names = problem.constraintNames();
        for (int constraint = 0; constraint < names.size(); constraint++) {
            draft.builder.constraint(constraint).named(names.get(constraint));
        }
        IntStream.range(0, knapsack.items())
                .filter(item -> knapsack.minQuantity(item) < 0)
                .forEach(draft.mayBeNegative::set);
        problem.steps().keySet().forEach(draft.continuous::set);
        return draft;
    }

    public void limit(String rowName, int[] members, BigDecimal[] weights, Interval range) {
        for (int k = 0; k < members.length && !continuous.isEmpty(); k++) {
            if (weights[k].signum() != 0) {
                refuseIfContinuous(rowName, members[k]);
            }
        }
        limit(builder.row(members, weights).named(rowName), range);
    }

    /** Continuous variables are not counted. */
    public void limitCount(String rowName, int[] members, Interval range) {
        int[] counted =
                IntStream.of(members).filter(item -> !continuous.get(item)).toArray();
        limit(builder.count(counted).named(rowName), range);
    }

    /** Its steps were fixed by the model's own rows. */
    private void refuseIfContinuous(String rowName, int item) {
        if (continuous.get(item)) {
            throw new InputException(
                    name,
                    0,
                    "the rule '" + rowName + "' holds the continuous variable '" + itemName(item)
                            + "'; write it in the model instead");
        }
    }

    private static void limit(KnapsackBuilder.Row row, Interval range) {
        if (range.lower() != null) {
            row.atLeast(range.lower());
        }
        if (range.upper() != null) {
            row.atMost(range.upper());
        }
    }

    public void quantity(int item, long least, long most) {
        builder.quantity(item, least, most);
        mayBeNegative.set(item, least < 0);
    }

    public void force(int item) {
        builder.force(item);
    }

    public void forbid(int item) {
        builder.forbid(item);
    }

    public void requires(int item, int needed) {
        builder.requires(item, needed);
    }

    public void excludes(int item, int other) {
        builder.excludes(item, other);
    }

    /** A constraint that takes at least one of the item. */
    void take(String rowName, int item) {
        refuseIfContinuous(rowName, item);
        limitCount(rowName, new int[] {item}, new Interval(BigDecimal.ONE, null));
    }

    /** A constraint that takes none of the item. */
    void leave(String rowName, int item) {
        refuseIfContinuous(rowName, item);
        limitCount(
                rowName,
                new int[] {item},
                new Interval(mayBeNegative.get(item) ? BigDecimal.ZERO : null, BigDecimal.ZERO));
    }

    public int[] everyItem() {
        return IntStream.range(0, items).toArray();
    }

    public int items() {
        return items;
    }

    /** An item without a name goes by its number. */
    public String itemName(int item) {
        return itemNames.isEmpty() ? Integer.toString(item) : itemNames.get(item);
    }

    boolean hasItemNames() {
        return !itemNames.isEmpty();
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** The problem, with its names and with the warnings about its rules. */
    public NamedProblem build() {
        Knapsack knapsack;
        try {
            knapsack = builder.build();
        } catch (IllegalArgumentException e) {
            throw new InputException(name, 0, String.valueOf(e.getMessage()));
        }
        return NamedProblem.of(name, knapsack)
                .withItemNames(itemNames)
                .withConstraintNames(IntStream.range(0, knapsack.constraints())
                        .mapToObj(knapsack::constraintName)
                        .toList())
                .withWarnings(new ArrayList<>(warnings));
    }
}
