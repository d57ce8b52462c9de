package dev.haversack.exact.equality;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.structure.Groups;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cheapest sets of one quarter's flips, with at most one flip of each group, filed by residue. */
final class SetList {
    static final int BYTES_PER_SET = 160;

    /**
     * One item enters and one leaves; either may be {@link Groups#NONE}.
     *
     * @param cost never more than it takes off the LP's bound
     */
    record Flip(int entering, int leaving, double cost) {}

    /**
     * The flips of one group, or one lone flip. A set holds at most one of them.
     *
     * @param handicap a little that grows with the slot's rank. Added to the costs, it chooses among sets that tie
     */
    record Slot(List<Flip> flips, double handicap) {
        double leastCost() {
            return flips.stream().mapToDouble(Flip::cost).min().orElseThrow();
        }
    }

    private record Entry(
            @Nullable Entry rest,
            @Nullable Flip last,
            long hash,
            int residue,
            long profit,
            double cost,
            double effort) {}

    /** Whether every set within the gap is listed. */
    boolean complete = true;

    /** The sets with residue r are those from {@code start[r]} up to {@code start[r + 1]}, cheapest first. */
    final int[] start;

    final long[] hash;
    final long[] profit;
    final double[] cost;
    private final Entry[] entries;

    SetList(List<Slot> slots, Signature signature, long[] profits, double gap, int most, Budget budget) {
        List<Entry> sets = new ArrayList<>(List.of(new Entry(null, null, 0, 0, 0, 0, 0)));
        double effortLimit = Double.POSITIVE_INFINITY;
        for (Slot slot : slots) {
            int before = sets.size();
            for (Flip flip : slot.flips) {
                double effort = flip.cost + slot.handicap;
                for (int index = 0; index < before && sets.get(index).effort + effort < effortLimit; index++) {
                    if (sets.get(index).cost + flip.cost <= gap) {
                        sets.add(extend(sets.get(index), flip, effort, signature, profits));
                    }
                }
            }
            if (sets.size() > before) {
                sets.sort(Comparator.comparingDouble(Entry::effort));
                complete &= budget.spend(30L * sets.size() + 30L * (sets.size() - before));
            }
            if (sets.size() > most || !budget.spend(50)) {
                complete = false;
                effortLimit = sets.size() > most && budget.spend(0) ? sets.get(most).effort : 0;
                sets.subList(Math.min(most, sets.size()), sets.size()).clear();
            }
        }
        sets.sort(Comparator.comparingInt(Entry::residue).thenComparingDouble(Entry::cost));
        entries = sets.toArray(new Entry[0]);
        start = new int[signature.modulus + 1];
        hash = new long[entries.length];
        profit = new long[entries.length];
        cost = new double[entries.length];
        for (int index = 0; index < entries.length; index++) {
            start[entries[index].residue + 1]++;
            hash[index] = entries[index].hash;
            profit[index] = entries[index].profit;
            cost[index] = entries[index].cost;
        }
        for (int residue = 0; residue < signature.modulus; residue++) {
            start[residue + 1] += start[residue];
        }
        budget.spend(200L * entries.length);
    }

    private static Entry extend(Entry set, Flip flip, double effort, Signature signature, long[] profits) {
        long hash = set.hash;
        long residue = set.residue;
        long profit = set.profit;
        for (int sign = -1; sign <= 1; sign += 2) {
            int item = sign > 0 ? flip.entering : flip.leaving;
            if (item != NONE) {
                hash += sign * signature.hash[item];
                residue += (long) sign * signature.residue[item];
                profit += sign * profits[item];
            }
        }
        return new Entry(set, flip, hash, signature.reduce(residue), profit, set.cost + flip.cost, set.effort + effort);
    }

    void toggle(int index, boolean[] taken) {
        for (Entry set = entries[index]; set != null && set.last != null; set = set.rest) {
            if (set.last.entering != NONE) {
                taken[set.last.entering] ^= true;
            }
            if (set.last.leaving != NONE) {
                taken[set.last.leaving] ^= true;
            }
        }
    }
}
