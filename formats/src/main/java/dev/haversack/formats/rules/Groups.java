package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The groups of items for each of which a rule with "per" holds. */
final class Groups {
    /** @param items ascending */
    record Group(String value, List<Integer> items) {}

    private final Draft draft;
    private final Filters filters;
    private final Rule rule;
    private final Total.Per per;
    private final String column;

    Groups(Draft draft, Filters filters, Columns columns, Rule rule, Total.Per per) {
        this.draft = draft;
        this.filters = filters;
        this.rule = rule;
        this.per = per;
        column = quote(columns.names().get(per.column()));
    }

    /** Divides the members. A value that none of them has gets a group only {@code withEmpty}. */
    List<Group> of(BitSet members, boolean withEmpty) {
        Lookup lookup = filters.lookup(per.column());
        Map<String, Group> groups = new LinkedHashMap<>();
        valuesOf(lookup)
                .forEach((value, items) -> groups.put(
                        Lookup.folded(value),
                        new Group(value, items.stream().filter(members::get).toList())));
        valuesOf(filters.leftOut(per.column()))
                .keySet()
                .forEach(value -> groups.putIfAbsent(Lookup.folded(value), new Group(value, List.of())));
        warnOfOddCells(lookup, members);
        return groups.values().stream()
                .filter(group -> withEmpty || !group.items.isEmpty())
                .toList();
    }

    private Map<String, List<Integer>> valuesOf(Lookup lookup) {
        return per.each() ? lookup.byListedValue() : lookup.byValue();
    }

    private void warnOfOddCells(Lookup lookup, BitSet members) {
        if (!per.each()) {
            lookup.firstList()
                    .ifPresent(list -> draft.warn("The rule " + rule.text().shown() + " takes " + quote(list) + " in "
                            + column + " as one value, not as a list. To count an item for each value that it lists,"
                            + " write 'per each' in the --rule."));
        }
        List<String> outside = lookup.having("").stream()
                .filter(members::get)
                .map(draft::itemName)
                .toList();
        if (!outside.isEmpty()) {
            draft.warn("The rule " + rule.text().shown() + " does not hold for the items that have nothing in " + column
                    + ": " + quoteAll(outside) + ".");
        }
    }
}
