package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts solves, each from its saved selection if there is one. */
final class Jobs {
    private static final int SMALL = 1000;

    private final Solver solver;
    private final SolveOptions shared;
    private final SearchOptions search;
    private final List<StoredResult> starts;
    private final @Nullable Path checkpoint;
    private final Terminal terminal;
    private final boolean report;
    private final boolean batch;

    Jobs(
            Solver solver,
            int lanes,
            SearchOptions search,
            List<StoredResult> starts,
            @Nullable Path checkpoint,
            Terminal terminal,
            boolean report,
            boolean batch) {
        this.solver = solver;
        this.shared = search.toSolveOptions().withThreads(solver.threads() / lanes);
        this.search = search;
        this.starts = starts;
        this.checkpoint = checkpoint;
        this.terminal = terminal;
        this.report = report;
        this.batch = batch;
    }

    boolean isBatch() {
        return batch;
    }

    Job start(NamedProblem problem) throws IOException {
        if (search.mayPrintNatively()) {
            terminal.silenceNativePrints();
        }
        Optional<StoredResult> saved = starts.isEmpty() ? Optional.empty() : Results.find(starts, problem);
        SolveOptions options = shared;
        if (saved.isPresent() && saved.get().hasSelection()) {
            options = shared.withStart(
                    saved.get().selectionFor(problem), saved.get().quantitiesFor(problem));
        }
        try {
            return new Job(
                    solver,
                    saved.isEmpty() && !starts.isEmpty() ? afresh(problem) : problem,
                    options,
                    checkpoint,
                    search,
                    isWatched(problem.knapsack()));
        } catch (IllegalArgumentException beyondTheAlgorithm) {
            if (problem.knapsack().isPlain()) {
                throw beyondTheAlgorithm;
            }
            throw new InputException(problem.name(), 0, Failures.messageOf(beyondTheAlgorithm));
        }
    }

    /** A listener would cost a batch's small problems more than their search. */
    private boolean isWatched(Knapsack problem) {
        boolean small = (long) problem.items() * problem.constraints() <= SMALL;
        return report || (terminal.isInteractive() && !(batch && small));
    }

    private static NamedProblem afresh(NamedProblem problem) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add("--start has no result for " + problem.name() + ", which starts afresh");
        return problem.withWarnings(warnings);
    }
}
