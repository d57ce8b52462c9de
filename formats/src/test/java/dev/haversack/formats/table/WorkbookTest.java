package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @ParameterizedTest
    @CsvSource({
        "1.4570000000000001, 1.457",
        "0.30000000000000004, 0.3",
        "9.9999999999999992E-2, 0.1",
        "9007199254740991, 9007199254740991"
    })
    void aNumberIsWhatItsAuthorTyped(BigDecimal stored, String typed) throws IOException {
        byte[] book = workbook(sheet -> sheet.value(3, 2, stored), "Projects");
        assertEquals(typed + " | 2 <= 5", numbers(read(book, DEFAULTS)));
    }

    @Test
    void aDecimalCommaInTextDoesNotTouchStoredNumbers() throws IOException {
        byte[] book = workbook(
                sheet -> {
                    sheet.value(3, 2, 1.457);
                    sheet.value(3, 3, "2,5");
                },
                "Projects");
        assertEquals("1.457 | 2.5 <= 5", numbers(read(book, DEFAULTS)));
    }

    @Test
    void aCurrencyFormatIsNoDate() throws IOException {
        byte[] book = workbook(
                sheet -> sheet.style(3, 2).format("#,##0.00 \"USD\";[Red]-0").set(), "Projects");
        assertEquals("10 | 2 <= 5", numbers(read(book, DEFAULTS)));
    }

    @Test
    void datesAndUncalculatedFormulasAreNotNumbers() throws IOException {
        byte[] date = workbook(sheet -> sheet.style(3, 2).format("d-mmm").set(), "Projects");
        assertRefused("line 4: sheet 'Projects': column 'Profit': 'date", () -> read(date, DEFAULTS));
        byte[] formula = workbook(sheet -> sheet.formula(3, 2, "1+1"), "Projects");
        assertRefused("no stored result", () -> read(formula, DEFAULTS));
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        NamedProblem problem = read(workbook(sheet -> sheet.hideRow(3), "Projects"), DEFAULTS);
        assertEquals("10 | 2 <= 5", numbers(problem));
        assertWarned("Hidden", problem);
    }

    @Test
    void twoSheetsWithProfitsNeedAChoice() throws IOException {
        byte[] book = workbook(sheet -> sheet.value(3, 2, sheet.getName().length()), "Old", "Newer");
        assertRefused("'Old', 'Newer' with --sheet", () -> read(book, DEFAULTS));
        assertRefused("no sheet 'New'", () -> read(book, DEFAULTS.withSheet("New")));
        assertEquals("5 | 2 <= 5", numbers(read(book, DEFAULTS.withSheet("newer"))));
    }

    @Test
    void aWorkbookWithoutStylesIsRead(@TempDir Path temp) throws IOException {
        Path file = Files.write(temp.resolve("plain.xlsx"), workbook(_ -> {}, "Projects"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("xl/styles.xml"));
            Path types = zip.getPath("[Content_Types].xml");
            Files.writeString(types, Files.readString(types).replaceFirst("<Override[^>]*styles[^>]*>", ""));
        }
        assertEquals("10 | 2 <= 5", numbers(read(Files.readAllBytes(file), DEFAULTS)));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 36, 45, 46, 47, 50, 56, 58, 71, 81})
    void everyBuiltInDateFormatIsADate(int id) throws IOException {
        byte[] book = edited(
                workbook(sheet -> sheet.style(3, 2).format("0.000").set(), "Projects"),
                xml -> xml.replaceAll("<xf numFmtId=\"1\\d\\d\"", "<xf numFmtId=\"" + id + "\""));
        assertRefused("is a date or a time", () -> read(book, DEFAULTS));
    }

    @Test
    void placeholdersForFormulasAreNotResults() throws IOException {
        byte[] book = workbook(_ -> {}, "Projects");
        UnaryOperator<String> zero = xml -> xml.replace("<v>2</v></c></row>", "<f>1+1</f><v>0</v></c></row>");
        assertEquals("10 | 0 <= 5", numbers(read(edited(book, zero), DEFAULTS)));
        byte[] uncomputed = edited(
                edited(book, zero), xml -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
        assertRefused("no spreadsheet has computed it", () -> read(uncomputed, DEFAULTS));
        byte[] partly = edited(uncomputed, xml -> xml.replace("<v>10</v>", "<f>5+5</f><v>10</v>"));
        assertWarned("may never have been computed", read(partly, DEFAULTS));
    }

    @Test
    void aFormulaOverItsOwnColumnMakesATotal() throws IOException {
        byte[] book = workbook(
                sheet -> {
                    sheet.value(4, 1, "Total plan");
                    sheet.formula(4, 2, "SUM(C4:C4)");
                    sheet.formula(4, 3, "SUM(D4:D4)");
                },
                "Projects");
        assertEquals("10 | 2 <= 5", numbers(read(book, DEFAULTS)));
        assertWarned(null, read(book, DEFAULTS));
    }

    @Test
    void anIsoDateMattersOnlyWhereItIsUsed() throws IOException {
        byte[] book = workbook(sheet -> sheet.value(3, 4, 77), "Projects");
        byte[] unused = edited(book, xml -> xml.replace("t=\"n\"><v>77<", "t=\"d\"><v>2026-01-05<"));
        assertEquals("10 | 2 <= 5", numbers(read(unused, DEFAULTS)));
        byte[] used = edited(book, xml -> xml.replace("t=\"n\"><v>10<", "t=\"d\"><v>2026-01-05T00:00:00<"));
        assertRefused("but a date", () -> read(used, DEFAULTS));
    }

    @Test
    void strictOpenXmlIsRead() throws IOException {
        byte[] book = edited(
                workbook(_ -> {}, "Projects"),
                xml -> xml.replaceAll(
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", "purl.oclc.org/ooxml/$1"));
        assertEquals("10 | 2 <= 5", numbers(read(book, DEFAULTS)));
    }

    @Test
    void escapesInTextAreUndone() throws IOException {
        byte[] book = edited(
                workbook(_ -> {}, "Projects"),
                xml -> xml.replace(">Mill<", ">a_x000D_\nb_x005F_x0041_<").replace(">Profit<", ">Profit_x000D_<"));
        assertEquals(List.of("a\r\nb_x0041_"), read(book, DEFAULTS).itemNames());
    }

    @Test
    void aPlainHundredBesidePercentagesIsRefused() throws IOException {
        Consumer<Worksheet> half = sheet -> {
            sheet.value(3, 3, 0.5);
            sheet.style(3, 3).format("0%").set();
        };
        byte[] hundred = workbook(half.andThen(sheet -> sheet.value(5, 3, 100)), "Projects");
        assertRefused("mixes percentages and plain numbers: '50%'", () -> read(hundred, DEFAULTS));
        byte[] one = workbook(half.andThen(sheet -> sheet.value(5, 3, 1)), "Projects");
        assertEquals("10 | 0.5 <= 1", numbers(read(one, DEFAULTS)));
    }

    @Test
    void anUnreadSheetOfLimitsIsWarnedOf() throws IOException {
        assertWarned("The sheet 'Limits'", read(workbook(_ -> {}, "Projects", "Limits"), DEFAULTS));
    }

    @Test
    void aTruncatedWorkbookIsRefused() throws IOException {
        byte[] book = workbook(_ -> {}, "Projects");
        assertRefused("damaged", () -> read(Arrays.copyOf(book, book.length / 2), DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({"x, unpacks to over 64 MiB", "1, a number of over"})
    void aWorkbookOutOfAllProportionIsRefused(char filler, String expected) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] mebibyte = new byte[1 << 20];
        Arrays.fill(mebibyte, (byte) filler);
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int k = 0; k < 65; k++) {
                zip.write(mebibyte);
            }
        }
        assertRefused(expected, () -> read(bytes.toByteArray(), DEFAULTS));
    }

    /** The workbook with the text of each of its parts changed. */
    private static byte[] edited(byte[] book, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(book).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Each sheet has a title and, from B3, a table of one item, which {@code change} may then alter. */
    private static byte[] workbook(Consumer<Worksheet> change, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Capital plan");
                sheet.value(2, 1, "Project");
                sheet.value(2, 2, "Profit");
                sheet.value(2, 3, 2026);
                sheet.value(3, 1, "Mill");
                sheet.value(3, 2, 10);
                sheet.value(3, 3, 2);
                sheet.value(5, 1, "Capacity");
                sheet.value(5, 3, 5);
                change.accept(sheet);
            }
        }
        return bytes.toByteArray();
    }
}
