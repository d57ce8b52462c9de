package dev.haversack.formats.table;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.layout.LayoutFinder;
import dev.haversack.formats.table.layout.Names;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Writes a problem as CSV: a header, a row for each item, and rows of limits. */
public final class TableWriter {
    /** Where a spreadsheet splits at other separators, an unquoted "a;=1" would put a formula in the next cell. */
    private static final CSVFormat QUOTED_TEXT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    /** In a larger table, chance makes no item look like a total. */
    private static final long CHECKED_CELLS = 100_000;

    private final NamedProblem problem;
    private final Knapsack knapsack;
    private final boolean hasLeast;
    private final boolean hasMost;

    private TableWriter(NamedProblem problem) {
        this.problem = problem;
        knapsack = problem.knapsack();
        hasLeast = IntStream.range(0, knapsack.items()).anyMatch(item -> knapsack.minQuantity(item) != 0);
        hasMost = IntStream.range(0, knapsack.items())
                .anyMatch(item -> knapsack.maxQuantity(item) != 1 || knapsack.minQuantity(item) > 1);
    }

    /** The problem's objective must have no constant. */
    public static void write(NamedProblem problem, Writer out) throws IOException {
        new TableWriter(problem).writeTo(new CSVPrinter(out, QUOTED_TEXT));
    }

    private void writeTo(CSVPrinter csv) throws IOException {
        boolean numbered = hasLookalike();
        print(csv, header(), numbered, "id");
        for (int item = 0; item < knapsack.items(); item++) {
            print(csv, item(item), numbered, item);
        }
        boolean hasMinimums = IntStream.range(0, knapsack.constraints())
                .anyMatch(i -> knapsack.lowerLimit(i).isPresent());
        if (hasMinimums) {
            print(csv, cells("min", "", this::minimum, "", ""), numbered, "");
        }
        print(csv, cells(hasMinimums ? "max" : "capacity", "", this::capacity, "", ""), numbered, "");
    }

    private static void print(CSVPrinter csv, List<Object> cells, boolean numbered, Object id) throws IOException {
        if (numbered) {
            cells.add(id);
        }
        csv.printRecord(cells);
    }

    private List<Object> header() {
        return cells(
                "name",
                knapsack.minimises() ? "cost (minimise)" : "profit",
                i -> name(problem.constraintNames(), i, "c"),
                "min quantity",
                "max quantity");
    }

    private List<Object> item(int item) {
        return cells(
                name(problem.itemNames(), item, ""),
                shortest(knapsack.profit(item)),
                i -> shortest(knapsack.weight(i, item)),
                quantity(knapsack.minQuantity(item)),
                quantity(knapsack.maxQuantity(item)));
    }

    private static Object quantity(long limit) {
        return Math.abs(limit) == Knapsack.UNLIMITED ? "unlimited" : limit;
    }

    private Object minimum(int constraint) {
        return knapsack.lowerLimit(constraint)
                .<Object>map(TableWriter::shortest)
                .orElse("");
    }

    /** The reader takes a negative capacity only with its sign. */
    private Object capacity(int constraint) {
        return knapsack.upperLimit(constraint)
                .<Object>map(limit -> limit.signum() < 0 ? "<= " + Decimals.format(limit) : shortest(limit))
                .orElse("");
    }

    private List<Object> cells(String name, Object profit, IntFunction<Object> weights, Object least, Object most) {
        List<Object> cells = new ArrayList<>(List.of(name, profit));
        IntStream.range(0, knapsack.constraints()).mapToObj(weights).forEach(cells::add);
        if (hasLeast) {
            cells.add(least);
        }
        if (hasMost) {
            cells.add(most);
        }
        return cells;
    }

    /** Whether an item would read back as a sum of others. Numbering the items prevents that. */
    private boolean hasLookalike() {
        if (problem.itemNames().isEmpty() || knapsack.items() * (knapsack.constraints() + 2L) > CHECKED_CELLS) {
            return false;
        }
        List<List<String>> lines = Stream.concat(
                        Stream.of(header()),
                        IntStream.range(0, knapsack.items()).mapToObj(this::item))
                .map(cells -> cells.stream().map(Object::toString).toList())
                .toList();
        return LayoutFinder.findsTotals(Grid.of(problem.name(), lines), knapsack.constraints());
    }

    private static BigDecimal shortest(BigDecimal value) {
        return new BigDecimal(Decimals.format(value));
    }

    private static String name(List<String> names, int index, String prefix) {
        return names.isEmpty() || names.get(index).isBlank() ? prefix + index : Names.escape(names.get(index));
    }
}
