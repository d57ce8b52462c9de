package dev.haversack.formats;

import java.util.List;
import java.util.stream.IntStream;

/** A table's texts for its items, packed into one string: an object for each would take ten times the memory. */
final class Cells {
    static final Cells NONE = new Cells(List.of(), List.of());

    private final List<String> columnNames;
    private final String packed;
    private final int[] starts;

    Cells(List<String> columnNames, List<List<String>> rows) {
        this.columnNames = List.copyOf(columnNames);
        starts = new int[Math.multiplyExact(columnNames.size(), rows.size()) + 1];
        StringBuilder texts = new StringBuilder();
        int cell = 0;
        for (List<String> row : rows) {
            if (row.size() != columnNames.size()) {
                throw new IllegalArgumentException(
                        "a row has " + row.size() + " cells for " + columnNames.size() + " columns");
            }
            for (String text : row) {
                starts[++cell] = texts.append(text).length();
            }
        }
        packed = texts.toString();
    }

    List<String> columnNames() {
        return columnNames;
    }

    List<String> of(int item) {
        return IntStream.range(item * columnNames.size(), (item + 1) * columnNames.size())
                .mapToObj(cell -> packed.substring(starts[cell], starts[cell + 1]))
                .toList();
    }
}
