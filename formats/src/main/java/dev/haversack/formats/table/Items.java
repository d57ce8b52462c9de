package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.formats.text.NumberRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Turns a table's rows into items, leaving out headings and totals. */
final class Items {
    private final Header header;
    private final Notation notation;
    private final int nameColumn;
    /** The profit column, then those of the constraints. */
    private final List<Integer> columns;

    private final List<String> columnNames;
    private final List<NumberRow> numbers = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Row> skipped = new ArrayList<>();
    private BigDecimal total = BigDecimal.ZERO;
    private BigDecimal subtotal = BigDecimal.ZERO;

    Items(Body body, Notation notation, int nameColumn, List<Integer> columns) {
        this.header = body.header();
        this.notation = notation;
        this.nameColumn = nameColumn;
        this.columns = columns;
        this.columnNames = columns.stream().map(header::name).toList();
        columns.forEach(_ -> numbers.add(new NumberRow()));
        for (Row row : body.rows()) {
            if (columns.stream().allMatch(column -> row.text(column).isEmpty()) || isUnits(row) || isTotal(row)) {
                skipped.add(row);
            } else {
                add(row);
            }
        }
    }

    /** A second line of the header, such as "k$, hours": it comes first, has no digits and names no item. */
    private boolean isUnits(Row row) {
        return names.isEmpty()
                && nameColumn >= 0
                && (row.text(nameColumn).isEmpty()
                        || Term.stem(row.text(nameColumn)).matches("units?"))
                && columns.stream().noneMatch(column -> row.text(column).chars().anyMatch(Character::isDigit));
    }

    /** A total taken for an item would be a silent misread, and so would the reverse; the sum tells them apart. */
    private boolean isTotal(Row row) {
        String label = row.text(Body.labelColumn(row));
        boolean labelled = Term.SUMMARY.matches(label);
        boolean nameless = nameColumn >= 0
                && row.text(nameColumn).isEmpty()
                && names.size() > 1
                && !names.getLast().isEmpty();
        if (!labelled && !nameless) {
            return false;
        }
        if (!row.cell(columns.getFirst()).isNumber()) {
            return labelled;
        }
        BigDecimal profit = read(row, 0);
        if (profit.compareTo(total) == 0 || profit.compareTo(subtotal) == 0) {
            subtotal = BigDecimal.ZERO;
            return true;
        }
        if (labelled) {
            throw header.table()
                    .error(
                            row.line(),
                            "the row " + quote(label) + " is not the sum of the profits above it; delete it or, if it"
                                    + " is an item, rename it");
        }
        return false;
    }

    private void add(Row row) {
        for (int k = 0; k < columns.size(); k++) {
            BigDecimal value = read(row, k);
            try {
                numbers.get(k).add(value);
            } catch (IllegalArgumentException e) {
                throw header.table().error(row.line(), "column " + quote(columnNames.get(k)) + ": " + e.getMessage());
            }
            if (k == 0) {
                total = total.add(value);
                subtotal = subtotal.add(value);
            }
        }
        names.add(Names.unescape(row.text(nameColumn)));
    }

    private BigDecimal read(Row row, int k) {
        return notation.read(row.cell(columns.get(k)), columnNames.get(k));
    }

    Knapsack toKnapsack(List<BigDecimal> capacities) {
        try {
            return NumberRow.toKnapsack(numbers.getFirst(), numbers.subList(1, numbers.size()), capacities);
        } catch (IllegalArgumentException e) {
            throw header.error(e.getMessage() + " (the profits and constraints are " + Table.listed(columnNames) + ")");
        }
    }

    /** A name for each item, with its number standing in for a missing one; none if the table has no names. */
    List<String> names() {
        List<String> complete = new ArrayList<>();
        for (int item = 0; nameColumn >= 0 && item < names.size(); item++) {
            complete.add(names.get(item).isEmpty() ? Integer.toString(item) : names.get(item));
        }
        return complete;
    }

    List<Row> skipped() {
        return skipped;
    }
}
