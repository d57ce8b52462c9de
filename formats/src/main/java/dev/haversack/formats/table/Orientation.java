package dev.haversack.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a table's header, after turning the table round if its items are in columns. */
final class Orientation {
    private Orientation() {}

    static Header header(Grid table, Optional<String> profit) {
        Header header = Header.find(table, profit).orElseThrow(() -> Header.notFound(table, profit));
        if (!isRowOfProfits(header, profit)) {
            return StackedHeader.join(header, profit);
        }
        Grid turned = transposed(table, header.row().first());
        return StackedHeader.join(
                Header.first(turned, profit).orElseThrow(() -> Header.notFound(turned, profit)), profit);
    }

    /** Whether what seems a header is the word for profits followed by the profits themselves. */
    private static boolean isRowOfProfits(Header header, Optional<String> profit) {
        Row row = header.row();
        int column = row.first();
        long amounts = row.amounts().count();
        if (!header.profitColumns(profit).contains(column) || amounts == 0) {
            return false;
        }
        if (header.rowsBelow().stream().noneMatch(below -> below.cell(column).isAmount())) {
            return true;
        }
        // The constraints may be labelled with years, but then a row of names stands above.
        List<Row> above = header.rowsAbove();
        return amounts > 1
                && !above.isEmpty()
                && row.amounts().mapToObj(above.getLast()::cell).allMatch(name -> !name.isEmpty() && !name.isNumber());
    }

    /** Titles and headings stay out, or they would become columns. */
    private static Grid transposed(Grid table, int labelColumn) {
        List<Row> rows = new ArrayList<>();
        List<Row> titles = new ArrayList<>();
        table.rows().forEach(row -> (row.last() > labelColumn ? rows : titles).add(row));
        long[] lines = rows.stream().mapToLong(Row::line).toArray();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        Grid turned = table.emptyTransposed(titles);
        for (int column = labelColumn; column < width; column++) {
            turned.add(Row.ofColumn(rows, column, lines));
        }
        turned.note("The items are in columns, so the file's rows are called columns here.");
        return turned;
    }
}
