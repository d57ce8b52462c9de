package dev.haversack.cli.whatif;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Solution;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Result;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Results;
import dev.haversack.formats.json.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What it costs to reverse each decision of the best selection, and what a step on each limit is worth.
 *
 * @param first the problem as it stands
 */
public record Explanation(Result first, List<Item> items, List<Step> limits, Duration elapsed) {
    /** The first solve may take one of this many parts of the limit. */
    private static final int PARTS = 3;

    public record Item(int item, boolean wasTaken, Answer answer) {}

    public record Step(Limit limit, BigDecimal value, Answer answer) {}

    public static Explanation of(NamedProblem problem, Amount step, Inquiry inquiry) throws InterruptedException {
        Solution best = inquiry.first(PARTS);
        List<Question.Moved> moves = Limit.allOf(problem).stream()
                .filter(limit -> !limit.holdsContinuous())
                .flatMap(limit -> valuesOf(limit, step).map(value -> new Question.Moved(Map.of(limit, value))))
                .toList();
        List<Question.Reversed> reversals = IntStream.range(
                        0, best.hasSelection() ? NamedSelection.ownItems(problem) : 0)
                .filter(item -> !problem.steps().containsKey(item))
                .mapToObj(item -> new Question.Reversed(item, best.contains(item)))
                .toList();
        Iterator<Answer> answers = inquiry.ask(Stream.<Question>concat(moves.stream(), reversals.stream())
                        .toList())
                .iterator();
        List<Step> limits = new ArrayList<>();
        moves.forEach(move ->
                move.values().forEach((limit, value) -> limits.add(new Step(limit, value, answers.next()))));
        List<Item> items = new ArrayList<>();
        reversals.forEach(reversal -> items.add(new Item(reversal.item(), reversal.wasTaken(), answers.next())));
        return new Explanation(
                warned(new Result(problem, List.of(best), 0, List.of())), items, limits, inquiry.elapsed());
    }

    /** Tighter, and then looser. A count moves by at least 1, and a percentage of any other 0 is no step. */
    private static Stream<BigDecimal> valuesOf(Limit limit, Amount step) {
        BigDecimal size = step.of(limit.value()).abs();
        size = limit.counts() ? size.setScale(0, RoundingMode.UP).max(BigDecimal.ONE) : size;
        BigDecimal looser = limit.side() == Limit.Side.LOWER ? size.negate() : size;
        return size.signum() == 0
                ? Stream.of()
                : Stream.of(limit.value().subtract(looser), limit.value().add(looser));
    }

    private static Result warned(Result first) {
        List<String> fixed = Limit.allOf(first.problem()).stream()
                .filter(Limit::holdsContinuous)
                .map(Limit::name)
                .distinct()
                .toList();
        return fixed.isEmpty()
                ? first
                : first.withWarning(
                        "These limits were not moved, since they hold continuous variables: " + quoteAll(fixed));
    }

    /** The usual result, with two more members. */
    public String toJson() {
        NamedSelection selection = first.selection(first.best());
        String itemsJson = array(items.stream()
                .map(item -> with(
                        item.answer,
                        new JsonObject()
                                .number("item", item.item)
                                .text("name", selection.itemName(item.item))
                                .raw("taken", Boolean.toString(item.wasTaken)))));
        String limitsJson = array(limits.stream()
                .map(step -> with(
                        step.answer,
                        new JsonObject().text("name", step.limit.name()).number("limit", step.value))));
        return JsonObject.extending(Results.toJson(first.problem(), first.best()))
                .raw("items", itemsJson)
                .raw("limits", limitsJson)
                .toString();
    }

    private static JsonObject with(Answer answer, JsonObject json) {
        return json.text("status", answer.statusName())
                .number("profit", answer.profit().orElse(null))
                .number("bound", answer.bound());
    }

    private static String array(Stream<JsonObject> objects) {
        return objects.map(JsonObject::toString).collect(Collectors.joining(",", "[", "]"));
    }

    /** The closest calls first. */
    public List<Item> itemsByCost() {
        Comparator<BigDecimal> order =
                first.problem().knapsack().minimises() ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return items.stream()
                .sorted(Comparator.comparing(item -> item.answer.profit().orElse(null), Comparator.nullsLast(order)))
                .toList();
    }
}
