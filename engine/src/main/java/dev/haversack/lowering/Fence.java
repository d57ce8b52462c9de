package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.model.Budget;
import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.Relaxation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds limits for the quantities that have none, since the search needs a finite range. It tries, in this order: what
 * single rows imply, what the objective makes pointless, and what a sum of rows implies. If the rules really leave
 * quantities open, it fences off the selections that are worth less than a very poor value, the {@link #floor}.
 */
final class Fence {
    /** The floor lies this many times below a rough guess at the size of the optimum. */
    private static final long CAUTION = 1000;

    /** The LP's inverse is dense. */
    private static final int MOST_LP_ROWS = 2000;

    private static final double LP_UNITS = 1e12;

    final Box box;

    /** Every selection that was fenced off has less profit than this. Null if none was. */
    @Nullable
    BigDecimal floor;

    private final List<Side> sides;
    private final BigDecimal[] profits;

    /** An item that, as far as is known, can grow without end. */
    private int runaway;

    /**
     * @param spare how many selections beside the best must stay within the box
     * @throws IllegalArgumentException if some quantity cannot be limited
     */
    Fence(Statement statement, List<Side> sides, BigDecimal[] profits, int spare) {
        this.sides = new ArrayList<>(sides);
        this.profits = profits;
        box = new Box(statement);
        if (statement.quantities().goBeyondZeroAndOne()) {
            box.narrow(sides);
        }
        if (!closes(spare)) {
            floor = veryPoorProfit();
            this.sides.add(Side.dense(profits, floor).negated());
            box.narrow(this.sides);
        }
        if (!closes(spare)) {
            boolean upwards = box.most[runaway] == UNLIMITED;
            boolean gains = profits[runaway].signum() == (upwards ? 1 : -1);
            throw new IllegalArgumentException(statement.itemName(runaway) + " has no " + (upwards ? "upper" : "lower")
                    + " limit on its quantity, and the rules imply none"
                    + (gains ? ", so there is no finite optimum" : "") + "; give it one");
        }
    }

    private boolean closes(int spare) {
        for (int before = -1, open; (open = box.openItems().length) > 0 && open != before; before = open) {
            box.closeWhereMoreIsUseless(sides, profits, spare);
            box.narrow(sides);
            if (box.openItems().length == open) {
                narrowBySumOfSides(box.openItems());
            }
        }
        return box.openItems().length == 0;
    }

    /**
     * An LP looks for a direction in which the open items can grow for ever. If there is none, its prices weigh the
     * sides into one that limits them all. Any prices give a true side, so rounding can do no harm.
     */
    private void narrowBySumOfSides(int[] open) {
        int[] column = new int[profits.length];
        Arrays.fill(column, -1);
        for (int k = 0; k < open.length; k++) {
            column[open[k]] = k;
        }
        List<Side> used = sides.stream()
                .filter(side -> Arrays.stream(side.items()).anyMatch(item -> column[item] >= 0))
                .limit(MOST_LP_ROWS)
                .toList();
        long[][] weights = new long[used.size()][open.length];
        BigDecimal[] scales = new BigDecimal[used.size()];
        Arrays.setAll(scales, row -> fill(weights[row], used.get(row), column));
        long[] growth = new long[open.length];
        Arrays.fill(growth, 1);
        Relaxation lp = DualSimplex.solve(
                new Problem(growth, Matrix.ofRows(weights, open.length), new long[used.size()]), Budget.UNLIMITED);
        runaway = open[0];
        for (int k = 0, rank = 0; k < open.length; k++) {
            int gain = profits[open[k]].signum() * (box.most[open[k]] == UNLIMITED ? 1 : -1);
            if (lp.values[k] > 1e-6 && gain + 2 > rank) {
                rank = gain + 2;
                runaway = open[k];
            }
        }
        box.narrow(List.of(sum(used, lp.prices, scales)));
    }

    /**
     * Writes the open items' weights, in the direction of their open ends, and returns the factor that it scaled them
     * by.
     */
    private BigDecimal fill(long[] row, Side side, int[] column) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int k = 0; k < side.items().length; k++) {
            largest = column[side.items()[k]] >= 0 ? largest.max(side.weights()[k].abs()) : largest;
        }
        BigDecimal scale = BigDecimal.valueOf(LP_UNITS).divide(largest, MathContext.DECIMAL64);
        for (int k = 0; k < side.items().length; k++) {
            int item = side.items()[k];
            if (column[item] >= 0) {
                row[column[item]] =
                        side.weights()[k].multiply(scale).longValue() * (box.most[item] == UNLIMITED ? 1 : -1);
            }
        }
        return scale;
    }

    private Side sum(List<Side> used, double[] prices, BigDecimal[] scales) {
        BigDecimal[] weights = new BigDecimal[profits.length];
        Arrays.fill(weights, BigDecimal.ZERO);
        BigDecimal limit = BigDecimal.ZERO;
        for (int row = 0; row < prices.length; row++) {
            Side side = used.get(row);
            BigDecimal price = BigDecimal.valueOf(prices[row]).multiply(scales[row]);
            limit = limit.add(price.multiply(side.limit()));
            for (int k = 0; k < side.items().length; k++) {
                weights[side.items()[k]] = weights[side.items()[k]].add(price.multiply(side.weights()[k]));
            }
        }
        return Side.dense(weights, limit);
    }

    /** As if every item were taken often enough to meet the most demanding side alone, and all at a loss. */
    private BigDecimal veryPoorProfit() {
        BigDecimal quantity = BigDecimal.ONE;
        BigDecimal spread = BigDecimal.ONE;
        for (Side side : sides) {
            BigDecimal lightest = Arrays.stream(side.weights())
                    .map(BigDecimal::abs)
                    .min(Comparator.naturalOrder())
                    .orElse(BigDecimal.ONE);
            BigDecimal heaviest =
                    Arrays.stream(side.weights()).map(BigDecimal::abs).reduce(lightest, BigDecimal::max);
            quantity = quantity.max(side.limit().abs().divide(lightest, 0, RoundingMode.CEILING));
            spread = spread.max(heaviest.divide(lightest, 0, RoundingMode.CEILING));
        }
        BigDecimal loss = BigDecimal.ZERO;
        for (int item = 0; item < profits.length; item++) {
            long fixed = Math.max(0, Math.max(box.least[item], -box.most[item]));
            loss = loss.add(profits[item].abs().multiply(quantity.max(spread).add(BigDecimal.valueOf(fixed))));
        }
        return loss.multiply(BigDecimal.valueOf(CAUTION)).negate();
    }
}
