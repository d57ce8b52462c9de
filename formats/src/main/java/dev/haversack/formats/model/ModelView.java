package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A problem in its model's own terms, under names that every MPS and LP reader takes as mere names. */
final class ModelView {
    static final String OBJECTIVE = "obj";

    private static final int LONGEST_NAME = 200;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.(),]");

    /** What some reader would take for a number, a section or a word of the syntax. */
    private static final Pattern MISLEADING = Pattern.compile("(?i)([^a-z_]|inf|nan|e[0-9]).*|e?|free|subject|such|lazy"
            + "|user|name|objsen[sc]e|objname|rows|columns|rhs|bnd|ranges|endata|marker|sets|[qc]section|qc?matrix");

    final List<String> variables;
    final List<String> rows;

    /**
     * The name of a variable that carries the objective's constant, and of the row that holds it at 1. GLPK refuses a
     * bare constant in LP, and in MPS gives it the opposite sign to other solvers.
     */
    final String one;

    final Knapsack knapsack;
    final ModelTerms terms;

    ModelView(NamedProblem problem) {
        knapsack = problem.knapsack();
        terms = problem.terms();
        variables = safeNames(problem.itemNames(), knapsack.items(), "x");
        rows = safeNames(problem.constraintNames(), knapsack.constraints(), "c");
        String unused = "constant";
        while (variables.contains(unused) || rows.contains(unused)) {
            unused += "_";
        }
        one = unused;
    }

    private static List<String> safeNames(List<String> names, int count, String prefix) {
        Set<String> taken = new HashSet<>(Set.of(OBJECTIVE));
        List<String> safe = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String name = names.isEmpty() ? prefix + k : safeName(names.get(k));
            while (!taken.add(name)) {
                name += "_" + k;
            }
            safe.add(name);
        }
        return safe;
    }

    static String safeName(String name) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        String safe = UNSAFE.matcher(plain.substring(0, Math.min(plain.length(), LONGEST_NAME)))
                .replaceAll("_");
        return MISLEADING.matcher(safe).matches()
                        || LpLexer.KEYWORD.matcher(safe).matches()
                ? "_" + safe
                : safe;
    }

    BigDecimal cost(int item) {
        BigDecimal profit = knapsack.profit(item);
        return terms.minimises() == terms.isComplemented(item) ? profit : profit.negate();
    }

    BigDecimal coefficient(int row, int item) {
        BigDecimal weight = knapsack.weight(row, item);
        return terms.isTurned(row) == terms.isComplemented(item) ? weight : weight.negate();
    }

    /** The objective when every variable is 0. */
    BigDecimal constant() {
        return terms.objective(knapsack.profitOf(terms.translate(new int[0])));
    }

    BigDecimal[] rightSides() {
        BigDecimal[] sides = knapsack.loadsOf(terms.translate(new int[0]));
        for (int row = 0; row < sides.length; row++) {
            BigDecimal slack = knapsack.capacity(row).subtract(sides[row]);
            sides[row] = terms.isTurned(row) ? slack.negate() : slack;
        }
        return sides;
    }
}
