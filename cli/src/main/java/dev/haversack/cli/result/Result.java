package dev.haversack.cli.result;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.formats.NamedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A finished solve. The steps end with its final state, and there are none if it has no selection.
 *
 * @param solutions at least one, best first
 * @param asked how many solutions were asked for, or 0 for just the best, which has no rank
 */
public record Result(NamedProblem problem, List<Solution> solutions, int asked, List<History.Step> steps) {
    public Solution best() {
        return solutions.getFirst();
    }

    public Result withWarning(String warning) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add(warning);
        return new Result(problem.withWarnings(warnings), solutions, asked, steps);
    }

    public NamedSelection selection(Solution solution) {
        return new NamedSelection(problem, solution.selected(), solution.quantities());
    }

    /** Whether there is a list of selections to show, though perhaps a list of one. */
    public boolean isRanked() {
        return asked > 0 && best().hasSelection();
    }

    /** How many selections were found, if not as many as were asked for. */
    public String tally() {
        return solutions.size() + (solutions.size() < asked ? " of the " + asked + " asked for" : "");
    }

    public static String status(Solution solution) {
        return solution.status().name().toLowerCase(Locale.ROOT);
    }

    /** What a result without a selection means. */
    public String absence() {
        return best().status() == Status.INFEASIBLE
                ? "No selection meets every rule."
                : "No selection was found that meets every rule, but one may exist.";
    }

    /** Why the search ended, in words. */
    public String ending() {
        return switch (best().stopReason()) {
            case PROVEN -> "proven";
            case TIME_LIMIT -> "stopped at the time limit";
            case WORK_LIMIT -> "stopped at the work limit";
            case GAP -> "within the requested gap";
            case TARGET -> "reached the target";
            case COMPLETED -> "the algorithm ran to its end";
            case CANCELLED -> "interrupted";
        };
    }
}
