package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the items that pass a rule's filters, at a cost that follows the narrowest filter and not the whole table. */
final class Filters {
    private static final Pattern JOINED = Pattern.compile("(?i)[,;=]| (?:and|or) ");
    private static final String SEVERAL =
            ". Write [Type = A|B] for either value, and [Type = A][Size = L] for both filters";

    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;
    private final Map<Integer, Lookup> lookups = new HashMap<>();
    private final Map<Integer, Lookup> leftOut = new HashMap<>();

    /** The values that one filter lets through, each by the first item that has it, with all its items. */
    private record Passed(Lookup lookup, Map<Integer, List<Integer>> byValue) {
        int size() {
            return byValue.values().stream().mapToInt(List::size).sum();
        }

        boolean has(int item) {
            return byValue.containsKey(lookup.firstAlike(item));
        }
    }

    Filters(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
    }

    /** The items, ascending. */
    int[] passing(List<Total.Filter> filters, Rule rule) {
        if (filters.isEmpty()) {
            return draft.everyItem();
        }
        List<Passed> all = filters.stream().map(filter -> passed(filter, rule)).toList();
        int[] members = Collections.min(all, Comparator.comparingInt(Passed::size)).byValue().values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .filter(item -> all.stream().allMatch(passed -> passed.has(item)))
                .sorted()
                .toArray();
        if (members.length == 0 && !filters.stream().allMatch(this::passesLeftOut)) {
            throw rule.subject().fault("no item of " + columns.problem() + " passes all of these filters");
        }
        return members;
    }

    private boolean passesLeftOut(Total.Filter filter) {
        return filter.values().stream()
                .anyMatch(
                        value -> !leftOut(filter.column()).having(value.text()).isEmpty());
    }

    private Passed passed(Total.Filter filter, Rule rule) {
        Lookup lookup = lookup(filter.column());
        Passed passed = new Passed(lookup, new HashMap<>());
        for (Phrase value : filter.values()) {
            if (value.isEmpty()) {
                throw value.fault("a value is missing; write \"\" for an empty cell");
            }
            List<Integer> items = lookup.having(value.text());
            if (!items.isEmpty()) {
                passed.byValue().put(items.getFirst(), items);
            } else if (leftOut(filter.column()).having(value.text()).isEmpty()) {
                throw value.fault("no item of " + columns.problem() + " has " + quote(value.text()) + " in "
                        + nameOf(filter.column()) + Nearest.hint(value.text(), lookup.texts())
                        + (JOINED.matcher(value.text()).find() ? SEVERAL : ""));
            }
        }
        checkLists(filter, passed, rule);
        return passed;
    }

    /** A player listed as "PG/SG" may be meant to count as a PG, but then not as an SG too. */
    private void checkLists(Total.Filter filter, Passed passed, Rule rule) {
        List<String> lists = filter.values().stream()
                .flatMap(value -> passed.lookup().listing(value.text()).stream())
                .filter(item -> !passed.has(item))
                .distinct()
                .sorted()
                .map(passed.lookup()::text)
                .toList();
        if (!lists.isEmpty()) {
            draft.warn("The rule " + rule.text().shown() + " does not count the items that have " + quoteAll(lists)
                    + " in " + nameOf(filter.column()) + ". If such an item fills just one of its places, give it a row"
                    + " for each, and add the rule 'count per NAME <= 1', with the column of names. Listed in several"
                    + " filters, it would fill all of them at once.");
        }
    }

    Lookup lookup(int column) {
        return lookups.computeIfAbsent(column, _ -> {
            Lookup lookup = new Lookup(draft.items(), item -> values.text(column, item));
            lookup.doubt(columns.names().get(column)).ifPresent(draft::warn);
            return lookup;
        });
    }

    /** The same for the items that were left out. */
    Lookup leftOut(int column) {
        return leftOut.computeIfAbsent(column, _ -> {
            List<String> texts = values.leftOut(column);
            return new Lookup(texts.size(), texts::get);
        });
    }

    private String nameOf(int column) {
        return quote(columns.names().get(column));
    }
}
