package dev.haversack.cli.whatif;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A selection that some solve has found, which may answer other questions too.
 *
 * @param loads of each constraint
 * @param broken the limits of the unchanged problem that it passes
 */
public record Found(Solution solution, List<BigDecimal> loads, List<Limit> broken) {
    static Found of(Solution solution, Knapsack problem, Question asked) {
        List<BigDecimal> loads = List.of(problem.loadsOf(solution.selected(), solution.quantities()));
        return new Found(
                solution,
                loads,
                asked instanceof Question.Moved(Map<Limit, BigDecimal> values)
                        ? values.keySet().stream()
                                .filter(limit -> !limit.allows(limit.value(), loads.get(limit.row())))
                                .toList()
                        : List.of());
    }
}
