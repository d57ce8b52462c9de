package dev.haversack;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small seeded problem with rules of every kind, each also kept as a plain test that shares no code with the solver.
 * It can be edited, both here and through the library's own means.
 */
final class Plan {
    private static final int MOST_SELECTIONS = 3000;
    private static final long HUGE = 1_000_000_000_000_000_000L;

    /** An item without a real end is held below this by the fence, a row of its own, and is enumerated this far. */
    private static final long HORIZON = 9;

    private enum Numbers {
        WHOLE,
        COMPUTED,
        HUGE
    }

    private abstract static class Rule {
        final String name;

        Rule(String name) {
            this.name = name;
        }

        abstract boolean holds(long[] taken);

        abstract void addTo(KnapsackBuilder builder);
    }

    /** As built, and then as edited. */
    Knapsack knapsack;

    private final SplittableRandom random;
    private final int items;
    private final boolean minimises;
    private final Numbers numbers;
    private final BigDecimal[] values;
    private final BigDecimal constant;
    private final long[] least;
    private final long[] most;
    private final long[] sample;
    private final List<Rule> constraints = new ArrayList<>();
    private final List<Hold> holds = new ArrayList<>();
    private final boolean[] staysBinary;
    private Row fence;

    Plan(long seed) {
        random = new SplittableRandom(seed);
        boolean open = random.nextInt(3) == 0;
        items = random.nextInt(2, open ? 7 : 11);
        minimises = random.nextBoolean();
        numbers = random.nextInt(3) > 0 ? Numbers.WHOLE : random.nextBoolean() ? Numbers.COMPUTED : Numbers.HUGE;
        values = numbers(items);
        constant = BigDecimal.valueOf(random.nextInt(-50, 50), 1);
        least = new long[items];
        most = new long[items];
        sample = new long[items];
        staysBinary = new boolean[items];
        chooseQuantities(open);
        for (int left = random.nextInt(7); left > 0; left--) {
            addRule(null);
        }
        knapsack = afresh();
    }

    /** The problem as it now stands, from a new builder. */
    Knapsack afresh() {
        KnapsackBuilder builder =
                (minimises ? Knapsack.minimise(values) : Knapsack.maximise(values)).constant(constant);
        IntStream.range(0, items).forEach(item -> builder.quantity(item, least[item], most[item]));
        rules().forEach(rule -> rule.addTo(builder));
        return builder.build();
    }

