package dev.haversack.formats.table;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Writes a problem as CSV: a header, a row for each item, and a row of capacities. */
public final class TableWriter {
    /** Where a spreadsheet splits at other separators, an unquoted "a;=1" would put a formula in the next cell. */
    private static final CSVFormat QUOTED_TEXT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    /** In a larger table, chance makes no item look like a total. */
    private static final long CHECKED_CELLS = 100_000;

    private TableWriter() {}

    public static void write(NamedProblem problem, Writer out) throws IOException {
        int items = problem.knapsack().items();
        boolean numbered = hasLookalike(problem);
        CSVPrinter csv = new CSVPrinter(out, QUOTED_TEXT);
        for (int line = 0; line <= items + 1; line++) {
            List<Object> cells = line(problem, line);
            if (numbered) {
                cells.add(line == 0 ? "id" : line > items ? "" : line - 1);
            }
            csv.printRecord(cells);
        }
    }

    /** The header, an item or the capacities. */
    private static List<Object> line(NamedProblem problem, int line) {
        Knapsack knapsack = problem.knapsack();
        int constraints = knapsack.constraints();
        int item = line - 1;
        if (line == 0) {
            return cells("name", "profit", constraints, i -> name(problem.constraintNames(), i, "c"));
        }
        if (item == knapsack.items()) {
            return cells("capacity", "", constraints, i -> shortest(knapsack.capacity(i)));
        }
        String name = name(problem.itemNames(), item, "");
        return cells(name, shortest(knapsack.profit(item)), constraints, i -> shortest(knapsack.weight(i, item)));
    }

    private static List<Object> cells(String name, Object profit, int constraints, IntFunction<Object> rest) {
        List<Object> cells = new ArrayList<>(List.of(name, profit));
        IntStream.range(0, constraints).mapToObj(rest).forEach(cells::add);
        return cells;
    }

    /** Whether an item would read back as a sum of others. Numbering the items prevents that. */
    private static boolean hasLookalike(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        if (problem.itemNames().isEmpty() || knapsack.items() * (knapsack.constraints() + 2L) > CHECKED_CELLS) {
            return false;
        }
        Table table = new Table(problem.name(), "", ',');
        for (int line = 0; line <= knapsack.items(); line++) {
            table.add(new Row(
                    line + 1, line(problem, line).stream().map(Object::toString).toList(), List.of()));
        }
        Optional<String> profit = Optional.empty();
        Body body = new Body(Header.first(table, profit).orElseThrow(), profit);
        List<Integer> used =
                IntStream.range(1, knapsack.constraints() + 2).boxed().toList();
        Notation notation = new Notation(table, Optional.of('.'), Stream.empty());
        return !new Summaries(body, new Entries(body, body.rows(), notation, 0, used))
                .rows()
                .isEmpty();
    }

    private static BigDecimal shortest(BigDecimal value) {
        return new BigDecimal(Decimals.format(value));
    }

    private static String name(List<String> names, int index, String prefix) {
        return names.isEmpty() || names.get(index).isBlank() ? prefix + index : Names.escape(names.get(index));
    }
}
