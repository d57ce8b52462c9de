package dev.haversack.cli.whatif;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Solution;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Results;
import dev.haversack.formats.json.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The best selection at each of some values of one or more limits, which move together. */
public record Sweep(NamedProblem problem, List<Limit> limits, List<Point> points, Duration elapsed) {
    /** Values that do not end within this many more decimals than the ends have are rounded. */
    private static final int MORE_PLACES = 2;

    /** The answer at a value of each of the limits. */
    public record Point(List<BigDecimal> values, Solution solution) {}

    /** A limit's first and last value. */
    public record Range(Limit limit, BigDecimal from, BigDecimal to) {
        /** From a text such as Cost=500..1500. */
        public static Range parse(String text, NamedProblem problem) {
            int sign = text.lastIndexOf('=');
            String[] ends = text.substring(sign + 1).split("\\.\\.", -1);
            if (sign <= 0 || ends.length != 2) {
                throw new IllegalArgumentException(
                        "--vary: " + quote(text) + " is not like Cost=500..1500 or Cost=80%..120%");
            }
            Amount from = Amount.parse("--vary", ends[0]);
            Amount to = Amount.parse("--vary", ends[1]);
            if (from.isPercentage() != to.isPercentage()) {
                throw new IllegalArgumentException(
                        "--vary: write both ends of " + quote(text) + " as percentages, or neither");
            }
            Limit limit = Limit.named(problem, text.substring(0, sign).strip());
            if (limit.holdsContinuous()) {
                throw new IllegalArgumentException("--vary: " + quote(limit.name())
                        + " holds a continuous variable, whose steps depend on its limit");
            }
            return new Range(limit, from.of(limit.value()), to.of(limit.value()));
        }

        private BigDecimal value(int step, int steps) {
            int places = Math.max(
                            0,
                            Math.max(
                                    from.stripTrailingZeros().scale(),
                                    to.stripTrailingZeros().scale()))
                    + MORE_PLACES;
            return from.add(to.subtract(from)
                    .multiply(BigDecimal.valueOf(step))
                    .divide(BigDecimal.valueOf(steps - 1L), places, RoundingMode.HALF_EVEN));
        }
    }

    public static Sweep of(NamedProblem problem, List<Range> ranges, int steps, Inquiry inquiry)
            throws InterruptedException {
        List<Limit> limits = ranges.stream().map(Range::limit).toList();
        if (limits.stream().distinct().count() < limits.size()) {
            throw new IllegalArgumentException("--vary is given twice for one limit");
        }
        List<Question.Moved> questions = IntStream.range(0, steps)
                .mapToObj(step -> new Question.Moved(
                        ranges.stream().collect(Collectors.toMap(Range::limit, range -> range.value(step, steps)))))
                .toList();
        // A selection that fits a tighter limit than it was found for settles the stretch between.
        var _ = inquiry.ask(questions.getFirst().isWithin(questions.getLast()) ? questions.reversed() : questions);
        List<Point> points = questions.stream()
                .map(question ->
                        new Point(limits.stream().map(question.values()::get).toList(), inquiry.solutionOf(question)))
                .toList();
        return new Sweep(problem, limits, points, inquiry.elapsed());
    }

    /** The usual result for each value, with its limits. */
    public List<String> toJson() {
        return points.stream()
                .map(point -> {
                    Map<String, BigDecimal> byName = new LinkedHashMap<>();
                    IntStream.range(0, limits.size())
                            .forEach(k -> byName.put(limits.get(k).name(), point.values.get(k)));
                    return JsonObject.extending(Results.toJson(problem, point.solution))
                            .number("limit", point.values.getFirst())
                            .numbers("limits", byName)
                            .toString();
                })
                .toList();
    }
}
