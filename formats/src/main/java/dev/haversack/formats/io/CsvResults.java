package dev.haversack.formats.io;

import static dev.haversack.formats.text.CellText.guard;
import static dev.haversack.formats.text.CellText.unguard;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.json.JsonObject;
import dev.haversack.formats.json.JsonResults;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Results as a table: a row for each chosen item, or one row with no item, each with its result's totals. */
final class CsvResults {
    private static final List<String> COLUMNS = List.of(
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
            "format_version",
            "quantity",
            "rank",
            "conflict");
    private static final List<String> VERSIONS =
            List.of(Integer.toString(JsonObject.FIRST_VERSION), Integer.toString(JsonObject.RULES_VERSION));

    private CsvResults() {}

    static void writeHeader(Writer out) throws IOException {
        // Without the byte-order mark, Excel takes UTF-8 for the local code page.
        out.write(0xFEFF);
        CSVFormat.DEFAULT.printRecord(out, COLUMNS.toArray());
    }

    static void write(long index, Outcome outcome, Writer out) throws IOException {
        NamedProblem problem = outcome.problem();
        Map<String, String> row = row(index, problem.name(), outcome.status());
        row.put("stop_reason", outcome.stopReason());
        row.put("profit", format(outcome.profit()));
        row.put("bound", format(outcome.bound()));
        row.put("gap", format(outcome.gap()));
        row.put("seconds", format(outcome.seconds()));
        row.put("seconds_to_best", format(outcome.secondsToBest()));
        row.put("format_version", Integer.toString(outcome.formatVersion()));
        row.put("rank", outcome.rank() == 0 ? "" : Integer.toString(outcome.rank()));
        row.put("conflict", cellOf(String.join("; ", outcome.solution().conflict())));
        int[] selected = outcome.selected();
        if (selected.length == 0) {
            print(row, out);
        }
        for (int item : selected) {
            row.put("item", Integer.toString(item));
            row.put(
                    "quantity",
                    outcome.hasQuantities() ? Long.toString(outcome.solution().quantity(item)) : "1");
            row.put(
                    "item_name",
                    problem.itemNames().isEmpty()
                            ? ""
                            : cellOf(problem.itemNames().get(item)));
            print(row, out);
        }
    }

    static void write(long index, InputException fault, Writer out) throws IOException {
        Map<String, String> row = row(index, fault.recordName().orElse(fault.file()), "error");
        row.put("error", cellOf(String.valueOf(fault.getMessage())));
        print(row, out);
    }

    private static Map<String, String> row(long index, String problem, String status) {
        return new HashMap<>(Map.of(
                "result",
                Long.toString(index),
                "problem",
                cellOf(problem),
                "status",
                status,
                "format_version",
                VERSIONS.getFirst()));
    }

    private static String format(@Nullable BigDecimal value) {
        return value == null ? "" : Decimals.format(value);
    }

    private static String cellOf(String text) {
        return guard(ControlCharacters.spell(text));
    }

    private static String textOf(String cell) {
        return ControlCharacters.restore(unguard(cell));
    }

    private static void print(Map<String, String> row, Writer out) throws IOException {
        CSVFormat.DEFAULT.printRecord(
                out, COLUMNS.stream().map(c -> row.getOrDefault(c, "")).toArray());
    }

    static boolean isHeader(String head) {
        return head.matches("(?s)\"?result\"?[,;\t].*");
    }

    /** Also takes the file as a spreadsheet saves it again: sorted, or with semicolons and decimal commas. */
    static List<StoredResult> read(Source source) {
        String text = Source.decode(source.bytes()).strip();
        char delimiter = text.charAt(text.startsWith("\"") ? "\"result\"".length() : "result".length());
        Map<String, List<CSVRecord>> groups = new LinkedHashMap<>();
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setHeader().get())) {
            for (CSVRecord row : parser) {
                if (!VERSIONS.contains(cell(source, row, "format_version"))) {
                    throw fault(source, row, "format_version must be " + String.join(" or ", VERSIONS));
                }
                if (!cell(source, row, "status").equals("error")) {
                    groups.computeIfAbsent(cell(source, row, "result"), key -> new ArrayList<>())
                            .add(row);
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw source.error(0, "not a table of results: it has an unclosed quote, or a column with no header");
        }
        return groups.values().stream().map(rows -> result(source, rows)).toList();
    }

    private static StoredResult result(Source source, List<CSVRecord> rows) {
        CSVRecord first = rows.getFirst();
        String name = textOf(cell(source, first, "problem"));
        if (JsonResults.lacksSelection(cell(source, first, "status"))) {
            return StoredResult.withoutSelection(source.name(), name);
        }
        List<CSVRecord> chosen = rows.stream()
                .filter(row -> !cell(source, row, "item").isEmpty())
                .toList();
        int[] items = chosen.stream().mapToInt(row -> item(source, row)).toArray();
        List<String> names = chosen.stream()
                .map(row -> textOf(cell(source, row, "item_name")))
                .toList();
        BigDecimal profit;
        try {
            profit = Decimals.parse(cell(source, first, "profit").replace(',', '.'));
        } catch (IllegalArgumentException e) {
            throw fault(source, first, "profit: " + e.getMessage());
        }
        long[] quantities = chosen.stream()
                .mapToLong(row -> optional(source, row, "quantity", "-?(\\d{1,18}|10{18})", 1))
                .toArray();
        return StoredResult.of(source.name(), name, items, names.stream().allMatch(String::isEmpty) ? List.of() : names)
                .withProfit(profit)
                .withQuantities(quantities)
                .withRank((int) optional(source, first, "rank", "\\d{1,9}", 0));
    }

    /** A whole number from a column that a file need not have. */
    private static long optional(Source source, CSVRecord row, String column, String pattern, long otherwise) {
        String text = row.isSet(column) ? row.get(column).strip() : "";
        if (!text.isEmpty() && !text.matches(pattern)) {
            throw fault(source, row, Decimals.quote(text) + " is not a " + column);
        }
        return text.isEmpty() ? otherwise : Long.parseLong(text);
    }

    private static int item(Source source, CSVRecord row) {
        String item = cell(source, row, "item");
        if (!item.matches("\\d{1,9}")) {
            throw fault(source, row, Decimals.quote(item) + " is not an item number");
        }
        return Integer.parseInt(item);
    }

    private static String cell(Source source, CSVRecord row, String column) {
        if (!row.isSet(column)) {
            throw fault(source, row, "the column " + column + " is missing");
        }
        return row.get(column);
    }

    private static InputException fault(Source source, CSVRecord row, String reason) {
        return source.error(row.getRecordNumber() + 1, reason);
    }
}
