package dev.haversack.search.tabu;

import dev.haversack.kernel.Kernels;
import dev.haversack.relaxation.SmoothPrices;
import dev.haversack.search.Search;
import java.util.Arrays;

/**
 * One tabu walk with a fixed number of items. Each step makes the best swap that leads somewhere new, scored as profit
 * less overload. Overload is allowed, and its weight is tuned as the walk goes so that it keeps touching feasibility.
 */
final class Walk {
    private static final int SIDE = 28;
    private static final int STEPS_BETWEEN_TUNING = 128;

    private final Search search;
    private final double[][] weights;
    private final long[] profits;
    private final Core core;
    private final Visited visited;
    private final boolean[] taken;
    private final long[] itemHash;
    private final double[] excess;
    private final boolean[] bestTaken;
    /** The share of steps that should land on a selection that fits. Few items favour more, and many favour fewer. */
    private final double feasibleShare;

    private long profit;
    private long bestProfit = Long.MIN_VALUE;
    private long hash;
    private double profitWeight;

    /** Starts with the first {@code count} items of {@code order} taken. */
    Walk(Search search, SmoothPrices prices, int[] order, int count, double profitWeight) {
        this.search = search;
        this.profitWeight = profitWeight;
        feasibleShare = search.random.nextDouble(0.01, 0.1);
        weights = prices.weights;
        profits = search.problem.profit;
        visited = search.context.workspace.buffers(Visited.class, Visited::new);
        taken = new boolean[order.length];
        bestTaken = new boolean[order.length];
        excess = new double[search.problem.rows];
        Arrays.setAll(excess, row -> (double) -search.problem.capacity[row]);
        for (int rank = 0; rank < count; rank++) {
            taken[order[rank]] = true;
            profit += profits[order[rank]];
            search.problem.weights.addTo(excess, order[rank], 1);
        }
        int from = Math.max(0, count - side(excess.length));
        int to = Math.min(order.length, count + side(excess.length));
        itemHash = new long[order.length];
        for (int rank = from; rank < to; rank++) {
            itemHash[order[rank]] = search.random.nextLong();
        }
        core = new Core(prices, profits, Arrays.copyOfRange(order, from, count), Arrays.copyOfRange(order, count, to));
    }

    /** The items on each side of the cut that a walk may move. An LP solution has about one fractional item a row. */
    private static int side(int rows) {
        return rows <= 40 ? SIDE : rows <= 80 ? SIDE + 16 : SIDE + 32;
    }

    static long workPerStep(int rows) {
        return 300 + 12L * rows + (long) side(rows) * side(rows) * (rows + 4) / 64;
    }

    double profitWeight() {
        return profitWeight;
    }

    void run(int steps) {
        visited.reset(steps);
        core.weighProfit(profitWeight);
        long work = workPerStep(excess.length);
        int feasibleSteps = 0;
        for (int step = 1; step <= steps && search.pace.spend(work); step++) {
            visited.add(hash);
            core.setExcess(excess);
            Kernels.TABU.use(work).score(core.swaps);
            int enterer = bestNewSwap();
            if (enterer < 0) {
                break;
            }
            feasibleSteps += swap(Core.placeOf(core.swaps.bestKey[enterer]), enterer) ? 1 : 0;
            if (step % STEPS_BETWEEN_TUNING == 0) {
                tune(feasibleSteps);
                feasibleSteps = 0;
            }
        }
        if (bestProfit > Long.MIN_VALUE) {
            search.elite().admit(bestTaken, bestProfit);
        }
    }

    private void tune(int feasibleSteps) {
        boolean tooTimid = feasibleSteps > feasibleShare * STEPS_BETWEEN_TUNING;
        profitWeight = Math.clamp(profitWeight * (tooTimid ? 1.04 : 1 / 1.04), 0.02, 1);
        core.weighProfit(profitWeight);
    }

    /** The place of the entering item, or -1. Swaps that would beat the incumbent are tried on the way. */
    private int bestNewSwap() {
        long needed = search.cutoff() - profit;
        int[] keys = core.swaps.bestKey;
        int best = -1;
        int bestScore = Integer.MAX_VALUE;
        for (int enterer = 0; enterer < core.outside.length; enterer++) {
            int score = keys[enterer] - core.enteringKey[enterer];
            if (score < bestScore) {
                int leaving = core.inside[Core.placeOf(keys[enterer])];
                int entering = core.outside[enterer];
                if (core.nearlyFits(keys[enterer]) && profits[entering] - profits[leaving] > needed) {
                    offerSwap(leaving, entering);
                }
                if (!visited.contains(hash ^ itemHash[leaving] ^ itemHash[entering])) {
                    bestScore = score;
                    best = enterer;
                }
            }
        }
        return best;
    }

    private void offerSwap(int leaving, int entering) {
        for (int row = 0; row < excess.length; row++) {
            if (excess[row] + weights[entering][row] - weights[leaving][row] > 0) {
                return;
            }
        }
        taken[leaving] = false;
        taken[entering] = true;
        search.offer(taken);
        search.pace.spend(search.problem.weights.entries());
        taken[leaving] = true;
        taken[entering] = false;
    }

    /** Says whether the new selection fits, as far as doubles can tell. */
    private boolean swap(int leaver, int enterer) {
        int leaving = core.inside[leaver];
        int entering = core.outside[enterer];
        core.swap(leaver, enterer);
        taken[leaving] = false;
        taken[entering] = true;
        hash ^= itemHash[leaving] ^ itemHash[entering];
        profit += profits[entering] - profits[leaving];
        double[] added = weights[entering];
        double[] removed = weights[leaving];
        double overload = 0;
        for (int row = 0; row < excess.length; row++) {
            excess[row] += added[row] - removed[row];
            overload += excess[row] + Math.abs(excess[row]);
        }
        if (overload == 0 && profit > bestProfit) {
            bestProfit = profit;
            System.arraycopy(taken, 0, bestTaken, 0, taken.length);
        }
        return overload == 0;
    }
}
