package dev.haversack.cli.result;

import dev.haversack.Knapsack;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A set of a problem's items, described in the terms and with the names of the user's file. */
public final class Selection {
    private final NamedProblem problem;
    private final Knapsack knapsack;
    private final ModelTerms terms;
    private final int[] items;

    /** The items are the knapsack's, before any model's variables are turned back. */
    public Selection(NamedProblem problem, int[] items) {
        this.problem = problem;
        this.knapsack = problem.knapsack();
        this.terms = problem.terms();
        this.items = items;
    }

    public NamedProblem problem() {
        return problem;
    }

    public String shape() {
        return Text.count(knapsack.items(), "item") + ", " + Text.count(knapsack.constraints(), "constraint");
    }

    /** What to call {@link #value}. */
    public String valueLabel() {
        return terms.minimises() ? "cost" : "profit";
    }

    /** The profit, or the model's objective. */
    public BigDecimal value() {
        return terms.objective(knapsack.profitOf(items));
    }

    /** The chosen items, or the model's variables that are 1, ascending. */
    public int[] chosen() {
        return terms.translate(items);
    }

    public String itemName(int item) {
        return nameOrNumber(problem.itemNames(), item);
    }

    public String constraintName(int constraint) {
        return nameOrNumber(problem.constraintNames(), constraint);
    }

    private static String nameOrNumber(List<String> names, int index) {
        return names.isEmpty() || names.get(index).isBlank() ? Integer.toString(index) : names.get(index);
    }

    /** An item's profit, or a variable's coefficient in the objective. */
    public BigDecimal valueOf(int item) {
        BigDecimal profit = knapsack.profit(item);
        return terms.minimises() == terms.isComplemented(item) ? profit : profit.negate();
    }

    /** An item's weight, or a variable's coefficient in a row. */
    public BigDecimal weightOf(int constraint, int item) {
        BigDecimal weight = knapsack.weight(constraint, item);
        return terms.isTurned(constraint) == terms.isComplemented(item) ? weight : weight.negate();
    }

    /** How each constraint is met, in order. */
    public List<Usage> usages() {
        BigDecimal[] loads = knapsack.loadsOf(items);
        List<Usage> usages = new ArrayList<>();
        for (int i = 0; i < loads.length; i++) {
            BigDecimal limit = terms.rowValue(i, knapsack.capacity(i));
            usages.add(new Usage(constraintName(i), terms.rowValue(i, loads[i]), limit, terms.isTurned(i)));
        }
        return usages;
    }
}
