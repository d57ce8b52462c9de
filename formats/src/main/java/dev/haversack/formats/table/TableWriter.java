package dev.haversack.formats.table;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Writes a problem as CSV: a header, a row for each item, and a row of capacities. */
public final class TableWriter {
    /** Where a spreadsheet splits at other separators, an unquoted "a;=1" would put a formula in the next cell. */
    private static final CSVFormat QUOTED_TEXT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    private TableWriter() {}

    public static void write(NamedProblem problem, Writer out) throws IOException {
        Knapsack knapsack = problem.knapsack();
        int constraints = knapsack.constraints();
        CSVPrinter csv = new CSVPrinter(out, QUOTED_TEXT);
        writeRow(csv, "name", "profit", constraints, i -> name(problem.constraintNames(), i, "c"));
        for (int j = 0; j < knapsack.items(); j++) {
            int item = j;
            String name = name(problem.itemNames(), item, "");
            writeRow(csv, name, shortest(knapsack.profit(item)), constraints, i -> shortest(knapsack.weight(i, item)));
        }
        writeRow(csv, "capacity", "", constraints, i -> shortest(knapsack.capacity(i)));
    }

    private static void writeRow(CSVPrinter csv, String name, Object profit, int constraints, IntFunction<Object> cells)
            throws IOException {
        csv.print(name);
        csv.print(profit);
        for (int i = 0; i < constraints; i++) {
            csv.print(cells.apply(i));
        }
        csv.println();
    }

    private static BigDecimal shortest(BigDecimal value) {
        return new BigDecimal(Decimals.format(value));
    }

    private static String name(List<String> names, int index, String prefix) {
        return names.isEmpty() || names.get(index).isBlank() ? prefix + index : Names.escape(names.get(index));
    }
}
