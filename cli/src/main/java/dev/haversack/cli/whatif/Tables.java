package dev.haversack.cli.whatif;

import dev.haversack.Solution;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The answers as rows of text under a header, for the terminal and the report. */
public final class Tables {
    /** Follows a figure that is not proven. */
    public static final String UNPROVEN = "?";

    public static final String LEGEND = "A figure with " + UNPROVEN
            + " is the best that was found, and is not proven; the bound says how good it could be. A longer --time-limit may prove it.";

    private final Function<BigDecimal, String> style;

    public Tables(Function<BigDecimal, String> style) {
        this.style = style;
    }

    public static boolean hasUnproven(Explanation explanation) {
        return Stream.concat(
                        explanation.items().stream().map(Explanation.Item::answer),
                        explanation.limits().stream().map(Explanation.Step::answer))
                .anyMatch(answer -> !answer.isProven());
    }

    public static boolean hasUnproven(Sweep sweep) {
        return sweep.points().stream()
                .anyMatch(point -> !Answer.of(point.solution()).isProven());
    }

    public List<List<String>> items(Explanation explanation) {
        NamedSelection best = explanation.first().selection(explanation.first().best());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("item", "now", "if reversed", "change", "bound"));
        for (Explanation.Item item : explanation.itemsByCost()) {
            rows.add(row(best.itemName(item.item()), item.wasTaken() ? "in" : "out", item.answer(), explanation));
        }
        return withoutEmptyColumns(rows);
    }

    public List<List<String>> limits(Explanation explanation) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "limit", "moved", NamedSelection.valueLabel(explanation.first().problem()), "change", "bound"));
        for (Explanation.Step step : explanation.limits()) {
            rows.add(row(
                    step.limit().subject(),
                    style.apply(step.limit().value()) + " to " + style.apply(step.value()),
                    step.answer(),
                    explanation));
        }
        return withoutEmptyColumns(rows);
    }

    private List<String> row(String name, String state, Answer answer, Explanation explanation) {
        return List.of(
                name, state, value(answer), change(Answer.of(explanation.first().best()), answer), bound(answer));
    }

    public List<List<String>> points(Sweep sweep) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        sweep.limits().stream().map(Limit::subject),
                        Stream.of(NamedSelection.valueLabel(sweep.problem()), "change", "bound", "items"))
                .toList());
        Answer before = Answer.OPEN;
        for (Sweep.Point point : sweep.points()) {
            Answer answer = Answer.of(point.solution());
            rows.add(Stream.concat(
                            point.values().stream().map(style),
                            Stream.of(
                                    value(answer),
                                    change(before, answer),
                                    bound(answer),
                                    exchange(sweep.problem(), before, answer)))
                    .toList());
            before = answer;
        }
        return withoutEmptyColumns(rows);
    }

    private String value(Answer answer) {
        return answer.profit().map(style).orElse(answer.isProven() ? "impossible" : "none found")
                + (answer.isProven() ? "" : UNPROVEN);
    }

    private String change(Answer from, Answer to) {
        return from.profit()
                .flatMap(before -> to.profit().map(after -> after.subtract(before)))
                .map(change -> (change.signum() > 0 ? "+" : "")
                        + style.apply(change)
                        + (from.isProven() && to.isProven() ? "" : UNPROVEN))
                .orElse("");
    }

    private String bound(Answer answer) {
        return answer.isProven() || answer.bound() == null ? "" : style.apply(answer.bound());
    }

    /** The items that come and go. */
    private static String exchange(NamedProblem problem, Answer from, Answer to) {
        if (to.selection().isEmpty()) {
            return "";
        }
        Solution after = to.selection().get();
        NamedSelection selection = new NamedSelection(problem, after.selected(), after.quantities());
        if (from.selection().isEmpty()) {
            return Text.count(selection.chosen().length, "item");
        }
        List<String> come = new ArrayList<>();
        List<String> go = new ArrayList<>();
        for (int item = 0; item < NamedSelection.ownItems(problem); item++) {
            long change = after.quantity(item) - from.selection().get().quantity(item);
            if (change != 0 && !problem.steps().containsKey(item)) {
                (change > 0 ? come : go)
                        .add(selection.itemName(item) + (Math.abs(change) > 1 ? " × " + Math.abs(change) : ""));
            }
        }
        return Stream.of(listed("in: ", come), listed("out: ", go))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String listed(String label, List<String> names) {
        return names.isEmpty() ? "" : label + String.join(", ", names);
    }

    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        List<Integer> kept = IntStream.range(0, rows.getFirst().size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return rows.stream().map(row -> kept.stream().map(row::get).toList()).toList();
    }
}
