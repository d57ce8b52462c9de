package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A problem of whole numbers as plain arrays, which nobody changes. Peers are given these, and answers are checked
 * against them, so that the check shares no arithmetic with the engine.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Numbers(long[] profits, long[][] weights, long[] capacities) implements Serializable {
    static Numbers of(Knapsack problem) {
        long[] profits = new long[problem.items()];
        long[][] weights = new long[problem.constraints()][problem.items()];
        long[] capacities = new long[problem.constraints()];
        Arrays.setAll(profits, item -> problem.profit(item).longValueExact());
        Arrays.setAll(capacities, row -> problem.capacity(row).longValueExact());
        IntStream.range(0, weights.length)
                .forEach(row -> Arrays.setAll(
                        weights[row], item -> problem.weight(row, item).longValueExact()));
        return new Numbers(profits, weights, capacities);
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
