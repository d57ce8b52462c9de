package dev.haversack.cli;

import dev.haversack.cli.options.Destinations;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Result;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import dev.haversack.formats.io.OutputFile;
import dev.haversack.formats.table.output.TableCopy;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The file of {@code --table-output}: the user's own table, with the quantity taken of each item. */
final class TableOutput implements AutoCloseable {
    static final String FLAG = "--table-output";
    private static final List<Format> TABLES = List.of(Format.CSV, Format.TSV, Format.XLSX);

    private final TableCopy table;
    private final Format format;
    private final OutputFile file;
    private boolean written;

    /** Reads the table a second time, since a problem does not keep where its items stand. */
    TableOutput(Path target, Path input, ReadOptions options, List<Path> inUse) {
        format = Format.ofFileName(target.toString())
                .filter(TABLES::contains)
                .orElseThrow(
                        () -> new IllegalArgumentException(FLAG + " " + target + " must end in .csv, .tsv or .xlsx"));
        if (format == Format.XLSX && isMacroBook(input) != isMacroBook(target)) {
            throw new IllegalArgumentException(
                    FLAG + " " + target + " must end in .xlsm if the input does, and otherwise not");
        }
        table = read(input, options);
        file = Destinations.open(FLAG, target, inUse, OutputFile::create);
    }

    private static boolean isMacroBook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsm");
    }

    private static TableCopy read(Path input, ReadOptions options) {
        if (!Files.isRegularFile(input)) {
            throw new IllegalArgumentException(FLAG + " needs the table in a file, and not in a pipe");
        }
        String refusal =
                FLAG + " is only for CSV, TSV and .xlsx tables, and " + input + " is not read as one; use --output";
        try (ProblemReader reader = Formats.open(input, options);
                Source source = Source.open(input, options.encoding().orElse(null))) {
            return new TableCopy(
                    source,
                    reader.format().filter(TABLES::contains).orElseThrow(() -> new IllegalArgumentException(refusal)),
                    options);
        } catch (InputException onlyAModel) {
            throw new IllegalArgumentException(refusal, onlyAModel);
        }
    }

    void write(Result result) throws IOException {
        if (table.items() != NamedSelection.ownItems(result.problem())) {
            throw new IOException(result.problem().name() + " changed while it was read");
        }
        table.write(result.best()::quantity, format, file.stream());
        written = true;
    }

    void commit() throws IOException {
        if (written) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
