package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.text.NumberRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table's rows into items, leaving out headings, totals and what else has no profit. */
final class Items {
    private final Body body;
    private final Grid table;
    private final Notation notation;
    private final int nameColumn;
    /** The profit column, then those of the constraints. */
    private final List<Integer> columns;

    private final List<String> columnNames;
    private final List<NumberRow> numbers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> skipped = new ArrayList<>();
    private final List<Row> leftOut;

    /**
     * @param candidates the rows of the body that hold no limit
     * @param summed the other columns that rules add up, which help to tell items from totals
     */
    Items(
            Body body,
            List<Row> candidates,
            Notation notation,
            int nameColumn,
            List<Integer> columns,
            List<Integer> summed) {
        this.body = body;
        this.table = body.header().table();
        this.notation = notation;
        this.nameColumn = nameColumn;
        this.columns = columns;
        this.columnNames = columns.stream().map(body.header()::name).toList();
        columns.forEach(_ -> numbers.add(new NumberRow()));
        List<Integer> telling =
                Stream.concat(columns.stream(), summed.stream()).distinct().toList();
        TotalRows summaries = new TotalRows(body, new ProfitRows(body, candidates, notation, nameColumn, telling));
        summaries.warnings().forEach(table::warn);
        Set<Row> sums = summaries.rows();
        List<Row> complete = candidates.stream()
                .filter(row -> !sums.contains(row) && isComplete(row))
                .toList();
        IncompleteRows asides = new IncompleteRows(body, notation, nameColumn, telling, complete);
        for (Row row : candidates) {
            if (sums.contains(row)
                    || (rows.isEmpty() && asides.isUnits(row))
                    || (!isComplete(row) && asides.includes(row))) {
                skipped.add(row);
            } else {
                add(row);
            }
        }
        leftOut = asides.blankProfits();
        skipped.removeAll(new HashSet<>(leftOut));
        if (!leftOut.isEmpty()) {
            table.warn((leftOut.size() == 1 ? "1 row was" : leftOut.size() + " rows were") + " left out because "
                    + quote(columnNames.getFirst()) + " is empty there: "
                    + quoteAll(leftOut.stream().map(Row::described).toList())
                    + ". To keep an item, write its number, or 0; if a row holds limits, label it 'max' or 'min'.");
        }
    }

    private boolean isComplete(Row row) {
        return body.hasProfit(row)
                && (columns.size() == 1
                        || columns.stream()
                                .skip(1)
                                .anyMatch(column -> !row.text(column).isEmpty()));
    }

    private void add(Row row) {
        for (int k = 0; k < columns.size(); k++) {
            Cell cell = row.cell(columns.get(k));
            BigDecimal value = notation.read(row, columns.get(k), columnNames.get(k));
            try {
                numbers.get(k).add(value);
            } catch (IllegalArgumentException e) {
                throw table.error(cell.line(), "column " + quote(columnNames.get(k)) + ": " + e.getMessage());
            }
        }
        rows.add(row);
    }

    Knapsack toKnapsack(List<BigDecimal> capacities) {
        try {
            return NumberRow.toKnapsack(numbers.getFirst(), numbers.subList(1, numbers.size()), capacities);
        } catch (IllegalArgumentException e) {
            throw body.header()
                    .error(e.getMessage() + " (the profits and constraints are " + quoteAll(columnNames) + ")");
        }
    }

    /** The objective alone, for a problem that has more than capacities. */
    Draft toDraft() {
        BigDecimal[] values = numbers.getFirst().decimals();
        KnapsackBuilder builder = body.minimises() ? Knapsack.minimise(values) : Knapsack.maximise(values);
        return new Draft(table.problemName(), builder, rows.size(), names());
    }

    BigDecimal[] weights(int constraint) {
        return numbers.get(constraint + 1).decimals();
    }

    /** A name for each item, with its number standing in for a missing one; none if the table has no names. */
    List<String> names() {
        return IntStream.range(0, nameColumn < 0 ? 0 : rows.size())
                .mapToObj(item -> {
                    String name = Names.unescape(rows.get(item).text(nameColumn));
                    return name.isEmpty() ? Integer.toString(item) : name;
                })
                .toList();
    }

    /** The row of each item, with all its columns. */
    List<Row> rows() {
        return rows;
    }

    /** The items that were left out for a blank profit. */
    List<Row> leftOut() {
        return leftOut;
    }

    List<Row> skipped() {
        return skipped;
    }
}
