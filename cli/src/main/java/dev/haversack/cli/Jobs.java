package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Starts solves, each under its own options and from its saved selection, if it has any. Thread-safe. */
final class Jobs {
    /** In place of a number of threads: as many as other solves leave idle. */
    static final int IDLE_THREADS = 0;

    private final Solver solver;
    private final int threadsEach;
    private final SearchOptions flags;
    private final SolveOptions shared;
    private final List<StoredResult> starts;
    private final @Nullable Path checkpoint;
    private final Predicate<Knapsack> isWatched;

    /** @param isWatched whether anybody will look at a problem's progress */
    Jobs(
            Solver solver,
            int threadsEach,
            SearchOptions flags,
            List<StoredResult> starts,
            @Nullable Path checkpoint,
            Predicate<Knapsack> isWatched) {
        this.solver = solver;
        this.threadsEach = threadsEach;
        this.flags = flags;
        this.starts = starts;
        this.checkpoint = checkpoint;
        this.isWatched = isWatched;
        shared = withItsThreads(flags.toSolveOptions());
    }

    /** @throws InputException if the problem cannot be solved as asked */
    Job start(NamedProblem problem) {
        Optional<StoredResult> saved = starts.isEmpty() ? Optional.empty() : Results.find(starts, problem);
        NamedProblem warned =
                saved.isEmpty() && !starts.isEmpty() && problem.start().isEmpty() ? afresh(problem) : problem;
        try {
            SearchOptions search = problem.options().isEmpty() ? flags : flags.overriddenBy(problem.options());
            refuseSeveralWithSteps(problem, search);
            if (search.minDifference() > 1 && !problem.indicators().isEmpty()) {
                throw new IllegalArgumentException("--min-difference cannot go with 'distinct'");
            }
            SolveOptions options = problem.options().isEmpty() ? shared : ownOptions(problem, search);
            options = problem.tieBreak().isEmpty() ? options : options.withTieBreak(problem.tieBreak());
            StoredResult start = problem.start().orElse(saved.orElse(null));
            if (start != null && start.hasSelection()) {
                options = options.withStart(start.selectionFor(problem), start.quantitiesFor(problem));
            }
            return new Job(solver, warned, options, checkpoint, search, isWatched.test(problem.knapsack()));
        } catch (IllegalArgumentException refusal) {
            // With only flags and capacities, the fault is the whole command's.
            if (problem.knapsack().isPlain() && problem.options().isEmpty()) {
                throw refusal;
            }
            throw new InputException(problem.name(), 0, Failures.messageOf(refusal));
        }
    }

    private SolveOptions ownOptions(NamedProblem problem, SearchOptions search) {
        SolveOptions options = search.toSolveOptions();
        return problem.options().containsKey("threads")
                ? options.withThreads(search.threads())
                : withItsThreads(options);
    }

    private SolveOptions withItsThreads(SolveOptions options) {
        return threadsEach == IDLE_THREADS ? options : options.withThreads(threadsEach);
    }

    /** The runners-up would be the best selection with a variable one step off. */
    private static void refuseSeveralWithSteps(NamedProblem problem, SearchOptions search) {
        if (search.solutions() > 1 && !problem.steps().isEmpty()) {
            int item = problem.steps().keySet().iterator().next();
            throw new IllegalArgumentException("there is no second best solution, because '"
                    + (problem.itemNames().isEmpty()
                            ? item
                            : problem.itemNames().get(item)) + "' is continuous");
        }
    }

    private static NamedProblem afresh(NamedProblem problem) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add("--start has no result for " + problem.name() + ", which starts afresh");
        return problem.withWarnings(warnings);
    }
}
