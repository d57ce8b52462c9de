package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.InputException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

    private final Map<Integer, Map<String, List<Integer>>> listed = new HashMap<>();

    /** The items that one filter lets through. */
    private record Passed(Collection<List<Integer>> parts, IntPredicate test) {
        static Passed of(BitSet items) {
            return new Passed(List.of(items.stream().boxed().toList()), items::get);
        }

        int size() {
            return parts.stream().mapToInt(List::size).sum();
        }
    }

    Filters(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
    }

    /** The items, ascending. */
    int[] passing(Total total) {
        List<Filter> filters = total.filters();
        if (filters.isEmpty()) {
            return draft.everyItem();
        }
        List<Passed> all = filters.stream().map(filter -> passed(filter, total)).toList();
        int[] members = Collections.min(all, Comparator.comparingInt(Passed::size)).parts().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .filter(item -> all.stream().allMatch(passed -> passed.test.test(item)))
                .sorted()
                .toArray();
        if (members.length == 0 && filters.stream().anyMatch(filter -> filter.test() != Filter.Test.IS)) {
            draft.warn("No item passes the filters of " + quote(total.phrase().text()) + ". Check the --rule.");
        } else if (members.length == 0 && !filters.stream().allMatch(this::passesLeftOut)) {
            throw total.phrase().fault("no item of " + columns.problem() + " passes all of these filters");
        }
        return members;
    }

    private boolean passesLeftOut(Filter filter) {
        return filter.values().stream()
                .anyMatch(
                        value -> !leftOut(filter.column()).having(value.text()).isEmpty());
    }

    private Passed passed(Filter filter, Total total) {
        for (Phrase value : filter.values()) {
            if (value.isEmpty()) {
                throw value.fault("a value is missing; write \"\" for an empty cell");
            }
        }
        return switch (filter.test()) {
            case IS -> equal(filter, total);
            case IS_NOT -> allBut(equal(filter, total));
            case HAS -> listing(filter);
            case BELOW, AT_MOST, AT_LEAST, ABOVE -> comparing(filter, total);
        };
    }

    private Passed equal(Filter filter, Total total) {
        Lookup lookup = lookup(filter.column());
        Map<Integer, List<Integer>> byFirstItem = new HashMap<>();
        for (Phrase value : filter.values()) {
            List<Integer> items = lookup.having(value.text());
            if (!items.isEmpty()) {
                byFirstItem.put(items.getFirst(), items);
            } else if (leftOut(filter.column()).having(value.text()).isEmpty()) {
                throw unknown(value, filter, lookup.texts());
            }
        }
        Passed passed = new Passed(byFirstItem.values(), item -> byFirstItem.containsKey(lookup.firstAlike(item)));
        checkLists(filter, passed, total);
        return passed;
    }

    private Passed allBut(Passed others) {
        BitSet items = new BitSet();
        IntStream.range(0, draft.items()).filter(others.test.negate()).forEach(items::set);
        return Passed.of(items);
    }

    private Passed listing(Filter filter) {
        Map<String, List<Integer>> byValue =
                listed.computeIfAbsent(filter.column(), column -> lookup(column).byListedValue());
        BitSet items = new BitSet();
        for (Phrase value : filter.values()) {
            String wanted = Lookup.folded(value.text());
            Predicate<String> isWanted = text -> Lookup.folded(text).equals(wanted);
            Optional<String> found = byValue.keySet().stream().filter(isWanted).findFirst();
            if (found.isEmpty()
                    && leftOut(filter.column()).byListedValue().keySet().stream()
                            .noneMatch(isWanted)) {
                throw unknown(value, filter, byValue.keySet());
            }
            found.ifPresent(text -> byValue.getOrDefault(text, List.of()).forEach(items::set));
        }
        return Passed.of(items);
    }

    private Passed comparing(Filter filter, Total total) {
        Phrase value = filter.values().getFirst();
        BigDecimal threshold = Rule.number(value);
        BitSet items = new BitSet();
        for (int item = 0; item < draft.items(); item++) {
            if (values.text(filter.column(), item).isBlank()) {
                draft.warn("Items with nothing in " + nameOf(filter.column()) + " do not pass the filter of "
                        + quote(total.phrase().text()) + ". If some should, write their numbers.");
                continue;
            }
            try {
                items.set(
                        item,
                        filter.test().holds(values.number(filter.column(), item).compareTo(threshold)));
            } catch (IllegalArgumentException e) {
                throw value.fault(String.valueOf(e.getMessage()));
            }
        }
        if (values.hasPercentages(filter.column()) != value.text().endsWith("%")
                && (value.text().endsWith("%") || threshold.compareTo(BigDecimal.ONE) > 0)) {
            draft.warn("The filter of " + quote(total.phrase().text()) + " compares a percentage with a plain number:"
                    + " 50% is 0.5. Write it as its column is written.");
        }
        return Passed.of(items);
    }

    private InputException unknown(Phrase value, Filter filter, Collection<String> known) {
        return value.fault("no item of " + columns.problem() + " has " + quote(value.text()) + " in "
                + nameOf(filter.column()) + Nearest.hint(value.text(), known)
                + (JOINED.matcher(value.text()).find() ? SEVERAL : ""));
    }

    /** A player listed as "PG/SG" may be meant to count as a PG, but then not as an SG too. */
    private void checkLists(Filter filter, Passed passed, Total total) {
        Lookup lookup = lookup(filter.column());
        List<String> lists = filter.values().stream()
                .flatMap(value -> lookup.listing(value.text()).stream())
                .filter(item -> !passed.test.test(item))
                .distinct()
                .sorted()
                .map(lookup::text)
                .toList();
        if (!lists.isEmpty()) {
            draft.warn("The rule " + total.phrase().rule().shown()
                    + (filter.test() == Filter.Test.IS ? " does not count" : " counts") + " the items that have "
                    + quoteAll(lists) + " in " + nameOf(filter.column())
                    + ". If such an item fills just one of its places, give it a row for each, and add the rule 'count"
                    + " per NAME <= 1', with the column of names. If it fills all at once, write [COLUMN has VALUE].");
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
