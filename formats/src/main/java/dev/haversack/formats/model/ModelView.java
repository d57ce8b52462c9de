package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** A problem in its model's own terms, under names that every MPS and LP reader takes as mere names. */
final class ModelView {
    static final String OBJECTIVE = "obj";

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.(),]");

    /** What some reader would take for a number, a section or a word of the syntax. */
    private static final Pattern MISLEADING = Pattern.compile("(?i)([^a-z_]|inf|nan|e[0-9]).*|e?|free|subject|such|lazy"
            + "|user|name|objsen[sc]e|objname|rows|columns|rhs|bnd|rng|ranges|endata|marker|sets|[qc]section|qc?matrix"
            + "|lazycons|usercuts");

    final List<String> variables;
    final List<Constraint> rows = new ArrayList<>();
    final List<String> rowNames;

    /** Where each of the knapsack's constraints starts among the rows, and where the last ends. */
    final int[] firstRow;

    /**
     * The name of a variable that carries the objective's constant, and of the row that holds it at 1. GLPK refuses a
     * bare constant in LP, and in MPS gives it the opposite sign to other solvers.
     */
    final String one;

    final Knapsack knapsack;

    private final int longestName;

    /** A constraint with two limits becomes two rows, unless they are equal or make a range that the format has. */
    ModelView(NamedProblem given, boolean hasRanges, int longestName) {
        this.longestName = longestName;
        NamedProblem problem = KnapsackForm.modelOf(given);
        knapsack = problem.knapsack();
        variables = safeNames(problem.itemNames(), knapsack.items(), "x");
        List<String> constraintNames = safeNames(problem.constraintNames(), knapsack.constraints(), "c");
        List<String> names = new ArrayList<>();
        firstRow = new int[knapsack.constraints() + 1];
        int constraint = 0;
        for (Constraint row : Constraint.allOf(knapsack)) {
            String name = constraintNames.get(constraint);
            int width =
                    row.lower() == null || row.upper() == null ? 0 : row.upper().compareTo(row.lower());
            if (width < 0 || (width > 0 && !hasRanges)) {
                rows.addAll(List.of(row.between(row.lower(), null), row.between(null, row.upper())));
                names.addAll(List.of(fitted(name, "_min"), fitted(name, "_max")));
            } else {
                rows.add(row);
                names.add(name);
            }
            firstRow[++constraint] = rows.size();
        }
        rowNames = rows.size() == constraint ? names : safeNames(names, names.size(), "c");
        String unused = "constant";
        while (variables.contains(unused) || rowNames.contains(unused)) {
            unused += "_";
        }
        one = unused;
    }

    private List<String> safeNames(List<String> names, int count, String prefix) {
        Set<String> taken = new HashSet<>(Set.of(OBJECTIVE));
        List<String> safe = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String stem = names.isEmpty() || names.get(k).isEmpty() ? prefix + k : safeName(names.get(k));
            String name = stem;
            for (long number = k; !taken.add(name); number += count) {
                name = fitted(stem, "_" + number);
            }
            safe.add(name);
        }
        return safe;
    }

    String safeName(String name) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        String safe = UNSAFE.matcher(fitted(plain, "")).replaceAll("_");
        return MISLEADING.matcher(safe).matches()
                        || LpLexer.KEYWORD.matcher(safe).matches()
                ? fitted("_" + safe, "")
                : safe;
    }

    /** The stem is cut short where the whole name would be too long. */
    private String fitted(String stem, String suffix) {
        return stem.substring(0, Math.min(stem.length(), longestName - suffix.length())) + suffix;
    }

    boolean isBinary(int item) {
        return knapsack.minQuantity(item) == 0 && knapsack.maxQuantity(item) == 1;
    }

    static BigDecimal rightSide(Constraint row) {
        return Objects.requireNonNull(row.upper() != null ? row.upper() : row.lower());
    }
}
