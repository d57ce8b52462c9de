package dev.haversack.formats.table.problem;

import dev.haversack.formats.InputException;
import dev.haversack.formats.rules.ColumnValues;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Header;
import dev.haversack.formats.table.layout.ItemReferences;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.Names;
import dev.haversack.formats.table.layout.RowRole;
import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.List;

/** A table's cells, as the given rules see them. */
final class TableValues implements ColumnValues {
    private final Header header;
    private final List<Row> items;
    private final List<Row> leftOut;
    private final List<Row> units;
    private final NumberReader reader;
    private final ItemReferences references;

    TableValues(Layout layout, List<Row> items, NumberReader reader) {
        this.header = layout.header();
        this.items = items;
        this.leftOut = layout.rows(RowRole.NO_PROFIT);
        this.units = layout.rows(RowRole.UNITS);
        this.reader = reader;
        this.references = new ItemReferences(layout.keys(), items, leftOut);
    }

    @Override
    public String text(int column, int item) {
        Cell cell = items.get(item).visible(column);
        if (cell.is(Cell.Trait.NO_RESULT)) {
            throw header.grid().error(cell.line(), header.name(column), Cell.NO_RESULT);
        }
        return Names.unescape(cell.is(Cell.Trait.DURATION) ? cell.shown() : cell.text());
    }

    @Override
    public List<Integer> itemsCalled(String name) {
        return references.named(name);
    }

    @Override
    public List<String> leftOut(int column) {
        return leftOut.stream()
                .map(row -> Names.unescape(row.visible(column).text()))
                .toList();
    }

    @Override
    public BigDecimal number(int column, int item) {
        try {
            return reader.read(items.get(item), column, header.name(column));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public boolean hasPercentages(int column) {
        return reader.hasPercentages(header.name(column));
    }

    @Override
    public Unit unit(int column) {
        return header.unit(column, units, items);
    }

    @Override
    public int durationParts(int column) {
        return items.stream()
                .map(row -> row.cell(column))
                .filter(cell -> cell.is(Cell.Trait.DURATION))
                .findFirst()
                .map(cell -> cell.is(Cell.Trait.THREE_PARTS) ? 3 : 2)
                .orElse(0);
    }
}
