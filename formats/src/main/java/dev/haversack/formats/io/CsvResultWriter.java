package dev.haversack.formats.io;

import static dev.haversack.formats.text.CellText.guard;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.json.JsonObject;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.text.Decimals;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes results as a table: a row for each chosen item, or one row with no item, each with its result's totals.
 * Programs may count on the usual columns being all, so the further ones appear only if some result needs them. That is
 * known only at the end, and until then the rows wait in a scratch file.
 */
final class CsvResultWriter implements AutoCloseable {
    private static final List<String> USUAL = List.of(
            "result",
            "problem",
            "item",
            "item_name",
            "status",
            "stop_reason",
            "profit",
            "bound",
            "gap",
            "seconds",
            "seconds_to_best",
            "error",
            "format_version");
    private static final List<String> FURTHER = List.of("quantity", "rank", "conflict");

    /** Parts the two kinds of column in the scratch file. No cell holds a control character. */
    private static final char SEAM = '\t';

    private final Path scratch;
    private final Writer rows;
    private boolean needsFurther;

    /** Closing this deletes the scratch file. */
    CsvResultWriter(OutputFile output) throws IOException {
        scratch = output.createScratch();
        rows = new BufferedWriter(new OutputStreamWriter(output.named(scratch), StandardCharsets.UTF_8));
        print(USUAL, FURTHER);
    }

    void add(long index, ResultRecord result) throws IOException {
        NamedProblem problem = result.problem();
        Map<String, BigDecimal> values = result.values();
        needsFurther |= result.hasQuantities()
                || !values.isEmpty()
                || result.rank() > 0
                || !result.solution().hasSelection();
        Map<String, String> row = row(index, problem.name(), result.status(), result.formatVersion());
        row.put("stop_reason", result.stopReason());
        row.put("profit", format(result.profit()));
        row.put("bound", format(result.bound()));
        row.put("gap", format(result.gap()));
        row.put("seconds", format(result.seconds()));
        row.put("seconds_to_best", format(result.secondsToBest()));
        row.put("rank", result.rank() == 0 ? "" : Integer.toString(result.rank()));
        row.put("conflict", cellOf(String.join("; ", result.solution().conflict())));
        int[] selected = result.selected();
        if (selected.length == 0 && values.isEmpty()) {
            print(row);
        }
        for (int item : selected) {
            row.put("item", Integer.toString(item));
            row.put(
                    "item_name",
                    problem.itemNames().isEmpty()
                            ? ""
                            : cellOf(problem.itemNames().get(item)));
            row.put(
                    "quantity",
                    Long.toString(result.hasQuantities() ? result.solution().quantity(item) : 1));
            print(row);
        }
        row.remove("item");
        for (Map.Entry<String, BigDecimal> value : values.entrySet()) {
            row.put("item_name", cellOf(value.getKey()));
            row.put("quantity", format(value.getValue()));
            print(row);
        }
    }

    void add(long index, InputException fault) throws IOException {
        Map<String, String> row =
                row(index, fault.recordName().orElse(fault.file()), "error", JsonObject.FIRST_VERSION);
        row.put("error", cellOf(String.valueOf(fault.getMessage())));
        print(row);
    }

    void finishInto(Writer out) throws IOException {
        rows.close();
        // Without the byte-order mark, Excel takes UTF-8 for the local code page.
        out.write(0xFEFF);
        try (BufferedReader waiting =
                new BufferedReader(new InputStreamReader(Files.newInputStream(scratch), StandardCharsets.UTF_8))) {
            for (String line = waiting.readLine(); line != null; line = waiting.readLine()) {
                out.write(needsFurther ? line.replace(SEAM, ',') : line.substring(0, line.indexOf(SEAM)));
                out.write(CSVFormat.DEFAULT.getRecordSeparator());
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            rows.close();
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static Map<String, String> row(long index, String problem, String status, int version) {
        return new HashMap<>(Map.of(
                "result",
                Long.toString(index),
                "problem",
                cellOf(problem),
                "status",
                status,
                "format_version",
                Integer.toString(version)));
    }

    private static String format(@Nullable BigDecimal value) {
        return value == null ? "" : Decimals.format(value);
    }

    private static String cellOf(String text) {
        return guard(ControlCharacters.spell(text));
    }

    private void print(Map<String, String> row) throws IOException {
        print(cells(USUAL, row), cells(FURTHER, row));
    }

    private static List<String> cells(List<String> columns, Map<String, String> row) {
        return columns.stream().map(column -> row.getOrDefault(column, "")).toList();
    }

    private void print(List<String> usual, List<String> further) throws IOException {
        for (int k = 0; k < usual.size(); k++) {
            CSVFormat.DEFAULT.print(usual.get(k), rows, k == 0);
        }
        rows.write(SEAM + further.getFirst());
        for (String cell : further.subList(1, further.size())) {
            CSVFormat.DEFAULT.print(cell, rows, false);
        }
        rows.write('\n');
    }
}
