package dev.haversack.cli;

import dev.haversack.cli.options.Destinations;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Solve problems one after another, each with all threads.", footer = """

                Examples:
                  haversack solve examples/ten-items.txt
                  haversack solve mknapcb9.txt --instance 0,10-12 --time-limit 2s --json
                  haversack solve projects.xlsx --profit NPV --capacity Cost=500000 --report plan.html
                  haversack solve model.mps.gz --gap 0.01%% --output best.json
                  haversack solve model.mps.gz --start best.json --time-limit none
                  haversack solve mknapcb8.txt --instance 29 --checkpoint proof.ckpt --time-limit none
                  haversack solve model.lp --solutions 20 --min-difference 3 --json

                Ctrl-C prints and saves the best solution so far. The exit status is 3 if a problem ends with no
                selection, as infeasible or unknown.""")
final class SolveCommand extends SolvingCommand {
    private static final long MANY_WEIGHTS = 200_000;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Keep the search of one problem in FILE, and go on from there if it exists.")
    private @Nullable Path checkpoint;

    @Option(
            names = TableOutput.FLAG,
            paramLabel = "FILE",
            description = "Also write the table back as .csv or .xlsx, with a column for the quantity taken.")
    private @Nullable Path table;

    SolveCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    /** Every problem and start is checked first, so that a fault does not come to light after an hour's search. */
    @Override
    Pipeline.Feed feed(List<StoredResult> starts) {
        List<NamedProblem> problems = input.readAll(files, terminal.in());
        if (checkpoint != null) {
            checkUseOf(checkpoint, problems.size());
        }
        for (NamedProblem problem : problems) {
            Results.find(starts, problem).ifPresent(start -> start.quantitiesFor(problem));
        }
        if (weightsIn(problems) > MANY_WEIGHTS && problems.size() > 1) {
            // Otherwise the collector copies them all several times, in pauses that overrun some solve's deadline.
            System.gc();
        }
        return pipeline -> submit(problems, pipeline);
    }

    private void checkUseOf(Path file, int problems) {
        if (problems > 1) {
            throw new IllegalArgumentException(
                    "--checkpoint takes one problem, and there are " + problems + "; choose one with --instance");
        }
        if (search.solutions() > 1) {
            throw new IllegalArgumentException(
                    "--checkpoint keeps the best selection alone, and cannot go with --solutions");
        }
        Destinations.refuseIfInUse(
                "--checkpoint",
                file,
                Stream.of(output.file, output.report, table)
                        .filter(Objects::nonNull)
                        .toList());
    }

    @Override
    @Nullable
    Path checkpoint() {
        return checkpoint;
    }

    @Override
    void openOwn(Outputs outputs) {
        if (table != null && files.size() > 1) {
            throw new IllegalArgumentException(TableOutput.FLAG + " takes one table, and there are " + files.size());
        }
        if (table != null) {
            outputs.openTable(table, files.getFirst(), input.readOptions());
        }
    }

    private static long weightsIn(List<NamedProblem> problems) {
        long weights = 0;
        for (NamedProblem problem : problems) {
            weights += (long) problem.knapsack().items() * problem.knapsack().constraints();
        }
        return weights;
    }

    private static void submit(List<NamedProblem> problems, Pipeline pipeline) throws IOException {
        for (NamedProblem problem : problems) {
            if (!pipeline.submit(problem)) {
                return;
            }
        }
    }

    @Override
    boolean isBatch() {
        return false;
    }

    @Override
    int lanes(int threads) {
        return 1;
    }
}
