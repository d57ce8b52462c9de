package dev.haversack.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows under headers, written as CSV or as Markdown that also lines up on a terminal. */
public final class Table {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    public Table(String... headers) {
        widths = new int[headers.length];
        add((Object[]) headers);
    }

    /** A cell with a fixed number of decimal places; empty for a value that does not exist (NaN). */
    public static String fixed(double value, int places) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + places + "f", value);
    }

    public void add(Object... cells) {
        if (cells.length != widths.length) {
            throw new IllegalStateException(cells.length + " cells for " + widths.length + " columns");
        }
        List<String> row = Arrays.stream(cells).map(String::valueOf).toList();
        Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
        rows.add(row);
    }

    void writeCsv(Path file) throws IOException {
        try (CSVPrinter printer = CSV.print(Files.newBufferedWriter(file))) {
            printer.printRecords(rows);
        }
    }

    /** The first column is set to the left, as a label, and the others to the right. */
    String markdown() {
        List<String> lines = new ArrayList<>(rows.stream().map(this::line).toList());
        StringJoiner rule = new StringJoiner("|", "|", "|\n");
        for (int column = 0; column < widths.length; column++) {
            rule.add("-".repeat(widths[column] + 1) + (column == 0 ? "-" : ":"));
        }
        lines.add(1, rule.toString());
        return String.join("", lines);
    }

    private String line(List<String> row) {
        StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
        for (int column = 0; column < widths.length; column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            line.add(column == 0 ? cell + padding : padding + cell);
        }
        return line.toString();
    }
}
