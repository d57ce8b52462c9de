package dev.haversack.formats.rules;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A problem that is no table, seen as one: a column for each constraint, one of profits and one of names. */
final class ProblemColumns implements Columns, ColumnValues {
    private final NamedProblem problem;
    private final Knapsack knapsack;
    private final List<String> names;
    private final Lookup lookup;

    ProblemColumns(NamedProblem problem) {
        this.problem = problem;
        knapsack = problem.knapsack();
        names = new ArrayList<>(problem.constraintNames());
        while (names.size() < knapsack.constraints()) {
            names.add(knapsack.constraintName(names.size()));
        }
        names.addAll(List.of("profit", "name"));
        lookup = new Lookup(names.size(), names::get);
    }

    @Override
    public String problem() {
        return problem.name();
    }

    @Override
    public String noun() {
        return "constraint";
    }

    @Override
    public List<String> names() {
        return names;
    }

    /** A constraint that is called "profit" or "name" hides that column. */
    @Override
    public List<Integer> named(String name) {
        List<Integer> constraints = lookup.having(name).stream()
                .filter(column -> column < knapsack.constraints())
                .toList();
        return constraints.size() == 1 ? constraints : lookup.named(name);
    }

    @Override
    public String text(int column, int item) {
        if (column <= knapsack.constraints()) {
            return Decimals.format(number(column, item));
        }
        return problem.itemNames().isEmpty()
                ? Integer.toString(item)
                : problem.itemNames().get(item);
    }

    @Override
    public BigDecimal number(int column, int item) {
        if (column > knapsack.constraints()) {
            throw new IllegalArgumentException("names have no total; to count some items, write count[name = A|B]");
        }
        return column == knapsack.constraints() ? knapsack.profit(item) : knapsack.weight(column, item);
    }

    @Override
    public boolean hasPercentages(int column) {
        return false;
    }

    @Override
    public Unit unit(int column) {
        return Unit.NONE;
    }
}
