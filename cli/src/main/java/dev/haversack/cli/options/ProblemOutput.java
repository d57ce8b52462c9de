package dev.haversack.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Formats;
import dev.haversack.formats.io.OutputFile;
import java.io.BufferedWriter;
import java.io.IOException;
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
    public void write(List<NamedProblem> problems, List<Path> inputs, Terminal terminal) throws IOException {
        Format chosen;
        if (file == null || file.equals(InputOptions.STANDARD_INPUT)) {
            chosen = format == null ? Format.ORLIB : format;
            Formats.write(problems, chosen, new BufferedWriter(new OutputStreamWriter(terminal.out(), UTF_8)));
        } else {
            chosen = format == null ? formatOf(file) : format;
            try (OutputFile output = Destinations.open("--output", file, inputs, OutputFile::create)) {
                Formats.write(problems, chosen, output.writer());
                output.commit();
            }
        }
        for (NamedProblem problem : problems) {
            warnOfLosses(problem, chosen, terminal);
        }
    }

    private static Format formatOf(Path file) {
        return Format.ofFileName(file.toString())
                .orElseThrow(() -> new IllegalArgumentException(
                        file + ": the extension names no format; add --to with orlib, json, jsonl, csv, mps or lp"));
    }

    private static void warnOfLosses(NamedProblem problem, Format written, Terminal terminal) {
        if (written == Format.MPS && !problem.knapsack().minimises()) {
            terminal.warn(
                    problem.name(),
                    "This MPS maximises through OBJSENSE, which GLPK refuses and CBC passes over, so that it"
                            + " minimises. For those solvers, write LP (--to lp)");
        } else if (written == Format.CSV
                ? problem.knapsack().constant().signum() != 0
                : written == Format.ORLIB && !problem.knapsack().isPlain()) {
            terminal.warn(
                    problem.name(),
                    written + " holds only the model's knapsack form, whose profit and selection may not be the"
                            + " model's. To keep the model's terms, write lp, mps or json");
        }
    }
}
