package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The rows that were found to be items, by whose cells the remaining columns are judged.
 *
 * @param leftOut those whose profit is empty
 *
 * @param units the rows that give the units of the columns
 * @param hasRowOfUse whether the table also shows what some selection uses
 */
record Items(
        Body body,
        MainColumns main,
        List<Row> rows,
        List<Row> leftOut,
        List<Row> units,
        boolean hasRowOfUse,
        Notation notation,
        ItemReferences references) {
    static Items of(Body body, Map<Row, Decision<RowRole>> decisions, MainColumns main, Notation notation) {
        List<Row> rows = Decision.having(decisions, RowRole.ITEM);
        List<Row> leftOut = Decision.having(decisions, RowRole.NO_PROFIT);
        boolean hasRowOfUse = body.rows().stream()
                .filter(row -> Objects.requireNonNull(decisions.get(row)).role().isUnused())
                .anyMatch(row -> body.label(row).kind() == Label.Kind.USAGE);
        ItemReferences references = new ItemReferences(NameColumn.keys(body, main.names()), rows, leftOut);
        return new Items(
                body,
                main,
                rows,
                leftOut,
                Decision.having(decisions, RowRole.UNITS),
                hasRowOfUse,
                notation,
                references);
    }

    Header header() {
        return body.header();
    }

    /** The different texts that the items have in a column, in lower case and without the empty one. */
    List<String> values(int column) {
        return rows.stream()
                .map(row -> row.text(column).toLowerCase(Locale.ROOT))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The numbers in a column. A cell that holds none is passed over, and refused when the problem is built. */
    List<BigDecimal> numbers(int column) {
        return rows.stream()
                .<BigDecimal>flatMap(row -> Stream.ofNullable(notation.peek(row.cell(column))))
                .toList();
    }
}
