package dev.haversack.formats.table.output;

import dev.haversack.formats.table.grid.Cell;
import java.util.Set;
import java.util.SortedMap;

/**
 * The further column of a table, or its further row if the items are in columns.
 *
 * @param texts the heading and then whole numbers, by their lines or columns from 1
 */
record Addition(boolean isRow, SortedMap<Long, String> texts) {
    Cell cellAt(long position) {
        String text = texts.getOrDefault(position, "");
        return new Cell(0, text, text.isEmpty() || position == texts.firstKey() ? Set.of() : Set.of(Cell.Trait.NUMBER));
    }
}