    /** Moves limits, widens a quantity or adds a rule. */
    void edit() {
        int kind = random.nextInt(4);
        if (kind == 0) {
            constraints.forEach(rule -> moveLimit(rule, null));
            knapsack = knapsack.withCapacities(IntStream.range(0, constraints.size())
                    .mapToObj(k -> constraints.get(k) instanceof Row row ? row.capacity() : knapsack.capacity(k))
                    .toArray(BigDecimal[]::new));
            return;
        }
        KnapsackBuilder builder = knapsack.toBuilder();
        int item = random.nextInt(items);
        if (kind == 1) {
            constraints.forEach(rule -> moveLimit(rule, builder));
        } else if (kind == 2 && most[item] == 1 && !staysBinary[item] && selections() * 2 < MOST_SELECTIONS) {
            most[item] = random.nextInt(2, 4);
            holds.removeIf(hold -> hold.item == item);
            builder.quantity(item, least[item], most[item]);
        } else {
            addRule(builder);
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
                && rules().stream().allMatch(rule -> rule.holds(taken));
    }

    /** Whether brute force sees every selection of any part of the rules, and the engine can try every part. */
    boolean isBounded() {
        return fence == null && IntStream.range(0, items).allMatch(item -> Math.abs(least[item]) < HUGE / 2);
    }

    boolean canHold(List<String> names) {
        List<Rule> named =
                rules().stream().filter(rule -> names.contains(rule.name)).toList();
        return everySelection().stream().anyMatch(taken -> named.stream().allMatch(rule -> rule.holds(taken)));
    }

    BigDecimal valueOf(long[] taken) {
        return total(IntStream.range(0, items).toArray(), values, taken).add(constant);
    }

    long[] quantitiesIn(Solution solution) {
        return IntStream.range(0, items).mapToLong(solution::quantity).toArray();
    }

    private List<Rule> rules() {
        return Stream.concat(constraints.stream(), holds.stream()).toList();
    }

    private void chooseQuantities(boolean open) {
        boolean counted = random.nextBoolean();
        Arrays.fill(most, 1);
        int fenced = open ? random.nextInt(1, 3) : 0;
        for (int item = 0; item < items; item++) {
            if (item < fenced) {
                most[item] = random.nextBoolean() ? Knapsack.UNLIMITED : HUGE;
            } else if (counted && selections() * 4 < MOST_SELECTIONS && random.nextBoolean()) {
                long shift = numbers == Numbers.HUGE && random.nextInt(3) == 0
                        ? (HUGE - 9) * (random.nextLong(2) * 2 - 1)
                        : 0;
                least[item] = shift + (random.nextInt(4) == 0 ? -2 : 0);
                most[item] = shift + random.nextInt(2, 7);
            }
            sample[item] = random.nextLong(least[item], Math.min(last(item), least[item] + 4) + 1);
        }
        if (open) {
            BigDecimal[] weights =
                    random.ints(fenced, 1, 3).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
            fence = new Row("fence", IntStream.range(0, fenced).toArray(), weights);
            fence.upper = BigDecimal.valueOf(random.nextLong(HORIZON - 2));
            constraints.add(fence);
        }
    }

    /** With a builder, adds the rule to that too. */
    private void addRule(KnapsackBuilder builder) {
        int item = random.nextInt(items);
        int other = (item + random.nextInt(1, items)) % items;
        boolean linkable = least[item] == 0 && least[other] == 0;
        int kind = random.nextInt(10);
        Rule rule;
        if (kind < 2 && linkable) {
            rule = new Link(item, other, true);
        } else if (kind == 2 && linkable && most[other] == 1) {
            rule = new Link(item, other, false);
            staysBinary[other] = true;
        } else if ((kind == 3 || kind == 4) && Math.abs(least[item]) < HUGE / 2) {
            rule = new Hold(item, kind == 3);
        } else {
            rule = row(kind % 2 == 0);
        }
        if (rules().stream().noneMatch(known -> known.name.equals(rule.name))) {
            var _ = rule instanceof Hold hold ? holds.add(hold) : constraints.add(rule);
            if (builder != null) {
                rule.addTo(builder);
            }
        }
    }

    /** Its limits lie near the load of one selection, so that they bind and often conflict; or else out of reach. */
    private Row row(boolean count) {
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
        BigDecimal idle =
                random.nextInt(8) == 0 ? BigDecimal.valueOf(numbers == Numbers.HUGE ? 1e40 : 1e5) : BigDecimal.ZERO;
        int sides = random.nextInt(1, 4);
        Row row = new Row("row " + constraints.size(), members, weights);
        row.lower = sides == 1 ? null : lower.subtract(idle);
        row.upper = sides == 2 ? null : upper.add(idle);
        return row;
    }

    private void moveLimit(Rule rule, KnapsackBuilder builder) {
        if (!(rule instanceof Row row) || random.nextBoolean()) {
            return;
        }
        BigDecimal moved = row.equals(fence)
                ? BigDecimal.valueOf(random.nextLong(HORIZON + 1))
                : row.capacity().add(BigDecimal.valueOf(random.nextInt(knapsack.isPlain() ? 0 : -2, 30)));
        boolean movesLower = row.upper == null || (row.lower != null && row.lower.compareTo(row.upper) == 0);
        row.lower = movesLower ? moved : row.lower;
        row.upper = row.upper == null ? null : moved;
        if (builder != null) {
            row.limit(builder.constraint(constraints.indexOf(row)));
        }
    }

    private BigDecimal[] numbers(int size) {
        int range = random.nextBoolean() ? 4 : 100;
        return random.ints(size, random.nextBoolean() ? 0 : -range / 2, range)
                .mapToObj(number -> switch (numbers) {
                    case WHOLE -> BigDecimal.valueOf(number);
                    case COMPUTED -> BigDecimal.valueOf(number / (random.nextBoolean() ? 3.0 : 7000.0));
                    case HUGE -> BigDecimal.valueOf(number * (HUGE / range) + random.nextInt(3));
                })
                .toArray(BigDecimal[]::new);
    }

    private long last(int item) {
        return least[item] == 0 && most[item] >= HUGE ? HORIZON : most[item];
    }

    private long selections() {
        return IntStream.range(0, items)
                .mapToLong(item -> last(item) - least[item] + 1)
                .reduce(1, Math::multiplyExact);
    }

    private List<long[]> everySelection() {
        List<long[]> all = new ArrayList<>();
        long[] taken = least.clone();
        for (int carry = 0; carry < items; ) {
            all.add(taken.clone());
            for (carry = 0; carry < items && ++taken[carry] > last(carry); carry++) {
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

    private static final class Row extends Rule {
        final int[] members;
        final BigDecimal[] weights;
        BigDecimal lower;
        BigDecimal upper;

        Row(String name, int[] members, BigDecimal[] weights) {
            super(name);
            this.members = members;
            this.weights = weights;
        }

        BigDecimal capacity() {
            return upper == null ? lower : upper;
        }

        @Override
        boolean holds(long[] taken) {
            BigDecimal load = total(members, weights, taken);
            return (lower == null || load.compareTo(lower) >= 0) && (upper == null || load.compareTo(upper) <= 0);
        }

        @Override
        void addTo(KnapsackBuilder builder) {
            limit(builder.row(members, weights).named(name));
        }

        void limit(KnapsackBuilder.Row row) {
            var _ = lower == null ? row : row.atLeast(lower);
            var _ = upper == null ? row : row.atMost(upper);
        }
    }

    private static final class Link extends Rule {
        final int item;
        final int other;
        final boolean requires;

        Link(int item, int other, boolean requires) {
            super("item " + item + (requires ? " requires item " : " excludes item ") + other);
            this.item = item;
            this.other = other;
            this.requires = requires;
        }

        @Override
        boolean holds(long[] taken) {
            return taken[item] == 0 || (requires ? taken[other] > 0 : taken[other] == 0);
        }

        @Override
        void addTo(KnapsackBuilder builder) {
            var _ = requires ? builder.requires(item, other) : builder.excludes(item, other);
        }
    }

    private static final class Hold extends Rule {
        final int item;
        final boolean taken;

        Hold(int item, boolean taken) {
            super((taken ? "take item " : "leave item ") + item);
            this.item = item;
            this.taken = taken;
        }

        @Override
        boolean holds(long[] quantities) {
            return taken ? quantities[item] > 0 : quantities[item] == 0;
        }

        @Override
        void addTo(KnapsackBuilder builder) {
            var _ = taken ? builder.force(item) : builder.forbid(item);
        }
    }
}
