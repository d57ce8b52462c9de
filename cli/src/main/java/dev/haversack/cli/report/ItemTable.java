package dev.haversack.cli.report;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chosen items, with the columns of their own table, or else with their profits and weights. */
final class ItemTable {
    /** With more constraints than this, their weights are left out. */
    private static final int MAX_WEIGHT_COLUMNS = 10;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");

    private static final int MAX_LEFT_OUT = 1000;

    /** @param total that of the chosen items; empty where it would mean nothing */
    private record Column(String header, boolean isText, IntFunction<String> cell, String total) {
        Column(String header, boolean isText, IntFunction<String> cell) {
            this(header, isText, cell, "");
        }
    }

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
                            : "The other columns are as in the file, and the totals count the quantities.");
        }
        rows(html, "chosen", selection.chosen());
        if (columns.stream().anyMatch(column -> !column.total.isEmpty())) {
            html.raw("</tbody><tbody><tr class='total'>").element("td", "Total");
            columns.stream().skip(1).forEach(column -> html.element("td", column.total));
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</section>");
        if (!problem.columnNames().isEmpty() && selection.leftOut().length > 0) {
            writeLeftOut(html, selection.leftOut());
        }
    }

    private void writeLeftOut(Html html, int[] items) {
        html.raw("<section>").element("h2", "What was left out");
        if (items.length > MAX_LEFT_OUT) {
            html.element(
                    "p", "The first " + MAX_LEFT_OUT + " of " + items.length + ". --table-output writes them all.");
        }
        rows(html, "left", Arrays.copyOf(items, Math.min(items.length, MAX_LEFT_OUT)));
        html.closeTable().raw("</section>");
    }

    private void rows(Html html, String styleClass, int[] items) {
        html.openHeader(styleClass);
        columns.forEach(column -> html.element("th scope='col'" + style(column), column.header));
        html.openBody();
        for (int item : items) {
            html.raw("<tr>");
            columns.forEach(column -> html.element("td" + style(column), column.cell.apply(item)));
            html.raw("</tr>\n");
        }
    }

    private String style(Column column) {
        return column.isText && !column.equals(columns.getFirst()) ? " class='text'" : "";
    }

    private BigDecimal quantity(int item) {
        return BigDecimal.valueOf(selection.quantity(item));
    }

    private void addNumbers() {
        addAmounts(selection.valueLabel(), knapsack::profit);
        for (int i = 0; i < knapsack.constraints() && knapsack.constraints() <= MAX_WEIGHT_COLUMNS; i++) {
            int constraint = i;
            String header = (problem.constraintNames().isEmpty() ? "weight " : "") + selection.constraintName(i);
            addAmounts(header, item -> knapsack.weight(constraint, item));
        }
    }

    private void addAmounts(String header, IntFunction<BigDecimal> each) {
        columns.add(new Column(
                header, false, item -> Text.grouped(each.apply(item).multiply(quantity(item))), total(each)));
    }

    private String total(IntFunction<BigDecimal> each) {
        return Text.grouped(IntStream.of(selection.chosen())
                .mapToObj(item -> each.apply(item).multiply(quantity(item)))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** A column of codes or ticks may match some weights by chance. */
    private boolean isSummed(String header) {
        return Stream.concat(Stream.of(problem.objectiveName()), problem.constraintNames().stream())
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(header.toLowerCase(Locale.ROOT)));
    }

    /** The total of a column that the solver knows by its name, however its cells are written. */
    private String totalNamed(String header) {
        int constraint = problem.constraintNames().indexOf(header);
        return header.equals(problem.objectiveName())
                ? total(knapsack::profit)
                : constraint < 0 ? "" : total(item -> knapsack.weight(constraint, item));
    }

    /** Only numbers that the solver used get separators. The others may be years or codes. */
    private void addOwn(int column) {
        String header = problem.columnNames().get(column);
        IntFunction<String> cell = item -> problem.cells(item).get(column);
        if (all(item -> cell.apply(item).equals(selection.itemName(item)))) {
            columns.set(0, new Column(header, true, selection::itemName));
        } else if (all(item -> isOwnNumber(cell.apply(item), item))) {
            IntFunction<BigDecimal> number = item -> new BigDecimal(cell.apply(item));
            columns.add(new Column(
                    header, false, item -> Text.grouped(number.apply(item)), isSummed(header) ? total(number) : ""));
        } else if (!all(item -> cell.apply(item).isBlank())) {
            columns.add(new Column(
                    header,
                    !all(item -> cell.apply(item).chars().noneMatch(Character::isLetter)),
                    cell,
                    totalNamed(header)));
        }
    }

    private boolean all(IntPredicate test) {
        return IntStream.concat(
                        IntStream.of(selection.chosen()),
                        IntStream.of(selection.leftOut()).limit(MAX_LEFT_OUT))
                .allMatch(test);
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
