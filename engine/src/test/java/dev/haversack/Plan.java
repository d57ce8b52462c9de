package dev.haversack;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A small seeded problem with rules of every kind, each also kept as a plain test that shares no code with the solver.
 */
final class Plan {
    private static final int MOST_SELECTIONS = 3000;

    final Knapsack knapsack;

    private final SplittableRandom random;
    private final int items;
    private final boolean minimises;
    private final boolean computed;
    private final BigDecimal[] values;
    private final BigDecimal constant;
    private final long[] least;
    private final long[] most;
    private final long[] sample;
    private final KnapsackBuilder builder;
    private final Map<String, Predicate<long[]>> rules = new LinkedHashMap<>();

    Plan(long seed) {
        random = new SplittableRandom(seed);
        items = random.nextInt(2, 11);
        minimises = random.nextBoolean();
        computed = random.nextInt(6) == 0;
        values = numbers(items);
        constant = BigDecimal.valueOf(random.nextInt(-50, 50), 1);
        least = new long[items];
        most = new long[items];
        sample = new long[items];
        builder = (minimises ? Knapsack.minimise(values) : Knapsack.maximise(values)).constant(constant);
        chooseQuantities();
        for (int left = random.nextInt(7); left > 0; left--) {
            addRule();
        }
        knapsack = builder.build();
    }

    /** Every selection that meets the rules, best first. */
    List<long[]> ranking() {
        Comparator<long[]> rising = Comparator.comparing(this::valueOf);
        return everySelection().stream()
                .filter(this::allows)
                .sorted(minimises ? rising : rising.reversed())
                .toList();
    }

    boolean allows(long[] taken) {
        return IntStream.range(0, items).allMatch(item -> taken[item] >= least[item] && taken[item] <= most[item])
                && rules.values().stream().allMatch(rule -> rule.test(taken));
    }

    boolean canHold(List<String> names) {
        return everySelection().stream()
                .anyMatch(
                        taken -> names.stream().allMatch(name -> rules.get(name).test(taken)));
    }

    BigDecimal valueOf(long[] taken) {
        return total(IntStream.range(0, items).toArray(), values, taken).add(constant);
    }

    long[] quantitiesIn(Solution solution) {
        return IntStream.range(0, items).mapToLong(solution::quantity).toArray();
    }

    private void chooseQuantities() {
        boolean counted = random.nextBoolean();
        long selections = 1L << items;
        for (int item = 0; item < items; item++) {
            boolean several = counted && selections * 4 < MOST_SELECTIONS && random.nextBoolean();
            least[item] = several && random.nextInt(4) == 0 ? -2 : 0;
            most[item] = several ? random.nextInt(2, 7) : 1;
            selections = selections / 2 * (most[item] - least[item] + 1);
            sample[item] = random.nextLong(least[item], most[item] + 1);
            builder.quantity(item, least[item], most[item]);
        }
    }

    private void addRule() {
        int item = random.nextInt(items);
        int other = (item + random.nextInt(1, items)) % items;
        boolean linkable = least[item] == 0 && least[other] == 0 && most[other] == 1;
        int kind = random.nextInt(10);
        String requires = "item " + item + " requires item " + other;
        String excludes = "item " + item + " excludes item " + other;
        if (kind == 0
                && linkable
                && rules.putIfAbsent(requires, taken -> taken[item] == 0 || taken[other] > 0) == null) {
            builder.requires(item, other);
        } else if (kind == 1
                && linkable
                && rules.putIfAbsent(excludes, taken -> taken[item] == 0 || taken[other] == 0) == null) {
            builder.excludes(item, other);
        } else if (kind == 2 && least[item] == 0) {
            builder.force(item);
            rules.put("take item " + item, taken -> taken[item] > 0);
        } else if (kind == 3 && least[item] == 0 && most[item] == 1) {
            builder.forbid(item);
            rules.put("leave item " + item, taken -> taken[item] == 0);
        } else {
            addRow(kind % 2 == 0);
        }
    }

    /** Its limits lie near the load of one selection, so that they bind, and often conflict. */
    private void addRow(boolean count) {
        int[] members = IntStream.range(0, items)
                .filter(_ -> random.nextInt(count ? 2 : 5) > 0)
                .toArray();
        BigDecimal[] weights = numbers(members.length);
        if (count) {
            Arrays.fill(weights, BigDecimal.ONE);
        }
        BigDecimal load = count && random.nextBoolean() ? BigDecimal.ONE : total(members, weights, sample);
        BigDecimal lower = load.add(BigDecimal.valueOf(random.nextInt(4) == 0 ? random.nextInt(-2, 2) : 0));
        BigDecimal upper = lower.add(BigDecimal.valueOf(random.nextLong(2) * random.nextInt(4)));
        int sides = random.nextInt(1, 4);
        String name = "row " + rules.size();
        KnapsackBuilder.Row row = (count ? builder.count(members) : builder.row(members, weights)).named(name);
        if (sides != 1) {
            row.atLeast(lower);
        }
        if (sides != 2) {
            row.atMost(upper);
        }
        rules.put(
                name,
                taken -> (sides == 1 || total(members, weights, taken).compareTo(lower) >= 0)
                        && (sides == 2 || total(members, weights, taken).compareTo(upper) <= 0));
    }

    private BigDecimal[] numbers(int size) {
        int range = random.nextBoolean() ? 4 : 100;
        return random.ints(size, random.nextBoolean() ? 0 : -range / 2, range)
                .mapToObj(number -> computed
                        ? BigDecimal.valueOf(number / (random.nextBoolean() ? 3.0 : 7000.0))
                        : BigDecimal.valueOf(number))
                .toArray(BigDecimal[]::new);
    }

    private List<long[]> everySelection() {
        List<long[]> all = new ArrayList<>();
        long[] taken = least.clone();
        for (int carry = 0; carry < items; ) {
            all.add(taken.clone());
            for (carry = 0; carry < items && ++taken[carry] > most[carry]; carry++) {
                taken[carry] = least[carry];
            }
        }
        return all;
    }

    private static BigDecimal total(int[] members, BigDecimal[] weights, long[] taken) {
        BigDecimal total = BigDecimal.ZERO;
        for (int k = 0; k < members.length; k++) {
            total = total.add(weights[k].multiply(BigDecimal.valueOf(taken[members[k]])));
        }
        return total;
    }
}
