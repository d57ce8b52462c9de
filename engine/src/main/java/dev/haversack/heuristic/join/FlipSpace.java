package dev.haversack.heuristic.join;

import dev.haversack.exact.flips.Quarters;
import dev.haversack.heuristic.join.FlipPartition.Flip;
import dev.haversack.lp.Cholesky;
import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.Groups;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One round's view of the problem: a base selection, and the flips away from it, dealt at random to four quarters.
 *
 * <p>A flip is described twice in 16-bit lanes, whatever the size of the weights. Its <i>position</i> is its change of
 * load, whitened so that the flips of half a good selection sum to a round cloud about the origin. Its <i>load</i> is
 * the same change row by row, with the most selective rows first.
 */
final class FlipSpace {
    static final int QUARTERS = Quarters.COUNT;

    /** A level, the step in which loads are matched, is 2 to this power in load lanes. */
    static final int LEVEL_BITS = 5;

    /** Keeps a quarter's lanes positive. Four quarters fit when their load lanes sum to less than four times this. */
    static final int LANE_BIAS = 1 << 13;

    /** Records further out than this squared distance are dropped, which keeps every dot product within its lane. */
    static final int MAX_NORM = 8000;

    /** The levels of a row together cover this many standard deviations of a half's load. */
    private static final double SPAN = 3.3;

    /** The flips of one quarter by rising cost, and where its records start from. */
    static final class Quarter {
        final List<LaneFlip> flips = new ArrayList<>();
        int[] position = new int[0];
        int[] load = new int[0];
    }

    @SuppressWarnings("ArrayRecordComponent")
    record LaneFlip(Flip flip, long profit, int[] position, int[] load) {
        void applyTo(boolean[] taken) {
            if (flip.entering() != Groups.NONE) {
                taken[flip.entering()] = true;
            }
            if (flip.leaving() != Groups.NONE) {
                taken[flip.leaving()] = false;
            }
        }

        boolean excludes(LaneFlip other) {
            return flip.group() != Groups.NONE && flip.group() == other.flip.group();
        }
    }

    final int rows;
    final int levelCount;
    final boolean[] base;
    final Quarter[] quarters = new Quarter[QUARTERS];

    /** The squared length in position lanes of one standard deviation, which is also the energy of one unit of cost. */
    final double unit;

    /** For each load lane, the expected slack in levels. */
    final double[] slackLevels;

    /** As the prices stood at the deal. */
    final double temperature;

    final double typicalProfit;

    /** In temperatures: no better selection's flips cost more. */
    final double costLimit;

    private final SmoothPrices prices;
    private final double[] slack;
    private final double[][] spread;
    private final double[] whitened;
    private final double[] loadScale;
    private final int[] rowOfLane;

    FlipSpace(OperatorContext context, SmoothPrices prices, double entropy) {
        this.prices = prices;
        temperature = prices.temperature();
        typicalProfit = prices.typicalProfit();
        costLimit = prices.room(context.cutoff()) / temperature;
        rows = prices.prices.length;
        levelCount = rows <= 5 ? 256 : rows <= 8 ? 128 : rows <= 16 ? 64 : 32;
        unit = Math.min(300, MAX_NORM / (1.5 * rows + 6));

        whitened = new double[rows];
        slack = new double[rows];
        Arrays.setAll(slack, row -> prices.slackCost() / prices.prices[row]);

        FlipPartition deal = new FlipPartition(prices, entropy, context.random);
        base = deal.base;
        spread = halfCovariance(deal.flips);
        loadScale = new double[rows];
        double[] looseness = new double[rows];
        for (int row = 0; row < rows; row++) {
            double deviation = Math.sqrt(spread[row][row]);
            loadScale[row] = (levelCount << LEVEL_BITS) / (SPAN * deviation);
            looseness[row] = slack[row] / deviation;
        }
        rowOfLane = Order.rising(looseness);
        slackLevels = new double[rows];
        Arrays.setAll(slackLevels, lane -> looseness[rowOfLane[lane]] * levelCount / SPAN);
        Cholesky.factor(spread, Budget.UNLIMITED);
        describe(context.structure.priced, deal.flips);
    }

    /** The work of making one. */
    static long work(int items, int rows) {
        return items * (60L + rows) + Math.min(items, FlipPartition.MOST_FLIPS) * (100L + (long) rows * rows);
    }

    /** The covariance of the load of one half's flips, plus that of the slack. */
    private double[][] halfCovariance(List<Flip> flips) {
        double[][] covariance = new double[rows][rows];
        double[] change = new double[rows];
        for (Flip flip : flips) {
            prices.exchange(flip.entering(), flip.leaving(), change);
            Cholesky.addOuterProduct(covariance, change, flip.chance() * (1 - flip.chance()) / 2);
        }
        for (int row = 0; row < rows; row++) {
            covariance[row][row] += slack[row] * slack[row];
        }
        return covariance;
    }

    /** Describes each quarter's flips, and centres the quarters on a selection that just fits. */
    private void describe(Problem problem, List<Flip> flips) {
        double[][] mean = new double[QUARTERS][rows];
        double[] change = new double[rows];
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
            quarters[quarter] = new Quarter();
        }
        for (Flip flip : flips) {
            prices.exchange(flip.entering(), flip.leaving(), change);
            for (int row = 0; row < rows; row++) {
                mean[flip.quarter()][row] += flip.chance() * change[row];
            }
            long profit = profitOf(problem, flip.entering()) - profitOf(problem, flip.leaving());
            quarters[flip.quarter()].flips.add(new LaneFlip(flip, profit, position(change), load(change)));
        }
        centre(problem, mean);
    }

    private static long profitOf(Problem problem, int item) {
        return item == Groups.NONE ? 0 : problem.profit[item];
    }

    private void centre(Problem problem, double[][] mean) {
        double[] room = prices.capacity.clone();
        for (int item = 0; item < base.length; item++) {
            if (base[item]) {
                problem.weights.addTo(room, item, -1);
            }
        }
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
            double[] position = new double[rows];
            double[] load = new double[rows];
            for (int row = 0; row < rows; row++) {
                double unused = room[row] - mean[0][row] - mean[1][row] - mean[2][row] - mean[3][row];
                position[row] = -mean[quarter][row] - (unused - slack[row]) / QUARTERS;
                // One lane unit for each quarter forgives the rounding of the flips.
                load[row] = -mean[quarter][row] - unused / QUARTERS - 1 / loadScale[row];
            }
            quarters[quarter].position = position(position);
            quarters[quarter].load = load(load);
        }
    }

    private int[] position(double[] change) {
        System.arraycopy(change, 0, whitened, 0, rows);
        Cholesky.solveLower(spread, whitened);
        double scale = Math.sqrt(unit);
        int[] lanes = new int[rows];
        for (int row = 0; row < rows; row++) {
            lanes[row] = narrow(whitened[row] * scale, 250);
        }
        return lanes;
    }

    private int[] load(double[] change) {
        int[] lanes = new int[rows];
        for (int lane = 0; lane < rows; lane++) {
            lanes[lane] = narrow(change[rowOfLane[lane]] * loadScale[rowOfLane[lane]], LANE_BIAS / 2);
        }
        return lanes;
    }

    private static int narrow(double value, int limit) {
        return Math.max(-limit, Math.min(limit, (int) Math.rint(value)));
    }
}
