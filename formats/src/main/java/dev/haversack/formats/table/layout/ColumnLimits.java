package dev.haversack.formats.table.layout;

import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.grid.Cell;
import java.util.List;

/**
 * The limits that count on the total of one column, or on the number of items taken.
 *
 * @param cells those of the table that the range was read from
 */
public record ColumnLimits(int column, String name, Interval range, List<Cell> cells, Certainty certainty) {
    public boolean isOnCount() {
        return column == Limit.COUNT;
    }
}
