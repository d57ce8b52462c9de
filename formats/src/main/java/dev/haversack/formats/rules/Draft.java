package dev.haversack.formats.rules;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem that is still gaining rules. It is built only once it has them all, as they may be what bounds it. */
public final class Draft {
    private final String name;
    private final int items;
    private final List<String> itemNames;

    /** The problem that gains the rules; null for a table. */
    private final @Nullable Knapsack base;

    /** They wait for {@link #build}, since indicators add to the number of items. */
    private final List<Consumer<KnapsackBuilder>> steps = new ArrayList<>();

    /** By the items for which each stands. */
    private final Map<List<Integer>, Indicator> indicators = new LinkedHashMap<>();

    private final BitSet mayBeNegative = new BitSet();
    private final BitSet continuous = new BitSet();
    private final Set<String> warnings = new LinkedHashSet<>();
    private IntFunction<BigDecimal[]> objective = _ -> new BigDecimal[0];
    private boolean minimises;
    private @Nullable Linear tieBreak;
    private boolean tieBreakMinimises;

    private record Indicator(int item, String name) {}

    /** A table's problem, which needs an objective. The names of the items are one for each, or none. */
    public Draft(String name, int items, List<String> itemNames) {
        this(name, null, items, itemNames);
    }

    private Draft(String name, @Nullable Knapsack base, int items, List<String> itemNames) {
        this.name = name;
        this.base = base;
        this.items = items;
        this.itemNames = itemNames;
    }

    static Draft of(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        Draft draft = new Draft(problem.name(), knapsack, knapsack.items(), problem.itemNames());
        List<String> names = problem.constraintNames();
        draft.steps.add(builder -> IntStream.range(0, names.size())
                .forEach(row -> builder.constraint(row).named(names.get(row))));
        IntStream.range(0, knapsack.items())
                .filter(item -> knapsack.minQuantity(item) < 0)
                .forEach(draft.mayBeNegative::set);
        problem.steps().keySet().forEach(draft.continuous::set);
        return draft;
    }

    /** One value for each item. */
    public void optimise(BigDecimal[] values, boolean least) {
        minimises = least;
        objective = all -> IntStream.range(0, all)
                .mapToObj(item -> item < items ? values[item] : BigDecimal.ZERO)
                .toArray(BigDecimal[]::new);
    }

    public void optimise(Goal goal, boolean least, ColumnValues values) {
        Linear linear = goal.weigh(this, values);
        minimises = least;
        objective = linear::dense;
        steps.add(builder -> builder.constant(linear.constant()));
    }

    public void breakTies(Goal goal, boolean least, ColumnValues values) {
        tieBreak = goal.weigh(this, values);
        tieBreakMinimises = least;
    }

    /**
     * The number of a further item, which is 1 if any of the members is taken, and otherwise 0.
     *
     * @throws IllegalArgumentException with a reason fit for users
     */
    int indicator(String label, List<Integer> members) {
        if (base != null || members.stream().anyMatch(mayBeNegative::get)) {
            throw new IllegalArgumentException("'distinct' is only for tables, with no negative quantities");
        }
        return indicators
                .computeIfAbsent(members, _ -> new Indicator(items + indicators.size(), label))
                .item();
    }

    boolean isContinuous(int item) {
        return continuous.get(item);
    }

    public void limit(String rowName, int[] members, BigDecimal[] weights, Interval range) {
        for (int k = 0; k < members.length && !continuous.isEmpty(); k++) {
            if (weights[k].signum() != 0) {
                refuseIfContinuous(rowName, members[k]);
            }
        }
        steps.add(builder -> limit(builder.row(members, weights).named(rowName), range));
    }

    /** Continuous variables are not counted. */
    public void limitCount(String rowName, int[] members, Interval range) {
        int[] counted =
                IntStream.of(members).filter(item -> !continuous.get(item)).toArray();
        steps.add(builder -> limit(builder.count(counted).named(rowName), range));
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
        steps.add(builder -> builder.quantity(item, least, most));
        mayBeNegative.set(item, least < 0);
    }

    public void force(int item) {
        steps.add(builder -> builder.force(item));
    }

    public void forbid(int item) {
        steps.add(builder -> builder.forbid(item));
    }

    public void requires(int item, int needed) {
        steps.add(builder -> builder.requires(item, needed));
    }

    public void excludes(int item, int other) {
        steps.add(builder -> builder.excludes(item, other));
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
            KnapsackBuilder builder = newBuilder();
            steps.forEach(step -> step.accept(builder));
            indicators.forEach((members, indicator) -> tie(builder, members, indicator));
            knapsack = builder.build();
        } catch (IllegalArgumentException e) {
            throw new InputException(name, 0, String.valueOf(e.getMessage()));
        }
        return NamedProblem.of(name, knapsack)
                .withItemNames(allNames())
                .withIndicators(List.copyOf(indicators.keySet()))
                .withTieBreak(tieBreakProfits())
                .withConstraintNames(IntStream.range(0, knapsack.constraints())
                        .mapToObj(knapsack::constraintName)
                        .toList())
                .withWarnings(new ArrayList<>(warnings));
    }

    private KnapsackBuilder newBuilder() {
        BigDecimal[] values = objective.apply(items + indicators.size());
        KnapsackBuilder builder =
                base != null ? base.toBuilder() : minimises ? Knapsack.minimise(values) : Knapsack.maximise(values);
        return itemNames.isEmpty() ? builder : builder.itemNames(allNames());
    }

    private List<String> allNames() {
        return itemNames.isEmpty()
                ? itemNames
                : Stream.concat(itemNames.stream(), indicators.values().stream().map(Indicator::name))
                        .toList();
    }

    /** Each member needs the indicator, and the indicator needs some member. */
    private static void tie(KnapsackBuilder builder, List<Integer> members, Indicator indicator) {
        members.forEach(member -> builder.requires(member, indicator.item));
        int[] all = IntStream.concat(members.stream().mapToInt(Integer::intValue), IntStream.of(indicator.item))
                .toArray();
        long[] weights = new long[all.length];
        Arrays.setAll(weights, k -> k < members.size() ? 1 : -1);
        builder.row(all, weights).atLeast(0).named(indicator.name);
    }

    private List<BigDecimal> tieBreakProfits() {
        return tieBreak == null
                ? List.of()
                : Arrays.stream(tieBreak.dense(items + indicators.size()))
                        .map(value -> tieBreakMinimises ? value.negate() : value)
                        .toList();
    }
}
