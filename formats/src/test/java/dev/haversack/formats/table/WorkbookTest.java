package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertNoted;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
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
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void hiddenRowsAreReadAndNoted() throws IOException {
        NamedProblem problem = read(workbook(sheet -> sheet.hideRow(3), "Projects"), DEFAULTS);
        assertEquals("10 | 2 <= 5", numbers(problem));
        assertNoted("Hidden", problem);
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
