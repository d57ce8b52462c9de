package dev.haversack.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import dev.haversack.formats.text.Decimals;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** Reads tables from memory, and shows problems in a form that is easy to compare. */
final class Tables {
    static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private Tables() {}

    static NamedProblem read(byte[] bytes, ReadOptions options) {
        try (var reader = Formats.open(new ByteArrayInputStream(bytes), "table.csv", options)) {
            return reader.next().orElseThrow();
        }
    }

    /** A slash between spaces stands for a line end. */
    static NamedProblem read(String text, ReadOptions options) {
        return read(text.replace(" / ", "\n").getBytes(UTF_8), options);
    }

    /** Such as {@code min 10 6 | 2 4 >= 1 <= 5 | take 0..1 0..3}: the objective, each constraint, any quantities. */
    static String numbers(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        List<String> quantities = IntStream.range(0, knapsack.items())
                .mapToObj(item -> quantity(knapsack.minQuantity(item)) + ".." + quantity(knapsack.maxQuantity(item)))
                .toList();
        return (knapsack.minimises() ? "min " : "")
                + joined(knapsack.items(), knapsack::profit)
                + IntStream.range(0, knapsack.constraints())
                        .mapToObj(i -> " | " + joined(knapsack.items(), item -> knapsack.weight(i, item))
                                + side(" >= ", knapsack.lowerLimit(i))
                                + side(" <= ", knapsack.upperLimit(i)))
                        .collect(Collectors.joining())
                + (quantities.stream().allMatch("0..1"::equals) ? "" : " | take " + String.join(" ", quantities));
    }

    private static String side(String sign, Optional<BigDecimal> limit) {
        return limit.map(value -> sign + Decimals.format(value)).orElse("");
    }

    private static String quantity(long limit) {
        return Math.abs(limit) == Knapsack.UNLIMITED ? "" : Long.toString(limit);
    }

    /** The options that flags such as "--must Key --rule count <= 2" stand for. */
    static ReadOptions options(@Nullable String flags) {
        ReadOptions options = DEFAULTS;
        for (String flag : flags == null ? new String[0] : flags.substring(2).split(" --", -1)) {
            String name = flag.substring(0, flag.indexOf(' '));
            String value = flag.substring(name.length() + 1);
            options = switch (name) {
                case "profit" -> options.withProfitColumn(value);
                case "minimise" -> options.withMinimisedColumn(value);
                case "rule" -> options.withRule(value);
                case "capacity" ->
                    options.withCapacity(value.split("=", -1)[0], new BigDecimal(value.split("=", -1)[1]));
                default -> options.withColumn(ReadOptions.Role.valueOf(name.toUpperCase(Locale.ROOT)), value);
            };
        }
        return options;
    }

    private static String joined(int count, IntFunction<BigDecimal> values) {
        return IntStream.range(0, count).mapToObj(values).map(Decimals::format).collect(Collectors.joining(" "));
    }

    static void assertRefused(String expected, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(expected), message);
    }

    /** With null, asserts that there is no warning at all. */
    static void assertWarned(@Nullable String expected, NamedProblem problem) {
        List<String> warnings = problem.warnings();
        assertTrue(
                expected == null ? warnings.isEmpty() : warnings.stream().anyMatch(text -> text.contains(expected)),
                warnings::toString);
    }

    static void assertNoted(String expected, NamedProblem problem) {
        assertTrue(problem.notes().stream().anyMatch(note -> note.contains(expected)), problem.notes()::toString);
    }
}
