package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem with any rules as sparse arrays, which nobody changes. Peers are given these, and answers are checked
 * against them, so that the check shares no arithmetic with the engine.
 *
 * @param objective lists every item
 * @param least each item's least quantity, which may be minus {@link Knapsack#UNLIMITED}
 * @param most each item's greatest quantity, which may be {@link Knapsack#UNLIMITED}
 * @param origins the number that each item had before any shuffle
 */
@SuppressWarnings("ArrayRecordComponent")
public record Model(
        boolean minimises,
        Sum objective,
        BigDecimal constant,
        List<Rule> rules,
        long[] least,
        long[] most,
        int[] origins)
        implements Serializable {
    public static Model of(Knapsack problem) {
        int[] items = IntStream.range(0, problem.items()).toArray();
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(problem.constraints()).toList();
        for (int item : items) {
            Arrays.stream(problem.constraintsOf(item))
                    .forEach(row -> members.get(row).add(item));
        }
        List<Rule> rules = IntStream.range(0, problem.constraints())
                .mapToObj(row -> new Rule(
                        Sum.of(members.get(row).build().toArray(), item -> problem.weight(row, item)),
                        problem.lowerLimit(row).orElse(null),
                        problem.upperLimit(row).orElse(null)))
                .toList();
        return new Model(
                problem.minimises(),
                Sum.of(items, problem::profit),
                problem.constant(),
                rules,
                Arrays.stream(items).mapToLong(problem::minQuantity).toArray(),
                Arrays.stream(items).mapToLong(problem::maxQuantity).toArray(),
                items);
    }

    Knapsack toKnapsack() {
        BigDecimal[] values = objective.weights();
        KnapsackBuilder plan = (minimises ? Knapsack.minimise(values) : Knapsack.maximise(values)).constant(constant);
        IntStream.range(0, items()).forEach(item -> plan.quantity(item, least[item], most[item]));
        for (Rule rule : rules) {
            KnapsackBuilder.Row row = plan.row(rule.sum().items(), rule.sum().weights());
            Optional.ofNullable(rule.lower()).ifPresent(row::atLeast);
            Optional.ofNullable(rule.upper()).ifPresent(row::atMost);
        }
        return plan.build();
    }

    /** The same problem with its items and its rules in another order. */
    Model shuffled(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, items()).boxed().toList());
        Collections.shuffle(order, random);
        int[] newNumbers = new int[items()];
        IntStream.range(0, items()).forEach(place -> newNumbers[order.get(place)] = place);
        List<Rule> moved = new ArrayList<>();
        rules.forEach(rule -> moved.add(new Rule(rule.sum().renumbered(newNumbers), rule.lower(), rule.upper())));
        Collections.shuffle(moved, random);
        return new Model(
                minimises,
                objective.renumbered(newNumbers),
                constant,
                List.copyOf(moved),
                order.stream().mapToLong(item -> least[item]).toArray(),
                order.stream().mapToLong(item -> most[item]).toArray(),
                order.stream().mapToInt(item -> origins[item]).toArray());
    }

    /** A limit on a quantity for solvers that work in doubles, where no limit is infinity. */
    public static double quantityAsDouble(long limit) {
        return limit == Knapsack.UNLIMITED || limit == -Knapsack.UNLIMITED
                ? Long.signum(limit) * Double.POSITIVE_INFINITY
                : (double) limit;
    }

    public int items() {
        return least.length;
    }

    /** The objective and the sum of each rule. */
    public Stream<Sum> sums() {
        return Stream.concat(Stream.of(objective), rules.stream().map(Rule::sum));
    }

    /** Whether {@link Numbers} can hold it: whole numbers, 0-1 items, a profit to maximise and only capacities. */
    public boolean isPlain() {
        return !minimises
                && constant.signum() == 0
                && sums().allMatch(sum -> sum.places() == 0)
                && rules.stream().allMatch(rule -> rule.lower() == null && rule.mostUnits() >= 0)
                && IntStream.range(0, items()).allMatch(item -> least[item] == 0 && most[item] == 1);
    }

    /** The exact value of a choice that has no fault. */
    public BigDecimal valueOf(Choice choice) {
        return objective.total(choice.spreadOver(items())).add(constant);
    }

    /** By how much one value is worse than another; negative if it is better. */
    public BigDecimal behind(BigDecimal value, BigDecimal other) {
        return minimises ? value.subtract(other) : other.subtract(value);
    }

    /** What makes a choice invalid, if anything. */
    public Optional<String> faultIn(Choice choice) {
        long valid = Arrays.stream(choice.items())
                .filter(item -> item >= 0 && item < items())
                .distinct()
                .count();
        if (valid != choice.items().length) {
            return Optional.of("the selection holds a repeated or unknown item");
        }
        long[] quantities = choice.spreadOver(items());
        for (int item = 0; item < items(); item++) {
            if (quantities[item] < least[item] || quantities[item] > most[item]) {
                return Optional.of("item " + item + " may not be taken " + quantities[item] + " times");
            }
        }
        for (int row = 0; row < rules.size(); row++) {
            Optional<String> fault = rules.get(row).faultIn(quantities);
            if (fault.isPresent()) {
                return Optional.of("constraint " + row + " is " + fault.get());
            }
        }
        return Optional.empty();
    }

    /** What is wrong with a claim that a choice has some value, which none betters by passing the bound. */
    public Optional<String> faultIn(Choice choice, BigDecimal value, BigDecimal bound, boolean proven) {
        Optional<String> fault = faultIn(choice);
        if (fault.isPresent()) {
            return fault;
        }
        BigDecimal worth = valueOf(choice);
        if (value.compareTo(worth) != 0) {
            return Optional.of("the profit is given as " + value + ", but is " + worth);
        }
        if (behind(bound, worth).signum() > 0) {
            return Optional.of("the bound " + bound + " excludes the reachable " + worth);
        }
        return proven && bound.compareTo(value) != 0
                ? Optional.of("called optimal with profit " + value + " and bound " + bound)
                : Optional.empty();
    }
}
