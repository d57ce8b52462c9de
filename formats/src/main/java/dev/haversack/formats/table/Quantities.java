package dev.haversack.formats.table;

import dev.haversack.formats.rules.Draft;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many of each item may be taken, and which must or must not be. */
final class Quantities {
    private final Map<Integer, Long> least = new HashMap<>();
    private final Map<Integer, Long> most = new HashMap<>();
    private final BitSet forced = new BitSet();
    private final BitSet banned = new BitSet();

    Quantities(List<ItemRule> rules, Grid table) {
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
            default -> {}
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

    void addTo(Draft draft) {
        for (int item = 0; item < draft.items(); item++) {
            draft.quantity(item, least(item), most(item));
        }
        forced.stream().forEach(draft::force);
        banned.stream().forEach(draft::forbid);
    }
}
