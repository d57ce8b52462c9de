package dev.haversack.formats.table;

import dev.haversack.formats.InputException;
import dev.haversack.formats.rules.ColumnValues;
import dev.haversack.formats.rules.Columns;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A table's columns, as rules see them. */
final class TableColumns implements Columns {
    private final Header header;
    private final List<String> names;

    TableColumns(Header header) {
        this.header = header;
        names = IntStream.range(0, header.row().width())
                .mapToObj(column -> Names.unescape(header.row().text(column)))
                .toList();
    }

    @Override
    public String problem() {
        return header.table().file();
    }

    @Override
    public String noun() {
        return "column";
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public List<Integer> named(String name) {
        return header.named(name);
    }

    ColumnValues values(Items items, Notation notation, ItemReferences references) {
        return new ColumnValues() {
            @Override
            public String text(int column, int item) {
                Cell cell = items.rows().get(item).visible(column);
                if (cell.is(Cell.Trait.NO_RESULT)) {
                    throw notation.fault(cell, header.name(column), RuleCells.NO_RESULT);
                }
                return Names.unescape(cell.text());
            }

            @Override
            public List<Integer> itemsCalled(String name) {
                return references.named(name);
            }

            @Override
            public List<String> leftOut(int column) {
                return items.leftOut().stream()
                        .map(row -> Names.unescape(row.visible(column).text()))
                        .toList();
            }

            @Override
            public BigDecimal number(int column, int item) {
                try {
                    return notation.read(items.rows().get(item), column, header.name(column));
                } catch (InputException e) {
                    throw new IllegalArgumentException(e.getMessage(), e);
                }
            }

            @Override
            public boolean hasPercentages(int column) {
                return notation.hasPercentages(header.name(column));
            }
        };
    }
}
