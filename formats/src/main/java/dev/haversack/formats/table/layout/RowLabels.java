package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Row;
import java.util.HashMap;
import java.util.Map;

/** Parses the label of each row once, and only if it is asked for: most rows of a large table never are. */
final class RowLabels {
    private final Map<Row, Label> parsed = new HashMap<>();

    Label of(Row row) {
        return parsed.computeIfAbsent(row, Label::of);
    }
}
