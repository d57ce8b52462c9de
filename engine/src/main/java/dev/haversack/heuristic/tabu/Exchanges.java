package dev.haversack.heuristic.tabu;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Mixing;
import dev.haversack.structure.Groups;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * Exchanges within groups, one or two at a time. Each group in play belongs to one side, where it has a place for each
 * of its options but the current one. Place 0 of either side changes nothing. A lone item is a group of itself and
 * nothing.
 */
final class Exchanges extends Neighbourhood {
    /** A group in play. Its options are items or {@link Groups#NONE}, and the first is the current one. */
    static final class Slot {
        final IntArrayList options = new IntArrayList(4, Integer.MIN_VALUE);
        boolean leaves;

        private int[] item = new int[0];
        private long[] profit = new long[0];
        private int[][] weights = new int[0][];

        /** Option k has the place {@code firstPlace + k - 1}. */
        private int firstPlace;
    }

    private final Slot[] leavingSlot;
    private final Slot[] enteringSlot;

    private Exchanges(Penalties penalties, int leavers, int enterers) {
        super(penalties, leavers, enterers);
        leavingSlot = new Slot[leavers];
        enteringSlot = new Slot[enterers];
    }

    static Exchanges of(SmoothPrices prices, long[] profit, List<Slot> slots) {
        int[] places = {1, 1};
        for (Slot slot : slots) {
            slot.item = slot.options.toIntArray();
            slot.firstPlace = places[slot.leaves ? 0 : 1];
            places[slot.leaves ? 0 : 1] += slot.item.length - 1;
        }
        Exchanges moves = new Exchanges(new Penalties(prices.prices, range(prices, slots)), places[0], places[1]);
        int[] still = new int[moves.swaps.rowPairs];
        moves.writeWeights(true, 0, still, still);
        moves.writeWeights(false, 0, still, still);
        for (Slot slot : slots) {
            moves.enrol(slot, prices, profit);
        }
        return moves;
    }

    /** Twice the widest spread within a slot, since a move makes two exchanges. */
    private static double[] range(SmoothPrices prices, List<Slot> slots) {
        double[] range = new double[prices.prices.length];
        Arrays.fill(range, 1);
        for (Slot slot : slots) {
            for (int row = 0; row < range.length; row++) {
                double least = Double.POSITIVE_INFINITY;
                double most = Double.NEGATIVE_INFINITY;
                for (int item : slot.item) {
                    double weight = item == NONE ? 0 : prices.weights[item][row];
                    least = Math.min(least, weight);
                    most = Math.max(most, weight);
                }
                range[row] = Math.max(range[row], 2 * (most - least));
            }
        }
        return range;
    }

    private void enrol(Slot slot, SmoothPrices prices, long[] profit) {
        double[] nothing = new double[prices.prices.length];
        double[] origin = slot.item[0] == NONE ? nothing : prices.weights[slot.item[0]];
        slot.profit = new long[slot.item.length];
        slot.weights = new int[slot.item.length][swaps.rowPairs];
        for (int option = 0; option < slot.item.length; option++) {
            int item = slot.item[option];
            slot.profit[option] = item == NONE ? 0 : profit[item];
            for (int pair = 0; pair < swaps.rowPairs; pair++) {
                slot.weights[option][pair] =
                        penalties.scaled(item == NONE ? nothing : prices.weights[item], origin, pair);
            }
        }
        Arrays.fill(
                slot.leaves ? leavingSlot : enteringSlot,
                slot.firstPlace,
                slot.firstPlace + slot.item.length - 1,
                slot);
        writePlaces(slot);
    }

    @Override
    void toggle(int leaver, int enterer, boolean[] taken) {
        if (leaver > 0) {
            toggleSlot(leavingSlot[leaver], leaver, taken);
        }
        if (enterer > 0) {
            toggleSlot(enteringSlot[enterer], enterer, taken);
        }
    }

    private static void toggleSlot(Slot slot, int place, boolean[] taken) {
        int other = slot.item[place - slot.firstPlace + 1];
        if (slot.item[0] != NONE) {
            taken[slot.item[0]] ^= true;
        }
        if (other != NONE) {
            taken[other] ^= true;
        }
    }

    @Override
    void rearrange(int leaver, int enterer) {
        if (leaver > 0) {
            choose(leavingSlot[leaver], leaver);
        }
        if (enterer > 0) {
            choose(enteringSlot[enterer], enterer);
        }
    }

    private void choose(Slot slot, int place) {
        int option = place - slot.firstPlace + 1;
        int item = slot.item[option];
        long profit = slot.profit[option];
        int[] weights = slot.weights[option];
        slot.item[option] = slot.item[0];
        slot.profit[option] = slot.profit[0];
        slot.weights[option] = slot.weights[0];
        slot.item[0] = item;
        slot.profit[0] = profit;
        slot.weights[0] = weights;
        writePlaces(slot);
    }

    private void writePlaces(Slot slot) {
        for (int option = 1, place = slot.firstPlace; option < slot.item.length; option++, place++) {
            writeWeights(slot.leaves, place, slot.weights[option], slot.weights[0]);
            (slot.leaves ? leaving : entering).hash[place] = hashOf(slot.item[option]) ^ hashOf(slot.item[0]);
            if (slot.leaves) {
                setLeavingGain(place, slot.profit[option] - slot.profit[0]);
            } else {
                setEnteringGain(place, slot.profit[option] - slot.profit[0]);
            }
        }
    }

    /** Half the reach on either side keeps a change positive, and cancels in a move. */
    private void writeWeights(boolean leaves, int place, int[] added, int[] removed) {
        int middle = penalties.reach / 2 * 0x1_0001;
        if (leaves) {
            int total = 0;
            for (int pair = 0; pair < added.length; pair++) {
                int halves = middle + offset() - added[pair] + removed[pair];
                swaps.leaving[place * added.length + pair] = halves;
                total += halves;
            }
            swaps.leavingTotal[place] = total;
        } else {
            for (int pair = 0; pair < added.length; pair++) {
                swaps.entering[pair * swaps.enterers + place] = middle + added[pair] - removed[pair];
            }
        }
    }

    private static long hashOf(int item) {
        return item == NONE ? 0 : Mixing.mix(item);
    }
}
