package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a problem from a CSV, TSV or .xlsx table with one item to a row. */
public final class TableReader {
    private TableReader() {}

    public static NamedProblem read(Source source, Format format, ReadOptions options) {
        boolean tabs = options.format().equals(Optional.of(Format.TSV));
        Table table = format == Format.XLSX ? chooseSheet(source, options) : DelimitedText.read(source, tabs);
        Header header = Header.find(table, options.profitColumn())
                .orElseThrow(() -> Header.notFound(table, options.profitColumn()));
        return interpret(source.name(), new Body(header, options.profitColumn()), options);
    }

    private static Table chooseSheet(Source source, ReadOptions options) {
        List<Table> sheets = Workbook.read(source, options.sheet());
        if (sheets.isEmpty()) {
            throw source.error(0, options.sheet().isPresent() ? "the sheet is empty" : "the workbook is empty");
        }
        if (sheets.size() == 1) {
            return sheets.getFirst();
        }
        List<Table> likely = sheets.stream()
                .filter(sheet -> !Term.CAPACITY.matches(sheet.sheet()))
                .filter(sheet -> Header.find(sheet, options.profitColumn()).isPresent())
                .toList();
        String names = Table.listed(sheets.stream().map(Table::sheet).toList());
        if (likely.size() != 1) {
            throw source.error(
                    0,
                    (likely.isEmpty() ? "no sheet has" : "several sheets have") + " a profit column; choose one of "
                            + names + " with --sheet NAME");
        }
        likely.getFirst()
                .note("Of the sheets " + names + ", only "
                        + quote(likely.getFirst().sheet()) + " was used.");
        return likely.getFirst();
    }

    private static NamedProblem interpret(String name, Body body, ReadOptions options) {
        Header header = body.header();
        Table table = header.table();
        Capacities capacities = new Capacities(body, options);
        List<Integer> limited = capacities.limited();
        List<Integer> used = new ArrayList<>(limited);
        used.addFirst(body.profitColumn());
        List<Integer> unused = new ArrayList<>(body.columns());
        unused.removeAll(new HashSet<>(used));
        unused.removeAll(capacities.capacityColumns());
        int nameColumn = body.nameColumn(unused);
        unused.removeIf(column -> column == nameColumn);

        Stream<Cell> cells = body.rows().stream().flatMap(row -> used.stream().map(row::cell));
        Notation notation = new Notation(table, options.decimalMark(), Stream.concat(cells, capacities.cells()));
        Items items = new Items(body, notation, nameColumn, used);
        Knapsack knapsack = items.toKnapsack(capacities.values(notation));

        List<String> notes = new ArrayList<>();
        notes.add("Columns used: " + (nameColumn < 0 ? "" : "names " + quote(header.name(nameColumn)) + "; ")
                + "profit " + quote(header.name(body.profitColumn()))
                + (limited.isEmpty() ? "" : "; constraints " + header.listed(limited)) + ".");
        notes.addAll(omissions(body, unused, items.skipped()));
        notes.addAll(table.notes());
        return NamedProblem.of(name, knapsack)
                .withItemNames(items.names())
                .withConstraintNames(limited.stream().map(header::name).toList())
                .withNotes(notes);
    }

    private static List<String> omissions(Body body, List<Integer> unused, List<Row> skipped) {
        Header header = body.header();
        List<String> notes = new ArrayList<>();
        if (!unused.isEmpty()) {
            notes.add("Columns not used (no capacity): " + header.listed(unused) + ".");
        }
        List<Integer> rules = unused.stream()
                .filter(column -> header.is(column, Term.RULE)
                        && !body.filledCells(column).isEmpty())
                .toList();
        if (!rules.isEmpty()) {
            notes.add("Warning: the answer does not obey " + header.listed(rules)
                    + ". Each row is one item, taken once or not at all, whatever else is taken.");
        }
        List<String> rows = Stream.concat(header.rowsAbove().stream(), skipped.stream())
                .map(row -> "line " + row.line() + ": " + row.text(row.first()))
                .toList();
        if (!rows.isEmpty()) {
            notes.add("Rows not used: " + Table.listed(rows) + ".");
        }
        return notes;
    }
}
