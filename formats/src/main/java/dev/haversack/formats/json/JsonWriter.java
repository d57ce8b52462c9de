package dev.haversack.formats.json;

import dev.haversack.Knapsack;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes each problem as an object on one line, so that {@code batch} takes the output as it is. */
public final class JsonWriter {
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

    private static void write(NamedProblem problem, Writer out) throws IOException {
        Knapsack knapsack = problem.knapsack();
        out.write("{\"format_version\":" + JsonObject.FORMAT_VERSION + ",\"name\":" + JsonObject.quote(problem.name()));
        out.write(",\"profits\":" + array(knapsack.items(), knapsack::profit) + ",\"weights\":[");
        for (int i = 0; i < knapsack.constraints(); i++) {
            int constraint = i;
            out.write((i > 0 ? "," : "") + array(knapsack.items(), item -> knapsack.weight(constraint, item)));
        }
        out.write("],\"capacities\":" + array(knapsack.constraints(), knapsack::capacity));
        if (!problem.itemNames().isEmpty()) {
            out.write(",\"item_names\":" + JsonObject.array(problem.itemNames()));
        }
        if (!problem.constraintNames().isEmpty()) {
            out.write(",\"constraint_names\":" + JsonObject.array(problem.constraintNames()));
        }
        if (!problem.terms().isPlain()) {
            out.write(",\"model\":" + model(problem.terms(), knapsack.constraints()));
        }
        out.write('}');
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

    private static String array(int length, IntFunction<BigDecimal> values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (int k = 0; k < length; k++) {
            array.add(Decimals.format(values.apply(k)));
        }
        return array.toString();
    }
}
