package dev.haversack.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Formats;
import dev.haversack.formats.io.OutputFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where problems are written, and in what format. */
public final class ProblemOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Written whole or not at all; gzipped if it ends in .gz (default: standard output).")
    private @Nullable Path file;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = Values.FormatName.class,
            description = "orlib, json, jsonl, csv, mps or lp (default: by the file's extension, else orlib).")
    private @Nullable Format format;

    /** Takes the file from a positional argument. */
    public void writeTo(Path destination) {
        if (file != null) {
            throw new IllegalArgumentException("two outputs are named: " + destination + " and " + file);
        }
        file = destination;
    }

    /** Writes the problems, but never over one of the inputs. */
    public void write(List<NamedProblem> problems, List<Path> inputs, OutputStream standardOutput) throws IOException {
        if (file == null || file.equals(InputOptions.STANDARD_INPUT)) {
            BufferedWriter out = new BufferedWriter(new OutputStreamWriter(standardOutput, UTF_8));
            Formats.write(problems, format == null ? Format.ORLIB : format, out);
            return;
        }
        Format chosen = format == null ? Format.ofFileName(file.toString()).orElse(null) : format;
        if (chosen == null) {
            throw new IllegalArgumentException(
                    file + ": the extension names no format; add --to with orlib, json, jsonl, csv, mps or lp");
        }
        try (OutputFile output = Destinations.open("--output", file, inputs, OutputFile::create)) {
            Formats.write(problems, chosen, output.writer());
            output.commit();
        }
    }
}
