package dev.haversack.bench.families;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Readers for the layouts that only the benchmarks need. */
final class Layouts {
    private Layouts() {}

    /** Agents, jobs, the costs and the loads agent by agent, and the capacities. An item gives one job to one agent. */
    static Knapsack assignment(NumberText text) {
        int agents = text.count();
        int jobs = text.count();
        KnapsackBuilder plan = Knapsack.minimise(Arrays.stream(text.rows(agents, jobs))
                .flatMapToLong(LongStream::of)
                .toArray());
        long[][] loads = text.rows(agents, jobs);
        for (int agent = 0; agent < agents; agent++) {
            plan.row(IntStream.range(agent * jobs, (agent + 1) * jobs).toArray(), loads[agent])
                    .atMost(text.whole());
        }
        for (int job = 0; job < jobs; job++) {
            plan.count(IntStream.iterate(job, item -> item + jobs).limit(agents).toArray())
                    .exactly(1);
        }
        return plan.build();
    }

    /** Bettinelli's AMPL data, with items from 0, or else Hifi's lists, with items from 1. Both end with the pairs. */
    static Knapsack conflicts(NumberText text) {
        int items = text.count();
        if (text.opensWith("param")) {
            long capacity = text.whole();
            long[][] columns = text.columns(3, items);
            return withPairs(oneRow(columns[1], columns[2], capacity), text, 0, items);
        }
        var _ = text.count();
        long capacity = text.whole();
        return withPairs(oneRow(text.wholes(items), text.wholes(items), capacity), text, 1, items);
    }

    private static Knapsack withPairs(KnapsackBuilder plan, NumberText text, int first, int items) {
        while (text.hasNext()) {
            int one = text.item(first, items);
            int other = text.item(first, items);
            if (one != other) {
                plan.count(one, other).atMost(1);
            }
        }
        return plan.build();
    }

    /** Items have profits and need elements, which have weights. The elements become items too, after the real ones. */
    static Knapsack setUnion(NumberText text) {
        int items = text.count();
        int elements = text.count();
        long capacity = text.whole();
        // The headings of the profits and of the weights repeat their counts.
        var _ = text.count();
        KnapsackBuilder plan = Knapsack.maximise(Arrays.copyOf(text.wholes(items), items + elements));
        var _ = text.count();
        plan.row(IntStream.range(items, items + elements).toArray(), text.wholes(elements))
                .atMost(capacity);
        for (int item = 0; item < items; item++) {
            for (int element = 0; element < elements; element++) {
                if (text.whole() != 0) {
                    plan.row(new int[] {item, items + element}, new long[] {1, -1})
                            .atMost(0);
                }
            }
        }
        return plan.build();
    }

    /** Rows, items, the costs, and for each row how many items cover it and which, from 1. */
    static Knapsack covering(NumberText text) {
        int rows = text.count();
        int items = text.count();
        KnapsackBuilder plan = Knapsack.minimise(text.wholes(items));
        for (int row = 0; row < rows; row++) {
            int[] covers = new int[text.count()];
            Arrays.setAll(covers, _ -> text.item(1, items));
            plan.count(covers).atLeast(1);
        }
        return plan.build();
    }

    /** Items, the capacity, and each item's weight and profit. */
    static Knapsack unlimited(NumberText text) {
        int items = text.count();
        long capacity = text.whole();
        long[][] columns = text.columns(2, items);
        KnapsackBuilder plan = oneRow(columns[1], columns[0], capacity);
        IntStream.range(0, items).forEach(item -> plan.quantity(item, 0, Knapsack.UNLIMITED));
        return plan.build();
    }

    /** Items, each item's number, profit and weight, and the capacity. */
    static Knapsack jooken(NumberText text) {
        long[][] columns = text.columns(3, text.count());
        return oneRow(columns[1], columns[2], text.whole()).build();
    }

    /** Rows, items, and each row's weights and total. Any selection that meets them will do. */
    static Knapsack marketSplit(NumberText text) {
        int rows = text.count();
        int items = text.count();
        KnapsackBuilder plan = Knapsack.maximise(new long[items]);
        for (int row = 0; row < rows; row++) {
            plan.row(text.wholes(items)).exactly(text.whole());
        }
        return plan.build();
    }

    private static KnapsackBuilder oneRow(long[] profits, long[] weights, long capacity) {
        KnapsackBuilder plan = Knapsack.maximise(profits);
        plan.row(weights).atMost(capacity);
        return plan;
    }
}
