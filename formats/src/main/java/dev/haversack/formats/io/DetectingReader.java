package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.benchmark.DznReader;
import dev.haversack.formats.benchmark.NumberFiles;
import dev.haversack.formats.benchmark.PisingerCsvReader;
import dev.haversack.formats.json.JsonLinesReader;
import dev.haversack.formats.json.JsonReader;
import dev.haversack.formats.model.LpReader;
import dev.haversack.formats.model.MpsReader;
import dev.haversack.formats.table.TableReader;
import dev.haversack.formats.text.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a source to the reader of its format, and ends the reading at a fault that spoils more than one record. */
final class DetectingReader implements ProblemReader {
    private final Source source;
    private final ReadOptions options;
    private @Nullable ProblemReader reader;

    DetectingReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
    }

    @Override
    public Optional<NamedProblem> next() {
        try {
            if (reader == null) {
                reader = open();
            }
            return reader.next();
        } catch (InputException e) {
            if (e.recordName().isEmpty()) {
                close();
            }
            throw e;
        } catch (OutOfMemoryError e) {
            close();
            throw source.error(
                    0,
                    "the problem does not fit Java's heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; raise that with -Xmx");
        }
    }

    private ProblemReader open() {
        Format format = options.format().isPresent() ? options.format().get() : Detection.formatOf(source);
        if (format == null) {
            return NumberFiles.open(source, null);
        }
        return switch (format) {
            case ORLIB, MKNAP2, GK, GK_ITEMS, PISINGER, KPLIB, JOOKEN -> NumberFiles.open(source, format);
            case JSON -> new JsonReader(source);
            case JSONL -> new JsonLinesReader(source);
            case PISINGER_CSV -> new PisingerCsvReader(source);
            case DZN -> ProblemReader.of(List.of(DznReader.read(source)));
            case MPS -> ProblemReader.of(List.of(MpsReader.read(source)));
            case LP -> ProblemReader.of(List.of(LpReader.read(source)));
            case CSV, TSV, XLSX -> ProblemReader.of(List.of(TableReader.read(source, format, options)));
        };
    }

    @Override
    public void close() {
        reader = ProblemReader.of(List.of());
        source.close();
    }
}
