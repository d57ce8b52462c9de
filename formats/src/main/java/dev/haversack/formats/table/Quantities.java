package dev.haversack.formats.table;

import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.Interval;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How many of each item may be taken, and which must or must not be. To find a conflict, the engine drops a forced
 * item's least quantity to 0 and lifts a banned item's greatest to 1. Where an item's own range is wider than that,
 * the rule is a constraint instead, so that dropping it gives back the whole range.
 */
final class Quantities {
    /** More bans than this share a constraint, since CSV gives each a column. */
    private static final int MOST_NAMED_BANS = 50;

    private final Map<Integer, Long> least = new HashMap<>();
    private final Map<Integer, Long> most = new HashMap<>();
    private final BitSet forced = new BitSet();
    private final BitSet banned = new BitSet();
    private final BitSet linked = new BitSet();

    Quantities(List<ItemRule> rules, Table table) {
        rules.forEach(this::add);
        least.forEach((item, quantity) -> {
            if (quantity > 1 && most.putIfAbsent(item, quantity) == null) {
                table.warn("No column gives the greatest quantities, so no item is taken more than once, or than it"
                        + " must be. Name such a column with --quantity.");
            }
        });
    }

    private void add(ItemRule rule) {
        switch (rule) {
            case ItemRule.AtLeast(int item, long quantity) -> least.merge(item, quantity, Math::max);
            case ItemRule.AtMost(int item, long quantity) -> most.merge(item, quantity, Math::min);
            case ItemRule.Take(int item) -> forced.set(item);
            case ItemRule.Leave(int item) -> banned.set(item);
            case ItemRule.Requires(int item, int needed) ->
                IntStream.of(item, needed).forEach(linked::set);
            case ItemRule.Excludes(int item, int other) ->
                IntStream.of(item, other).forEach(linked::set);
            case ItemRule.AtMostOneOf group -> group.items().forEach(linked::set);
        }
    }

    private long least(int item) {
        return least.getOrDefault(item, 0L);
    }

    private long most(int item) {
        return most.getOrDefault(item, 1L);
    }

    /** Whether the item's own range goes above 1, even if it is banned. */
    boolean isRepeatable(int item) {
        return most(item) > 1;
    }

    boolean isBanned(int item) {
        return banned.get(item);
    }

    private boolean isBannedByRow(int item) {
        return banned.get(item) && (isRepeatable(item) || least(item) < 0);
    }

    /** A prerequisite or an exclusion is defined only for quantities that cannot be negative. */
    private boolean isForcedByRow(int item) {
        return forced.get(item) && least(item) < 0 && !linked.get(item);
    }

    void addRangesTo(Draft draft) {
        for (int item = 0; item < draft.items(); item++) {
            draft.quantity(
                    item,
                    forced.get(item) && !isForcedByRow(item) ? Math.max(least(item), 1) : least(item),
                    banned.get(item) && !isBannedByRow(item) ? Math.min(most(item), 0) : most(item));
        }
    }

    void addRowsTo(Draft draft) {
        forced.stream().filter(this::isForcedByRow).forEach(item -> draft.take("take " + draft.itemName(item), item));
        int[] repeatable = banned.stream()
                .filter(item -> isRepeatable(item) && least(item) >= 0)
                .toArray();
        boolean together = repeatable.length > MOST_NAMED_BANS;
        banned.stream()
                .filter(item -> isBannedByRow(item) && (!together || least(item) < 0))
                .forEach(item -> draft.leave("leave " + draft.itemName(item), item));
        if (together) {
            String name = "leave " + draft.itemName(repeatable[0]) + " and " + (repeatable.length - 1) + " more";
            draft.limitCount(name, repeatable, new Interval(null, BigDecimal.ZERO));
        }
    }
}
