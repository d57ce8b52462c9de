package dev.haversack.cli.result;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.List;

/** A finished solve. The steps end with its final state. */
public record Result(NamedProblem problem, Solution solution, List<History.Step> steps) {
    public Selection selection() {
        return new Selection(problem, solution.selected());
    }

    /** In the file's terms: for a minimisation, a lower bound. */
    public BigDecimal bound() {
        return problem.terms().objective(solution.bound());
    }

    public double gap() {
        return problem.terms().gap(solution.profit(), solution.bound());
    }

    public String status() {
        return solution.status() == Status.OPTIMAL ? "optimal" : "feasible";
    }

    /** Why the search ended, in words. */
    public String ending() {
        return switch (solution.stopReason()) {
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
