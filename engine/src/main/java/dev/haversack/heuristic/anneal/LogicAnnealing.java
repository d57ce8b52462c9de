package dev.haversack.heuristic.anneal;

import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for conflicts and prerequisites beside capacities. Each cooling is longer than the last, and
 * spans the temperatures at which earlier ones found their best selections.
 */
public final class LogicAnnealing extends Operator {
    private static final long SLICE = 2 * Budget.WORK_UNIT;
    private static final long TRIAL = 10 * Budget.WORK_UNIT;
    private static final int LEAST_BATCH = 256;
    private static final int FIRST_SWEEPS = 30;
    private static final int MOST_SWEEPS = 10000;

    /** A cooling runs from this many times the fruitful temperature down to as many times less. */
    private static final double FIRST_WIDTH = 8;

    private static final double LAST_WIDTH = 2;

    /** Above the temperature at which a cooling freezes, a walk is still finding its way to the best selections. */
    private static final double HEADROOM = 1.35;

    /** Of the fruitful temperature, in typical profits. */
    private static final double FIRST_GUESS = 0.1;

    private final int batch;
    private @Nullable LogicWalk walk;
    private double typicalProfit;
    private double fruitful;
    private double temperature;
    private double cooling;
    private double lastTemperature;
    private double melting;
    private double width = FIRST_WIDTH;
    private double sweeps = FIRST_SWEEPS;
    private long bestProfit;
    private double bestTemperature;
    private int item;
    private long spent;

    public LogicAnnealing(OperatorContext context) {
        super(context);
        batch = Math.max(LEAST_BATCH, context.problem.rows - context.structure.pairwiseRows());
    }

    /** Where its moves suit a problem, it is among the first to improve. */
    @Override
    public double demand() {
        return !context.hasIncumbent() ? 0 : context.improvements() > 0 ? 1 : 1 / (1 + (double) spent / TRIAL);
    }

    @Override
    public long leastStep() {
        return SLICE / 2;
    }

    @Override
    public void step() {
        LogicWalk current = walk == null ? start() : walk;
        long end = context.clock.spent() + SLICE;
        spent += SLICE;
        do {
            if (temperature <= lastTemperature) {
                reheat();
            }
            current.loads.adapt(temperature);
            runBatch(current);
            temperature *= cooling;
        } while (context.clock.spend(6L * batch + current.takeWork()) && context.clock.spent() < end);
        assert current.isConsistent();
    }

    private LogicWalk start() {
        double total = 0;
        int count = 0;
        for (long profit : context.problem.profit) {
            total += Math.abs((double) profit);
            count += profit == 0 ? 0 : 1;
        }
        typicalProfit = count == 0 ? 1 : total / count;
        fruitful = FIRST_GUESS * typicalProfit;
        bestTemperature = fruitful;
        walk = new LogicWalk(context.structure, typicalProfit);
        walk.jumpTo(context.incumbent());
        return walk;
    }

    private void runBatch(LogicWalk current) {
        Loads loads = current.loads;
        boolean[] taken = current.assignment.taken;
        for (int move = 0; move < batch; move++) {
            item = item + 1 < taken.length ? item + 1 : 0;
            if (current.tryFlip(item, temperature, context.random.nextLong())
                    && loads.fit()
                    && loads.profit > bestProfit) {
                // What a cooling inherits from the last says nothing about its own temperatures.
                bestProfit = temperature < melting ? loads.profit : bestProfit;
                bestTemperature = temperature;
                offerIfBest(current);
            }
        }
    }

    private void offerIfBest(LogicWalk current) {
        if (current.loads.profit > context.cutoff()) {
            context.offer(current.assignment.taken);
            current.loads.work +=
                    4L * context.problem.items + context.problem.rows + context.problem.weights.entries() / 4;
        }
    }

    private void reheat() {
        fruitful = Math.clamp(
                fruitful * StrictMath.pow(HEADROOM * bestTemperature / fruitful, 0.4),
                1e-3 * typicalProfit,
                typicalProfit);
        temperature = fruitful * width;
        lastTemperature = fruitful / width;
        melting = temperature / StrictMath.pow(width, 0.25);
        bestTemperature = fruitful;
        bestProfit = Long.MIN_VALUE;
        cooling = StrictMath.pow(width, -2 * batch / (sweeps * context.problem.items));
        width = Math.max(LAST_WIDTH, 0.8 * width);
        sweeps = Math.min(sweeps * 1.5, MOST_SWEEPS);
    }
}
