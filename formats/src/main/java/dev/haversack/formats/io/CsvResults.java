package dev.haversack.formats.io;

import static dev.haversack.formats.text.CellText.unguard;

import dev.haversack.formats.InputException;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.json.JsonObject;
import dev.haversack.formats.json.JsonResults;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads back the tables that {@link CsvResultWriter} writes. */
final class CsvResults {
    private static final List<String> VERSIONS =
            List.of(Integer.toString(JsonObject.FIRST_VERSION), Integer.toString(JsonObject.RULES_VERSION));

    private CsvResults() {}

    private static String textOf(String cell) {
        return ControlCharacters.restore(unguard(cell));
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
        BigDecimal profit = decimal(source, first, "profit");
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (CSVRecord row : rows) {
            if (cell(source, row, "item").isEmpty()
                    && row.isSet("quantity")
                    && !row.get("quantity").isBlank()) {
                values.put(textOf(cell(source, row, "item_name")), decimal(source, row, "quantity"));
            }
        }
        long[] quantities = chosen.stream()
                .mapToLong(row -> optional(source, row, "quantity", "-?(\\d{1,18}|10{18})", 1))
                .toArray();
        return StoredResult.of(source.name(), name, items, names.stream().allMatch(String::isEmpty) ? List.of() : names)
                .withProfit(profit)
                .withQuantities(quantities)
                .withValues(values)
                .withRank((int) optional(source, first, "rank", "\\d{1,9}", 0));
    }

    private static BigDecimal decimal(Source source, CSVRecord row, String column) {
        try {
            return Decimals.parse(cell(source, row, column).replace(',', '.'));
        } catch (IllegalArgumentException e) {
            throw fault(source, row, column + ": " + e.getMessage());
        }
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
