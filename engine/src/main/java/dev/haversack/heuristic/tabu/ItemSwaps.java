package dev.haversack.heuristic.tabu;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Mixing;

/**
 * Swaps of a taken item for a left one, among those on either side of the break item. The number taken stays the same.
 */
final class ItemSwaps extends Neighbourhood {
    private final int[] inside;
    private final int[] outside;

    private ItemSwaps(Penalties penalties, int[] inside, int[] outside) {
        super(penalties, inside.length, outside.length);
        this.inside = inside;
        this.outside = outside;
    }

    static ItemSwaps of(SmoothPrices prices, long[] profit, int[] inside, int[] outside) {
        double[] lightest = prices.weights[inside[0]].clone();
        double[] range = lightest.clone();
        for (int[] side : new int[][] {inside, outside}) {
            for (int item : side) {
                for (int row = 0; row < range.length; row++) {
                    lightest[row] = Math.min(lightest[row], prices.weights[item][row]);
                    range[row] = Math.max(range[row], prices.weights[item][row]);
                }
            }
        }
        for (int row = 0; row < range.length; row++) {
            range[row] = Math.max(range[row] - lightest[row], 1);
        }
        ItemSwaps moves = new ItemSwaps(new Penalties(prices.prices, range), inside, outside);
        moves.fill(prices.weights, lightest, profit);
        return moves;
    }

    private void fill(double[][] weights, double[] lightest, long[] profit) {
        long middle = profit[inside[0]];
        for (int place = 0; place < inside.length; place++) {
            for (int pair = 0; pair < swaps.rowPairs; pair++) {
                int halves = penalties.scaled(weights[inside[place]], lightest, pair) + offset();
                swaps.leaving[place * swaps.rowPairs + pair] = halves;
                swaps.leavingTotal[place] += halves;
            }
            leaving.gain[place] = middle - profit[inside[place]];
            leaving.hash[place] = Mixing.mix(inside[place]);
        }
        for (int place = 0; place < outside.length; place++) {
            for (int pair = 0; pair < swaps.rowPairs; pair++) {
                swaps.entering[pair * swaps.enterers + place] =
                        penalties.scaled(weights[outside[place]], lightest, pair);
            }
            entering.gain[place] = profit[outside[place]] - middle;
            entering.hash[place] = Mixing.mix(outside[place]);
        }
    }

    @Override
    void toggle(int leaver, int enterer, boolean[] taken) {
        taken[inside[leaver]] ^= true;
        taken[outside[enterer]] ^= true;
    }

    @Override
    void rearrange(int leaver, int enterer) {
        int total = 0;
        for (int pair = 0; pair < swaps.rowPairs; pair++) {
            int halves = swaps.entering[pair * swaps.enterers + enterer] + offset();
            swaps.entering[pair * swaps.enterers + enterer] = swaps.leaving[leaver * swaps.rowPairs + pair] - offset();
            swaps.leaving[leaver * swaps.rowPairs + pair] = halves;
            total += halves;
        }
        swaps.leavingTotal[leaver] = total;
        long gain = entering.gain[enterer];
        setEnteringGain(enterer, -leaving.gain[leaver]);
        setLeavingGain(leaver, -gain);
        long hash = entering.hash[enterer];
        entering.hash[enterer] = leaving.hash[leaver];
        leaving.hash[leaver] = hash;
        int item = inside[leaver];
        inside[leaver] = outside[enterer];
        outside[enterer] = item;
    }
}
