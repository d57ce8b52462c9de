package dev.haversack.search.join;

import dev.haversack.model.Budget;
import dev.haversack.model.Order;
import dev.haversack.relaxation.Cholesky;
import dev.haversack.relaxation.SmoothPrices;
import dev.haversack.search.Search;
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
    static final int QUARTERS = 4;

    /** A level, the step in which loads are matched, is 2 to this power in load lanes. */
    static final int LEVEL_BITS = 5;

    /** Keeps a quarter's lanes positive. Four quarters fit when their load lanes sum to less than four times this. */
    static final int LANE_BIAS = 1 << 13;

    /** Records further out than this squared distance are dropped, which keeps every dot product within its lane. */
    static final int MAX_NORM = 8000;

    private static final int MAX_FLIPS = 64 * QUARTERS;

    /** In temperatures. Dearer flips are in too few good selections to be worth listing. */
    private static final double MAX_FLIP_COST = 10;

    /** The levels of a row together cover this many standard deviations of a half's load. */
    private static final double SPAN = 4;

    /** The flips of one quarter by rising cost, and where its records start from. */
    static final class Quarter {
        final List<Flip> flips = new ArrayList<>();
        int[] position = new int[0];
        int[] load = new int[0];
    }

    /** The cost is in units of the temperature. */
    @SuppressWarnings("ArrayRecordComponent")
    record Flip(int item, double cost, long profit, int[] position, int[] load) {}

    final int rows;
    final int levelCount;
    final boolean[] base;
    final Quarter[] quarters = new Quarter[QUARTERS];

    /** The squared length in position lanes of one standard deviation, which is also the energy of one unit of cost. */
    final double unit;

    /** For each load lane, the expected slack in levels. */
    final double[] slackLevels;

    private final SmoothPrices prices;
    private final double[] slack;
    private final double[][] spread;
    private final double[] loadScale;
    private final int[] rowOfLane;

    FlipSpace(Search search, SmoothPrices prices, double entropy) {
        this.prices = prices;
        rows = search.problem.rows;
        levelCount = rows <= 5 ? 256 : rows <= 8 ? 128 : rows <= 16 ? 64 : 32;
        unit = Math.min(300, MAX_NORM / (1.5 * rows + 6));
        base = new boolean[search.problem.items];
        slack = new double[rows];
        Arrays.setAll(slack, row -> prices.slackCost() / prices.prices[row]);

        int[] items = Order.bySize(prices.reduced);
        double[] costs = chooseBase(search, items, entropy);
        spread = halfCovariance(items, costs);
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
        deal(search, items, costs);
    }

    /** The work of making one. */
    static long work(int items, int rows) {
        return items * (60L + rows) + Math.min(items, MAX_FLIPS) * (100L + (long) rows * rows);
    }

    /**
     * Takes the items with a positive reduced profit, and returns the costs of the cheap flips. Where many items tie,
     * they would swamp the lists, so they get costs by rank and a random place in the base.
     */
    private double[] chooseBase(Search search, int[] items, double entropy) {
        double[] costs = new double[Math.min(items.length, MAX_FLIPS)];
        shuffleTies(search, items);
        int cheap = 0;
        for (int rank = 0; rank < items.length; rank++) {
            int item = items[rank];
            double cost = Math.abs(prices.reduced[item]) / prices.temperature();
            double costByRank = 0.5 * rank * SmoothPrices.ENTROPY_PER_ITEM / entropy;
            boolean swamped = cost < 0.5 * costByRank && costByRank > 0.5;
            base[item] = swamped ? search.random.nextDouble() < prices.chance(item) : prices.reduced[item] > 0;
            if (rank < costs.length && Math.max(cost, costByRank) < MAX_FLIP_COST) {
                costs[cheap++] = Math.max(cost, costByRank);
            }
        }
        return Arrays.copyOf(costs, cheap);
    }

    /** Items that tie take turns at being the cheap ones. */
    private void shuffleTies(Search search, int[] items) {
        double tie = 0.01 * prices.temperature();
        for (int from = 0, to = 0; from < items.length; from = to) {
            double limit = Math.abs(prices.reduced[items[from]]) + tie;
            for (to = from + 1; to < items.length && Math.abs(prices.reduced[items[to]]) < limit; to++) {
                int other = search.random.nextInt(from, to + 1);
                int held = items[to];
                items[to] = items[other];
                items[other] = held;
            }
        }
    }

    /** The covariance of the load of one half's flips, plus that of the slack. */
    private double[][] halfCovariance(int[] items, double[] costs) {
        double[][] covariance = new double[rows][rows];
        for (int rank = 0; rank < costs.length; rank++) {
            double chance = flipChance(costs[rank]);
            Cholesky.addOuterProduct(covariance, prices.weights[items[rank]], chance * (1 - chance) / 2);
        }
        for (int row = 0; row < rows; row++) {
            covariance[row][row] += slack[row] * slack[row];
        }
        return covariance;
    }

    /** Gives each quarter one of every four neighbouring flips, and centres the quarters on a selection that just fits. */
    private void deal(Search search, int[] items, double[] costs) {
        double[][] mean = new double[QUARTERS][rows];
        int[] seats = {0, 1, 2, 3};
        Arrays.setAll(quarters, _ -> new Quarter());
        for (int rank = 0; rank < costs.length; rank++) {
            int turn = rank % QUARTERS;
            int drawn = search.random.nextInt(turn, QUARTERS);
            int seat = seats[drawn];
            seats[drawn] = seats[turn];
            seats[turn] = seat;
            int item = items[rank];
            int sign = base[item] ? -1 : 1;
            double[] change = new double[rows];
            double chance = flipChance(costs[rank]);
            for (int row = 0; row < rows; row++) {
                change[row] = sign * prices.weights[item][row];
                mean[seat][row] += chance * change[row];
            }
            long profit = sign * search.problem.profit[item];
            quarters[seat].flips.add(new Flip(item, costs[rank], profit, position(change), load(change)));
        }
        centre(search, mean);
    }

    private void centre(Search search, double[][] mean) {
        double[] room = prices.capacity.clone();
        for (int item = 0; item < base.length; item++) {
            if (base[item]) {
                search.problem.weights.addTo(room, item, -1);
            }
        }
        for (int seat = 0; seat < QUARTERS; seat++) {
            double[] position = new double[rows];
            double[] load = new double[rows];
            for (int row = 0; row < rows; row++) {
                double unused = room[row] - mean[0][row] - mean[1][row] - mean[2][row] - mean[3][row];
                position[row] = -mean[seat][row] - (unused - slack[row]) / QUARTERS;
                // One lane unit for each quarter forgives the rounding of the flips.
                load[row] = -mean[seat][row] - unused / QUARTERS - 1 / loadScale[row];
            }
            quarters[seat].position = position(position);
            quarters[seat].load = load(load);
        }
    }

    private int[] position(double[] change) {
        double[] whitened = change.clone();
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

    private static double flipChance(double cost) {
        return 1 / (1 + StrictMath.exp(cost));
    }
}
