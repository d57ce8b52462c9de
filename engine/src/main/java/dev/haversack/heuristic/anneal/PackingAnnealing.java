package dev.haversack.heuristic.anneal;

import dev.haversack.problem.Problem;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for many sparse rows, such as auctions, where one item can displace several. A move adds an item
 * and evicts what is in its way, so the selection always fits. The loss that a move may cause is drawn first, which
 * lets most moves be turned down after a few rows. Each cooling is longer than the last.
 */
public final class PackingAnnealing extends Operator {
    private static final int MIN_ROWS = 8;
    private static final long SLICE = 2 * Budget.WORK_UNIT;
    private static final int MOVES_PER_REPORT = 256;
    private static final int FIRST_SWEEPS = 50;
    private static final int MOST_SWEEPS = 5000;

    /** Temperatures, as parts of the mean profit of the incumbent's items. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.14;

    private static final int QUANTILES = 4096;

    /** Evenly spaced quantiles of the exponential distribution, in place of a logarithm for each move. */
    private double[] losses = new double[0];

    private final boolean suits;
    private @Nullable Packing packing;
    private double sweeps = FIRST_SWEEPS;
    private double temperature;
    private double lastTemperature;
    private double cooling;
    private int item;

    public PackingAnnealing(OperatorContext context) {
        super(context);
        Problem problem = context.problem;
        suits = problem.rows >= MIN_ROWS
                && problem.items > 0
                && context.structure.scattered
                && context.structure.onlyCapacities;
    }

    @Override
    public double weight() {
        return suits ? 1 : 0;
    }

    @Override
    public long leastStep() {
        return SLICE / 2;
    }

    @Override
    public void step() {
        if (packing == null) {
            packing = new Packing(context.problem);
            losses = new double[QUANTILES];
            for (int k = 0; k < QUANTILES; k++) {
                losses[k] = -StrictMath.log((k + 0.5) / QUANTILES);
            }
        }
        long end = context.clock.spent() + SLICE;
        do {
            if (temperature <= lastTemperature) {
                reheat(packing);
            }
            for (int move = 0; move < MOVES_PER_REPORT && packing.work() < SLICE / 4; move++) {
                tryNextItem(packing);
            }
            temperature *= cooling;
        } while (context.clock.spend(10L * MOVES_PER_REPORT + 2 * packing.takeWork()) && context.clock.spent() < end);
        assert packing.isConsistent();
    }

    private void tryNextItem(Packing current) {
        item = item + 1 < current.taken.length ? item + 1 : 0;
        if (current.taken[item]) {
            return;
        }
        double loss = temperature * losses[context.random.nextInt(QUANTILES)];
        if (current.addIfLossAtMost(item, (long) loss) && current.profit > context.cutoff()) {
            context.offer(current.taken);
            context.clock.spend(current.taken.length + 2L * context.problem.rows);
        }
    }

    /** Starts again from the incumbent, at a random heat: a mild one polishes it, and a strong one forgets it. */
    private void reheat(Packing current) {
        current.reset(context.incumbent());
        int count = 0;
        for (boolean taken : current.taken) {
            count += taken ? 1 : 0;
        }
        double meanProfit = Math.max((double) current.profit / Math.max(count, 1), 1);
        double mildness = context.random.nextBoolean() ? 1 : StrictMath.pow(0.1, context.random.nextDouble());
        temperature = HOT * mildness * meanProfit;
        lastTemperature = COLD * mildness * meanProfit;
        cooling = StrictMath.pow(COLD / HOT, MOVES_PER_REPORT / (sweeps * current.taken.length));
        sweeps = Math.min(sweeps * 1.5, MOST_SWEEPS);
    }
}
