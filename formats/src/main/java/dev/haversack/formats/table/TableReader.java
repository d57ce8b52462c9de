package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a problem from a CSV, TSV or .xlsx table. */
public final class TableReader {
    private final Body body;
    private final Header header;
    private final Table table;
    private final Capacities capacities;
    private final List<Integer> limited;
    private final List<Integer> unused;
    private final int nameColumn;
    private final Notation notation;
    private final Items items;

    private TableReader(Table file, ReadOptions options) {
        header = Orientation.header(file, options.profitColumn());
        table = header.table();
        body = new Body(header, options.profitColumn());
        capacities = new Capacities(body, options);
        capacities.requireSome();
        limited = capacities.limited();
        List<Integer> used = new ArrayList<>(limited);
        used.addFirst(body.profitColumn());
        unused = new ArrayList<>(body.columns());
        unused.removeAll(new HashSet<>(used));
        unused.removeAll(capacities.holders());
        nameColumn = NameColumn.find(body, unused);
        unused.remove(Integer.valueOf(nameColumn));
        List<Row> candidates =
                body.rows().stream().filter(row -> !capacities.hasRead(row)).toList();
        Stream<Cell> cells = candidates.stream()
                .filter(body::hasProfit)
                .flatMap(row -> used.stream().map(row::cell));
        notation = new Notation(table, options.decimalMark(), Stream.concat(cells, capacities.cells()));
        items = new Items(body, candidates, notation, nameColumn, used);
    }

    public static NamedProblem read(Source source, Format format, ReadOptions options) {
        boolean tabs = options.format().equals(Optional.of(Format.TSV));
        Table table = format == Format.XLSX ? Sheets.choose(source, options) : DelimitedText.read(source, tabs);
        return new TableReader(table, options).problem(source.name(), options);
    }

    private NamedProblem problem(String name, ReadOptions options) {
        List<BigDecimal> values = capacities.values(notation);
        Knapsack knapsack = items.toKnapsack(values);
        List<Row> skipped = Stream.of(table.titles(), header.rowsAbove(), items.skipped())
                .flatMap(List::stream)
                .filter(row -> !capacities.hasRead(row))
                .toList();
        Doubts doubts = new Doubts(header, items.rows());
        doubts.checkUnused(unused, values, notation);
        doubts.checkText(skipped);
        doubts.checkTotals(knapsack, limited);
        doubts.checkAbove(header.rowsAbove().stream().filter(skipped::contains).toList(), body);
        doubts.checkSigns(knapsack, body.profitColumn(), limited);
        if (options.profitColumn().isEmpty()) {
            doubts.checkRivals(body.profitColumn(), unused);
        }
        for (int i = 0; i < limited.size(); i++) {
            if (capacities.isGiven(limited.get(i)) && notation.hasPercentages(header.name(limited.get(i)))) {
                doubts.checkFraction(knapsack, i, limited.get(i));
            }
        }
        return NamedProblem.of(name, knapsack)
                .withItemNames(items.names())
                .withConstraintNames(limited.stream().map(header::name).toList())
                .withNotes(notes(skipped))
                .withWarnings(table.warnings());
    }

    private List<String> notes(List<Row> skipped) {
        List<String> notes = new ArrayList<>();
        notes.add("Columns used: " + (nameColumn < 0 ? "" : "names " + quote(header.name(nameColumn)) + "; ")
                + "profit " + quote(header.name(body.profitColumn()))
                + (limited.isEmpty() ? "" : "; constraints " + header.listed(limited)) + ".");
        if (!unused.isEmpty()) {
            notes.add("Columns not used (no capacity): " + header.listed(unused) + ".");
        }
        if (!skipped.isEmpty()) {
            notes.add("Rows not used: "
                    + quoteAll(skipped.stream().map(Row::described).toList()) + ".");
        }
        notes.addAll(table.notes());
        return notes;
    }
}
