package dev.haversack.formats.table.problem;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.ItemRule;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.Quantities;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the rules that a table's columns state for each item into quantities, links and constraints. */
final class ItemConstraints {
    private static final Interval AT_MOST_ONE = new Interval(null, BigDecimal.ONE);

    private final Draft draft;
    private final Grid grid;
    private final List<Row> items;
    private final Quantities quantities;

    private ItemConstraints(Draft draft, Grid grid, List<Row> items, Quantities quantities) {
        this.draft = draft;
        this.grid = grid;
        this.items = items;
        this.quantities = quantities;
    }

    static void addTo(Draft draft, Layout layout, List<Row> items) {
        List<ItemRule> rules = layout.itemRules();
        ItemConstraints constraints = new ItemConstraints(draft, layout.grid(), items, Quantities.of(rules));
        constraints.addQuantities();
        for (ItemRule rule : rules) {
            if (rule instanceof ItemRule.Requires(int item, int needed)) {
                draft.requires(item, needed);
            } else if (rule instanceof ItemRule.Excludes(int item, int other) && other < draft.items()) {
                draft.excludes(item, other);
            }
        }
        for (ItemRule rule : rules) {
            if (rule instanceof ItemRule.AtMostOneOf group) {
                constraints.addGroup(group);
            }
        }
    }

    private void addQuantities() {
        for (int item = 0; item < draft.items(); item++) {
            draft.quantity(item, quantities.least(item), quantities.most(item));
        }
        IntStream.range(0, draft.items()).filter(quantities::isForced).forEach(draft::force);
        IntStream.range(0, draft.items()).filter(quantities::isBanned).forEach(draft::forbid);
    }

    /** One row counts the 0-1 items. It would keep any other from being taken twice, so that excludes each instead. */
    private void addGroup(ItemRule.AtMostOneOf group) {
        List<Integer> repeatable = group.items().stream()
                .filter(item -> quantities.isRepeatable(item) && !quantities.isBanned(item))
                .toList();
        if (repeatable.size() > 1) {
            throw grid.error(
                    items.get(repeatable.get(1)).line(),
                    quote(draft.itemName(repeatable.get(0))) + " and " + quote(draft.itemName(repeatable.get(1)))
                            + " exclude each other (" + group.name() + "), but only one item of an exclusive group may"
                            + " have a greatest quantity above 1. For one unit from each group in all, give --ignore"
                            + " COLUMN and --rule 'count per COLUMN <= 1'; else give each quantity of an item a row of"
                            + " its own in the group");
        }
        if (group.items().size() - repeatable.size() > 1) {
            int[] single = group.items().stream()
                    .filter(item -> !quantities.isRepeatable(item))
                    .mapToInt(Integer::intValue)
                    .toArray();
            draft.limitCount(group.name(), single, AT_MOST_ONE);
        }
        for (int item : repeatable) {
            group.items().stream().filter(other -> other != item).forEach(other -> draft.excludes(item, other));
        }
    }
}
