package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns rules into the constraints of one problem, each named by its rule's text. */
final class Constraints {
    private static final int ITEM_NAMES = -1;
    private static final Pattern JOINED = Pattern.compile("(?i)[,;=]| (?:and|or) ");
    private static final String SEVERAL =
            ". Write [Type = A|B] for either value, and [Type = A][Size = L] for both filters";
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}\\.\\d{3}(?![\\d%eE])");

    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;
    private final Map<Integer, Lookup> lookups = new HashMap<>();

    Constraints(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
    }

    void add(Rule rule) {
        if (rule.kind() == Rule.Kind.TOTAL) {
            addTotal(rule, new Total(rule.subject(), columns));
            return;
        }
        int item = item(rule.subject());
        Interval range =
                draft.mayBeNegative(item) ? rule.range().or(new Interval(BigDecimal.ZERO, null)) : rule.range();
        draft.limitCount(rule.text().name(), new int[] {item}, range);
    }

    private int item(Phrase name) {
        Lookup lookup = lookup(ITEM_NAMES);
        List<Integer> found = lookup.named(name.text());
        if (found.isEmpty()) {
            throw name.fault(columns.problem() + " has no item " + quote(name.text())
                    + (draft.hasItemNames()
                            ? Nearest.hint(name.text(), lookup.texts())
                            : "; its " + draft.items() + " items have no names, and go by their numbers from 0"));
        }
        if (found.size() > 1) {
            throw name.fault(found.size() + " items of " + columns.problem() + " are named " + quote(name.text())
                    + "; rename them, or choose with a filter, as in count[COLUMN = VALUE] = 1");
        }
        return found.getFirst();
    }

    private void addTotal(Rule rule, Total total) {
        BitSet members = new BitSet();
        members.set(0, draft.items());
        total.filters().forEach(filter -> members.and(passing(filter, rule)));
        if (total.per().isEmpty()) {
            if (members.isEmpty() && !total.filters().isEmpty()) {
                throw rule.subject().fault("no item of " + columns.problem() + " passes all of these filters");
            }
            limit(rule.text().name(), members.stream().toArray(), rule, total);
        } else {
            addForEachValue(rule, total, members);
        }
        if (total.summed().isPresent()) {
            checkPercentages(rule, total.summed().getAsInt());
            checkThousands(rule, total.summed().getAsInt(), members);
        }
    }

    private void addForEachValue(Rule rule, Total total, BitSet members) {
        int column = total.per().orElseThrow();
        Lookup groups = lookup(column);
        for (String value : groups.texts()) {
            int[] group = groups.having(value).stream()
                    .mapToInt(Integer::intValue)
                    .filter(members::get)
                    .toArray();
            if (group.length > 0 || !rule.range().allowsZero()) {
                limit(rule.text().name() + " (" + value + ")", group, rule, total);
            }
        }
        List<String> outside = groups.having("").stream()
                .filter(members::get)
                .map(draft::itemName)
                .toList();
        if (!outside.isEmpty()) {
            draft.warn("The rule " + rule.text().shown() + " does not hold for the items that have nothing in "
                    + nameOf(column) + ": " + quoteAll(outside) + ".");
        }
    }

    private BitSet passing(Total.Filter filter, Rule rule) {
        Lookup lookup = lookup(filter.column());
        BitSet passing = new BitSet();
        for (Phrase value : filter.values()) {
            if (value.isEmpty()) {
                throw value.fault("a value is missing; write \"\" for an empty cell");
            }
            if (lookup.having(value.text()).isEmpty()) {
                throw value.fault("no item of " + columns.problem() + " has " + quote(value.text()) + " in "
                        + nameOf(filter.column()) + Nearest.hint(value.text(), lookup.texts())
                        + (JOINED.matcher(value.text()).find() ? SEVERAL : ""));
            }
            lookup.having(value.text()).forEach(passing::set);
        }
        checkLists(filter, passing, rule);
        return passing;
    }

    /** A player listed as "PG/SG" may be meant to count as a PG. */
    private void checkLists(Total.Filter filter, BitSet passing, Rule rule) {
        Lookup lookup = lookup(filter.column());
        List<String> wanted = filter.values().stream()
                .map(value -> Lookup.folded(value.text()))
                .toList();
        List<String> lists = lookup.texts().stream()
                .filter(text -> !passing.get(lookup.having(text).getFirst()))
                .filter(text ->
                        Stream.of(text.split("[/,;|]", -1)).map(Lookup::folded).anyMatch(wanted::contains))
                .toList();
        if (!lists.isEmpty()) {
            draft.warn("The rule " + rule.text().shown() + " does not count the items that have " + quoteAll(lists)
                    + " in " + nameOf(filter.column()) + ". To count them, add those values to its filter.");
        }
    }

    private void checkPercentages(Rule rule, int column) {
        boolean plain = !rule.limitsText().contains("%");
        rule.range().ends().stream()
                .filter(limit -> plain && values.hasPercentages(column) && limit.compareTo(BigDecimal.TWO) > 0)
                .findFirst()
                .ifPresent(limit -> draft.warn(nameOf(column) + " holds percentages, so the rule "
                        + rule.text().shown() + " means " + Decimals.format(limit.movePointRight(2))
                        + "%. If it does not, write " + Decimals.format(limit) + "%."));
    }

    /** In much of the world 20.000 is twenty thousand, which is likelier where no weight has three decimals. */
    private void checkThousands(Rule rule, int column, BitSet members) {
        Matcher number = THOUSANDS.matcher(rule.limitsText());
        if (number.find()
                && members.stream()
                        .allMatch(item ->
                                values.number(column, item).stripTrailingZeros().scale() < 3)) {
            draft.warn("The rule " + rule.text().shown() + " was read with a decimal point in " + number.group()
                    + ". For thousands, write " + number.group().replace(".", "") + ".");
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

    private Lookup lookup(int column) {
        return lookups.computeIfAbsent(
                column,
                _ -> new Lookup(
                        draft.items(),
                        item -> column == ITEM_NAMES ? draft.itemName(item) : values.text(column, item)));
    }

    private String nameOf(int column) {
        return quote(columns.names().get(column));
    }
}
