package dev.haversack.spark;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.StopReason;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Writes solutions as rows, and combines several rows that answer the same problem. */
final class SolutionRows {
    /** A Spark decimal has 38 digits, and a total that fits 63 bits needs 19 of them before the point. */
    private static final int PLACES = 18;

    private static final int WHOLE_DIGITS = 38 - PLACES;

    static final StructType SCHEMA = StructType.fromDDL("name STRING, status STRING, stop_reason STRING,"
            + " profit DECIMAL(38," + PLACES + "), bound DECIMAL(38," + PLACES + "), gap DOUBLE,"
            + " selected ARRAY<INT>, seconds DOUBLE, error STRING, quantities ARRAY<BIGINT>, conflict ARRAY<STRING>");

    private static final String ERROR = "error";
    private static final Set<String> GOALS =
            Set.of(label(StopReason.PROVEN), label(StopReason.GAP), label(StopReason.TARGET));

    private SolutionRows() {}

    /**
     * Only problems with columns for rules get the columns for their outcome, so other programs see the schema they
     * know.
     */
    static Dataset<Row> shapedFor(Dataset<?> problems, Dataset<Row> solutions) {
        return ProblemRows.takesRules(problems) ? solutions : solutions.drop("quantities", "conflict");
    }

    static Row of(@Nullable String name, Knapsack knapsack, Solution solution, Terms terms) {
        double seconds = solution.elapsed().toNanos() / 1e9;
        String reason = label(solution.stopReason());
        if (solution.status() == Status.INFEASIBLE) {
            return unsolved(
                    name,
                    Status.INFEASIBLE,
                    reason,
                    null,
                    seconds,
                    solution.conflict().toArray(String[]::new));
        }
        // Rounded away from the profit, a bound is still a bound.
        boolean minimises = knapsack.minimises() || terms.minimises();
        BigDecimal bound = terms.objective(solution.bound())
                .setScale(PLACES, minimises ? RoundingMode.FLOOR : RoundingMode.CEILING);
        BigDecimal profit = solution.hasSelection() ? terms.objective(solution.profit()) : bound;
        if (profit.stripTrailingZeros().scale() > PLACES) {
            return error(name, "profits have more than " + PLACES + " decimal places; use a smaller unit");
        }
        BigDecimal larger = profit.abs().max(bound.abs());
        if (larger.precision() - larger.scale() > WHOLE_DIGITS) {
            return error(name, "the total profit has more than " + WHOLE_DIGITS + " digits; use a larger unit");
        }
        if (!solution.hasSelection()) {
            return unsolved(name, Status.UNKNOWN, reason, bound, seconds, null);
        }
        long[] quantities = knapsack.hasQuantities() ? solution.quantities() : null;
        return solved(name, reason, profit, bound, terms.translate(solution.selected()), quantities, seconds);
    }

    static Row error(@Nullable String name, @Nullable String cause) {
        return row(name, ERROR, null, null, null, null, null, null, cause, null, null);
    }

    /** The best selection under the tightest bound, which together may be a proof that no single row is. */
    static Row merge(List<Row> answers, boolean minimises, double seconds) {
        for (Row answer : answers) {
            if (isError(answer) || label(Status.INFEASIBLE).equals(answer.getAs("status"))) {
                return answer;
            }
        }
        BigDecimal bound =
                Collections.min(answers, byDecimal("bound", minimises)).getAs("bound");
        Row last = answers.stream().filter(SolutionRows::endsSearch).findFirst().orElse(answers.getLast());
        String name = last.getAs("name");
        String reason = last.getAs("stop_reason");
        Row best = answers.stream()
                .filter(SolutionRows::hasSelection)
                .max(byDecimal("profit", minimises))
                .orElse(null);
        return best == null
                ? unsolved(name, Status.UNKNOWN, reason, bound, seconds, null)
                : solved(name, reason, best.getAs("profit"), bound, selected(best), quantities(best), seconds);
    }

    static boolean hasSelection(Row answer) {
        return answer.getAs("profit") != null;
    }

    /** Whether further rounds are pointless. */
    static boolean endsSearch(Row answer) {
        return isError(answer) || GOALS.contains(answer.<String>getAs("stop_reason"));
    }

    static int[] selected(Row answer) {
        if (answer.getAs("selected") instanceof int[] items) {
            return items;
        }
        List<Integer> items = answer.getList(answer.fieldIndex("selected"));
        return items.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Null where every item is taken at most once. */
    static long @Nullable [] quantities(Row answer) {
        Object value = answer.getAs("quantities");
        if (value == null || value instanceof long[]) {
            return (long[]) value;
        }
        List<Long> quantities = answer.getList(answer.fieldIndex("quantities"));
        return quantities.stream().mapToLong(Long::longValue).toArray();
    }

    private static Row solved(
            @Nullable String name,
            String reason,
            BigDecimal profit,
            BigDecimal bound,
            int[] selected,
            long @Nullable [] quantities,
            double seconds) {
        if (profit.compareTo(bound) == 0) {
            String proven = label(StopReason.PROVEN);
            return row(
                    name, label(Status.OPTIMAL), proven, profit, bound, 0.0, selected, seconds, null, quantities, null);
        }
        double gap = bound.subtract(profit)
                .abs()
                .divide(bound.abs().max(profit.abs()), MathContext.DECIMAL64)
                .doubleValue();
        return row(name, label(Status.FEASIBLE), reason, profit, bound, gap, selected, seconds, null, quantities, null);
    }

    private static Row unsolved(
            @Nullable String name,
            Status status,
            String reason,
            @Nullable BigDecimal bound,
            double seconds,
            String @Nullable [] conflict) {
        return row(name, label(status), reason, null, bound, null, new int[0], seconds, null, null, conflict);
    }

    private static Row row(@Nullable Object... values) {
        return new GenericRowWithSchema(values, SCHEMA);
    }

    private static boolean isError(Row answer) {
        return ERROR.equals(answer.getAs("status"));
    }

    private static Comparator<Row> byDecimal(String column, boolean descending) {
        Comparator<Row> ascending = Comparator.comparing(answer -> answer.<BigDecimal>getAs(column));
        return descending ? ascending.reversed() : ascending;
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
