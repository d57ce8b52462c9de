package dev.haversack.spark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Reads problems from rows. Numbers travel as text, the one type to which Spark casts every number without loss. */
final class ProblemRows {
    /** Where Spark's JSON reader puts the text of a record that does not fit the schema, as flat weights do not. */
    private static final String UNFITTED = "_corrupt_record";

    /**
     * Tells a task whether its Dataset has any column for rules, and so whether its solutions have room for their
     * outcome.
     */
    private static final String TAKES_RULES = "_takes_rules";

    private static final String PLAIN_COLUMNS =
            "name STRING, profits ARRAY<STRING>, weights ARRAY<ARRAY<STRING>>, capacities ARRAY<STRING>";

    static final StructType PLAIN_SCHEMA = StructType.fromDDL(PLAIN_COLUMNS);

    /** Model and rows are JSON text, because a struct would drop a misspelt member without a word. */
    static final StructType FULL_SCHEMA = StructType.fromDDL(PLAIN_COLUMNS + ", sense STRING, constant STRING,"
            + " minimums ARRAY<STRING>, min_quantities ARRAY<STRING>, max_quantities ARRAY<STRING>, `rows` STRING,"
            + " item_names ARRAY<STRING>, constraint_names ARRAY<STRING>, model STRING, " + UNFITTED + " STRING");

    /** Far more than an exact number needs; parsing takes time quadratic in the length. */
    private static final int MAX_NUMBER_LENGTH = 1100;

    private static final int MAX_QUOTED_LENGTH = 40;

    private ProblemRows() {}

    /** The columns of {@link #FULL_SCHEMA}, with its types. Spark reports a missing one at once, on the driver. */
    static Dataset<Row> select(Dataset<?> problems) {
        List<Column> columns = new ArrayList<>();
        for (StructField field : FULL_SCHEMA.fields()) {
            Column column = isRead(problems, field.name())
                    ? column(field.name(), typeOf(problems, field.name()))
                    : functions.lit(null);
            columns.add(column.cast(field.dataType()).as(field.name()));
        }
        columns.add(functions.lit(takesRules(problems)).as(TAKES_RULES));
        return problems.select(columns.toArray(Column[]::new));
    }

    static boolean takesRules(Dataset<?> problems) {
        return RuleColumns.NAMES.stream().anyMatch(column -> isRead(problems, column));
    }

    /** A column of the user's own may happen to have one of these names, as when "rows" is a size. */
    private static boolean isRead(Dataset<?> problems, String column) {
        DataType type = typeOf(problems, column);
        return switch (column) {
            case "name", "profits" -> true;
            case "weights" -> type != null || !isRead(problems, "rows");
            case "capacities" -> type != null || !(isRead(problems, "rows") || isRead(problems, "minimums"));
            case "rows" -> type instanceof StringType || type instanceof ArrayType;
            case "item_names", "constraint_names" -> type instanceof ArrayType && takesRules(problems);
            case "model" ->
                type instanceof StringType
                        || (type instanceof StructType members
                                && Arrays.stream(members.fieldNames()).anyMatch(Terms.MEMBERS::contains));
            case UNFITTED -> type instanceof StringType;
            default -> type != null;
        };
    }

    private static @Nullable DataType typeOf(Dataset<?> problems, String column) {
        return Arrays.stream(problems.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(column))
                .map(StructField::dataType)
                .findFirst()
                .orElse(null);
    }

    private static Column column(String name, @Nullable DataType type) {
        Column column = functions.col(name);
        if (name.equals("weights") && type instanceof ArrayType array && !(array.elementType() instanceof ArrayType)) {
            return functions.array(column);
        }
        boolean asJson = name.equals("model") || name.equals("rows");
        return asJson && !(type instanceof StringType) ? functions.to_json(column) : column;
    }

    static @Nullable String name(Row problem) {
        return problem.getAs("name");
    }

