package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads capacities from a second table: a name and a value in each row, or a row of names above a row of values. */
final class CapacitiesFile {
    private final Table table;
    private final Header items;
    private final Map<Integer, Cell> cells = new HashMap<>();

    private CapacitiesFile(Table table, Header items) {
        this.table = table;
        this.items = items;
    }

    /** The capacities by the column of the items' table that they limit. */
    static Map<Integer, BigDecimal> read(Path file, Header items, ReadOptions options) {
        Table table = load(file, options);
        Map<Integer, Cell> cells = new CapacitiesFile(table, items).collect();
        if (cells.isEmpty()) {
            throw table.error(0, "no capacities were found; write a column's name and its capacity on each line");
        }
        Notation notation = new Notation(table, options.decimalMark(), cells.values().stream());
        Map<Integer, BigDecimal> capacities = new HashMap<>();
        cells.forEach((column, cell) -> capacities.put(column, notation.readCapacity(cell, items.name(column))));
        table.notes().forEach(note -> items.table().note(file + ": " + note));
        return capacities;
    }

    private static Table load(Path file, ReadOptions options) {
        try (Source source = Source.open(file, options.encoding().orElse(null))) {
            if (!source.isZip()) {
                return DelimitedText.read(source, false);
            }
            List<Table> sheets = Workbook.read(source, Optional.empty());
            List<Table> likely = sheets.stream()
                    .filter(sheet -> sheets.size() == 1 || Term.CAPACITY.matches(sheet.sheet()))
                    .toList();
            if (likely.size() != 1) {
                throw source.error(0, "a workbook of capacities needs just one sheet, or one named Capacities");
            }
            return likely.getFirst();
        }
    }

    private Map<Integer, Cell> collect() {
        List<Row> rows = table.rows();
        if (rows.size() >= 2) {
            Row names = rows.get(rows.size() - 2);
            Row values = rows.getLast();
            if (isColumn(names, names.last()) && !isColumn(values, values.first())) {
                readAcross(names, values);
                return cells;
            }
        }
        // Rows before the first with a known name or a value are a title and a header.
        rows.stream()
                .dropWhile(row -> valuesOf(row).isEmpty() && !(isColumn(row, row.first()) && !isHeader(row)))
                .forEach(this::readPair);
        return cells;
    }

    private void readAcross(Row names, Row values) {
        values.filled()
                .filter(column -> values.cell(column).isNumber() || isColumn(names, column))
                .filter(column -> !Term.CAPACITY.matches(values.text(column)))
                .forEach(column -> put(names.text(column), values.cell(column)));
    }

    private void readPair(Row row) {
        String name = row.text(row.first());
        List<Cell> values = valuesOf(row);
        if (values.size() > 1) {
            throw table.error(row.line(), quote(name) + " has several numbers; keep only its capacity");
        }
        put(name, values.isEmpty() ? row.cell(row.first() + 1) : values.getFirst());
    }

    private static List<Cell> valuesOf(Row row) {
        return row.filled().skip(1).mapToObj(row::cell).filter(Cell::isNumber).toList();
    }

    private static boolean isHeader(Row row) {
        String second = row.text(row.first() + 1);
        return Term.CAPACITY.matches(second) || Term.ALLOWANCE.matches(second) || Term.PROFIT.matches(second);
    }

    private boolean isColumn(Row row, int column) {
        return !items.named(row.text(column)).isEmpty();
    }

    private void put(String name, Cell value) {
        try {
            int column = items.only(name);
            if ((value.isEmpty() || !Capacities.isNoLimit(value)) && cells.put(column, value) != null) {
                throw table.error(value.line(), quote(name) + " has a second capacity");
            }
        } catch (IllegalArgumentException e) {
            throw table.error(value.line(), "in the table of items, " + e.getMessage());
        }
    }
}
