package dev.haversack.spark;

import static dev.haversack.spark.ProblemRows.list;
import static dev.haversack.spark.ProblemRows.number;
import static dev.haversack.spark.ProblemRows.require;

import com.fasterxml.jackson.databind.JsonNode;
import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** Reads a problem that has more than capacities. The columns mean what the members of a JSON problem mean. */
final class RuleColumns {
    static final List<String> NAMES =
            List.of("sense", "constant", "minimums", "min_quantities", "max_quantities", "rows");

    private static final Set<String> ROW_MEMBERS = Set.of("name", "items", "weights", "min", "max");

    /** A limit on a quantity that lies further out is as good as none. */
    private static final BigDecimal LARGEST_QUANTITY = BigDecimal.TEN.pow(18);

    private final Row problem;
    private final int items;
    private final KnapsackBuilder builder;

    private RuleColumns(Row problem, BigDecimal[] values) {
        this.problem = problem;
        items = values.length;
        builder = minimises(problem) ? Knapsack.minimise(values) : Knapsack.maximise(values);
    }

    static boolean areUsedBy(Row problem) {
        return NAMES.stream().anyMatch(column -> problem.getAs(column) != null);
    }

    static boolean minimises(Row problem) {
        String sense = Objects.requireNonNullElse(problem.<String>getAs("sense"), "max")
                .toLowerCase(Locale.ROOT);
        require(sense.matches("(max|min)(imi[sz]e)?"), "sense must be maximise or minimise");
        return sense.startsWith("min");
    }

    /** Throws IllegalArgumentException, naming the place, for a row that is not a problem. */
    static Knapsack knapsack(Row problem, BigDecimal[] values, BigDecimal[][] weights) {
        RuleColumns columns = new RuleColumns(problem, values);
        columns.describeItems();
        columns.addDenseRows(weights);
        columns.addSparseRows();
        String constant = problem.getAs("constant");
        return columns.builder
                .constant(constant == null ? BigDecimal.ZERO : number(constant, () -> "constant"))
                .build();
    }

    /** The entries of a column, or null if this problem lacks it. */
    private @Nullable List<String> entries(String column, int expected, String things) {
        Seq<String> array = problem.getAs(column);
        if (array == null) {
            return null;
        }
        List<String> entries = list(array, column);
        require(
                entries.size() == expected,
                column + " has " + entries.size() + " entries, but there are " + expected + " " + things);
        return entries;
    }

    private void describeItems() {
        List<String> least = entries("min_quantities", items, "profits");
        List<String> most = entries("max_quantities", items, "profits");
        for (int item = 0; item < items; item++) {
            long min = least == null || least.get(item) == null
                    ? 0
                    : quantity(least.get(item), "min_quantities", item, -1);
            require(
                    min <= 1 || most != null,
                    "min_quantities holds " + min + ", but without max_quantities an item is taken at most once");
            builder.quantity(item, min, most == null ? 1 : quantity(most.get(item), "max_quantities", item, 1));
        }
        List<String> names = entries("item_names", items, "profits");
        if (names != null) {
            builder.itemNames(IntStream.range(0, items)
                    .mapToObj(item -> Objects.requireNonNullElse(names.get(item), "item " + item))
                    .toList());
        }
    }

    /** Reads a lower (direction -1) or an upper (1) limit. */
    private static long quantity(@Nullable String text, String column, int item, int direction) {
        BigDecimal limit = text == null ? null : number(text, () -> column + "[" + item + "]");
        if (limit == null || (limit.signum() == direction && limit.abs().compareTo(LARGEST_QUANTITY) > 0)) {
            return direction * Knapsack.UNLIMITED;
        }
        try {
            return limit.longValueExact();
        } catch (ArithmeticException cause) {
            throw new IllegalArgumentException(
                    column + "[" + item + "] must be a whole number of at most 18 digits", cause);
        }
    }

    /** One with neither limit is left out. */
    private void addDenseRows(BigDecimal[][] weights) {
        List<String> capacities = entries("capacities", weights.length, "rows of weights");
        List<String> minimums = entries("minimums", weights.length, "rows of weights");
        List<String> names = entries("constraint_names", weights.length, "rows of weights");
        require(
                weights.length == 0 || capacities != null || minimums != null,
                "capacities is missing or is not an array");
        for (int i = 0; i < weights.length; i++) {
            require(
                    weights[i].length == items,
                    "weights[" + i + "] has " + weights[i].length + " entries, but there are " + items + " profits");
            BigDecimal min = limit(minimums == null ? null : minimums.get(i), "minimums[" + i + "]");
            BigDecimal max = limit(capacities == null ? null : capacities.get(i), "capacities[" + i + "]");
            if (min != null || max != null) {
                finish(builder.row(weights[i]), min, max, names == null ? null : names.get(i));
            }
        }
    }

    private void addSparseRows() {
        String text = problem.getAs("rows");
        JsonNode rows = JsonText.parse(text == null ? "[]" : text);
        require(rows.isArray(), "rows must be an array of objects");
        for (int i = 0; i < rows.size(); i++) {
            addSparseRow(rows.get(i), "rows[" + i + "]");
        }
    }

    private void addSparseRow(JsonNode row, String place) {
        require(row.isObject(), place + " must be an object with items and a min or a max");
        row.fieldNames()
                .forEachRemaining(
                        member -> require(ROW_MEMBERS.contains(member), place + " has the unknown member " + member));
        require(row.has("min") || row.has("max"), place + " has neither min nor max");
        int[] members = row.hasNonNull("items")
                ? itemsOf(row.get("items"), place)
                : IntStream.range(0, items).toArray();
        BigDecimal[] weights = new BigDecimal[members.length];
        Arrays.fill(weights, BigDecimal.ONE);
        if (row.hasNonNull("weights")) {
            JsonNode given = row.get("weights");
            require(
                    given.isArray() && given.size() == members.length,
                    place + ".weights must be an array of " + members.length + " numbers");
            Arrays.setAll(weights, k -> number(textOf(given.get(k)), () -> place + ".weights[" + k + "]"));
        }
        BigDecimal min = limit(textOf(row.get("min")), place + ".min");
        BigDecimal max = limit(textOf(row.get("max")), place + ".max");
        if (min != null || max != null) {
            finish(builder.row(members, weights), min, max, textOf(row.get("name")));
        }
    }

    private int[] itemsOf(JsonNode array, String place) {
        String fault = place + ".items must be an array of different item numbers below " + items;
        require(array.isArray(), fault);
        int[] members = new int[array.size()];
        for (int k = 0; k < members.length; k++) {
            members[k] = array.get(k).isInt() ? array.get(k).intValue() : -1;
            require(members[k] >= 0 && members[k] < items, fault);
        }
        require(Arrays.stream(members).distinct().count() == members.length, fault);
        return members;
    }

    private static @Nullable String textOf(@Nullable JsonNode value) {
        return value == null || value.isNull() ? null : value.isValueNode() ? value.asText() : value.toString();
    }

    private static @Nullable BigDecimal limit(@Nullable String text, String place) {
        return text == null ? null : number(text, () -> place);
    }

    private static void finish(
            KnapsackBuilder.Row row, @Nullable BigDecimal min, @Nullable BigDecimal max, @Nullable String name) {
        if (min != null) {
            row.atLeast(min);
        }
        if (max != null) {
            row.atMost(max);
        }
        if (name != null && !name.isBlank()) {
            row.named(name);
        }
    }
}
