package dev.haversack.cli;

import dev.haversack.StopReason;
import dev.haversack.cli.options.Destinations;
import dev.haversack.cli.options.OutputOptions;
import dev.haversack.cli.report.HtmlReport;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.terminal.ProgressLine;
import dev.haversack.cli.terminal.Summary;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.OutputFile;
import dev.haversack.formats.io.ResultFile;
import dev.haversack.formats.io.Results;
import dev.haversack.highs.Highs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends each result to standard output and to the files asked for. The files appear only on {@link #commit}. */
final class Outputs implements AutoCloseable {
    private static final int MOST_WARNED_ON_A_PIPE = 20;
    private static final int MOST_UNPRINTED = 128;

    private final Terminal terminal;
    private final OutputOptions options;
    private final boolean piped;
    private final List<String> unprinted = new ArrayList<>();
    private final List<Path> inUse = new ArrayList<>();
    private @Nullable TableOutput table;
    private @Nullable ResultFile saved;
    private @Nullable HtmlReport report;
    private @Nullable IOException printFailure;
    private boolean hasResult;
    private boolean lacksSelection;
    private boolean toldOfHighs;
    private long warned;

    Outputs(Terminal terminal, OutputOptions options, boolean piped) {
        this.terminal = terminal;
        this.options = options;
        this.piped = piped;
    }

    /**
     * Opens the files, none of which may replace an input. A start file for one problem is the exception; with more,
     * a run that is cut short would lose the results that it had not reached.
     */
    void open(List<Path> inputs, @Nullable Path start, int startProblems) throws IOException {
        inUse.addAll(inputs);
        if (start != null) {
            inUse.add(start);
        }
        if (options.file != null) {
            saved = Destinations.open(
                    "--output", options.file, startProblems == 1 ? inputs : inUse, ResultFile::create);
            inUse.add(options.file);
        }
        if (options.report != null) {
            report = new HtmlReport(Destinations.open("--report", options.report, inUse, OutputFile::create), inputs);
            inUse.add(options.report);
        }
    }

    /** Call this after {@link #open}. */
    void openTable(Path file, Path input, ReadOptions reading) {
        table = new TableOutput(file, input, reading, inUse);
    }

    /** Waits for a solve to end, showing its warnings and its progress. */
    Result await(Job job) throws IOException, InterruptedException {
        warn(job.problem());
        if (terminal.isInteractive()) {
            try (ProgressLine line = new ProgressLine(terminal)) {
                job.showOn(line);
            }
        }
        Result result = job.await();
        List<String> warnings = result.problem().warnings();
        warn(result.problem()
                .withWarnings(warnings.subList(job.problem().warnings().size(), warnings.size())));
        return warnIfHighsFailed(result);
    }

    /** The failure is the whole process's, so it goes with the first result after it and with each later unproven one. */
    private Result warnIfHighsFailed(Result result) throws IOException {
        Optional<String> failure = highsWarning();
        if (failure.isEmpty() || (toldOfHighs && result.best().stopReason() == StopReason.PROVEN)) {
            return result;
        }
        String warning = failure.get();
        if (!toldOfHighs) {
            flush();
            terminal.warn(result.problem().name(), warning);
            toldOfHighs = true;
        }
        return result.withWarning(warning);
    }

    static Optional<String> highsWarning() {
        Optional<String> failure = Highs.loadFailure();
        return failure.isEmpty()
                ? failure
                : Optional.of(
                        failure.get() + " Without it, problems with sparse rows get wider gaps and slower proofs");
    }

    void report(Result result) throws IOException {
        hasResult = true;
        lacksSelection |= !result.best().hasSelection();
        print(options.json ? jsonOf(result) : Summary.of(result));
        if (options.stats) {
            flush();
            terminal.tell(
                    "statistics of " + result.problem().name(), result.best().statistics());
        }
        if (saved != null && result.isRanked()) {
            saved.addRanked(result.problem(), result.solutions());
        } else if (saved != null) {
            saved.add(result.problem(), result.best());
        }
        if (report != null) {
            report.add(result);
        }
        if (table != null && result.best().hasSelection()) {
            table.write(result);
        } else if (table != null) {
            flush();
            terminal.warn(result.problem().name(), TableOutput.FLAG + " is not written, since there is no selection");
        }
    }

    static List<String> jsonOf(Result result) {
        return result.isRanked()
                ? Results.toRankedJson(result.problem(), result.solutions())
                : List.of(Results.toJson(result.problem(), result.best()));
    }

    /** A program that drives {@code batch -} may never read standard error, and a full pipe would stop us both. */
    private void warn(NamedProblem problem) throws IOException {
        if (problem.warnings().isEmpty()) {
            return;
        }
        if (!piped || warned < MOST_WARNED_ON_A_PIPE) {
            flush();
            terminal.warn(problem);
        } else if (warned == MOST_WARNED_ON_A_PIPE) {
            terminal.warn(problem.name(), "From here on, warnings are only in the results");
        }
        warned++;
    }

    /** Reports a bad record or file in the place of its result. */
    void report(InputException fault) throws IOException {
        if (options.json) {
            print(List.of(Results.toJson(fault)));
        } else {
            terminal.tell(Failures.messageOf(fault));
        }
        if (saved != null) {
            saved.add(fault);
        }
        if (report != null) {
            report.addError(Failures.messageOf(fault));
        }
    }

    private void print(List<String> lines) throws IOException {
        unprinted.addAll(lines);
        if (unprinted.size() >= MOST_UNPRINTED) {
            flush();
        }
    }

    /** Ctrl-C also ends the program that reads our pipe, and that must not cost the user the files. */
    void flush() throws IOException {
        try {
            if (!unprinted.isEmpty()) {
                terminal.print(unprinted);
            }
        } catch (IOException e) {
            if (saved == null && report == null && table == null) {
                throw e;
            }
            printFailure = e;
        } finally {
            unprinted.clear();
        }
    }

    boolean hasResult() {
        return hasResult;
    }

    /** Whether some problem ended as infeasible or unknown. */
    boolean lacksSelection() {
        return lacksSelection;
    }

    void commit() throws IOException {
        if (saved != null) {
            saved.commit();
        }
        if (report != null) {
            report.commit();
        }
        if (table != null) {
            table.commit();
        }
        if (printFailure != null) {
            throw printFailure;
        }
    }

    @Override
    public void close() throws IOException {
        try (var _ = saved;
                var _ = report;
                var _ = table) {
            // Closes all, even if one fails.
        }
    }
}
