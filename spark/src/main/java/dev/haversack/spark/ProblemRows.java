package dev.haversack.spark;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Reads problems from rows. Numbers travel as text, the one type to which Spark casts every number without loss. */
final class ProblemRows {
    static final StructType SCHEMA = StructType.fromDDL(
            "name STRING, profits ARRAY<STRING>, weights ARRAY<ARRAY<STRING>>, capacities ARRAY<STRING>");

    /** Far more than an exact number needs; parsing takes time quadratic in the length. */
    private static final int MAX_NUMBER_LENGTH = 1100;

    private static final int MAX_QUOTED_LENGTH = 40;

    private ProblemRows() {}

    /** The columns of {@link #SCHEMA}, with its types. Spark reports a missing one at once, on the driver. */
    static Dataset<Row> select(Dataset<?> problems) {
        return problems.select(Arrays.stream(SCHEMA.fields())
                .map(field -> functions.col(field.name()).cast(field.dataType()).as(field.name()))
                .toArray(Column[]::new));
    }

    static @Nullable String name(Row problem) {
        return problem.getAs("name");
    }

    /** Throws IllegalArgumentException, naming the place, for a row that is not a problem. */
    static Knapsack knapsack(Row problem) {
        BigDecimal[] profits = numbers(problem.getAs("profits"), "profits");
        List<Seq<String>> rows = list(problem.getAs("weights"), "weights");
        BigDecimal[][] weights = new BigDecimal[rows.size()][];
        Arrays.setAll(weights, i -> numbers(rows.get(i), "weights[" + i + "]"));
        return Knapsack.of(profits, weights, numbers(problem.getAs("capacities"), "capacities"));
    }

    private static BigDecimal[] numbers(@Nullable Seq<String> array, String place) {
        List<String> texts = list(array, place);
        BigDecimal[] numbers = new BigDecimal[texts.size()];
        Arrays.setAll(numbers, i -> number(texts.get(i), place, i));
        return numbers;
    }

    private static <T> List<T> list(@Nullable Seq<T> array, String place) {
        if (array == null) {
            throw new IllegalArgumentException(place + " is missing or is not an array");
        }
        return CollectionConverters.asJava(array);
    }

    private static BigDecimal number(@Nullable String text, String place, int index) {
        if (text == null) {
            throw new IllegalArgumentException(place + "[" + index + "] is null");
        }
        if (text.length() > MAX_NUMBER_LENGTH) {
            throw new IllegalArgumentException(place + "[" + index + "] is too long for a number");
        }
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException cause) {
            String quoted = text.substring(0, Math.min(text.length(), MAX_QUOTED_LENGTH));
            throw new IllegalArgumentException(place + "[" + index + "] is not a number: '" + quoted + "'", cause);
        }
    }
}
