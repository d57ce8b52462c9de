package dev.haversack.bench.study;

import dev.haversack.Internals;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.suite.Instance;
import java.math.BigDecimal;

/** One checked run of the ablation. */
record Trial(Instance instance, SolveOptions options, Solution solution) {
    static Trial run(Solver solver, Instance instance, SolveOptions options) {
        Solution solution = solver.solve(instance.problem(), options);
        instance.check(solution);
        return new Trial(instance, options, solution);
    }

    /** A run that never called the operator would be the same without it. */
    Trial without(String operator, Solver solver) {
        return Internals.operatorsOf(solution).contains(operator)
                ? run(solver, instance, Internals.without(options, operator))
                : this;
    }

    /** OR-Library's sets are pooled by their number of rows. */
    String family() {
        return instance.group().replaceFirst("^(\\d+)\\.\\d+$", "$1 rows");
    }

    /** Its selection's, or else the listed one. */
    BigDecimal value() {
        return solution.hasSelection() ? solution.profit() : instance.bestKnown();
    }

    BigDecimal better(BigDecimal one, BigDecimal other) {
        return instance.model().behind(one, other).signum() <= 0 ? one : other;
    }

    /** In percent of a reference value. No selection is 100% short. */
    double shortOf(BigDecimal reference) {
        return solution.hasSelection() ? percentBehind(solution.profit(), reference) : 100;
    }

    double boundBeyond(BigDecimal reference) {
        return Math.min(-percentBehind(solution.bound(), reference), 100);
    }

    private double percentBehind(BigDecimal value, BigDecimal reference) {
        return 100
                * instance.model().behind(value, reference).doubleValue()
                / Math.max(Math.abs(reference.doubleValue()), 1);
    }
}
