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

    static final StructType SCHEMA = StructType.fromDDL("name STRING, profits ARRAY<STRING>,"
            + " weights ARRAY<ARRAY<STRING>>, capacities ARRAY<STRING>, model STRING, " + UNFITTED + " STRING");

    /** Far more than an exact number needs; parsing takes time quadratic in the length. */
    private static final int MAX_NUMBER_LENGTH = 1100;

    private static final int MAX_QUOTED_LENGTH = 40;

    private ProblemRows() {}

    /** The columns of {@link #SCHEMA}, with its types. Spark reports a missing one at once, on the driver. */
    static Dataset<Row> select(Dataset<?> problems) {
        return problems.select(Arrays.stream(SCHEMA.fields())
                .map(field -> column(field.name(), typeOf(problems, field.name()))
                        .cast(field.dataType())
                        .as(field.name()))
                .toArray(Column[]::new));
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
        if (name.equals("model")
                && type instanceof StructType members
                && Arrays.stream(members.fieldNames()).anyMatch(Terms.MEMBERS::contains)) {
            return functions.to_json(column);
        }
        boolean optional = name.equals("model") || name.equals(UNFITTED);
        return optional && !(type instanceof StringType) ? functions.lit(null) : column;
    }

    static @Nullable String name(Row problem) {
        return problem.getAs("name");
    }

    /** Throws IllegalArgumentException, naming the place, for a row that is not a problem. */
    static Knapsack knapsack(Row problem) {
        BigDecimal[] profits = numbers(problem.getAs("profits"), "profits");
        return Knapsack.of(profits, weights(problem), numbers(problem.getAs("capacities"), "capacities"));
    }

    /** Throws IllegalArgumentException for a model that does not match its problem. */
    static Terms terms(Row problem) {
        return Terms.parse(
                problem.getAs("model"),
                list(problem.<Seq<String>>getAs("profits"), "profits").size());
    }

    private static BigDecimal[][] weights(Row problem) {
        String unfitted = problem.getAs(UNFITTED);
        JsonNode flat = JsonText.parse(unfitted == null ? "" : unfitted).path("weights");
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

    private static <T> List<T> list(@Nullable Seq<T> array, String place) {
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
}
