package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.benchmark.OrLibraryWriter;
import dev.haversack.formats.json.JsonWriter;
import dev.haversack.formats.model.KnapsackForm;
import dev.haversack.formats.model.LpWriter;
import dev.haversack.formats.model.MpsWriter;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes problem files. Input may be gzipped, and its format is detected unless the options give it. */
public final class Formats {
    private Formats() {}

    /**
     * Opens a file, to read its problems one at a time.
     *
     * @param file the file
     * @param options what the file does not say about itself
     * @return a reader, which the caller closes
     * @throws InputException if the file cannot be opened
     */
    public static ProblemReader open(Path file, ReadOptions options) {
        return new DetectingReader(Source.open(file, options.encoding().orElse(null)), options);
    }

    /**
     * Opens a stream, such as standard input. JSON Lines are given as they arrive, without waiting for more; name
     * {@link Format#JSONL} in the options so that even a bad first line is taken as one record.
     *
     * @param in the stream, which closing the reader closes
     * @param name what to call it in messages and in the names of problems
     * @param options what the stream does not say about itself
     * @return a reader
     * @throws InputException if the stream cannot be read
     */
    public static ProblemReader open(InputStream in, String name, ReadOptions options) {
        return new DetectingReader(Source.open(name, in, options.encoding().orElse(null)), options);
    }

    /**
     * Reads a whole file.
     *
     * @param file the file
     * @param options what the file does not say about itself
     * @return its problems
     * @throws InputException at the first fault
     */
    public static List<NamedProblem> read(Path file, ReadOptions options) {
        try (ProblemReader reader = open(file, options)) {
            return reader.readAll();
        }
    }

    /**
     * Writes problems as OR-Library, JSON, JSON Lines, CSV, MPS or LP. The last three hold one problem each.
     * OR-Library holds only capacities, so a covering model is complemented, and most other rules are refused.
     *
     * @param problems at least one problem
     * @param format the format
     * @param out where to write; it is flushed and left open
     * @throws IllegalArgumentException before anything is written, if the format cannot hold the problems
     * @throws IOException if writing fails
     */
    public static void write(List<NamedProblem> problems, Format format, Writer out) throws IOException {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("there is no problem to write");
        }
        switch (format) {
            case ORLIB ->
                OrLibraryWriter.write(
                        problems.stream().map(problem -> plain(problem, format)).toList(), out);
            case JSON -> JsonWriter.writeDocument(problems, out);
            case JSONL -> JsonWriter.writeLines(problems, out);
            case MPS -> MpsWriter.write(only(problems, format), out);
            case LP -> LpWriter.write(only(problems, format), out);
            case CSV -> Tables.write(dense(only(problems, format)), out);
            default ->
                throw new IllegalArgumentException(
                        format + " is only read; the formats written are orlib, json, jsonl, csv, mps and lp");
        }
        out.flush();
    }

    private static NamedProblem only(List<NamedProblem> problems, Format format) {
        if (problems.size() > 1) {
            throw new IllegalArgumentException(
                    format + " holds one problem, but there are " + problems.size() + "; choose one with --instance");
        }
        return problems.getFirst();
    }

    /** For the formats that write every weight. */
    private static NamedProblem dense(NamedProblem problem) {
        if ((long) problem.knapsack().items() * problem.knapsack().constraints() > SizeLimits.WEIGHTS) {
            throw new IllegalArgumentException(problem.name() + " has over " + SizeLimits.WEIGHTS
                    + " weights once its zeros are written out; write it as mps, lp or json");
        }
        return problem;
    }

    private static NamedProblem plain(NamedProblem problem, Format format) {
        return KnapsackForm.of(dense(problem))
                .orElseThrow(() -> new IllegalArgumentException(problem.name() + " has rules that " + format
                        + " cannot hold, such as quantities, equalities or limits that pull both ways;"
                        + " write it as lp, mps or json"));
    }

    /**
     * Writes problems to a file, whole or not at all, and gzipped if its name ends in {@code .gz}.
     *
     * @param problems at least one problem
     * @param format the format
     * @param file the file, which is replaced
     * @throws IllegalArgumentException if the format cannot hold the problems
     * @throws IOException if writing fails
     */
    public static void write(List<NamedProblem> problems, Format format, Path file) throws IOException {
        try (OutputFile output = OutputFile.create(file)) {
            write(problems, format, output.writer());
            output.commit();
        }
    }
}
