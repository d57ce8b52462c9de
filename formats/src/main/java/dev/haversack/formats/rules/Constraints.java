package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns rules into the constraints of one problem, each named by its rule's text. */
final class Constraints {
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}\\.\\d{3}(?![\\d%eE])");

    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;
    private final Filters filters;
    private @Nullable Lookup names;

    Constraints(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
        filters = new Filters(draft, columns, values);
    }

    void add(Rule rule) {
        if (rule.kind() == Rule.Kind.TOTAL) {
            addTotal(rule, new Total(rule.subject(), columns));
            return;
        }
        int item = item(rule.subject());
        boolean leftOut = item >= draft.items();
        if (rule.kind() == Rule.Kind.TAKE) {
            if (leftOut) {
                throw rule.subject()
                        .fault("the profit of this item is empty in " + columns.problem() + "; write it, or 0");
            }
            draft.take(rule.text().name(), item);
        } else if (!leftOut) {
            draft.leave(rule.text().name(), item);
        }
    }

    /** A name goes before an id, and merged cells may give it to several items. */
    private int item(Phrase name) {
        if (names == null) {
            names = new Lookup(draft.items(), draft::itemName);
        }
        List<Integer> named = names.named(name.text());
        List<Integer> called = values.itemsCalled(name.text());
        List<Integer> found = named.isEmpty() || called.contains(named.getFirst()) ? called : named;
        if (found.isEmpty()) {
            throw name.fault(columns.problem() + " has no item " + quote(name.text())
                    + (draft.hasItemNames()
                            ? Nearest.hint(name.text(), names.texts())
                            : "; its " + draft.items() + " items have no names, and go by their numbers from 0"));
        }
        if (found.size() > 1) {
            throw name.fault(found.size() + " items of " + columns.problem() + " are named " + quote(name.text())
                    + "; rename them, or choose with a filter, as in count[COLUMN = VALUE] = 1");
        }
        return found.getFirst();
    }

    private void addTotal(Rule rule, Total total) {
        int[] members = filters.passing(total.filters(), rule);
        if (total.per().isEmpty()) {
            limit(rule.text().name(), members, rule, total);
        } else {
            addForEachValue(rule, total, members);
        }
        rule.percentages().forEach(limit -> checkShare(limit, total, members));
        if (total.summed().isPresent()) {
            checkPercentages(rule, total.summed().getAsInt());
            checkThousands(rule, total.summed().getAsInt(), members);
            checkMeaning(rule, total, members);
        }
    }

    /** A value that no member has needs a constraint only if that cannot be met. */
    private void addForEachValue(Rule rule, Total total, int[] members) {
        int column = total.per().orElseThrow();
        Lookup lookup = filters.lookup(column);
        Map<Integer, List<Integer>> groups = IntStream.of(members)
                .boxed()
                .collect(Collectors.groupingBy(lookup::firstAlike, TreeMap::new, Collectors.toList()));
        lookup.firstList()
                .ifPresent(list ->
                        draft.warn("The rule " + rule.text().shown() + " takes " + quote(list) + " in " + nameOf(column)
                                + " as one value, not as a list. To count an item for each value"
                                + " that it lists, give each value a column of 0 and 1, and a --rule of its own."));
        List<Integer> blank = lookup.having("");
        List<Integer> outside = blank.isEmpty() ? null : groups.remove(blank.getFirst());
        List<String> absent = List.of();
        if (!rule.range().allowsZero()) {
            lookup.texts()
                    .forEach(value -> groups.putIfAbsent(lookup.having(value).getFirst(), List.of()));
            absent = filters.leftOut(column).texts().stream()
                    .filter(value -> lookup.having(value).isEmpty())
                    .toList();
        }
        groups.forEach((first, group) -> limit(
                rule.text().name() + " (" + lookup.text(first) + ")",
                group.stream().mapToInt(Integer::intValue).toArray(),
                rule,
                total));
        absent.forEach(value -> limit(rule.text().name() + " (" + value + ")", new int[0], rule, total));
        if (outside != null) {
            draft.warn("The rule " + rule.text().shown() + " does not hold for the items that have nothing in "
                    + nameOf(column) + ": "
                    + quoteAll(outside.stream().map(draft::itemName).toList()) + ".");
        }
    }

    private void checkShare(Phrase limit, Total total, int[] members) {
        int column = total.summed().orElse(-1);
        if (column >= 0 && values.hasPercentages(column)) {
            return;
        }
        try {
            List<BigDecimal> weights = column < 0
                    ? List.of(BigDecimal.ONE)
                    : IntStream.of(members)
                            .mapToObj(item -> values.number(column, item))
                            .toList();
            Percentages.check(Rule.number(limit), column < 0 ? "the count" : nameOf(column), weights)
                    .ifPresent(draft::warn);
        } catch (IllegalArgumentException e) {
            throw limit.fault(String.valueOf(e.getMessage()));
        }
    }

    private void checkPercentages(Rule rule, int column) {
        boolean plain = rule.percentages().isEmpty();
        rule.range().ends().stream()
                .filter(limit -> plain && values.hasPercentages(column) && limit.compareTo(BigDecimal.TWO) > 0)
                .findFirst()
                .ifPresent(limit -> draft.warn(nameOf(column) + " holds percentages, so the rule "
                        + rule.text().shown() + " means " + Decimals.format(limit.movePointRight(2))
                        + "%. If it does not, write " + Decimals.format(limit) + "%."));
    }

    /** In much of the world 20.000 is twenty thousand, which is likelier where no weight has three decimals. */
    private void checkThousands(Rule rule, int column, int[] members) {
        Matcher number = THOUSANDS.matcher(rule.limitsText());
        if (number.find()
                && IntStream.of(members)
                        .allMatch(item ->
                                values.number(column, item).stripTrailingZeros().scale() < 3)) {
            draft.warn("The rule " + rule.text().shown() + " was read with a decimal point in " + number.group()
                    + ". For thousands, write " + number.group().replace(".", "") + ".");
        }
    }

    /** The rule may be in another unit than its column, or be meant for each item. */
    private void checkMeaning(Rule rule, Total total, int[] members) {
        int column = total.summed().orElseThrow();
        LimitedColumn limited = new LimitedColumn(
                columns.names().get(column),
                values.unit(column),
                () -> IntStream.of(members)
                        .mapToObj(item -> values.number(column, item))
                        .toList());
        String subject = "The rule " + rule.text().shown();
        Unit stated = Unit.of(total.typedName()).orCurrencyOf(rule.limitsText());
        for (BigDecimal limit : rule.range().ends()) {
            limited.unitDoubt(subject, stated, limit, "Write the --rule in the column's unit")
                    .ifPresent(draft::warn);
        }
        if (limited.isThresholdOnGrades(rule.range())) {
            draft.warn(limited.notForEach(subject));
        }
    }

    private void limit(String name, int[] members, Rule rule, Total total) {
        if (total.summed().isEmpty()) {
            draft.limitCount(name, members, rule.range());
            return;
        }
        BigDecimal[] weights = new BigDecimal[members.length];
        try {
            Arrays.setAll(weights, k -> values.number(total.summed().getAsInt(), members[k]));
        } catch (IllegalArgumentException e) {
            throw rule.subject().fault(String.valueOf(e.getMessage()));
        }
        draft.limit(name, members, weights, rule.range());
    }

    private String nameOf(int column) {
        return quote(columns.names().get(column));
    }
}
