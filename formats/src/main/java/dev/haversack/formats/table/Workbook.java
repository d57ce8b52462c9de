package dev.haversack.formats.table;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Limits;
import dev.haversack.formats.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an .xlsx file. */
final class Workbook {
    /** Spreadsheets keep 15 digits of what is typed; the rest of what they store is binary noise. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    /** Longer than any cell. The library parses numbers of any length, in quadratic time. */
    private static final int MAX_DIGITS = 40_000;

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dmyh][^0#]*");

    private Workbook() {}

    /** The named sheet, or else all visible sheets that are not blank. */
    static List<Table> read(Source source, Optional<String> sheetName) {
        if (!source.isZip()) {
            throw source.error(0, "this is not an .xlsx workbook, or it has a password; save it as plain .xlsx or CSV");
        }
        byte[] bytes = source.bytes();
        try {
            ReadingOptions options = new ReadingOptions(inspect(source, bytes), true);
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : chosen(source, book.getSheets().toList(), sheetName)) {
                    tables.add(table(source, sheet));
                }
                tables.removeIf(table -> table.rows().isEmpty());
                return tables;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage through many kinds of exception.
            throw source.error(0, "the workbook is damaged, or is not .xlsx; save it again as .xlsx or CSV");
        }
    }

    /**
     * Enforces the limits by inflating every part once, since the sizes that an archive declares can be false.
     *
     * @return whether there are cell formats; the library fails if asked for those of a workbook that has none
     */
    private static boolean inspect(Source source, byte[] bytes) throws IOException {
        long allowed =
                Math.clamp((long) bytes.length * Limits.INFLATION_RATIO, Limits.FREE_INFLATION, Limits.BYTES_IN_MEMORY);
        long left = allowed;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    left -= measure(source, part, left);
                }
                if (left < 0) {
                    throw source.error(
                            0, "the workbook unpacks to over " + (allowed >> 20) + " MiB, the limit for its size");
                }
            }
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    private static long measure(Source source, InputStream part, long most) throws IOException {
        byte[] buffer = new byte[1 << 13];
        long size = 0;
        int digits = 0;
        for (int count = part.read(buffer); count >= 0 && size <= most; count = part.read(buffer)) {
            size += count;
            for (int k = 0; k < count; k++) {
                digits = buffer[k] >= '0' && buffer[k] <= '9' ? digits + 1 : 0;
            }
            if (digits > MAX_DIGITS) {
                throw source.error(0, "the workbook has a number of over " + MAX_DIGITS + " digits");
            }
        }
        return size;
    }

    private static List<Sheet> chosen(Source source, List<Sheet> sheets, Optional<String> name) {
        if (name.isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        for (Sheet sheet : sheets) {
            if (sheet.getName().strip().equalsIgnoreCase(name.get().strip())) {
                return List.of(sheet);
            }
        }
        throw source.error(
                0,
                "there is no sheet " + Decimals.quote(name.get()) + "; --sheet can be "
                        + Table.listed(sheets.stream().map(Sheet::getName).toList()));
    }

    private static Table table(Source source, Sheet sheet) throws IOException {
        Table table = new Table(source.name(), sheet.getName(), Table.NO_SEPARATOR);
        BitSet hidden = new BitSet();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                hidden.set(table.rows().size(), row.isHidden());
                table.add(row(row));
            });
        }
        if (!hidden.isEmpty()) {
            table.note("Hidden and filtered rows were read like the others.");
        }
        return table;
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> texts = new ArrayList<>();
        BitSet typed = new BitSet();
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
            if (cell == null) {
                texts.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                boolean date = isDate(cell) && number.signum() > 0;
                typed.set(texts.size(), !date);
                texts.add(date ? "date " + cell.asDate().toLocalDate() : asTyped(number));
            } else if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
                texts.add("formula with no stored result");
            } else {
                texts.add(cell.getText());
            }
        }
        return new Row(row.getRowNum(), texts, typed);
    }

    /** A spreadsheet turns a mistyped 1.5 into the 1st of May, and stores that as some forty thousand. */
    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && id >= 14 && id <= 22) {
            return true;
        }
        return format != null
                && format.length() < Limits.TOKEN
                && DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .matches();
    }

    private static String asTyped(BigDecimal stored) {
        if (Math.abs((long) stored.scale()) > Limits.EXPONENT) {
            return stored.toString();
        }
        return Decimals.format(stored.scale() == 0 ? stored : stored.round(TYPED_DIGITS));
    }
}
