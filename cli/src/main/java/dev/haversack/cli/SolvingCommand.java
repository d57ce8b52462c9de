package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.Solver;
import dev.haversack.cli.options.InputOptions;
import dev.haversack.cli.options.OutputOptions;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code batch} share: all but how they read, and how many problems they run at once. */
@Command(abbreviateSynopsis = true, sortOptions = false)
abstract class SolvingCommand implements Callable<Integer> {
    private static final int SMALL = 1000;

    final Terminal terminal;
    private final Interruption interruption;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Problem files, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(names = "--start", paramLabel = "FILE", description = "Resume from results saved with --output.")
    private @Nullable Path start;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    InputOptions input = new InputOptions();

    SolvingCommand(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    /** Where the problems come from. */
    abstract Pipeline.Feed feed(List<StoredResult> starts);

    /** How many problems share the threads at a time. */
    abstract int lanes(int threads);

    /** Whether the other problems go on when one cannot be solved. */
    abstract boolean isBatch();

    @Nullable
    Path checkpoint() {
        return null;
    }

    /** Opens the files that only this command writes. */
    void openOwn(Outputs outputs) {}

    /** Whether a program sends problems on standard input and reads the answers as they come. */
    boolean servesPipe() {
        return isBatch() && files.contains(InputOptions.STANDARD_INPUT);
    }

    /** A listener would cost a batch's small problems more than their search. */
    private boolean isWatched(Knapsack problem) {
        boolean small = (long) problem.items() * problem.constraints() <= SMALL;
        return output.report != null || (terminal.isInteractive() && !(isBatch() && small));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<StoredResult> starts = start == null ? List.of() : Results.read(start);
        try (Solver solver = Solver.create(search.threads());
                Outputs outputs = new Outputs(terminal, output, servesPipe())) {
            int lanes = lanes(solver.threads());
            Jobs jobs = new Jobs(solver, solver.threads() / lanes, search, starts, checkpoint(), this::isWatched);
            Pipeline pipeline = new Pipeline(jobs, lanes, isBatch());
            Pipeline.Feed feed = feed(starts);
            if (search.mayPrintNatively()) {
                terminal.silenceNativePrints();
            }
            interruption.onInterrupt(pipeline::stop);
            outputs.open(input.filesRead(files), start, (int)
                    starts.stream().filter(saved -> saved.rank() <= 1).count());
            openOwn(outputs);
            long rejected = pipeline.run(feed, outputs);
            // An interruption that came before the first solve leaves earlier files as they were.
            if (outputs.hasResult() || !interruption.happened()) {
                outputs.commit();
            }
            return rejected > 0 ? ExitCode.USAGE : outputs.lacksSelection() ? Main.NO_SELECTION : ExitCode.OK;
        }
    }
}
