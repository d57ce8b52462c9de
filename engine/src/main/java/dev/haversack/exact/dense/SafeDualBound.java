package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.kernel.Tableau;
import dev.haversack.kernel.TableauKernel;
import dev.haversack.lp.Relaxation;

/**
 * The dense tree's safe dual bound, by the lemma of {@link Relaxation}. It reads prices off a node's tableau, which may
 * be inexact, and computes their bound in doubles from the node's {@link Window}, with a margin for rounding.
 */
final class SafeDualBound {
    /** The reduced profit in each slot of the window, after {@link #gap}. */
    final double[] reduced;

    private final Meter meter;

    /** Of each scaled row, and then of the count. */
    private final double[] price;

    private final double[] scratch = new double[Tableau.LANES];
    private Coefficients numbers;
    private CountRule rule = CountRule.EXACTLY;

    /** The most that the terms of one reduced profit can come to. */
    private double itemSize;

    private double dualBound;

    SafeDualBound(Coefficients numbers, Meter meter) {
        this.numbers = numbers;
        this.meter = meter;
        reduced = new double[Window.slotsFor(numbers.items)];
        price = new double[numbers.rows + 1];
    }

    void use(Coefficients newNumbers, CountRule newRule) {
        numbers = newNumbers;
        rule = newRule;
    }

    /** Takes the prices of the node's basis. */
    void readPrices(Node node) {
        readRowPrices(node, node.cost, 0);
        readCountPrice(node, 0);
    }

    /** Takes the prices a dual step further on, with the variable of {@code row} leaving. */
    void readPricesAfter(Node node, float[] pivotRow, int row, float step) {
        readRowPrices(node, pivotRow, step);
        int leaving = node.basic[row] >> 1;
        if (leaving < numbers.rows && step > 0) {
            price[leaving] = step;
            itemSize += step;
        }
        int j = node.slackColumn[numbers.rows];
        readCountPrice(node, j != Node.NO_COLUMN ? step * pivotRow[j] : leaving == numbers.rows ? step : 0);
    }

    private void readRowPrices(Node node, float[] pivotRow, float step) {
        float total = 0;
        for (int row = 0; row < numbers.rows; row++) {
            // Zero where the slack is basic or its cost negative, without a branch that would often be mispredicted.
            int j = node.slackColumn[row];
            int at = j & ~(j >> 31);
            int bits = Float.floatToRawIntBits(node.cost[at] + step * pivotRow[at]);
            float cost = Float.intBitsToFloat(bits & ~((bits | j) >> 31));
            price[row] = cost;
            total += cost;
        }
        itemSize = numbers.largestProfit + total;
    }

    private void readCountPrice(Node node, float change) {
        int j = node.slackColumn[numbers.rows];
        if (rule == CountRule.EXACTLY) {
            price[numbers.rows] = node.countCost + change;
        } else {
            float cost = Math.max((j == Node.NO_COLUMN ? 0 : node.cost[j]) + change, 0);
            price[numbers.rows] = rule == CountRule.AT_MOST ? cost : -cost;
        }
        itemSize += Math.abs(price[numbers.rows]);
    }

    /**
     * By how much the bound from the prices last read exceeds {@code cutoff + 1}. Below zero, it proves that the node
     * holds nothing better. Otherwise it proves that no better selection goes against a larger reduced profit.
     */
    double gap(Node node, long cutoff, TableauKernel kernel) {
        Window window = node.window;
        double total = kernel.gain(window.numbers, window.slots, price, node.state, reduced, scratch);
        meter.cells += (long) window.slots * node.rows;
        double needed = node.needed(cutoff);
        // The room is at most what the window's items weigh, and one more.
        double size = (2 * window.size + 1) * itemSize + Math.abs(needed);
        dualBound = total + 2 * Relaxation.roundingMargin(window.size + node.rows, size);
        // Prices that have overflowed prove nothing.
        dualBound = Double.isFinite(dualBound) ? dualBound : Double.POSITIVE_INFINITY;
        return dualBound - needed;
    }

    /** The proven bound on the profit of the window's items, after {@link #gap}. */
    double dualBound() {
        return dualBound;
    }

    /** What raising an item's variable from 0 loses, after {@link #gap}. */
    double cost(Node node, int variable) {
        return reduced[node.slotOf(variable)] * (2 * (variable & 1) - 1);
    }

    /** The row's price, as last read. */
    double price(int row) {
        return price[row] * numbers.rowScale[row];
    }
}
