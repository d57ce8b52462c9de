package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.table.TableReader;
import dev.haversack.formats.table.TableWriter;
import dev.haversack.formats.text.GivenCapacities;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What tables have in common with other formats: capacities by number, and names that are safe to print. */
final class Tables {
    private Tables() {}

    static NamedProblem read(Source source, Format format, ReadOptions options) {
        return renamed(readWithNumberedCapacities(source, format, options), ControlCharacters::restore);
    }

    /** A number is first tried as a column's header, and then as the number of one of the table's constraints. */
    private static NamedProblem readWithNumberedCapacities(Source source, Format format, ReadOptions options) {
        Map<String, BigDecimal> numbered = new LinkedHashMap<>(options.capacities());
        numbered.keySet().removeIf(key -> !GivenCapacities.isNumber(key));
        if (numbered.isEmpty()) {
            return TableReader.read(source, format, options);
        }
        byte[] bytes = source.bytes();
        try {
            return TableReader.read(Source.of(source.name(), bytes), format, options);
        } catch (InputException asHeaders) {
            if (!asHeaders.reason().startsWith("--capacity")) {
                throw asHeaders;
            }
        }
        NamedProblem problem = TableReader.read(Source.of(source.name(), bytes), format, without(numbered, options));
        // Looks at all of them together, so that a constraint given by both name and number is refused.
        Map<String, BigDecimal> all = new LinkedHashMap<>(options.capacities());
        all.keySet()
                .removeIf(key ->
                        !numbered.containsKey(key) && !problem.constraintNames().contains(key));
        return GivenCapacities.apply(problem, all);
    }

    private static ReadOptions without(Map<String, BigDecimal> capacities, ReadOptions options) {
        ReadOptions rest = ReadOptions.defaults();
        rest = options.format().map(rest::withFormat).orElse(rest);
        rest = options.encoding().map(rest::withEncoding).orElse(rest);
        rest = options.profitColumn().map(rest::withProfitColumn).orElse(rest);
        rest = options.capacitiesFile().map(rest::withCapacitiesFile).orElse(rest);
        rest = options.decimalMark().map(rest::withDecimalMark).orElse(rest);
        rest = options.sheet().map(rest::withSheet).orElse(rest);
        for (Map.Entry<String, BigDecimal> capacity : options.capacities().entrySet()) {
            if (!capacities.containsKey(capacity.getKey())) {
                rest = rest.withCapacity(capacity.getKey(), capacity.getValue());
            }
        }
        return rest;
    }

    static void write(NamedProblem problem, Writer out) throws IOException {
        TableWriter.write(renamed(problem, ControlCharacters::spell), out);
    }

    private static NamedProblem renamed(NamedProblem problem, UnaryOperator<String> change) {
        return problem.withItemNames(problem.itemNames().stream().map(change).toList())
                .withConstraintNames(
                        problem.constraintNames().stream().map(change).toList());
    }
}
