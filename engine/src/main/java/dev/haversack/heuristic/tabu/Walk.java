package dev.haversack.heuristic.tabu;

import dev.haversack.kernel.Kernels;
import dev.haversack.kernel.TabuKernel;
import dev.haversack.lp.SmoothPrices;
import dev.haversack.search.OperatorContext;

/**
 * One tabu walk. Each step makes the best move that leads somewhere new, scored as profit less overload. Overload is
 * allowed, and its weight is tuned as the walk goes so that it stays just above the incumbent's profit.
 */
final class Walk {
    private static final int STEPS_BETWEEN_TUNING = 128;
    private static final double LEAST_PROFIT_WEIGHT = 0.02;

    /**
     * The share of steps that should be worth more than the incumbent. Only those can improve on it, if they ever fit.
     */
    private static final double RICH_SHARE = 0.7;

    private final OperatorContext context;
    private final Neighbourhood moves;
    private final Visited visited;
    private final boolean[] taken;
    private final boolean[] bestTaken;

    /** A scaled overload up to this may be no more than rounding. */
    private final int tolerance;

    /** Until there is an incumbent, the share of steps that should land on a selection that fits. */
    private final double feasibleShare;

    private long profit;
    private long bestProfit = Long.MIN_VALUE;
    private long hash;
    private double profitWeight;

    /** Takes over the selection to start from. */
    Walk(OperatorContext context, SmoothPrices prices, Neighbourhood moves, boolean[] start, double profitWeight) {
        this.context = context;
        this.moves = moves;
        this.profitWeight = profitWeight;
        feasibleShare = context.random.nextDouble(0.01, 0.1);
        visited = context.workspace.buffers(Visited.class, Visited::new);
        taken = start;
        bestTaken = new boolean[start.length];
        profit = context.problem.profitOf(start);
        double[] excess = new double[prices.capacity.length];
        for (int row = 0; row < excess.length; row++) {
            excess[row] = -prices.capacity[row];
        }
        for (int item = 0; item < start.length; item++) {
            if (start[item]) {
                context.structure.priced.weights.addTo(excess, item, 1);
            }
        }
        tolerance = 3 + excess.length / 8;
        moves.startAt(excess);
    }

    static long workPerStep(int rows, int side) {
        return 150 + 4L * rows + (long) side * side * (rows + 4) / 64;
    }

    double profitWeight() {
        return profitWeight;
    }

    void run(int steps) {
        visited.reset(steps);
        moves.weighProfit(profitWeight);
        long work = workPerStep(2 * moves.swaps.rowPairs, (moves.swaps.leavers + moves.swaps.enterers) / 2);
        int feasibleSteps = 0;
        int richSteps = 0;
        for (int step = 1; step <= steps && context.clock.spend(work); step++) {
            visited.add(hash);
            Kernels.TABU.use(TabuKernel.PLAIN_SLOWDOWN * work).score(moves.swaps);
            int enterer = bestNewMove();
            if (enterer < 0) {
                break;
            }
            feasibleSteps += move(moves.swaps.bestKey[enterer], enterer) ? 1 : 0;
            richSteps += profit > context.cutoff() ? 1 : 0;
            if (step % STEPS_BETWEEN_TUNING == 0) {
                tune(feasibleSteps, richSteps);
                feasibleSteps = 0;
                richSteps = 0;
            }
        }
        assert profit == context.problem.profitOf(taken);
        if (bestProfit > Long.MIN_VALUE) {
            context.elite().admit(bestTaken, bestProfit);
        }
    }

    private void tune(int feasibleSteps, int richSteps) {
        boolean tooTimid = context.hasIncumbent()
                ? richSteps < RICH_SHARE * STEPS_BETWEEN_TUNING
                : feasibleSteps > feasibleShare * STEPS_BETWEEN_TUNING;
        profitWeight = Math.clamp(profitWeight * (tooTimid ? 1.04 : 1 / 1.04), LEAST_PROFIT_WEIGHT, 1);
        moves.weighProfit(profitWeight);
    }

    /** The entering place, or -1. Moves that would beat the incumbent are tried on the way. */
    private int bestNewMove() {
        int[] keys = moves.swaps.bestKey;
        int best = -1;
        int bestScore = Integer.MAX_VALUE;
        for (int enterer = 0; enterer < moves.enteringKey.length; enterer++) {
            int score = keys[enterer] - moves.enteringKey[enterer];
            if (score < bestScore) {
                int leaver = Neighbourhood.placeOf(keys[enterer]);
                if (moves.overload(keys[enterer]) <= tolerance && profit + gain(leaver, enterer) > context.cutoff()) {
                    offer(leaver, enterer);
                }
                if (!visited.contains(hash ^ moves.leaving.hash[leaver] ^ moves.entering.hash[enterer])) {
                    bestScore = score;
                    best = enterer;
                }
            }
        }
        return best;
    }

    private long gain(int leaver, int enterer) {
        return moves.leaving.gain[leaver] + moves.entering.gain[enterer];
    }

    private void offer(int leaver, int enterer) {
        moves.toggle(leaver, enterer, taken);
        context.offer(taken);
        moves.toggle(leaver, enterer, taken);
        context.clock.spend(context.problem.weights.entries() / 2);
    }

    /** Says whether the new selection fits, as far as the scaled weights can tell. */
    private boolean move(int key, int enterer) {
        int leaver = Neighbourhood.placeOf(key);
        boolean fits = moves.overload(key) == 0;
        profit += gain(leaver, enterer);
        hash ^= moves.leaving.hash[leaver] ^ moves.entering.hash[enterer];
        moves.toggle(leaver, enterer, taken);
        moves.move(leaver, enterer);
        if (fits && profit > bestProfit) {
            bestProfit = profit;
            System.arraycopy(taken, 0, bestTaken, 0, taken.length);
        }
        return fits;
    }
}
