package dev.haversack.spark;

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
            + " selected ARRAY<INT>, seconds DOUBLE, error STRING");

    private static final String ERROR = "error";
    private static final Set<String> GOALS =
            Set.of(label(StopReason.PROVEN), label(StopReason.GAP), label(StopReason.TARGET));

    private SolutionRows() {}

    static Row of(@Nullable String name, Solution solution, Terms terms) {
        BigDecimal profit = terms.objective(solution.profit());
        if (profit.stripTrailingZeros().scale() > PLACES) {
            return error(name, "profits have more than " + PLACES + " decimal places; use a smaller unit");
        }
        // Rounded away from the profit, a bound is still a bound.
        BigDecimal bound = terms.objective(solution.bound())
                .setScale(PLACES, terms.minimises() ? RoundingMode.FLOOR : RoundingMode.CEILING);
        BigDecimal larger = profit.abs().max(bound.abs());
        if (larger.precision() - larger.scale() > WHOLE_DIGITS) {
            return error(name, "the total profit has more than " + WHOLE_DIGITS + " digits; use a larger unit");
        }
        double seconds = solution.elapsed().toNanos() / 1e9;
        return solved(name, label(solution.stopReason()), profit, bound, terms.translate(solution.selected()), seconds);
    }

    static Row error(@Nullable String name, @Nullable String cause) {
        return row(name, ERROR, null, null, null, null, null, null, cause);
    }

    /** The best selection under the tightest bound, which together may be a proof that no single row is. */
    static Row merge(List<Row> answers, boolean minimises, double seconds) {
        for (Row answer : answers) {
            if (isError(answer)) {
                return answer;
            }
        }
        Row best = Collections.max(answers, byDecimal("profit", minimises));
        BigDecimal bound =
                Collections.min(answers, byDecimal("bound", minimises)).getAs("bound");
        Row last = answers.stream().filter(SolutionRows::endsSearch).findFirst().orElse(answers.getLast());
        return solved(
                best.getAs("name"), last.getAs("stop_reason"), best.getAs("profit"), bound, selected(best), seconds);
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

    private static Row solved(
            @Nullable String name, String reason, BigDecimal profit, BigDecimal bound, int[] selected, double seconds) {
        if (profit.compareTo(bound) == 0) {
            return row(
                    name, label(Status.OPTIMAL), label(StopReason.PROVEN), profit, bound, 0.0, selected, seconds, null);
        }
        double gap = bound.subtract(profit)
                .abs()
                .divide(bound.abs().max(profit.abs()), MathContext.DECIMAL64)
                .doubleValue();
        return row(name, label(Status.FEASIBLE), reason, profit, bound, gap, selected, seconds, null);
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
