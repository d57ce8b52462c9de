package dev.haversack.cli.whatif;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One side of a constraint, or both if it is an equality. Its values are as the user wrote them, with any constant. */
public record Limit(NamedProblem problem, int row, Side side) {
    private static final Pattern SIMPLE_RULE = Pattern.compile("(.*?)\\s*+[<>=≤≥]++\\s*+([-\\d.]++)");

    public enum Side {
        UPPER,
        LOWER,
        BOTH
    }

    /** The upper one first. */
    static List<Limit> of(NamedProblem problem, int row) {
        Optional<BigDecimal> lower = problem.knapsack().lowerLimit(row);
        Optional<BigDecimal> upper = problem.knapsack().upperLimit(row);
        if (lower.isPresent() && upper.isPresent() && lower.get().compareTo(upper.get()) == 0) {
            return List.of(new Limit(problem, row, Side.BOTH));
        }
        return Stream.concat(upper.map(_ -> Side.UPPER).stream(), lower.map(_ -> Side.LOWER).stream())
                .map(side -> new Limit(problem, row, side))
                .toList();
    }

    /** Those of all the user's constraints but the links between two items. */
    static List<Limit> allOf(NamedProblem problem) {
        return IntStream.range(0, NamedSelection.ownConstraints(problem))
                .filter(row -> !problem.knapsack().isLink(row))
                .boxed()
                .flatMap(row -> of(problem, row).stream())
                .toList();
    }

    /** By its constraint's name, by the left side of its rule, or by its number. */
    public static Limit named(NamedProblem problem, String name) {
        List<Limit> all = allOf(problem);
        List<Predicate<Limit>> everLooser = List.of(
                limit -> limit.name().equals(name),
                limit -> limit.subject().equalsIgnoreCase(name),
                limit -> !Words.stem(name).isEmpty()
                        && Words.stem(limit.subject()).equals(Words.stem(name)),
                limit -> Integer.toString(limit.row).equals(name));
        for (Predicate<Limit> test : everLooser) {
            List<Limit> found = all.stream().filter(test).toList();
            if (found.stream().map(Limit::row).distinct().count() > 1) {
                throw new IllegalArgumentException("--vary: " + quote(name) + " could be any of " + names(found));
            }
            if (!found.isEmpty()) {
                return found.getFirst();
            }
        }
        throw new IllegalArgumentException("--vary: " + problem.name() + " has no limit " + quote(name) + "; it has "
                + (all.isEmpty() ? "none" : names(all)));
    }

    private static String names(List<Limit> limits) {
        return quoteAll(limits.stream().map(Limit::name).distinct().toList());
    }

    public String name() {
        return NamedSelection.constraintName(problem, row);
    }

    /** "Cost" for the rule "Cost <= 100", whose number is about to change. */
    public String subject() {
        Matcher rule = SIMPLE_RULE.matcher(name());
        return rule.matches() && rule.group(2).equals(Text.number(value())) ? rule.group(1) : name();
    }

    public BigDecimal value() {
        Knapsack knapsack = problem.knapsack();
        return (side == Side.LOWER ? knapsack.lowerLimit(row) : knapsack.upperLimit(row))
                .orElseThrow()
                .add(problem.rowConstant(row));
    }

    /** Its steps were fixed by the limits as they stand. */
    boolean holdsContinuous() {
        return IntStream.of(problem.knapsack().itemsOf(row)).anyMatch(problem.steps()::containsKey);
    }

    boolean counts() {
        return NamedSelection.isCount(problem.knapsack(), row);
    }

    Knapsack movedIn(Knapsack knapsack, BigDecimal value) {
        BigDecimal limit = value.subtract(problem.rowConstant(row));
        return knapsack.withLimits(
                row,
                side == Side.UPPER
                        ? knapsack.lowerLimit(row).<Number>map(least -> least).orElse(Double.NEGATIVE_INFINITY)
                        : limit,
                side == Side.LOWER
                        ? knapsack.upperLimit(row).<Number>map(most -> most).orElse(Double.POSITIVE_INFINITY)
                        : limit);
    }

    /** Whether every total that passes at one value passes at another. */
    boolean isWithin(BigDecimal value, BigDecimal other) {
        int order = value.compareTo(other);
        return order == 0 || (side == Side.UPPER && order < 0) || (side == Side.LOWER && order > 0);
    }

    /** Whether a constraint's load passes, with this limit at a value. */
    boolean allows(BigDecimal value, BigDecimal load) {
        return isWithin(load.add(problem.rowConstant(row)), value);
    }
}
