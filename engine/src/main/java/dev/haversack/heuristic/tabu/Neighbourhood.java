package dev.haversack.heuristic.tabu;

import static dev.haversack.kernel.TabuKernel.PLACE_BITS;

import dev.haversack.kernel.TabuKernel;
import dev.haversack.kernel.TabuKernel.Swaps;
import java.util.Arrays;

/**
 * The moves of one walk, as the kernel reads them. A move combines a place on the leaving side with one on the entering
 * side, and changes the load by the entering weights less the leaving ones.
 */
abstract class Neighbourhood {
    /** The key of a padding place; no real move scores this badly. */
    private static final int NEVER = 1 << 30;

    private static final int MOST_PROFIT = 1 << 21;
    private static final int MOST_EXCESS = 1 << 30;

    /** What each place on one side adds to the profit, and to the hash of the selection. */
    static final class Places {
        final long[] gain;
        final long[] hash;

        Places(int places) {
            gain = new long[places];
            hash = new long[places];
        }
    }

    final Swaps swaps;
    final Places leaving;
    final Places entering;

    /** The profit gained at each entering place, as a key. */
    final int[] enteringKey;

    final Penalties penalties;

    /**
     * The scaled load less the capacity. Each item's weights are rounded once, so the error does not grow with the
     * steps.
     */
    private final int[] excess;

    private double profitScale;

    Neighbourhood(Penalties penalties, int leavers, int enterers) {
        this.penalties = penalties;
        int pairs = Math.ceilDiv(penalties.scale.length, 2);
        swaps = new Swaps(
                pairs,
                Math.ceilDiv(leavers, TabuKernel.GROUP) * TabuKernel.GROUP,
                Math.ceilDiv(enterers, TabuKernel.LANES) * TabuKernel.LANES);
        Arrays.fill(swaps.leavingKey, NEVER);
        leaving = new Places(leavers);
        entering = new Places(enterers);
        enteringKey = new int[enterers];
        excess = new int[2 * pairs];
    }

    /** Makes or unmakes a move in a selection, and nowhere else. */
    abstract void toggle(int leaver, int enterer, boolean[] taken);

    /** Rewrites the places that a move changes. */
    abstract void rearrange(int leaver, int enterer);

    static int placeOf(int key) {
        return key & ((1 << PLACE_BITS) - 1);
    }

    /** The scaled overload after the move that has this key from the kernel. */
    final int overload(int key) {
        return (key - swaps.leavingKey[placeOf(key)]) >> PLACE_BITS;
    }

    final void startAt(double[] startExcess) {
        for (int row = 0; row < startExcess.length; row++) {
            excess[row] = Math.clamp(Math.round(startExcess[row] * penalties.scale[row]), -MOST_EXCESS, MOST_EXCESS);
        }
        for (int pair = 0; pair < swaps.rowPairs; pair++) {
            publishExcess(pair);
        }
    }

    /** Sets how much a unit of profit counts against a unit of priced overload. */
    final void weighProfit(double weight) {
        profitScale = weight * penalties.unitsPerProfit;
        for (int place = 0; place < leaving.gain.length; place++) {
            setLeavingGain(place, leaving.gain[place]);
        }
        for (int place = 0; place < entering.gain.length; place++) {
            setEnteringGain(place, entering.gain[place]);
        }
    }

    final void move(int leaver, int enterer) {
        int reach = penalties.reach;
        for (int pair = 0; pair < swaps.rowPairs; pair++) {
            int added = swaps.entering[pair * swaps.enterers + enterer];
            int removed = swaps.leaving[leaver * swaps.rowPairs + pair];
            excess[2 * pair] += (added & 0xFFFF) - (removed & 0xFFFF) + reach;
            excess[2 * pair + 1] += (added >>> 16) - (removed >>> 16) + reach;
            publishExcess(pair);
        }
        rearrange(leaver, enterer);
    }

    final void setLeavingGain(int place, long gain) {
        leaving.gain[place] = gain;
        swaps.leavingKey[place] = place - key(gain);
    }

    final void setEnteringGain(int place, long gain) {
        entering.gain[place] = gain;
        enteringKey[place] = key(gain);
    }

    /** What the leaving weights and the excess both carry in each half, to keep them positive. */
    final int offset() {
        return penalties.reach * 0x1_0001;
    }

    /** Beyond the reach an excess is cut short, which changes every move's overload alike. */
    private void publishExcess(int pair) {
        int reach = penalties.reach;
        int low = Math.min(Math.max(excess[2 * pair], -reach), reach);
        int high = Math.min(Math.max(excess[2 * pair + 1], -reach), reach);
        swaps.excess[pair] = low + (high << 16) + offset();
    }

    private int key(long gain) {
        return Math.min(Math.max((int) ((double) gain * profitScale), -MOST_PROFIT), MOST_PROFIT) << PLACE_BITS;
    }
}