    /** Throws IllegalArgumentException, naming the place, for a row that is not a problem. */
    static Knapsack knapsack(Row problem) {
        BigDecimal[] profits = numbers(problem.getAs("profits"), "profits");
        String unfittedText = problem.getAs(UNFITTED);
        JsonNode unfitted = JsonText.parse(unfittedText == null ? "" : unfittedText);
        boolean takesRules = problem.getAs(TAKES_RULES);
        if (takesRules) {
            checkNoRuleIsLost(problem, unfitted);
        }
        boolean onlySparse =
                problem.getAs("rows") != null && problem.getAs("weights") == null && !unfitted.hasNonNull("weights");
        BigDecimal[][] weights = onlySparse ? new BigDecimal[0][] : weights(problem, unfitted);
        if (!takesRules || !(RuleColumns.areUsedBy(problem) || hasOpenOrDemandingCapacity(problem, weights))) {
            return Knapsack.of(profits, weights, numbers(problem.getAs("capacities"), "capacities"));
        }
        require(
                terms(problem).isPlain(),
                "model goes only with plain capacities, and not with a sense, a minimum or other rules");
        return RuleColumns.knapsack(problem, profits, weights);
    }

    /** Spark's JSON reader leaves null a member that has the wrong shape. */
    private static void checkNoRuleIsLost(Row problem, JsonNode unfitted) {
        for (String column : List.of("capacities", "minimums", "min_quantities", "max_quantities")) {
            require(problem.getAs(column) != null || !unfitted.hasNonNull(column), column + " is not an array");
        }
    }

    /** A negative capacity is a demand under weights that can be negative, and otherwise a fault. */
    private static boolean hasOpenOrDemandingCapacity(Row problem, BigDecimal[][] weights) {
        List<String> capacities = list(problem.getAs("capacities"), "capacities");
        for (int i = 0; i < Math.min(capacities.size(), weights.length); i++) {
            String capacity = capacities.get(i);
            if (capacity == null
                    || (capacity.strip().startsWith("-")
                            && Arrays.stream(weights[i]).anyMatch(weight -> weight.signum() < 0))) {
                return true;
            }
        }
        return false;
    }

    /** Throws IllegalArgumentException for a model that does not match its problem. */
    static Terms terms(Row problem) {
        return Terms.parse(
                problem.getAs("model"),
                list(problem.<Seq<String>>getAs("profits"), "profits").size());
    }

    private static BigDecimal[][] weights(Row problem, JsonNode unfitted) {
        JsonNode flat = unfitted.path("weights");
        if (flat.path(0).isValueNode()) {
            List<String> texts = new ArrayList<>();
            flat.forEach(weight -> texts.add(weight.isValueNode() ? weight.asText() : weight.toString()));
            return new BigDecimal[][] {parsed(texts, "weights")};
        }
        List<Seq<String>> rows = list(problem.getAs("weights"), "weights");
        BigDecimal[][] weights = new BigDecimal[rows.size()][];
        Arrays.setAll(weights, i -> numbers(rows.get(i), "weights[" + i + "]"));
        return weights;
    }

    private static BigDecimal[] numbers(@Nullable Seq<String> array, String place) {
        return parsed(list(array, place), place);
    }

    private static BigDecimal[] parsed(List<String> texts, String place) {
        BigDecimal[] numbers = new BigDecimal[texts.size()];
        Arrays.setAll(numbers, i -> number(texts.get(i), () -> place + "[" + i + "]"));
        return numbers;
    }

    static <T> List<T> list(@Nullable Seq<T> array, String place) {
        if (array == null) {
            throw new IllegalArgumentException(place + " is missing or is not an array");
        }
        return CollectionConverters.asJava(array);
    }

    static BigDecimal number(@Nullable String text, Supplier<String> place) {
        if (text == null) {
            throw new IllegalArgumentException(place.get() + " is null");
        }
        if (text.length() > MAX_NUMBER_LENGTH) {
            throw new IllegalArgumentException(place.get() + " is too long for a number");
        }
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException cause) {
            String quoted = text.substring(0, Math.min(text.length(), MAX_QUOTED_LENGTH));
            throw new IllegalArgumentException(place.get() + " is not a number: '" + quoted + "'", cause);
        }
    }

    static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
