package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Merge;
import dev.haversack.formats.table.grid.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Joins a header of two rows. Some names are merged down over both, and others are banners, merged across the columns
 * whose own names stand below them. Saved as CSV, such a banner is left in its first column, with empty cells after it.
 */
final class StackedHeader {

    private final Row row;
    private final List<Row> rows;
    private final Map<Integer, String> names = new HashMap<>();

    private StackedHeader(Header header) {
        row = header.row();
        rows = new ArrayList<>(header.grid().rows());
    }

    /** The header with all its names in one row, in a grid of its own. */
    static Header join(Header header, Optional<String> profit) {
        if (!header.row().hasMerges()) {
            return joinUnmerged(header, header.profitColumns(profit));
        }
        StackedHeader stack = new StackedHeader(header);
        int index = header.rowsAbove().size();
        for (int above = 0; above < index; above++) {
            stack.takeFromAbove(above);
        }
        if (!header.rowsBelow().isEmpty()) {
            stack.takeFromBelow(index + 1, header.profitColumns(profit));
        }
        return stack.joined(header.grid(), index);
    }

    /** The end of an error about a row, if that may be the second row of a header which could not be joined. */
    static String advice(Header header, Row row, Objective objective) {
        return row.equals(header.rowsBelow().getFirst()) && !objective.isIn(row)
                ? ". If it is the second row of a header, write the two rows as one, with a whole name for each column"
                : "";
    }

    private Header joined(Grid original, int index) {
        Row joined = row.with(names);
        rows.set(index, joined);
        Grid grid = original.withRows(rows);
        return new Header(grid, grid.rows().indexOf(joined));
    }

    private static Header joinUnmerged(Header header, List<Integer> profits) {
        Row below =
                header.rowsBelow().isEmpty() ? Row.BLANK : header.rowsBelow().getFirst();
        Map<Integer, List<String>> paths = Banners.paths(header.row(), below, profits);
        if (paths.isEmpty()) {
            return header;
        }
        StackedHeader stack = new StackedHeader(header);
        int index = header.rowsAbove().size();
        stack.name(index + 1, paths);
        stack.empty(index + 1, List.of(header.row().first()));
        String note = "The header has two rows: " + header.row().place() + " and " + below.place() + ".";
        return stack.joined(header.grid().withRemarks(List.of(note), List.of()), index);
    }

    private void takeFromAbove(int index) {
        Row above = rows.get(index);
        List<Integer> columns = above.filled()
                .filter(column -> row.merge(column)
                        .filter(merge -> merge.position() == above.position())
                        .isPresent())
                .boxed()
                .toList();
        columns.forEach(column -> names.put(column, above.text(column)));
        empty(index, columns);
    }

    /** Under a banner, a number is a name such as a year only if other names are merged down over its row. */
    private void takeFromBelow(int index, List<Integer> profits) {
        Row below = rows.get(index);
        if (profits.stream().anyMatch(column -> below.cell(column).isAmount())
                || (banner(row.first()).isEmpty() && !below.text(row.first()).isEmpty())) {
            return;
        }
        boolean spanned = row.filled().anyMatch(column -> below.merge(column).isPresent());
        Map<Integer, List<String>> paths = new HashMap<>();
        for (int column : below.filled().toArray()) {
            Cell cell = below.cell(column);
            Optional<Merge> banner = banner(column);
            if (Sense.ofSign(cell).isPresent() || Sense.ofLimit(cell).isPresent() || (cell.isAmount() && !spanned)) {
                continue;
            }
            if (banner.isPresent() && !profits.contains(banner.get().column())) {
                paths.put(column, List.of(banner.get().value().text(), cell.text()));
            } else if (spanned && row.visible(column).isEmpty() && !cell.isAmount()) {
                paths.put(column, List.of(cell.text()));
            }
        }
        name(index, paths);
    }

    /** Names the columns that have a path, and takes their cells out of the row at the index. */
    private void name(int index, Map<Integer, List<String>> own) {
        Map<Integer, List<String>> paths = new HashMap<>(own);
        List<Integer> taken = List.copyOf(own.keySet());
        row.filled().forEach(column -> paths.putIfAbsent(column, List.of(row.text(column))));
        Function<List<String>, String> naming = Header.naming(paths.values());
        taken.forEach(column -> names.put(column, naming.apply(paths.getOrDefault(column, List.of()))));
        empty(index, taken);
    }

    /** The header's cell over the column, if that is merged across several. */
    private Optional<Merge> banner(int column) {
        return row.merge(column)
                .or(() -> row.merge(column + 1).filter(merge -> merge.column() == column))
                .filter(merge -> merge.position() == row.position());
    }

    private void empty(int index, List<Integer> columns) {
        rows.set(index, rows.get(index).with(columns.stream().collect(Collectors.toMap(column -> column, _ -> ""))));
    }
}
