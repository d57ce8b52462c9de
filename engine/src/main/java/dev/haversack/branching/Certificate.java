package dev.haversack.branching;

import dev.haversack.branching.Subtree.Rule;
import dev.haversack.relaxation.Relaxation;

/**
 * The only source of pruning. It reads prices off a node's tableau, which may be inexact, and computes the bound that
 * those prices prove from the problem's own numbers, with a margin for rounding.
 */
final class Certificate {
    /** The reduced profit of the item in each column, after {@link #spare}. */
    final double[] reduced;

    private final int items;
    private final int[] pricedRow;
    private final double[] price;
    private int priced;
    private double countPrice;
    private double ceiling;
    private Coefficients numbers;
    private Rule rule = Rule.EXACTLY;

    Certificate(int items, Coefficients numbers) {
        this.items = items;
        this.numbers = numbers;
        reduced = new double[items + 1];
        pricedRow = new int[numbers.rows + 1];
        price = new double[numbers.rows + 1];
    }

    void use(Coefficients newNumbers, Rule newRule) {
        numbers = newNumbers;
        rule = newRule;
    }

    /** Takes the prices of the node's basis. */
    void readPrices(Node node) {
        priced = 0;
        countPrice = 0;
        for (int j = 0; j < node.width; j++) {
            if (node.column[j] >> 1 >= items) {
                addPrice((node.column[j] >> 1) - items, node.cost(j));
            }
        }
    }

    /** Takes the prices a dual step further on, with the variable of {@code row} leaving in the given direction. */
    void readPricesAfter(Node node, int row, int direction, double step) {
        priced = 0;
        countPrice = 0;
        for (int j = 0; j < node.width; j++) {
            if (node.column[j] >> 1 >= items) {
                addPrice(
                        (node.column[j] >> 1) - items,
                        node.cost(j) + step * direction * node.cells[j * node.height + row]);
            }
        }
        if (node.basic[row] >> 1 >= items) {
            addPrice((node.basic[row] >> 1) - items, step * direction);
        }
    }

    /**
     * By how much the bound from the prices last read exceeds {@code cutoff + 1}. Below zero, it proves that the node
     * holds nothing better. Otherwise it proves that no better selection goes against a larger reduced profit.
     */
    double spare(Node node, long cutoff) {
        double total = countPrice * (double) node.room[numbers.rows];
        double size = Math.abs(total);
        double itemSize = numbers.largestProfit + Math.abs(countPrice);
        for (int k = 0; k < priced; k++) {
            double term = price[k] * (double) node.room[pricedRow[k]];
            total += term;
            size += Math.abs(term);
            itemSize += price[k] * numbers.largestWeight[pricedRow[k]];
        }
        for (int j = 0; j < node.width; j++) {
            if (node.column[j] >> 1 < items) {
                reduced[j] = reducedProfit(node.column[j] >> 1);
                total += positivePart(reduced[j]);
            }
        }
        for (int row = 0; row < node.rows; row++) {
            if (node.basic[row] >> 1 < items && node.lower[row] < node.upper[row]) {
                total += positivePart(reducedProfit(node.basic[row] >> 1));
            }
        }
        double needed = (double) (cutoff - node.fixedProfit) + 1;
        int terms = node.width + node.rows;
        ceiling = total + 2 * Relaxation.roundingMargin(terms + priced, size + terms * itemSize + Math.abs(needed));
        // Prices that have overflowed prove nothing.
        ceiling = Double.isFinite(ceiling) ? ceiling : Double.POSITIVE_INFINITY;
        return ceiling - needed;
    }

    /** The proven bound on the free items' profit, after {@link #spare}. */
    double ceiling() {
        return ceiling;
    }

    private void addPrice(int row, double cost) {
        if (row < numbers.rows) {
            pricedRow[priced] = row;
            price[priced] = cost / numbers.largestWeight[row];
            priced += cost > 0 ? 1 : 0;
        } else {
            countPrice = switch (rule) {
                case EXACTLY -> cost;
                case AT_MOST -> Math.max(cost, 0);
                case AT_LEAST -> -Math.max(cost, 0);
            };
        }
    }

    private double reducedProfit(int item) {
        double[] weight = numbers.roundedWeight;
        int at = item * numbers.rows;
        double result = numbers.roundedProfit[item] - countPrice;
        for (int k = 0; k < priced; k++) {
            result -= price[k] * weight[at + pricedRow[k]];
        }
        return result;
    }

    /** Without a branch, which would be mispredicted half the time. */
    private static double positivePart(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
