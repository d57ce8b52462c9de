package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Durations;
import dev.haversack.formats.text.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes numbers of the durations in a column that is limited by one, or optimised. Any others may be times of day. */
final class DurationColumns {
    private static final String TIME = "time ";

    private DurationColumns() {}

    /** @param asked the columns that the options limit by a duration, or optimise */
    static Header converted(Header header, Collection<Integer> asked) {
        Set<Integer> columns = new TreeSet<>(asked);
        for (Row row : header.rowsBelow()) {
            if (row.filled().anyMatch(column -> isDuration(row.cell(column))) && isLimit(row)) {
                row.filled().filter(column -> isDuration(row.cell(column))).forEach(columns::add);
            }
        }
        Header converted = header;
        for (int column : columns) {
            converted = converted(converted, column);
        }
        return converted;
    }

    private static boolean isLimit(Row row) {
        Label label = Label.of(row.text(row.first()));
        return label.isBareLimit()
                && row.filled().skip(1).allMatch(column -> row.cell(column).isAmount() || isDuration(row.cell(column)));
    }

    private static Header converted(Header header, int column) {
        List<Cell> cells = header.rowsBelow().stream()
                .map(row -> row.cell(column))
                .filter(DurationColumns::isDuration)
                .toList();
        if (cells.isEmpty()) {
            return header;
        }
        refuseNumbers(header, column);
        boolean threeParts = cells.stream().anyMatch(cell -> Durations.hasThreeParts(written(cell)));
        boolean mixed = threeParts
                && cells.stream().anyMatch(cell -> !cell.is(Cell.Trait.DATE) && !Durations.hasThreeParts(cell.text()));
        String name = quote(header.name(column));
        return header.withRowsBelow(
                row -> isDuration(row.cell(column))
                        ? row.withCells(Map.of(column, asNumber(row.cell(column), threeParts)))
                        : row,
                List.of("The durations in " + name + " are counted in their last unit: "
                        + (threeParts ? "0:03:45" : "3:45") + " is 225."),
                mixed
                        ? List.of("The durations of two parts in " + name
                                + " were read as minutes and seconds. For hours, write all three.")
                        : List.of());
    }

    private static void refuseNumbers(Header header, int column) {
        for (Row row : header.rowsBelow()) {
            Cell cell = row.cell(column);
            if (cell.isNumber() && !cell.text().equals("0") && !Label.of(row).says(Vocabulary.COUNT)) {
                throw header.grid()
                        .error(
                                cell.line(),
                                header.name(column),
                                "it mixes durations and plain numbers; write " + quote(cell.text()) + " like 3:45");
            }
        }
    }

    private static boolean isDuration(Cell cell) {
        return Durations.isOne(written(cell));
    }

    private static String written(Cell cell) {
        return cell.is(Cell.Trait.DATE) && cell.text().startsWith(TIME)
                ? cell.text().substring(TIME.length())
                : cell.text();
    }

    /** A workbook's time comes without its seconds if they are 0. */
    private static Cell asNumber(Cell cell, boolean threeParts) {
        String text = written(cell);
        boolean cutShort = threeParts && cell.is(Cell.Trait.DATE) && !Durations.hasThreeParts(text);
        return new Cell(
                cell.line(),
                Durations.value(cutShort ? text + ":00" : text).toString(),
                threeParts
                        ? Set.of(Cell.Trait.NUMBER, Cell.Trait.DURATION, Cell.Trait.THREE_PARTS)
                        : Set.of(Cell.Trait.NUMBER, Cell.Trait.DURATION));
    }
}
