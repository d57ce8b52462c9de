package dev.haversack.formats.io;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.json.JsonObject;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solution in its file's own terms, with the words and numbers that every stored form shares. Rank 0 is none. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
record ResultRecord(NamedProblem problem, Solution solution, int rank, int ranked) {
    private static final int MICROSECOND_PLACES = 6;
    private static final int WORK_PLACES = 6;

    static ResultRecord alone(NamedProblem problem, Solution solution) {
        return new ResultRecord(problem, solution, 0, 0);
    }

    /** Only a selection has a rank. */
    static List<ResultRecord> ranked(NamedProblem problem, List<Solution> solutions) {
        List<ResultRecord> outcomes = new ArrayList<>();
        for (Solution solution : solutions) {
            outcomes.add(
                    solution.hasSelection()
                            ? new ResultRecord(problem, solution, outcomes.size() + 1, solutions.size())
                            : alone(problem, solution));
        }
        return outcomes;
    }

    String status() {
        return solution.status().name().toLowerCase(Locale.ROOT);
    }

    String stopReason() {
        return solution.stopReason().name().toLowerCase(Locale.ROOT);
    }

    boolean minimises() {
        return problem.terms().minimises() || problem.knapsack().minimises();
    }

    @Nullable
    BigDecimal profit() {
        return solution.hasSelection() ? problem.terms().objective(solution.profit()) : null;
    }

    @Nullable
    BigDecimal bound() {
        return solution.status() == Status.INFEASIBLE ? null : problem.terms().objective(solution.bound());
    }

    @Nullable
    BigDecimal gap() {
        if (!solution.hasSelection()) {
            return null;
        }
        ModelTerms terms = problem.terms();
        return BigDecimal.valueOf(terms.isIdentity() ? solution.gap() : terms.gap(solution.profit(), solution.bound()));
    }

    boolean hasQuantities() {
        Knapsack knapsack = problem.knapsack();
        return problem.steps().isEmpty()
                ? knapsack.hasQuantities()
                : IntStream.range(0, knapsack.items())
                        .filter(this::isListed)
                        .anyMatch(item -> knapsack.minQuantity(item) < 0 || knapsack.maxQuantity(item) > 1);
    }

    private boolean isListed(int item) {
        return !problem.steps().containsKey(item)
                && item < problem.knapsack().items() - problem.indicators().size();
    }

    private boolean listsAll() {
        return problem.steps().isEmpty() && problem.indicators().isEmpty();
    }

    /** Of the {@link #selected} items. */
    long[] quantities() {
        return listsAll()
                ? solution.quantities()
                : IntStream.of(selected()).mapToLong(solution::quantity).toArray();
    }

    /** Of all the continuous variables, by name; none without a selection. */
    Map<String, BigDecimal> values() {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        if (solution.hasSelection()) {
            problem.steps()
                    .forEach((item, step) -> values.put(
                            problem.itemNames().isEmpty()
                                    ? item.toString()
                                    : problem.itemNames().get(item),
                            step.multiply(BigDecimal.valueOf(solution.quantity(item)))));
        }
        return values;
    }

    /** A reader of the first version would take every item once, and no selection for an empty one. */
    int formatVersion() {
        boolean misread = !solution.hasSelection()
                || !problem.steps().isEmpty()
                || (hasQuantities() && Arrays.stream(solution.quantities()).anyMatch(quantity -> quantity != 1));
        return misread ? JsonObject.RULES_VERSION : JsonObject.FIRST_VERSION;
    }

    /** Without the continuous variables and the indicators. */
    int[] selected() {
        int[] items = problem.terms().translate(solution.selected());
        return listsAll() ? items : IntStream.of(items).filter(this::isListed).toArray();
    }

    BigDecimal seconds() {
        return inSeconds(solution.elapsed());
    }

    @Nullable
    BigDecimal secondsToBest() {
        return solution.hasSelection() ? inSeconds(solution.timeToBest()) : null;
    }

    /** In the units of a work limit. */
    BigDecimal work() {
        return BigDecimal.valueOf(Math.round(solution.work() * 1e6), WORK_PLACES);
    }

    private static BigDecimal inSeconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 1000, MICROSECOND_PLACES);
    }
}
