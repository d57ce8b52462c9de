package dev.haversack.cli;

import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts solves, turning the gap, the target and the saved selection from each file's terms into the engine's. */
final class Jobs {
    /** Work units for a first look at a model: enough for a selection and a bound. */
    private static final int GLANCE = 5;

    private final Solver solver;
    private final SolveOptions shared;
    private final SearchOptions search;
    private final List<StoredResult> starts;
    private final Terminal terminal;
    private final boolean watched;

    Jobs(Solver solver, int lanes, SearchOptions search, List<StoredResult> starts, Terminal terminal, boolean report) {
        this.solver = solver;
        this.shared = search.toSolveOptions().withThreads(solver.threads() / lanes);
        this.search = search;
        this.starts = starts;
        this.terminal = terminal;
        this.watched = report || terminal.isInteractive();
    }

    Job start(NamedProblem problem) throws IOException {
        if (search.mayUseHighs(problem.knapsack())) {
            terminal.silenceNativePrints();
        }
        Optional<StoredResult> saved = starts.isEmpty() ? Optional.empty() : Results.find(starts, problem);
        SolveOptions options =
                saved.isEmpty() ? shared : shared.withStart(saved.get().selectionFor(problem));
        options = options.withGap(engineGap(problem));
        BigDecimal target = search.target();
        if (target != null) {
            options = options.withTarget(problem.terms().profit(target));
        }
        return new Job(solver, saved.isEmpty() && !starts.isEmpty() ? afresh(problem) : problem, options, watched);
    }

    private static NamedProblem afresh(NamedProblem problem) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add("--start has no result for " + problem.name() + ", which starts afresh");
        return problem.withWarnings(warnings);
    }

    /**
     * A constant in a model's objective, which turning a minimisation round brings, changes what a relative gap means.
     * A first look brackets the optimum, and that gives a gap for the engine which implies the one asked for.
     */
    private double engineGap(NamedProblem problem) {
        ModelTerms terms = problem.terms();
        if (search.gap() == 0 || terms.objective(BigDecimal.ZERO).signum() == 0) {
            return search.gap();
        }
        Solution first = solver.solve(problem.knapsack(), shared.withWorkLimit(GLANCE));
        BigDecimal found = terms.objective(first.profit());
        BigDecimal bound = terms.objective(first.bound());
        if (found.signum() != bound.signum() || first.bound().signum() == 0) {
            return 0;
        }
        double allowedShortfall = search.gap() * found.abs().min(bound.abs()).doubleValue();
        return allowedShortfall / (first.bound().doubleValue() + allowedShortfall);
    }
}
