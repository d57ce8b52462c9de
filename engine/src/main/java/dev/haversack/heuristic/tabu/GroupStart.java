package dev.haversack.heuristic.tabu;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.heuristic.tabu.Exchanges.Slot;
import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Order;
import dev.haversack.structure.Groups;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk over groups begins, and which exchanges it may make: the ones that the prices, with noise, like best.
 */
final class GroupStart {
    final boolean[] taken;

    private final SmoothPrices prices;
    private final Groups groups;
    private final double[] liking;
    private final int[] chosen;

    /** From a member of the population, or else from the likings alone. */
    GroupStart(SmoothPrices prices, double[] liking, float @Nullable [] member) {
        this.prices = prices;
        this.liking = liking;
        groups = prices.choices.groups;
        taken = new boolean[liking.length];
        chosen = new int[groups.count];
        for (int item = 0; item < taken.length; item++) {
            taken[item] = groups.groupOf[item] == NONE && (member == null ? liking[item] > 0 : member[item] > 0.5f);
        }
        for (int group = 0; group < groups.count; group++) {
            chosen[group] = choose(group, member);
            if (chosen[group] != NONE) {
                taken[chosen[group]] = true;
            }
        }
    }

    private int choose(int group, float @Nullable [] member) {
        int best = groups.member[groups.start[group]];
        for (int at = groups.start[group]; at < groups.start[group + 1]; at++) {
            int item = groups.member[at];
            if (member != null && member[item] > 0.5f) {
                return item;
            }
            best = liking[item] > liking[best] ? item : best;
        }
        return groups.isOptional(group) && (member != null || liking[best] <= 0) ? NONE : best;
    }

    /** Null if nothing can move. A new slot goes to the side with fewer places. */
    @Nullable
    Exchanges exchanges(long[] profit, int side) {
        double[] loss = new double[taken.length];
        for (int item = 0; item < loss.length; item++) {
            int current = current(item);
            boolean stuck = taken[item] && groups.groupOf[item] != NONE && !groups.isOptional(groups.groupOf[item]);
            loss[item] = stuck
                    ? Double.POSITIVE_INFINITY
                    : (current == NONE ? 0 : liking[current]) - (taken[item] ? 0 : liking[item]);
        }
        List<Slot> slots = new ArrayList<>();
        @Nullable Slot[] slotOf = new Slot[groups.count];
        int[] places = {1, 1};
        for (int item : Order.rising(loss)) {
            if (places[0] + places[1] == 2 * side || loss[item] == Double.POSITIVE_INFINITY) {
                break;
            }
            int group = groups.groupOf[item];
            Slot slot = group == NONE ? null : slotOf[group];
            if (slot == null) {
                slot = new Slot();
                slot.leaves = places[0] < places[1];
                slot.options.addInt(current(item));
                slots.add(slot);
            }
            if (group != NONE) {
                slotOf[group] = slot;
            }
            if (places[slot.leaves ? 0 : 1] < side) {
                places[slot.leaves ? 0 : 1]++;
                slot.options.addInt(taken[item] ? NONE : item);
            }
        }
        return slots.isEmpty() ? null : Exchanges.of(prices, profit, slots);
    }

    private int current(int item) {
        return groups.groupOf[item] != NONE ? chosen[groups.groupOf[item]] : taken[item] ? item : NONE;
    }
}
