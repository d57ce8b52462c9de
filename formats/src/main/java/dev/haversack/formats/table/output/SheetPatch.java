package dev.haversack.formats.table.output;

import static dev.haversack.formats.text.Decimals.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.workbook.Address;
import dev.haversack.formats.workbook.Parts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Adds cells to one sheet's XML and copies all else, so that formulas, formats and other sheets stay as they are. */
final class SheetPatch {
    private static final Pattern ROW = Pattern.compile("(?s)<((?:\\w++:)?)row\\b([^<>]*?)(?:/>|>(.*?)</\\1row>)");
    private static final Pattern CELL = Pattern.compile("(?s)<((?:\\w++:)?)c\\b([^<>]*?)(?:/>|>(.*?)</\\1c>)");
    private static final Pattern PLACE = Pattern.compile("\\sr=[\"']([A-Z]*+\\d++)[\"']");
    private static final Pattern END_OF_ROWS = Pattern.compile("</((?:\\w++:)?)sheetData>");

    /** Both only say how far the cells reach, and may be left out. */
    private static final Pattern EXTENT = Pattern.compile("<(?:\\w++:)?dimension\\s[^<>]*/>");

    private static final Pattern SPANS = Pattern.compile("\\sspans=\"[^\"]*+\"");

    private final String xml;
    private final Addition addition;
    private int row = -1;

    private SheetPatch(String xml, Addition addition) {
        this.xml = EXTENT.matcher(xml).replaceFirst("");
        this.addition = addition;
    }

    static void write(Parts parts, String sheet, Addition addition, OutputStream out) throws IOException {
        if (!parts.files().containsKey(parts.partOf(sheet))) {
            throw new IOException(
                    "the sheet " + quote(sheet) + " is stored in an unusual place; write the table as .csv");
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> file : parts.files().entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            if (file.getKey().equals(parts.partOf(sheet))) {
                SheetPatch patch = new SheetPatch(new String(file.getValue(), ISO_8859_1), addition);
                zip.write((addition.isRow() ? patch.withRow() : patch.withColumn()).getBytes(ISO_8859_1));
            } else {
                zip.write(file.getValue());
            }
        }
        zip.finish();
    }

    private String withColumn() {
        int column = ROW.matcher(xml)
                .results()
                .flatMap(element -> cellsOf(element).entrySet().stream())
                .filter(cell -> !Objects.requireNonNullElse(cell.getValue().group(3), "")
                        .isBlank())
                .mapToInt(cell -> cell.getKey() + 1)
                .max()
                .orElse(0);
        return ROW.matcher(xml).replaceAll(element -> Matcher.quoteReplacement(withCell(element, column)));
    }

    /** The place may hold an empty cell that has a format. */
    private String withCell(MatchResult element, int column) {
        advanceTo(element);
        if (!addition.texts().containsKey(row + 1L)) {
            return element.group();
        }
        String prefix = element.group(1);
        SortedMap<Integer, String> cells = new TreeMap<>();
        cellsOf(element).forEach((place, cell) -> cells.put(place, cell.group()));
        cells.put(column, cell(prefix, column, addition.cellAt(row + 1L)));
        return "<" + prefix + "row" + SPANS.matcher(element.group(2)).replaceFirst("") + ">"
                + String.join("", cells.values()) + "</" + prefix + "row>";
    }

    private String withRow() {
        ROW.matcher(xml).results().forEach(this::advanceTo);
        row++;
        return END_OF_ROWS
                .matcher(xml)
                .replaceFirst(end -> addition.texts().keySet().stream()
                        .map(position -> cell(end.group(1), (int) (position - 1), addition.cellAt(position)))
                        .collect(Collectors.joining(
                                "",
                                "<" + end.group(1) + "row r=\"" + (row + 1) + "\">",
                                "</" + end.group(1) + "row>" + end.group())));
    }

    private void advanceTo(MatchResult element) {
        Matcher place = PLACE.matcher(element.group(2));
        row = place.find() ? Integer.parseInt(place.group(1)) - 1 : row + 1;
    }

    /** By column. */
    private static SortedMap<Integer, MatchResult> cellsOf(MatchResult element) {
        SortedMap<Integer, MatchResult> cells = new TreeMap<>();
        CELL.matcher(Objects.requireNonNullElse(element.group(3), "")).results().forEach(cell -> {
            Matcher place = PLACE.matcher(cell.group(2));
            cells.put(
                    place.find() ? Address.of("", place.group(1)).column() : cells.isEmpty() ? 0 : cells.lastKey() + 1,
                    cell);
        });
        return cells;
    }

    private String cell(String prefix, int column, Cell cell) {
        String form = cell.is(Cell.Trait.NUMBER)
                ? "<%1$sc r=\"%2$s\"><%1$sv>%3$s</%1$sv></%1$sc>"
                : "<%1$sc r=\"%2$s\" t=\"inlineStr\"><%1$sis><%1$st>%3$s</%1$st></%1$sis></%1$sc>";
        return String.format(Locale.ROOT, form, prefix, new Address("", row, column).reference(), cell.text());
    }
}
