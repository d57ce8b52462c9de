package dev.haversack.heuristic.tabu;

/** What a unit of overload costs in each row, scaled so that overloads simply add up in 16 bits. */
final class Penalties {
    /** A row's penalty is its price, blended with the mean so that cheap rows are not ignored. */
    private static final double BLEND = 0.4;

    final double[] scale;

    /** No move changes a row's scaled load by more. */
    final int reach;

    /** Scaled units of overload for each unit of priced overload. */
    final double unitsPerProfit;

    /** Given the most that one move can change each row's load by. */
    Penalties(double[] prices, double[] range) {
        int rows = prices.length;
        // A row's overload is at most twice the reach, and a lane holds at most three times it.
        reach = Math.min(4000, 32_000 / Math.ceilDiv(rows, 2));
        double meanSwing = 0;
        for (int row = 0; row < rows; row++) {
            meanSwing += prices[row] * range[row] / rows;
        }
        scale = new double[rows];
        double largestSwing = 0;
        for (int row = 0; row < rows; row++) {
            scale[row] = (1 - BLEND) * prices[row] + BLEND * meanSwing / range[row];
            largestSwing = Math.max(largestSwing, scale[row] * range[row]);
        }
        // A little is left for rounding.
        unitsPerProfit = (reach - 2) / largestSwing;
        for (int row = 0; row < rows; row++) {
            scale[row] *= unitsPerProfit;
        }
    }

    /** Two rows' weights, less their origins, in the halves of an int. */
    int scaled(double[] weights, double[] origin, int pair) {
        int halves = 0;
        for (int row = 2 * pair; row < Math.min(scale.length, 2 * pair + 2); row++) {
            halves += (int) Math.round((weights[row] - origin[row]) * scale[row]) << (16 * row);
        }
        return halves;
    }
}
