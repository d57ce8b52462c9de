package dev.haversack.formats.table.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.formats.Format;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.TableReader;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.RowRole;
import dev.haversack.formats.text.CellText;
import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Words;
import dev.haversack.formats.workbook.Parts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Worksheet;

/** A user's table, with every row and column, and a place for the quantity of each item. */
public final class TableCopy {
    private static final Pattern DATE_OR_TIME = Pattern.compile("^(?:date|time) ");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(?!0\\d)[\\d.,]{1,15}");

    private final byte[] source;
    private final boolean isWorkbook;
    private final Grid grid;
    private final Layout layout;

    /** The source is read to its end. */
    public TableCopy(Source file, Format format, ReadOptions options) {
        source = file.bytes();
        isWorkbook = format == Format.XLSX;
        grid = TableReader.grid(Source.of(file.name(), source), format, options);
        layout = TableReader.layout(grid, options, GivenRules.of(options));
    }

    public int items() {
        return layout.rows(RowRole.ITEM).size();
    }

    /** Writes it as CSV, TSV or XLSX. */
    public void write(IntToLongFunction quantity, Format format, OutputStream out) throws IOException {
        Addition addition = new Addition(layout.grid().isTransposed(), new TreeMap<>());
        addition.texts().put(layout.header().row().position(), heading());
        List<Row> items = layout.rows(RowRole.ITEM);
        for (int item = 0; item < items.size(); item++) {
            addition.texts().put(items.get(item).position(), Long.toString(quantity.applyAsLong(item)));
        }
        if (format != Format.XLSX) {
            char own = isWorkbook || grid.separator() == '\t' ? ',' : grid.separator();
            writeText(lines(addition), format == Format.TSV ? '\t' : own, out);
        } else if (isWorkbook) {
            SheetPatch.write(new Parts(source), grid.sheet(), addition, out);
        } else {
            writeWorkbook(lines(addition), out);
        }
    }

    /** A table that was written back before has the first of these already. */
    private String heading() {
        Set<String> used = layout.header().names().stream().map(Words::key).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "Taken" : "Taken " + number)
                .filter(name -> !used.contains(Words.key(name)))
                .findFirst()
                .orElseThrow();
    }

    /** With the blank rows, which the grid leaves out. */
    private List<List<Cell>> lines(Addition addition) {
        int width = grid.rows().stream().mapToInt(row -> row.last() + 1).max().orElse(0);
        List<List<Cell>> lines = new ArrayList<>();
        long next = 1;
        for (Row row : grid.rows()) {
            LongStream.range(next, row.position()).forEach(_ -> lines.add(List.of()));
            List<Cell> cells =
                    IntStream.range(0, width).mapToObj(row::cell).collect(Collectors.toCollection(ArrayList::new));
            next = row.position() + 1 + (isWorkbook ? 0 : lineBreaks(cells));
            if (!addition.isRow()) {
                cells.add(addition.cellAt(row.position()));
            }
            lines.add(cells);
        }
        if (addition.isRow()) {
            lines.add(
                    LongStream.rangeClosed(1, width).mapToObj(addition::cellAt).toList());
        }
        return lines;
    }

    private static long lineBreaks(List<Cell> cells) {
        return cells.stream()
                .mapToLong(cell -> Math.max(cell.text().lines().count() - 1, 0))
                .sum();
    }

    private void writeText(List<List<Cell>> lines, char separator, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        // Without a byte-order mark, Excel takes the text for the local code page.
        if (lines.stream()
                .flatMap(List::stream)
                .flatMapToInt(cell -> cell.text().chars())
                .anyMatch(character -> character > 127)) {
            text.write('\uFEFF');
        }
        CSVFormat csv = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator('\n')
                .get();
        for (List<Cell> line : lines) {
            csv.printRecord(text, line.stream().map(this::asText).toArray());
        }
        text.flush();
    }

    /** A workbook's text must not turn into a formula when the file is opened. */
    private String asText(Cell cell) {
        if (cell.is(Cell.Trait.DATE)) {
            return DATE_OR_TIME.matcher(cell.text()).replaceFirst("");
        }
        if (cell.is(Cell.Trait.NO_RESULT)) {
            return "";
        }
        return isWorkbook && !cell.is(Cell.Trait.NUMBER) ? CellText.guard(cell.text()) : cell.shown();
    }

    private void writeWorkbook(List<List<Cell>> lines, OutputStream out) throws IOException {
        org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "Haversack", null);
        Worksheet sheet = book.newWorksheet("Table");
        for (int line = 0; line < lines.size(); line++) {
            for (int column = 0; column < lines.get(line).size(); column++) {
                Cell cell = lines.get(line).get(column);
                BigDecimal number = isNumber(cell, column) ? layout.notation().peek(cell) : null;
                if (number != null) {
                    sheet.value(line, column, number);
                } else if (!cell.isEmpty()) {
                    sheet.value(line, column, cell.text());
                }
            }
        }
        book.finish();
    }

    /** Names and codes stay text, and so does a number that would lose a digit, a leading zero or its currency. */
    private boolean isNumber(Cell cell, int column) {
        boolean isName = !layout.grid().isTransposed() && column == layout.nameColumn();
        return cell.is(Cell.Trait.NUMBER)
                || (!isName && PLAIN_NUMBER.matcher(cell.text()).matches());
    }
}
