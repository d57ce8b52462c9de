package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands below a header, as {@link RowSorter} sorted it: rows of limits, rows of signs, and all the others. */
final class Body {
    private final Header header;
    private final Objective objective;
    private final RowLabels labels;
    private final List<Row> rows;
    private final List<Row> limitRows;
    private final List<Row> signRows;
    private final List<Integer> columns;
    private final Map<Integer, Boolean> numeric = new HashMap<>();
    private final Map<Integer, Boolean> choices = new HashMap<>();
    /** The position of the first limits that follow an item, where the table has its natural end. */
    private final long end;

    Body(
            Header header,
            Objective objective,
            RowLabels labels,
            List<Row> rows,
            List<Row> limitRows,
            List<Row> signRows) {
        this.header = header;
        this.objective = objective;
        this.labels = labels;
        this.rows = List.copyOf(rows);
        this.limitRows = List.copyOf(limitRows);
        this.signRows = List.copyOf(signRows);
        columns = IntStream.concat(header.row().filled(), rows.stream().flatMapToInt(Row::filled))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        end = firstAfter(limitRows.stream(), firstAfter(rows.stream().filter(objective::isIn), 0));
    }

    private static long firstAfter(Stream<Row> rows, long position) {
        return rows.mapToLong(Row::position)
                .filter(other -> other > position)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    Header header() {
        return header;
    }

    Objective objective() {
        return objective;
    }

    int profitColumn() {
        return objective.column();
    }

    boolean hasProfit(Row row) {
        return objective.isIn(row);
    }

    Label label(Row row) {
        return labels.of(row);
    }

    /** The items, with any headings and totals among them. */
    List<Row> rows() {
        return rows;
    }

    List<Row> limitRows() {
        return limitRows;
    }

    /** Rows of nothing but signs such as {@code <=}, with any that stand above the header. */
    List<Row> signRows() {
        return signRows;
    }

    boolean isBelowLimits(Row row) {
        return row.position() > end;
    }

    /** Every column that has a name or any content. */
    List<Integer> columns() {
        return columns;
    }

    /** Whether most of what the column holds is numbers, so that one slip does not make it a column of text. */
    boolean isNumeric(int column) {
        return numeric.computeIfAbsent(column, _ -> {
            List<Cell> cells = filledCells(column);
            return 2 * cells.stream().filter(Cell::isAmount).count() > cells.size();
        });
    }

    /** Whether the column holds nothing but 0 and 1, as one in which a sheet's author chooses items does. */
    boolean holdsChoices(int column) {
        return choices.computeIfAbsent(
                column, _ -> rows.stream().allMatch(row -> row.text(column).matches("[01]?")));
    }

    List<Cell> filledCells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
