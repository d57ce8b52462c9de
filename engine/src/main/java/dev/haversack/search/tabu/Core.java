package dev.haversack.search.tabu;

import static dev.haversack.kernel.TabuKernel.PLACE_BITS;

import dev.haversack.kernel.TabuKernel;
import dev.haversack.kernel.TabuKernel.Swaps;
import dev.haversack.relaxation.SmoothPrices;
import java.util.Arrays;

/**
 * The items around the cut, as the kernel reads them. Each row is scaled by its penalty and rounded, so that overloads
 * simply add up in 16 bits whatever the size of the weights.
 */
final class Core {
    /** The key of a padding place; no real swap scores this badly. */
    static final int NEVER = 1 << 30;

    private static final int MOST_PROFIT = 1 << 21;
    private static final double BLEND = 0.4;

    final Swaps swaps;

    /** The item at each place of the two sides. */
    final int[] inside;

    final int[] outside;

    /** The profit gained by each entering item, as a key. */
    final int[] enteringKey;

    private final long[] profit;
    private final int rows;
    private final double[] scale;

    /** Scaled units of overload for each unit of priced overload. */
    private final double unitsPerProfit;

    private final int reach;
    private final long middleProfit;
    private double profitScale;

    Core(SmoothPrices prices, long[] profit, int[] inside, int[] outside) {
        this.inside = inside;
        this.outside = outside;
        this.profit = profit;
        rows = prices.prices.length;
        middleProfit = profit[inside[0]];
        int pairs = Math.ceilDiv(rows, 2);
        // A row's overload is at most twice the reach, and a lane holds at most three times it.
        reach = Math.min(4000, 32_000 / pairs);
        swaps = new Swaps(
                pairs,
                Math.ceilDiv(inside.length, TabuKernel.GROUP) * TabuKernel.GROUP,
                Math.ceilDiv(outside.length, TabuKernel.LANES) * TabuKernel.LANES);
        enteringKey = new int[outside.length];
        Arrays.fill(swaps.leavingKey, NEVER);

        double[] lightest = new double[rows];
        scale = new double[rows];
        unitsPerProfit = chooseScales(prices, lightest);
        for (int place = 0; place < inside.length; place++) {
            for (int pair = 0; pair < pairs; pair++) {
                int halves = scaled(prices.weights[inside[place]], lightest, pair) + offsetHalves();
                swaps.leaving[place * pairs + pair] = halves;
                swaps.leavingTotal[place] += halves;
            }
        }
        for (int place = 0; place < outside.length; place++) {
            for (int pair = 0; pair < pairs; pair++) {
                swaps.entering[pair * swaps.enterers + place] = scaled(prices.weights[outside[place]], lightest, pair);
            }
        }
    }

    /** Sets how much a unit of profit counts against a unit of priced overload. */
    void weighProfit(double weight) {
        profitScale = weight * unitsPerProfit;
        for (int place = 0; place < inside.length; place++) {
            swaps.leavingKey[place] = profitKey(inside[place]) + place;
        }
        for (int place = 0; place < outside.length; place++) {
            enteringKey[place] = profitKey(outside[place]);
        }
    }

    /** Beyond the reach an excess is cut short, which changes every swap's overload alike. */
    void setExcess(double[] excess) {
        for (int row = 0; row < rows; row += 2) {
            int high = row + 1 < rows ? lane(excess, row + 1) : 0;
            swaps.excess[row >> 1] = lane(excess, row) | (high << 16);
        }
    }

    /** Whether a swap's overload, given its key from the kernel, may be no more than rounding. */
    boolean nearlyFits(int key) {
        return (key - swaps.leavingKey[placeOf(key)]) >> PLACE_BITS <= 2 + rows / 8;
    }

    static int placeOf(int key) {
        return key & ((1 << PLACE_BITS) - 1);
    }

    void swap(int leaver, int enterer) {
        int total = 0;
        for (int pair = 0; pair < swaps.rowPairs; pair++) {
            int halves = swaps.entering[pair * swaps.enterers + enterer] + offsetHalves();
            swaps.entering[pair * swaps.enterers + enterer] =
                    swaps.leaving[leaver * swaps.rowPairs + pair] - offsetHalves();
            swaps.leaving[leaver * swaps.rowPairs + pair] = halves;
            total += halves;
        }
        swaps.leavingTotal[leaver] = total;
        int key = enteringKey[enterer];
        enteringKey[enterer] = swaps.leavingKey[leaver] - leaver;
        swaps.leavingKey[leaver] = key + leaver;
        int item = inside[leaver];
        inside[leaver] = outside[enterer];
        outside[enterer] = item;
    }

    /** A row's penalty is its price, blended with the mean so that cheap rows are not ignored. */
    private double chooseScales(SmoothPrices prices, double[] lightest) {
        double[] range = new double[rows];
        double meanSwing = 0;
        for (int row = 0; row < rows; row++) {
            double heaviest = Double.NEGATIVE_INFINITY;
            lightest[row] = Double.POSITIVE_INFINITY;
            for (int place = 0; place < inside.length + outside.length; place++) {
                double weight =
                        prices.weights[place < inside.length ? inside[place] : outside[place - inside.length]][row];
                heaviest = Math.max(heaviest, weight);
                lightest[row] = Math.min(lightest[row], weight);
            }
            range[row] = Math.max(heaviest - lightest[row], 1);
            meanSwing += prices.prices[row] * range[row] / rows;
        }
        double largestSwing = 0;
        for (int row = 0; row < rows; row++) {
            scale[row] = (1 - BLEND) * prices.prices[row] + BLEND * meanSwing / range[row];
            largestSwing = Math.max(largestSwing, scale[row] * range[row]);
        }
        for (int row = 0; row < rows; row++) {
            scale[row] *= reach / largestSwing;
        }
        return reach / largestSwing;
    }

    private int scaled(double[] weights, double[] lightest, int pair) {
        int halves = 0;
        for (int row = 2 * pair; row < Math.min(rows, 2 * pair + 2); row++) {
            halves |= (int) Math.round((weights[row] - lightest[row]) * scale[row]) << (16 * row);
        }
        return halves;
    }

    private int lane(double[] excess, int row) {
        return Math.min(Math.max((int) (excess[row] * scale[row]), -reach), reach) + reach;
    }

    private int offsetHalves() {
        return reach * 0x1_0001;
    }

    private int profitKey(int item) {
        long units = Math.round((double) (profit[item] - middleProfit) * profitScale);
        return Math.clamp(units, -MOST_PROFIT, MOST_PROFIT) << PLACE_BITS;
    }
}
