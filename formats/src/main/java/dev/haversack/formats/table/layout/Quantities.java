package dev.haversack.formats.table.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How many of each item may be taken, and which must or must not be. */
public final class Quantities {
    private final Map<Integer, Long> least = new HashMap<>();
    private final Map<Integer, Long> most = new HashMap<>();
    private final BitSet forced = new BitSet();
    private final BitSet banned = new BitSet();

    private Quantities() {}

    public static Quantities of(List<ItemRule> rules) {
        Quantities quantities = new Quantities();
        rules.forEach(quantities::add);
        return quantities;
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

    public long least(int item) {
        return least.getOrDefault(item, 0L);
    }

    /** Where no column gives it, 1 or as many as must be taken. */
    public long most(int item) {
        return most.getOrDefault(item, Math.max(1, least(item)));
    }

    /** Whether the item's own range goes above 1, even if it is banned. */
    public boolean isRepeatable(int item) {
        return most(item) > 1;
    }

    public boolean isBanned(int item) {
        return banned.get(item);
    }

    public boolean isForced(int item) {
        return forced.get(item);
    }

    /** Whether some item may be taken other than once or not at all. */
    boolean goBeyondZeroAndOne() {
        return Stream.concat(least.keySet().stream(), most.keySet().stream())
                .anyMatch(item -> !isBanned(item) && (least(item) < 0 || isRepeatable(item)));
    }

    /** Whether an item must be taken several times, and nothing says how often it may be. */
    boolean lackGreatest() {
        return least.keySet().stream().anyMatch(item -> least(item) > 1 && !most.containsKey(item));
    }
}
