package dev.haversack.formats.json;

import dev.haversack.Knapsack;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.Constraint;
import dev.haversack.formats.model.KnapsackForm;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes each problem as an object on one line, so that {@code batch} takes the output as it is. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
public final class JsonWriter {
    /** Among the least quantities null stands for 0, so no limit is written as models write it. */
    private static final BigDecimal NO_LEAST = new BigDecimal("-1e30");

    private JsonWriter() {}

    /** Writes one document: an object, or an array for several problems. */
    public static void writeDocument(List<NamedProblem> problems, Writer out) throws IOException {
        if (problems.size() == 1) {
            writeLines(problems, out);
            return;
        }
        String separator = "[\n";
        for (NamedProblem problem : problems) {
            out.write(separator);
            write(problem, out);
            separator = ",\n";
        }
        out.write("\n]\n");
    }

    public static void writeLines(List<NamedProblem> problems, Writer out) throws IOException {
        for (NamedProblem problem : problems) {
            write(problem, out);
            out.write('\n');
        }
    }

    /** A model that a plain knapsack can stand for is stored as that, so that every release can open it. */
    private static void write(NamedProblem problem, Writer out) throws IOException {
        Knapsack knapsack = problem.knapsack();
        boolean small = (long) knapsack.items() * knapsack.constraints() <= SizeLimits.WEIGHTS;
        Optional<NamedProblem> plain =
                small && (knapsack.isPlain() || !problem.terms().isPlain())
                        ? KnapsackForm.of(problem)
                        : Optional.empty();
        if (plain.isPresent()) {
            writePlain(plain.get(), out);
        } else {
            writeWithRules(KnapsackForm.modelOf(problem), out);
        }
        out.write('}');
    }

    private static void writePlain(NamedProblem problem, Writer out) throws IOException {
        writeStart(problem, JsonObject.FIRST_VERSION, out);
        writeWeights(problem.knapsack(), out);
        writeNames("item_names", problem.itemNames(), out);
        writeNames("constraint_names", problem.constraintNames(), out);
        if (!problem.terms().isPlain()) {
            out.write(",\"model\":" + model(problem.terms(), problem.knapsack().constraints()));
        }
    }

    private static void writeWithRules(NamedProblem problem, Writer out) throws IOException {
        Knapsack knapsack = problem.knapsack();
        writeStart(problem, JsonObject.RULES_VERSION, out);
        out.write(",\"sense\":" + JsonObject.quote(knapsack.minimises() ? "minimise" : "maximise"));
        if (knapsack.constant().signum() != 0) {
            out.write(",\"constant\":" + Decimals.format(knapsack.constant()));
        }
        writeQuantities(knapsack, out);
        writeNames("item_names", problem.itemNames(), out);
        List<Constraint> rows = Constraint.allOf(knapsack);
        long entries = rows.stream().mapToLong(row -> row.items().length).sum();
        if (2 * entries < (long) knapsack.items() * rows.size()) {
            writeSparseRows(rows, problem.constraintNames(), out);
            return;
        }
        writeWeights(knapsack, out);
        if (rows.stream().anyMatch(row -> row.lower() != null)) {
            out.write(",\"minimums\":" + array(rows.size(), i -> rows.get(i).lower()));
        }
        writeNames("constraint_names", problem.constraintNames(), out);
    }

    private static void writeStart(NamedProblem problem, int version, Writer out) throws IOException {
        out.write("{\"format_version\":" + version + ",\"name\":" + JsonObject.quote(problem.name()));
        out.write(",\"profits\":" + array(problem.knapsack().items(), problem.knapsack()::profit));
    }

    private static void writeWeights(Knapsack knapsack, Writer out) throws IOException {
        out.write(",\"weights\":[");
        for (int i = 0; i < knapsack.constraints(); i++) {
            int constraint = i;
            out.write((i > 0 ? "," : "") + array(knapsack.items(), item -> knapsack.weight(constraint, item)));
        }
        out.write("],\"capacities\":"
                + array(knapsack.constraints(), i -> knapsack.upperLimit(i).orElse(null)));
    }

    private static void writeNames(String member, List<String> names, Writer out) throws IOException {
        if (!names.isEmpty()) {
            out.write(",\"" + member + "\":" + JsonObject.array(names));
        }
    }

    private static void writeQuantities(Knapsack knapsack, Writer out) throws IOException {
        int items = knapsack.items();
        if (IntStream.range(0, items).anyMatch(item -> knapsack.minQuantity(item) != 0)) {
            out.write(",\"min_quantities\":" + array(items, item -> quantity(knapsack.minQuantity(item))));
        }
        if (IntStream.range(0, items)
                .anyMatch(item -> knapsack.maxQuantity(item) != 1 || knapsack.minQuantity(item) > 1)) {
            out.write(",\"max_quantities\":" + array(items, item -> quantity(knapsack.maxQuantity(item))));
        }
    }

    private static @Nullable BigDecimal quantity(long limit) {
        return limit == Knapsack.UNLIMITED ? null : limit == -Knapsack.UNLIMITED ? NO_LEAST : BigDecimal.valueOf(limit);
    }

    private static void writeSparseRows(List<Constraint> rows, List<String> names, Writer out) throws IOException {
        out.write(",\"rows\":[");
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            JsonObject json = new JsonObject();
            if (!names.isEmpty()) {
                json.text("name", names.get(i));
            }
            json.numbers("items", row.items());
            if (Arrays.stream(row.weights()).anyMatch(weight -> weight.compareTo(BigDecimal.ONE) != 0)) {
                json.raw("weights", array(row.weights().length, k -> row.weights()[k]));
            }
            if (row.lower() != null) {
                json.number("min", row.lower());
            }
            if (row.upper() != null) {
                json.number("max", row.upper());
            }
            out.write((i > 0 ? "," : "") + json);
        }
        out.write(']');
    }

    private static JsonObject model(ModelTerms terms, int constraints) {
        return new JsonObject()
                .raw("minimises", Boolean.toString(terms.minimises()))
                .number("offset", terms.objective(BigDecimal.ZERO))
                .numbers("complemented", terms.translate(new int[0]))
                .numbers(
                        "turned",
                        IntStream.range(0, constraints).filter(terms::isTurned).toArray())
                .raw("row_offsets", array(constraints, i -> terms.rowValue(i, BigDecimal.ZERO)));
    }

    private static String array(int length, IntFunction<@Nullable BigDecimal> values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (int k = 0; k < length; k++) {
            BigDecimal value = values.apply(k);
            array.add(value == null ? "null" : Decimals.format(value));
        }
        return array.toString();
    }
}
