package dev.haversack.formats.io;

import dev.haversack.Solution;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stores results, whole or not at all, in memory that does not grow with their number. A {@code .csv} file has a row
 * for each chosen item, a {@code .jsonl} file an object a line, and a {@code .json} file one object or an array of
 * several. Not thread-safe.
 */
public final class ResultFile implements AutoCloseable {
    private final OutputFile output;
    private final Writer out;
    private final Format format;
    private @Nullable CsvResultWriter table;
    private long count;

    /** Held back until it is known whether the JSON document is one object or an array. */
    private String pending = "[]";

    private ResultFile(OutputFile output, Format format) {
        this.output = output;
        this.out = output.writer();
        this.format = format;
    }

    /**
     * Starts a file. Call this before solving, so that a place that cannot be written is found at once.
     *
     * @param file the file, whose extension gives the format
     * @return the open file
     * @throws IllegalArgumentException if the extension is not that of JSON, JSON Lines or CSV
     * @throws IOException with a message fit for users
     */
    public static ResultFile create(Path file) throws IOException {
        Format format = Format.ofFileName(file.toString()).orElse(null);
        if (format != Format.JSON && format != Format.JSONL && format != Format.CSV) {
            throw new IllegalArgumentException(file + ": the name of a result file must end in .json, .jsonl or .csv");
        }
        ResultFile results = new ResultFile(OutputFile.create(file), format);
        if (format == Format.CSV) {
            try {
                results.table = new CsvResultWriter(results.output);
            } catch (IOException e) {
                results.close();
                throw e;
            }
        }
        return results;
    }

    /**
     * Adds a result.
     *
     * @param problem the problem
     * @param solution a solution of its knapsack
     * @throws IOException if writing fails
     */
    public void add(NamedProblem problem, Solution solution) throws IOException {
        add(ResultRecord.alone(problem, solution));
    }

    /**
     * Adds several results for one problem, each with its rank.
     *
     * @param problem the problem
     * @param solutions solutions of its knapsack, best first
     * @throws IOException if writing fails
     */
    public void addRanked(NamedProblem problem, List<Solution> solutions) throws IOException {
        for (ResultRecord result : ResultRecord.ranked(problem, solutions)) {
            add(result);
        }
    }

    private void add(ResultRecord result) throws IOException {
        if (table != null) {
            table.add(count++, result);
        } else {
            addJson(Results.toJson(result));
        }
    }

    /**
     * Adds an error record in the place of a result.
     *
     * @param fault what was wrong
     * @throws IOException if writing fails
     */
    public void add(InputException fault) throws IOException {
        if (table != null) {
            table.add(count++, fault);
        } else {
            addJson(Results.toJson(fault));
        }
    }

    private void addJson(String json) throws IOException {
        if (format == Format.JSONL) {
            out.write(json + "\n");
        } else if (count > 0) {
            out.write((count == 1 ? "[\n" : "") + pending + ",\n");
        }
        pending = json;
        count++;
    }

    /**
     * Puts the finished file in its place.
     *
     * @throws IOException if that fails, which leaves any earlier file as it was
     */
    public void commit() throws IOException {
        if (format == Format.JSON) {
            out.write(pending + (count > 1 ? "\n]\n" : "\n"));
        } else if (table != null) {
            table.finishInto(out);
        }
        output.commit();
    }

    /** Discards the results, unless they were committed. */
    @Override
    public void close() throws IOException {
        try (var _ = table) {
            output.close();
        }
    }
}
