package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What stands below a header: which columns hold profits and names, and which row holds capacities. */
final class Body {
    private final Header header;
    private final int profitColumn;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Row capacityRow;

    Body(Header header, Optional<String> givenProfit) {
        this.header = header;
        List<Integer> profits = header.profitColumns(givenProfit);
        if (profits.size() > 1) {
            throw header.error("the profit could be any of the columns " + header.listed(profits)
                    + "; name one with --profit COLUMN, or rename one");
        }
        profitColumn = profits.getFirst();
        checkOrientation();
        int lastNamed = header.row().last();
        for (Row row : header.rowsBelow()) {
            if (!isComment(row) && !repeatsHeader(row)) {
                checkWidth(row, lastNamed);
                add(row);
            }
        }
    }

    private void checkOrientation() {
        Row row = header.row();
        if (profitColumn == row.first()
                && row.last() > profitColumn
                && row.filled().skip(1).allMatch(column -> row.cell(column).isNumber())
                && header.rowsBelow().stream()
                        .noneMatch(below -> below.cell(profitColumn).isNumber())) {
            throw header.error("the items seem to be in columns; transpose the table, so that each has a row");
        }
    }

    private boolean isComment(Row row) {
        return row.text(0).startsWith("# ") && !row.cell(profitColumn).isNumber();
    }

    private boolean repeatsHeader(Row row) {
        return IntStream.range(0, Math.max(row.width(), header.row().width()))
                .allMatch(column -> row.text(column).equals(header.row().text(column)));
    }

    /** An unquoted 1,200 shifts every later cell, and the only sign of it is a cell too many. */
    private void checkWidth(Row row, int lastNamed) {
        char separator = header.table().separator();
        boolean spills = row.last() >= header.row().width()
                || (separator == ',' && row.cell(lastNamed + 1).isNumber());
        if (spills && separator != Table.NO_SEPARATOR) {
            throw header.table()
                    .error(
                            row.line(),
                            "this row has more cells than the header has names; put quotes around any cell with a "
                                    + (separator == '\t' ? "tab" : "'" + separator + "'") + " in it");
        }
    }

    private void add(Row row) {
        int labelColumn = labelColumn(row);
        String label = row.text(labelColumn);
        Cell profit = row.cell(profitColumn);
        boolean noProfit = !profit.isNumber() || profit.text().equals("-");
        boolean labelled = Term.CAPACITY.matches(label);
        if (labelled && !noProfit && !profit.text().equals("0")) {
            throw header.table()
                    .error(
                            row.line(),
                            "the row " + quote(label) + " has a profit. Put each capacity under the column that it"
                                    + " limits and leave the profit empty; if it is an item, rename it");
        }
        if (!labelled && !(noProfit && Term.ALLOWANCE.matches(label))) {
            rows.add(row);
        } else if (capacityRow == null) {
            capacityRow = row;
        } else {
            throw header.table()
                    .error(row.line(), "a second row of capacities; the first is on line " + capacityRow.line());
        }
    }

    /** A row's label is its first cell that is no number; -1 if there is none. */
    static int labelColumn(Row row) {
        return row.filled()
                .filter(column -> !row.cell(column).isNumber())
                .findFirst()
                .orElse(-1);
    }

    /** The column of names among those not used for numbers: by its header, or else the first, if text; or -1. */
    int nameColumn(List<Integer> unused) {
        for (Term term : List.of(Term.NAME, Term.IDENTIFIER)) {
            for (int column : unused) {
                if (header.is(column, term)) {
                    return column;
                }
            }
        }
        return unused.stream()
                .filter(column -> !header.is(column, Term.RULE) && !isNumeric(column))
                .filter(column -> 2 * filledCells(column).size() > rows.size())
                .findFirst()
                .orElse(-1);
    }

    /** Whether most of what the column holds is numbers, so that one slip does not make it a column of text. */
    boolean isNumeric(int column) {
        List<Cell> cells = filledCells(column);
        return 2 * cells.stream().filter(Cell::isNumber).count() > cells.size();
    }

    List<Cell> filledCells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Every column that has a name or any content. */
    List<Integer> columns() {
        return IntStream.concat(header.row().filled(), rows.stream().flatMapToInt(Row::filled))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    Header header() {
        return header;
    }

    int profitColumn() {
        return profitColumn;
    }

    /** The items, with any headings and totals among them. */
    List<Row> rows() {
        return rows;
    }

    Optional<Row> capacityRow() {
        return Optional.ofNullable(capacityRow);
    }
}
