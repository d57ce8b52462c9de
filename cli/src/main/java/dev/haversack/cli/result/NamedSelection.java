package dev.haversack.cli.result;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some of a problem's items with their quantities, described with the names of the user's file. */
public final class NamedSelection {
    private static final int MOST_BUDGETS = 6;

    private final NamedProblem problem;
    private final Knapsack knapsack;
    private final int[] items;
    private final long[] quantities;

    /** The items are ascending, and the quantities parallel to them. */
    public NamedSelection(NamedProblem problem, int[] items, long[] quantities) {
        this.problem = problem;
        this.knapsack = problem.knapsack();
        this.items = items;
        this.quantities = quantities;
    }

    public NamedProblem problem() {
        return problem;
    }

    public String shape() {
        return Text.count(ownItems(problem), "item") + ", "
                + Text.count(ownConstraints(problem) + fixedItems().size(), "constraint");
    }

    /** What to call {@link #value}. */
    public String valueLabel() {
        return valueLabel(problem);
    }

    /** What the user calls the objective. */
    public static String valueLabel(NamedProblem problem) {
        String usual = problem.knapsack().minimises() ? "cost" : "profit";
        return problem.objectiveName().isBlank() ? usual : problem.objectiveName();
    }

    /** The number of items, without the indicators that follow them. */
    public static int ownItems(NamedProblem problem) {
        return problem.knapsack().items() - problem.indicators().size();
    }

    /** The number of constraints, without those that tie the indicators to their members. */
    public static int ownConstraints(NamedProblem problem) {
        int count = problem.knapsack().constraints();
        for (List<Integer> members : problem.indicators()) {
            count -= members.size() + 1;
        }
        return count;
    }

    public BigDecimal value() {
        return knapsack.profitOf(items, quantities);
    }

    /** The chosen items, ascending. */
    public int[] chosen() {
        int end = Arrays.binarySearch(items, ownItems(problem));
        return problem.indicators().isEmpty() ? items : Arrays.copyOf(items, end < 0 ? -end - 1 : end);
    }

    /** The other items, ascending. */
    public int[] leftOut() {
        return IntStream.range(0, ownItems(problem))
                .filter(item -> quantity(item) == 0)
                .toArray();
    }

    /** The use of each capacity that a file names and that is no mere count; of many, the fullest. */
    public List<Usage> budgets() {
        if (problem.objectiveName().isEmpty()) {
            return List.of();
        }
        List<Usage> usages = usages();
        List<Usage> budgets = IntStream.range(0, ownConstraints(problem))
                .filter(row -> !knapsack.isLink(row) && !usages.get(row).share().isEmpty() && !isCount(knapsack, row))
                .mapToObj(usages::get)
                .toList();
        return budgets.size() <= MOST_BUDGETS
                ? budgets
                : budgets.stream()
                        .sorted(Comparator.comparingDouble(
                                usage -> usage.spare().doubleValue()
                                        / Objects.requireNonNull(usage.upper()).doubleValue()))
                        .limit(MOST_BUDGETS)
                        .toList();
    }

    /** Whether one of the {@link #usages} is about just one or two items: a link, or a fixed item. */
    public boolean isAboutItems(int usage) {
        return usage >= ownConstraints(problem) || knapsack.isLink(usage);
    }

    /** Whether a constraint only counts items. */
    public static boolean isCount(Knapsack knapsack, int row) {
        return IntStream.of(knapsack.itemsOf(row))
                .allMatch(item -> knapsack.weight(row, item).abs().compareTo(BigDecimal.ONE) == 0);
    }

    public long quantity(int item) {
        int place = Arrays.binarySearch(items, item);
        return place < 0 ? 0 : quantities[place];
    }

    /** An item's quantity, or a continuous variable's value. */
    public BigDecimal amount(int item) {
        return amountOf(item, quantity(item));
    }

    private BigDecimal amountOf(int item, long quantity) {
        return BigDecimal.valueOf(quantity).multiply(problem.steps().getOrDefault(item, BigDecimal.ONE));
    }

    private boolean isContinuous(int item) {
        return problem.steps().containsKey(item);
    }

    /** Each chosen item as {@code check --selected} takes it: its name, and its amount if it has one. */
    public List<String> labels() {
        boolean counted = knapsack.hasQuantities() && problem.steps().isEmpty();
        return IntStream.of(chosen())
                .mapToObj(item -> itemName(item)
                        + (counted || quantity(item) != 1 || isContinuous(item)
                                ? " = " + Text.number(amount(item))
                                : ""))
                .toList();
    }

    public String itemName(int item) {
        return nameOrNumber(problem.itemNames(), item);
    }

    public String constraintName(int constraint) {
        return constraintName(problem, constraint);
    }

    public static String constraintName(NamedProblem problem, int constraint) {
        return nameOrNumber(problem.constraintNames(), constraint);
    }

    private static String nameOrNumber(List<String> names, int index) {
        return names.isEmpty() || names.get(index).isBlank() ? Integer.toString(index) : names.get(index);
    }

    /** How each constraint is met, in order, and then each 0-1 item that has to be taken or left. */
    public List<Usage> usages() {
        BigDecimal[] loads = knapsack.loadsOf(items, quantities);
        List<Usage> usages = new ArrayList<>();
        for (int i = 0; i < ownConstraints(problem); i++) {
            // A model may have a constant on the left of a row, which its author expects to see counted.
            BigDecimal constant = problem.rowConstant(i);
            usages.add(new Usage(
                    constraintName(i),
                    loads[i].add(constant),
                    plus(knapsack.lowerLimit(i), constant),
                    plus(knapsack.upperLimit(i), constant)));
        }
        for (int item : fixedItems()) {
            boolean forced = knapsack.minQuantity(item) > 0;
            BigDecimal taken = BigDecimal.valueOf(quantity(item));
            usages.add(new Usage(
                    itemName(item) + " (fixed)",
                    taken,
                    forced ? BigDecimal.ONE : null,
                    forced ? null : BigDecimal.ZERO));
        }
        return usages;
    }

    private static @Nullable BigDecimal plus(Optional<BigDecimal> limit, BigDecimal constant) {
        return limit.isEmpty() ? null : limit.get().add(constant);
    }

    private List<Integer> fixedItems() {
        List<Integer> fixed = new ArrayList<>();
        for (int item = 0; item < knapsack.items(); item++) {
            if (isFixed(item)) {
                fixed.add(item);
            }
        }
        return fixed;
    }

    private boolean isFixed(int item) {
        long least = knapsack.minQuantity(item);
        return least == knapsack.maxQuantity(item) && (least == 0 || least == 1) && !isContinuous(item);
    }

    /** A sentence for each rule that is broken. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (Usage usage : usages().subList(0, ownConstraints(problem))) {
            if (usage.spare().signum() < 0) {
                faults.add("constraint " + usage.name() + " is " + (usage.isUnder() ? "under" : "over")
                        + " its limit by " + Text.number(usage.spare().negate()));
            }
        }
        for (int item = 0; item < knapsack.items(); item++) {
            long taken = quantity(item);
            if (taken < knapsack.minQuantity(item) || taken > knapsack.maxQuantity(item)) {
                String limit = taken < knapsack.minQuantity(item)
                        ? "least " + Text.number(amountOf(item, knapsack.minQuantity(item)))
                        : "most " + Text.number(amountOf(item, knapsack.maxQuantity(item)));
                faults.add("item " + itemName(item) + " has the quantity " + Text.number(amount(item))
                        + ", but must have at " + limit);
            }
        }
        return faults;
    }
}
