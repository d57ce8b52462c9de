package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;

/** A plain problem of whole numbers as dense arrays, which nobody changes. */
@SuppressWarnings("ArrayRecordComponent")
public record Numbers(long[] profits, long[][] weights, long[] capacities) implements Serializable {
    /** The model must be {@link Model#isPlain() plain}. */
    public static Numbers of(Model model) {
        long[][] weights = model.rules().stream()
                .map(rule -> rule.sum().spreadOver(model.items()))
                .toArray(long[][]::new);
        long[] capacities = model.rules().stream().mapToLong(Rule::mostUnits).toArray();
        return new Numbers(model.objective().units(), weights, capacities);
    }

    public Knapsack toKnapsack() {
        return Knapsack.of(profits, weights, capacities);
    }

    /** As the engine holds it, below the exported API. */
    public Problem toProblem() {
        return new Problem(profits, Matrix.ofRows(weights, items()), capacities);
    }

    public int items() {
        return profits.length;
    }

    public long profitOf(int[] selected) {
        return total(profits, selected);
    }

    /** What makes a selection invalid, if anything. */
    public Optional<String> faultIn(int[] selected) {
        long valid = Arrays.stream(selected)
                .filter(item -> item >= 0 && item < items())
                .distinct()
                .count();
        if (valid != selected.length) {
            return Optional.of("the selection holds a repeated or unknown item");
        }
        for (int row = 0; row < capacities.length; row++) {
            if (total(weights[row], selected) > capacities[row]) {
                return Optional.of("constraint " + row + " is over capacity");
            }
        }
        return Optional.empty();
    }

    private static long total(long[] values, int[] selected) {
        return Arrays.stream(selected).mapToLong(item -> values[item]).reduce(0, Math::addExact);
    }
}
