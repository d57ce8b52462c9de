package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import java.util.List;
import java.util.Map;

/**
 * How a table is understood: a {@link Decision} for each row and column, and the limits and rules that follow from
 * them. Immutable. The problem is built from it, and {@link Explanation} prints it.
 *
 * @param rows every row, in the order of the file
 * @param columns every column that has a name or any content, from left to right
 * @param limits in the order of the constraints; those on the count come last
 * @param inRules the columns that the given rules speak of, whatever their roles
 * @param keys the columns by which rules find an item, the likeliest first
 * @param certainty of what belongs to no row or column, such as a limit that is on none
 */
public record Layout(
        Header header,
        Objective objective,
        Notation notation,
        Map<Row, Decision<RowRole>> rows,
        Map<Integer, Decision<ColumnRole>> columns,
        List<ColumnLimits> limits,
        List<ItemRule> itemRules,
        List<Integer> inRules,
        List<Integer> keys,
        List<String> notes,
        Certainty certainty) {

    public Grid grid() {
        return header.grid();
    }

    public List<Row> rows(RowRole role) {
        return Decision.having(rows, role);
    }

    public List<Integer> columns(ColumnRole role) {
        return Decision.having(columns, role);
    }

    /** The columns whose totals are limited. */
    public List<Integer> constraints() {
        return limits.stream()
                .filter(limit -> !limit.isOnCount())
                .map(ColumnLimits::column)
                .toList();
    }

    /** -1 if the items have no names. */
    public int nameColumn() {
        return columns(ColumnRole.NAMES).stream().findFirst().orElse(-1);
    }
}
