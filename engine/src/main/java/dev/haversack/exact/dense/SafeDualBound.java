package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.lp.Relaxation;

/**
 * The dense tree's safe dual bound, by the lemma of {@link Relaxation}. It reads prices off a node's tableau, which may
 * be inexact, and computes their bound from the problem's own numbers, with a margin for rounding.
 */
final class SafeDualBound {
    /** The reduced profit of each free item, after {@link #gap}. */
    final double[] reduced;

    private final int items;
    private final int[] freeItem;
    private final int[] slackColumn;
    private final int[] pricedRow;
    private final double[] price;
    private int priced;
    private double countPrice;
    private double dualBound;
    private Coefficients numbers;
    private CountRule rule = CountRule.EXACTLY;

    SafeDualBound(int items, Coefficients numbers) {
        this.items = items;
        this.numbers = numbers;
        reduced = new double[items];
        freeItem = new int[items + 1];
        slackColumn = new int[numbers.rows + 2];
        pricedRow = new int[numbers.rows + 1];
        price = new double[numbers.rows + 1];
    }

    void use(Coefficients newNumbers, CountRule newRule) {
        numbers = newNumbers;
        rule = newRule;
    }

    /** Takes the prices of the node's basis. */
    void readPrices(Node node) {
        readColumnPrices(node, 0, 0);
    }

    /** Takes the prices a dual step further on, with the variable of {@code row} leaving in the given direction. */
    void readPricesAfter(Node node, int row, int direction, double step) {
        readColumnPrices(node, row, step * direction);
        if (node.basic[row] >> 1 >= items) {
            addPrice((node.basic[row] >> 1) - items, step * direction);
        }
    }

    private void readColumnPrices(Node node, int row, double step) {
        // Slacks and items alternate unpredictably, so the slacks' columns are first gathered without a branch.
        int slacks = 0;
        for (int j = 0; j < node.width; j++) {
            slackColumn[slacks] = j;
            slacks += (2 * items - 1 - node.column[j]) >>> 31;
        }
        priced = 0;
        countPrice = 0;
        for (int k = 0; k < slacks; k++) {
            int j = slackColumn[k];
            addPrice((node.column[j] >> 1) - items, node.cost(j) + step * node.cells[j * node.height + row]);
        }
    }

    /**
     * By how much the bound from the prices last read exceeds {@code cutoff + 1}. Below zero, it proves that the node
     * holds nothing better. Otherwise it proves that no better selection goes against a larger reduced profit.
     */
    double gap(Node node, long cutoff) {
        double total = countPrice * (double) node.room[numbers.rows];
        double size = Math.abs(total);
        double itemSize = numbers.largestProfit + Math.abs(countPrice);
        for (int k = 0; k < priced; k++) {
            double term = price[k] * (double) node.room[pricedRow[k]];
            total += term;
            size += Math.abs(term);
            itemSize += price[k] * numbers.largestWeight[pricedRow[k]];
        }
        total += gainOfFreeItems(node);
        double needed = (double) (cutoff - node.fixedProfit) + 1;
        int terms = node.width + node.rows;
        dualBound = total + 2 * Relaxation.roundingMargin(terms + priced, size + terms * itemSize + Math.abs(needed));
        // Prices that have overflowed prove nothing.
        dualBound = Double.isFinite(dualBound) ? dualBound : Double.POSITIVE_INFINITY;
        return dualBound - needed;
    }

    /** The proven bound on the free items' profit, after {@link #gap}. */
    double dualBound() {
        return dualBound;
    }

    /** The row's price, as last read. */
    double price(int row) {
        for (int k = 0; k < priced; k++) {
            if (pricedRow[k] == row) {
                return price[k];
            }
        }
        return 0;
    }

    private void addPrice(int row, double cost) {
        if (row < numbers.rows) {
            pricedRow[priced] = row;
            price[priced] = cost / numbers.largestWeight[row];
            priced += cost > 0 ? 1 : 0;
        } else if (rule == CountRule.EXACTLY) {
            countPrice = cost;
        } else {
            countPrice = Math.max(cost, 0) * (rule == CountRule.AT_MOST ? 1 : -1);
        }
    }

    private double gainOfFreeItems(Node node) {
        int free = node.listFreeItems(items, freeItem);
        double gain = 0;
        for (int k = 0; k < free; k += 4) {
            gain += gainOfFour(k, free - 1);
        }
        return gain;
    }

    /** Four sums at once hide each other's latency. Past the last item it is repeated, and not counted. */
    private double gainOfFour(int first, int last) {
        double[] weight = numbers.roundedWeight;
        int item0 = freeItem[first];
        int item1 = freeItem[Math.min(first + 1, last)];
        int item2 = freeItem[Math.min(first + 2, last)];
        int item3 = freeItem[Math.min(first + 3, last)];
        double reduced0 = numbers.roundedProfit[item0] - countPrice;
        double reduced1 = numbers.roundedProfit[item1] - countPrice;
        double reduced2 = numbers.roundedProfit[item2] - countPrice;
        double reduced3 = numbers.roundedProfit[item3] - countPrice;
        for (int k = 0, rows = numbers.rows; k < priced; k++) {
            reduced0 -= price[k] * weight[item0 * rows + pricedRow[k]];
            reduced1 -= price[k] * weight[item1 * rows + pricedRow[k]];
            reduced2 -= price[k] * weight[item2 * rows + pricedRow[k]];
            reduced3 -= price[k] * weight[item3 * rows + pricedRow[k]];
        }
        reduced[item0] = reduced0;
        reduced[item1] = reduced1;
        reduced[item2] = reduced2;
        reduced[item3] = reduced3;
        double gain = positivePart(reduced0);
        gain += first + 1 <= last ? positivePart(reduced1) : 0;
        gain += first + 2 <= last ? positivePart(reduced2) : 0;
        return gain + (first + 3 <= last ? positivePart(reduced3) : 0);
    }

    /** Without a branch, which would be mispredicted half the time. */
    private static double positivePart(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
