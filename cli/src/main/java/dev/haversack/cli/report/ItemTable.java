package dev.haversack.cli.report;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The chosen items, with the columns of their own table, or else with their profits and weights. */
final class ItemTable {
    /** With more constraints than this, their weights are left out. */
    private static final int MAX_WEIGHT_COLUMNS = 10;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");

    private record Column(String header, boolean isText, IntFunction<String> cell) {}

    private final NamedSelection selection;
    private final NamedProblem problem;
    private final Knapsack knapsack;
    private final List<Column> columns = new ArrayList<>();

    ItemTable(NamedSelection selection) {
        this.selection = selection;
        problem = selection.problem();
        knapsack = problem.knapsack();
        columns.add(new Column("item", true, selection::itemName));
        if (knapsack.hasQuantities()) {
            columns.add(new Column("quantity", false, item -> Text.grouped(selection.amount(item))));
        }
        if (problem.columnNames().isEmpty()) {
            addNumbers();
        }
        for (int column = 0; column < problem.columnNames().size(); column++) {
            addOwn(column);
        }
    }

    void write(Html html) {
        html.raw("<section>").element("h2", "What was chosen");
        if (knapsack.hasQuantities()) {
            html.element(
                    "p",
                    problem.columnNames().isEmpty()
                            ? "The figures are for the whole quantity of each item."
                            : "The other columns are as in the file.");
        }
        html.openHeader("chosen");
        columns.forEach(column -> html.element("th scope='col'" + style(column), column.header));
        html.openBody();
        for (int item : selection.chosen()) {
            html.raw("<tr>");
            columns.forEach(column -> html.element("td" + style(column), column.cell.apply(item)));
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</section>");
    }

    private String style(Column column) {
        return column.isText && !column.equals(columns.getFirst()) ? " class='text'" : "";
    }

    private BigDecimal quantity(int item) {
        return BigDecimal.valueOf(selection.quantity(item));
    }

    private void addNumbers() {
        columns.add(new Column(
                selection.valueLabel(),
                false,
                item -> Text.grouped(knapsack.profit(item).multiply(quantity(item)))));
        for (int i = 0; i < knapsack.constraints() && knapsack.constraints() <= MAX_WEIGHT_COLUMNS; i++) {
            int constraint = i;
            String header = (problem.constraintNames().isEmpty() ? "weight " : "") + selection.constraintName(i);
            columns.add(new Column(
                    header,
                    false,
                    item -> Text.grouped(knapsack.weight(constraint, item).multiply(quantity(item)))));
        }
    }

    /** Only numbers that the solver used get separators. The others may be years or codes. */
    private void addOwn(int column) {
        String header = problem.columnNames().get(column);
        IntFunction<String> cell = item -> problem.cells(item).get(column);
        if (all(item -> cell.apply(item).equals(selection.itemName(item)))) {
            columns.set(0, new Column(selection.chosen().length == 0 ? "item" : header, true, selection::itemName));
        } else if (all(item -> isOwnNumber(cell.apply(item), item))) {
            columns.add(new Column(header, false, item -> Text.grouped(new BigDecimal(cell.apply(item)))));
        } else if (!all(item -> cell.apply(item).isBlank())) {
            columns.add(
                    new Column(header, !all(item -> cell.apply(item).chars().noneMatch(Character::isLetter)), cell));
        }
    }

    private boolean all(IntPredicate test) {
        return IntStream.of(selection.chosen()).allMatch(test);
    }

    private boolean isOwnNumber(String cell, int item) {
        if (!PLAIN_NUMBER.matcher(cell).matches()) {
            return false;
        }
        BigDecimal number = new BigDecimal(cell);
        return number.signum() == 0
                || number.compareTo(knapsack.profit(item)) == 0
                || IntStream.of(knapsack.constraintsOf(item))
                        .anyMatch(constraint -> number.compareTo(knapsack.weight(constraint, item)) == 0);
    }
}
