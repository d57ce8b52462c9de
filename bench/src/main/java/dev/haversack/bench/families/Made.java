package dev.haversack.bench.families;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Seeded knapsacks with everyday structure, on which general solvers are quick. The listed optima hold only while every
 * number is drawn in this order.
 */
final class Made {
    private record Row(SortedMap<Integer, Long> weights, long capacity) {}

    private final Draws draws;
    private final List<Row> rows = new ArrayList<>();

    private Made(int seed) {
        draws = new Draws(seed);
    }

    /** A recipe is a kind, its sizes and a seed, such as "setups 10 8 100000 1". */
    static Knapsack from(String recipe) {
        if (!recipe.matches("temporal( \\d{1,9}){5}|(?!temporal)[a-z]+( \\d{1,9}){4}")) {
            throw new IllegalArgumentException("'" + recipe + "' is not a kind, its sizes and a seed");
        }
        String[] words = recipe.split(" ", -1);
        int[] sizes = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
        Made made = new Made(sizes[sizes.length - 1]);
        long[] profits = switch (words[0]) {
            case "setups" -> made.setups(sizes[0], sizes[1], sizes[2]);
            case "excludes" -> made.excludes(sizes[0], sizes[1], sizes[2]);
            case "blocks" -> made.blocks(sizes[0], sizes[1], sizes[2]);
            case "sparse" -> made.sparse(sizes[0], sizes[1], sizes[2]);
            case "temporal" -> made.temporal(sizes[0], sizes[1], sizes[2], sizes[3]);
            case "cliques" -> made.cliques(sizes[0], sizes[1], sizes[2]);
            case "precedence" -> made.precedence(sizes[0], sizes[1], sizes[2]);
            case "coverage" -> made.coverage(sizes[0], sizes[1], sizes[2]);
            default -> throw new IllegalArgumentException("no kind of made problem is named '" + words[0] + "'");
        };
        return made.build(profits);
    }

    /** A family's items need its costly set-up, written as sum x <= big y. */
    private long[] setups(int families, int size, long big) {
        switches(families, size, -big, 0);
        long[] profits = joined(draws.several(families * size, 10, 100), draws.several(families, -200, -50));
        budget(0, profits.length, 0.25);
        return profits;
    }

    /** One item shuts out a family, written as sum x + big z <= big. */
    private long[] excludes(int families, int size, long big) {
        switches(families, size, big, big);
        long[] profits = joined(draws.several(families * size, 10, 100), draws.several(families, 100, 300));
        budget(0, profits.length, 0.3);
        return profits;
    }

    /** Departments with budgets of their own, and perhaps budgets over all of them. */
    private long[] blocks(int count, int size, int shared) {
        IntStream.range(0, count).forEach(block -> budget(block * size, (block + 1) * size, 0.5));
        long[] profits = draws.several(count * size, 1, 100);
        IntStream.range(0, shared).forEach(_ -> budget(0, profits.length, 0.45));
        return profits;
    }

    /** Each item uses a few of many resources. */
    private long[] sparse(int items, int resources, int each) {
        List<SortedMap<Integer, Long>> uses = emptyRows(resources);
        for (int item = 0; item < items; item++) {
            for (int resource : draws.sample(each, resources)) {
                uses.get(resource).put(item, draws.between(1, 100));
            }
        }
        uses.forEach(weights -> rows.add(new Row(weights, total(weights) / 2)));
        return draws.several(items, 1, 100);
    }

    /** Jobs hold part of one resource over an interval. */
    private long[] temporal(int jobs, int periods, int longest, long unit) {
        List<SortedMap<Integer, Long>> loads = emptyRows(periods);
        for (int job = 0; job < jobs; job++) {
            int start = draws.below(periods);
            long end = Math.min(periods, start + draws.between(1, longest));
            long load = draws.between(10, 60);
            for (int period = start; period < end; period++) {
                loads.get(period).put(job, load);
            }
        }
        loads.forEach(weights -> rows.add(new Row(weights, 100)));
        return draws.several(jobs, 10 * unit, 100 * unit);
    }

    /** At most one of each group, written pair by pair. */
    private long[] cliques(int groups, int size, long unit) {
        for (int item = 0; item < groups * size; item++) {
            for (int other = item + 1; other % size != 0; other++) {
                link(IntStream.of(item), 1, other, 1, 1);
            }
        }
        long[] profits = draws.several(groups * size, 50 * unit, 100 * unit);
        budget(0, profits.length, 0.6 / size);
        return profits;
    }

    /** Later items need earlier ones. */
    private long[] precedence(int items, int arcs, long unit) {
        SortedSet<int[]> pairs = new TreeSet<>(Arrays::compare);
        for (int arc = 0; arc < arcs; arc++) {
            pairs.add(IntStream.of(draws.sample(2, items)).sorted().toArray());
        }
        pairs.forEach(pair -> link(IntStream.of(pair[0]), -1, pair[1], 1, 0));
        long[] profits = draws.several(items, -50 * unit, 100 * unit);
        budget(0, items, 0.4);
        return profits;
    }

    /** An element pays once one of its sets is bought. */
    private long[] coverage(int sets, int elements, long unit) {
        for (int element = 0; element < elements; element++) {
            link(IntStream.of(draws.sample(3, sets)), -1, sets + element, 1, 0);
        }
        long[] profits = joined(new long[sets], draws.several(elements, unit, 100 * unit));
        budget(0, sets, 0.12);
        return profits;
    }

    /** Ties each family to an item of its own, which comes after all the families. */
    private void switches(int families, int size, long weight, long capacity) {
        for (int family = 0; family < families; family++) {
            link(IntStream.range(family * size, (family + 1) * size), 1, families * size + family, weight, capacity);
        }
    }

    /** A row over some items of one weight, and one item of another. */
    private void link(IntStream items, long weight, int other, long otherWeight, long capacity) {
        SortedMap<Integer, Long> weights = new TreeMap<>();
        items.forEach(item -> weights.put(item, weight));
        weights.put(other, otherWeight);
        rows.add(new Row(weights, capacity));
    }

    private void budget(int from, int to, double tightness) {
        SortedMap<Integer, Long> weights = new TreeMap<>();
        IntStream.range(from, to).forEach(item -> weights.put(item, draws.between(1, 100)));
        rows.add(new Row(weights, (long) (tightness * (double) total(weights))));
    }

    private Knapsack build(long[] profits) {
        KnapsackBuilder plan = Knapsack.maximise(profits);
        for (Row row : rows) {
            if (!row.weights().isEmpty()) {
                int[] items =
                        row.weights().keySet().stream().mapToInt(item -> item).toArray();
                plan.row(
                                items,
                                row.weights().values().stream()
                                        .mapToLong(weight -> weight)
                                        .toArray())
                        .atMost(row.capacity());
            }
        }
        return plan.build();
    }

    private static List<SortedMap<Integer, Long>> emptyRows(int count) {
        return IntStream.range(0, count)
                .<SortedMap<Integer, Long>>mapToObj(_ -> new TreeMap<>())
                .toList();
    }

    private static long total(SortedMap<Integer, Long> weights) {
        return weights.values().stream().mapToLong(weight -> weight).sum();
    }

    private static long[] joined(long[] first, long[] second) {
        return LongStream.concat(LongStream.of(first), LongStream.of(second)).toArray();
    }
}
