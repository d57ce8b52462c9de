package dev.haversack.bench.pipeline;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.bench.suite.WrongAnswerException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One problem of a pipeline, as the arrays in which it arrives.
 *
 * @param weights by budget and item
 * @param groups disjoint sets of items, of which at most one is taken; or exactly one if {@code oneOfEach}
 * @param parent for each item an earlier one that it needs, or -1
 */
@SuppressWarnings("ArrayRecordComponent")
record Arrival(double[] values, long[][] weights, long[] capacities, int[][] groups, boolean oneOfEach, int[] parent) {
    Knapsack build() {
        KnapsackBuilder builder = Knapsack.maximise(values);
        for (int row = 0; row < weights.length; row++) {
            builder.row(weights[row]).atMost(capacities[row]);
        }
        for (int[] group : groups) {
            KnapsackBuilder.Row count = builder.count(group).atMost(1);
            if (oneOfEach) {
                count.atLeast(1);
            }
        }
        for (int item = 0; item < parent.length; item++) {
            if (parent[item] >= 0) {
                builder.requires(item, parent[item]);
            }
        }
        return builder.build();
    }

    /** The same with values in whole thousandths. */
    Arrival rounded() {
        double[] whole =
                Arrays.stream(values).map(value -> Math.rint(1000 * value)).toArray();
        return new Arrival(whole, weights, capacities, groups, oneOfEach, parent);
    }

    /** Of some items, ascending, which are checked against every rule. */
    double valueOf(int[] items) {
        boolean fits = Arrays.stream(items)
                .allMatch(item -> parent[item] < 0 || Arrays.binarySearch(items, parent[item]) >= 0);
        for (int row = 0; row < weights.length; row++) {
            long[] weight = weights[row];
            fits &= Arrays.stream(items).mapToLong(item -> weight[item]).sum() <= capacities[row];
        }
        for (int[] group : groups) {
            long count = Arrays.stream(group)
                    .filter(item -> Arrays.binarySearch(items, item) >= 0)
                    .count();
            fits &= count == 1 || (count == 0 && !oneOfEach);
        }
        if (!fits) {
            throw new WrongAnswerException("a pipeline's problem", "the selection breaks a rule");
        }
        return Arrays.stream(items).mapToDouble(item -> values[item]).sum();
    }

    int[] groupOfEachItem() {
        int[] groupOf = IntStream.range(0, values.length).map(_ -> -1).toArray();
        for (int group = 0; group < groups.length; group++) {
            for (int item : groups[group]) {
                groupOf[item] = group;
            }
        }
        return groupOf;
    }
}
