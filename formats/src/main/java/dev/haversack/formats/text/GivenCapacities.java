package dev.haversack.formats.text;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Capacities that replace a file's own. Each names its constraint, or gives its number from 0. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
public final class GivenCapacities {
    private GivenCapacities() {}

    /** The problem under these capacities, which are in its file's terms. A stated optimum no longer holds. */
    public static NamedProblem apply(NamedProblem problem, Map<String, BigDecimal> given) {
        if (given.isEmpty()) {
            return problem;
        }
        Knapsack knapsack = problem.knapsack();
        BigDecimal[] capacities = new BigDecimal[knapsack.constraints()];
        Arrays.setAll(capacities, knapsack::capacity);
        byConstraint(problem.name(), given, problem.constraintNames(), capacities.length)
                .forEach((constraint, limit) -> capacities[constraint] = capacity(problem, constraint, limit));
        List<String> notes = new ArrayList<>(problem.notes());
        notes.add(note(given));
        try {
            return NamedProblem.of(problem.name(), knapsack.withCapacities(capacities))
                    .withItemNames(problem.itemNames())
                    .withConstraintNames(problem.constraintNames())
                    .withTerms(problem.terms())
                    .withSteps(problem.steps())
                    .withObjectiveName(problem.objectiveName())
                    .withNotes(notes)
                    .withWarnings(problem.warnings());
        } catch (IllegalArgumentException e) {
            throw fault(problem.name(), String.valueOf(e.getMessage()));
        }
    }

    private static BigDecimal capacity(NamedProblem problem, int constraint, BigDecimal limit) {
        if (Arrays.stream(problem.knapsack().itemsOf(constraint)).anyMatch(problem.steps()::containsKey)) {
            throw fault(
                    problem.name(),
                    "constraint " + constraint
                            + " holds a continuous variable, whose steps depend on its limit; change that in the file");
        }
        BigDecimal unloaded = problem.rowConstant(constraint);
        if (limit.compareTo(unloaded) < 0 && problem.knapsack().isPlain()) {
            throw fault(
                    problem.name(),
                    "the limit of constraint " + constraint + " must be at least " + Decimals.format(unloaded)
                            + ", but is " + Decimals.format(limit));
        }
        return limit.subtract(unloaded);
    }

    /** Finds each capacity's constraint among {@code count}, which have the given names or none. */
    public static Map<Integer, BigDecimal> byConstraint(
            String problem, Map<String, BigDecimal> given, List<String> names, int count) {
        Map<Integer, BigDecimal> found = new HashMap<>();
        given.forEach((key, capacity) -> {
            int constraint = find(problem, key.strip(), names, count);
            if (found.put(constraint, capacity) != null) {
                throw fault(problem, "constraint " + constraint + " is given twice, once as " + quote(key));
            }
        });
        return found;
    }

    /** Names come first, because a file may well name its constraints 1, 2, 3. */
    private static int find(String problem, String key, List<String> names, int count) {
        int[] named = matching(names, key::equals);
        named = named.length > 0 ? named : matching(names, name -> name.strip().equalsIgnoreCase(key));
        if (named.length > 1) {
            throw fault(problem, quote(key) + " names the constraints " + Arrays.toString(named) + "; give a number");
        }
        if (named.length == 1) {
            return named[0];
        }
        if (isNumber(key) && Integer.parseInt(key) < count) {
            return Integer.parseInt(key);
        }
        String choices = count == 0
                ? "the problem has none"
                : "give " + (count == 1 ? "the number 0" : "a number from 0 to " + (count - 1))
                        + (names.isEmpty() ? "" : ", or a name: " + Decimals.quoteAll(names));
        throw fault(problem, "there is no constraint " + quote(key) + "; " + choices);
    }

    private static int[] matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(k -> test.test(names.get(k)))
                .toArray();
    }

    public static boolean isNumber(String key) {
        return key.strip().matches("\\d{1,9}");
    }

    /** The line for the summary. */
    public static String note(Map<String, BigDecimal> given) {
        return "The capacities given replace the file's own for " + Decimals.quoteAll(List.copyOf(given.keySet()));
    }

    private static InputException fault(String problem, String reason) {
        return new InputException(problem, 0, "--capacity: " + reason);
    }
}
