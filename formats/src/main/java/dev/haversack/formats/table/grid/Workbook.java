package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quoteAll;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an .xlsx file. */
public final class Workbook {
    private Workbook() {}

    /** The named sheet, or else all visible sheets that are not blank. */
    public static List<Grid> read(Source source, Optional<String> sheetName) {
        if (!source.isZip()) {
            throw source.error(0, "this is not an .xlsx workbook, or it has a password; save it as plain .xlsx or CSV");
        }
        try {
            Archive archive = new Archive(source);
            ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(archive.bytes()), options)) {
                List<Grid> tables = new ArrayList<>();
                for (Sheet sheet : chosen(source, book.getSheets().toList(), sheetName)) {
                    tables.add(SheetReader.read(source.name(), sheet, archive));
                }
                tables.removeIf(grid -> grid.rows().isEmpty());
                return tables;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage through many kinds of exception.
            throw source.error(0, "the workbook is damaged, or is not .xlsx; save it again as .xlsx or CSV");
        }
    }

    /** Refuses an archive that unpacks to too much. */
    public static void checkSize(Source source) throws IOException {
        var _ = new Archive(source);
    }

    /** A quick look, which reads little of the archive. False for one that is damaged. */
    public static boolean hasSolverModel(byte[] archive) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            ZipArchiveEntry main = zip.getEntry("xl/workbook.xml");
            return main != null
                    && new String(zip.getInputStream(main).readNBytes((int) SizeLimits.FREE_INFLATION), ISO_8859_1)
                            .contains("solver_adj");
        } catch (IOException | RuntimeException damaged) {
            return false;
        }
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
                        + quoteAll(sheets.stream().map(Sheet::getName).toList()));
    }
}
