package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.DelimitedText;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.grid.Workbook;
import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads capacities from a second table: a name and a value in each row, or a row of names above rows of values. */
final class CapacitiesFile {
    private final Grid grid;
    private final Header items;
    private final List<Limit> limits = new ArrayList<>();
    private final Map<Integer, Unit> units = new HashMap<>();

    private CapacitiesFile(Grid grid, Header items) {
        this.grid = grid;
        this.items = items;
    }

    /**
     * What the file says, by the column of the items' table.
     *
     * @param percentages the limits that are written as percentages
     * @param notes remarks on how the file was read
     */
    record Limits(
            Map<Integer, Interval> ranges,
            Map<Integer, Interval> percentages,
            Map<Integer, Unit> units,
            List<String> notes,
            Certainty certainty) {
        static final Limits NONE = new Limits(Map.of(), Map.of(), Map.of(), List.of(), Certainty.SURE);
    }

    static Limits read(Path file, Header items, ReadOptions options) {
        Grid grid = load(file, options);
        CapacitiesFile reader = new CapacitiesFile(grid, items);
        List<Limit> limits = reader.collect();
        if (limits.isEmpty()) {
            throw grid.error(0, "no capacities were found; write a column's name and its capacity on each line");
        }
        Notation notation =
                Notation.of(grid, options.decimalMark(), limits.stream().map(Limit::value));
        NumberReader numbers = new NumberReader(grid, notation);
        List<String> doubts = new ArrayList<>(grid.warnings());
        notation.doubt().ifPresent(doubts::add);
        Map<Integer, Interval> ranges = new HashMap<>();
        Map<Integer, Interval> percentages = new HashMap<>();
        for (Limit limit : limits) {
            String name = items.name(limit.column());
            limit.shortfall(name).ifPresent(doubts::add);
            Interval earlier = ranges.getOrDefault(limit.column(), Interval.ANY);
            boolean below = limit.sense().limitsBelow();
            boolean above = limit.sense().limitsAbove();
            if ((below && earlier.lower() != null) || (above && earlier.upper() != null)) {
                throw grid.error(
                        limit.value().line(), quote(name) + " has a second " + (above ? "capacity" : "minimum"));
            }
            BigDecimal value = limit.read(grid, numbers, name, earlier.lower() != null);
            Interval range = new Interval(below ? value : null, above ? value : null);
            ranges.put(limit.column(), earlier.or(range));
            if (limit.value().isPercentage()) {
                percentages.merge(limit.column(), range, Interval::or);
            }
        }
        doubts.addAll(numbers.warnings());
        return new Limits(
                ranges,
                percentages,
                Map.copyOf(reader.units),
                Stream.concat(grid.notes().stream(), numbers.notes().stream())
                        .map(note -> file + ": " + note)
                        .toList(),
                new Certainty(doubts.stream().map(doubt -> file + ": " + doubt).toList()));
    }

    private static Grid load(Path file, ReadOptions options) {
        try (Source source = Source.open(file, options.encoding().orElse(null))) {
            if (!source.isZip()) {
                return DelimitedText.read(source, false);
            }
            List<Grid> sheets = Workbook.read(source, Optional.empty());
            List<Grid> likely = sheets.stream()
                    .filter(sheet -> sheets.size() == 1 || Vocabulary.CAPACITY.matches(sheet.sheet()))
                    .toList();
            if (likely.size() != 1) {
                throw source.error(0, "a workbook of capacities needs just one sheet, or one named Capacities");
            }
            return likely.getFirst();
        }
    }

    private List<Limit> collect() {
        List<Row> rows = grid.rows();
        for (int k = rows.size() - 2;
                k >= 0 && !isColumn(rows.get(k + 1), rows.get(k + 1).first());
                k--) {
            Row names = rows.get(k);
            if (isColumn(names, names.last())) {
                rows.subList(k + 1, rows.size()).forEach(values -> readAcross(names, values));
                return limits;
            }
        }
        // Rows before the first with a known name or a value are a title and a header.
        List<Row> above = rows.stream()
                .takeWhile(row -> valuesOf(row).isEmpty() && !(isColumn(row, row.first()) && !isHeader(row)))
                .toList();
        Row header = above.isEmpty() ? Row.BLANK : above.getLast();
        rows.subList(above.size(), rows.size()).forEach(row -> readPair(row, header));
        return limits;
    }

    private void readAcross(Row names, Row values) {
        Sense sense = senseOf(values.cell(values.first())).orElse(Sense.AT_MOST);
        values.filled()
                .filter(column -> Limit.isValue(values.cell(column)) || isColumn(names, column))
                .filter(column -> !Label.of(values.text(column)).isLimit() || Limit.isValue(values.cell(column)))
                .forEach(column -> put(names.text(column), sense, values.cell(column), ""));
    }

    private void readPair(Row row, Row header) {
        String name = row.text(row.first());
        List<Integer> values = valuesOf(row);
        if (values.stream()
                        .map(column -> senseAt(row, header, column))
                        .distinct()
                        .count()
                < values.size()) {
            throw grid.error(row.line(), quote(name) + " has several numbers; keep only its capacity");
        }
        if (values.isEmpty()) {
            put(name, Sense.AT_MOST, row.cell(row.first() + 1), "");
        }
        values.forEach(
                column -> put(name, senseAt(row, header, column), row.cell(column), unitAt(row, header, column)));
    }

    /** By a sign or a word such as "min" in the row, or else by the column's header. */
    private static Sense senseAt(Row row, Row header, int column) {
        return row.filled()
                .skip(1)
                .filter(other -> !isMinutes(row, header, other, column))
                .mapToObj(row::cell)
                .filter(cell -> !Limit.isValue(cell))
                .flatMap(cell -> senseOf(cell).stream())
                .findFirst()
                .or(() -> senseOf(header.cell(column)))
                .orElse(Sense.AT_MOST);
    }

    /** The cell after the number, or else the header above it. */
    private static String unitAt(Row row, Row header, int column) {
        Cell next = row.cell(column + 1);
        return next.isEmpty() || Limit.isValue(next)
                ? header.text(column).replaceAll("(?i)[()]|^min\\b", " ")
                : next.text();
    }

    private static boolean isMinutes(Row row, Row header, int column, int valueColumn) {
        return row.text(column).equals("min")
                && (column > valueColumn || Words.key(header.text(column)).matches("units?"));
    }

    private static Optional<Sense> senseOf(Cell cell) {
        return Sense.ofSign(cell).or(Label.of(cell.text())::sense);
    }

    private static List<Integer> valuesOf(Row row) {
        return row.filled()
                .skip(1)
                .filter(column -> Limit.isValue(row.cell(column)))
                .boxed()
                .toList();
    }

    private static boolean isHeader(Row row) {
        String second = row.text(row.first() + 1);
        return Vocabulary.CAPACITY.matches(second)
                || Vocabulary.ALLOWANCE.matches(second)
                || Vocabulary.PROFIT.matches(second);
    }

    private boolean isColumn(Row row, int column) {
        return !items.named(row.text(column)).isEmpty();
    }

    private void put(String name, Sense sense, Cell value, String unit) {
        try {
            int column = items.only(name);
            if (value.isEmpty() || !Limit.isNone(value)) {
                limits.addAll(Limit.of(column, sense, value, Label.NONE, false).ends());
                units.put(column, Unit.of(name + " (" + unit + ")").orCurrencyOf(value.text()));
            }
        } catch (IllegalArgumentException e) {
            throw grid.error(value.line(), "in the table of items, " + e.getMessage());
        }
    }
}
