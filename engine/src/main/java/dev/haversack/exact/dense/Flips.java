package dev.haversack.exact.dense;

import dev.haversack.exact.flips.SetCounter;
import java.util.Arrays;

/**
 * A node's free items, cheapest first, as flips from the selection that follows the reduced profits. The flips of a
 * better selection cost at most the node's gap together. Costs are rounded down, so no such set is lost.
 */
final class Flips {
    static final int MOST = 512;

    /** The cost that stands for all the gap. */
    static final int GAP = 1 << 12;

    private static final int SLOT_BITS = 18;

    int size;
    final int[] item = new int[MOST];
    final int[] cost = new int[MOST];

    /** 1 for a flip that takes its item, and -1 for one that drops it. */
    final int[] sign = new int[MOST];

    /** Units of cost for a unit of profit. */
    double scale;

    /** The plan: this many flips go to the table, which gives about this many sets there. */
    int tabled;

    double tableSets;

    private final SetCounter counter = new SetCounter();
    private final float[] setsFrom = new float[FlipTable.MOST_FLIPS + 1];

    /** False if there are too many, or if the prices prove nothing. */
    boolean read(Node node, double[] reduced, double gap) {
        Window window = node.window;
        if (node.width + node.rows > MOST || window.size > 1 << SLOT_BITS || !Double.isFinite(gap)) {
            return false;
        }
        scale = GAP / (gap * (1 + 1e-9) + 1e-9);
        size = 0;
        for (int slot = 0; slot < window.size; slot++) {
            // The cost is packed above the slot, for sorting.
            item[size] = slot | ((int) Math.min(Math.abs(reduced[slot]) * scale, GAP + 1) << SLOT_BITS);
            size += node.state[slot] == Node.FREE ? 1 : 0;
        }
        Arrays.sort(item, 0, size);
        for (int flip = 0; flip < size; flip++) {
            int slot = item[flip] & ((1 << SLOT_BITS) - 1);
            cost[flip] = item[flip] >> SLOT_BITS;
            item[flip] = window.item[slot];
            sign[flip] = reduced[slot] > 0 ? -1 : 1;
        }
        return true;
    }

    /** Splits the flips so that listing both sides takes the least work, and returns that work. */
    double plan(double workPerTableSet, double workPerOtherSet, int tableCapacity) {
        int most = Math.min(size, FlipTable.MOST_FLIPS);
        counter.clear();
        for (int flip = size - 1; flip >= most; flip--) {
            counter.add(cost[flip], GAP);
        }
        for (int flip = most; flip > 0; flip--) {
            setsFrom[flip] = counter.affordable();
            counter.add(cost[flip - 1], GAP);
        }
        counter.clear();
        double least = Double.POSITIVE_INFINITY;
        for (int flips = 1; flips <= most; flips++) {
            counter.add(cost[flips - 1], GAP);
            double sets = counter.affordable();
            double work = workPerTableSet * sets + workPerOtherSet * setsFrom[flips];
            if (sets > tableCapacity || work > least) {
                break;
            }
            least = work;
            tabled = flips;
            tableSets = sets;
        }
        return least;
    }
}
