package dev.haversack.heuristic.tabu;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Order;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search by swaps, or by exchanges within groups. Each walk starts from the prices' selection with noise, or from
 * a member of the island's population, and moves on the doubtful items only. It leads the portfolio when there are too
 * many rows for the join.
 */
public final class Tabu extends Operator {
    private static final int MAX_ROWS = 1024;

    /** The prices keep a dense copy of the weights. */
    private static final long MAX_WEIGHTS = 1 << 22;

    private static final int MIN_ITEMS = 24;

    /** Below this weight, it waits until its prices are a small part of its share. */
    private static final double MINOR = 0.1;

    /** The places on each side of a walk. Wider ones do much worse, because the walk drifts to costly flips. */
    private static final int SIDE = 28;

    private static final int GROUP_SIDE = 48;

    private static final int FIRST_STEPS = 200;
    private static final int MOST_STEPS = 5000;

    /** Of the prices that order the items; the fractional items of the LP add a little for each row. */
    private static final double ENTROPY = 28;

    /** On each reduced profit at a start, in temperatures. */
    private static final double NOISE = 0.5;

    private static final double SHARE_FROM_POPULATION = 0.3;

    private final int rows;
    private final boolean minor;
    private @Nullable SmoothPrices prices;
    private int steps;
    private double profitWeight = 0.2;

    public Tabu(OperatorContext context, double weight) {
        super(context);
        minor = weight < MINOR;
        rows = context.structure.priced.rows;
        // Short walks all find the same selections, so they are left to the first islands.
        steps = FIRST_STEPS << Math.min(context.island / 2, 3);
    }

    @Override
    public double demand() {
        boolean tooLarge = rows > MAX_ROWS || (long) context.problem.items * rows > MAX_WEIGHTS;
        return tooLarge || rows < 2 || context.problem.items < MIN_ITEMS ? 0 : 1;
    }

    @Override
    public long leastStep() {
        long start = prices == null && minor ? SmoothPrices.workToStart(context.structure.priced) : 0;
        return start + steps * Walk.workPerStep(rows, side()) / 2;
    }

    @Override
    public void step() {
        if (prices == null) {
            prices = new SmoothPrices(context.structure, context.lp);
        }
        prices.fit(ENTROPY + rows * 0.3, context.cutoff(), context.clock);
        if (!context.clock.spend(150L * context.problem.items + 1000L * rows)) {
            return;
        }
        boolean fromPopulation = context.hasIncumbent() && context.random.nextDouble() < SHARE_FROM_POPULATION;
        Walk walk = context.structure.groups.count > 0
                ? walkOverGroups(prices, fromPopulation)
                : walkOverItems(prices, fromPopulation);
        if (walk != null) {
            walk.run(steps);
            profitWeight = walk.profitWeight();
        }
        steps = Math.min(MOST_STEPS, steps * 3 / 2);
    }

    /** The places on each side of a walk. An LP solution has about one fractional item a row. */
    private int side() {
        int side = context.structure.groups.count > 0 ? GROUP_SIDE : SIDE;
        return rows <= 40 ? side : rows <= 80 ? side + 16 : side + 32;
    }

    private @Nullable Walk walkOverGroups(SmoothPrices smooth, boolean fromPopulation) {
        double[] liking = new double[context.problem.items];
        for (int item = 0; item < liking.length; item++) {
            liking[item] = smooth.reduced[item] + NOISE * smooth.temperature() * context.logisticNoise();
        }
        GroupStart start =
                new GroupStart(smooth, liking, fromPopulation ? context.elite().pick(context.random) : null);
        Exchanges moves = start.exchanges(context.problem.profit, side());
        return moves == null ? null : new Walk(context, smooth, moves, start.taken, profitWeight);
    }

    private @Nullable Walk walkOverItems(SmoothPrices smooth, boolean fromPopulation) {
        double[] reluctance = new double[context.problem.items];
        int count = fromPopulation ? fromPopulation(smooth, reluctance) : fromPrices(smooth, reluctance);
        if (count <= 0 || count >= reluctance.length) {
            return null;
        }
        int[] order = Order.rising(reluctance);
        boolean[] taken = new boolean[order.length];
        for (int rank = 0; rank < count; rank++) {
            taken[order[rank]] = true;
        }
        int[] inside = Arrays.copyOfRange(order, Math.max(0, count - side()), count);
        int[] outside = Arrays.copyOfRange(order, count, Math.min(order.length, count + side()));
        return new Walk(
                context, smooth, ItemSwaps.of(smooth, context.problem.profit, inside, outside), taken, profitWeight);
    }

    /** Fills in keys that put the items to take first, and returns how many to take. */
    private int fromPrices(SmoothPrices smooth, double[] reluctance) {
        // A quiet run strays further from the prices, in the number of items above all. So do the later islands.
        int pair = context.island / 2;
        double variety = 1 + context.random.nextDouble() * (1 - 1 / (context.staleness() + pair));
        double count = 0.35 * variety * context.logisticNoise();
        for (int item = 0; item < reluctance.length; item++) {
            reluctance[item] =
                    -smooth.reduced[item] + NOISE * Math.sqrt(variety) * smooth.temperature() * context.logisticNoise();
            count += smooth.choices.chance(item);
        }
        return (int) Math.round(count);
    }

    private int fromPopulation(SmoothPrices smooth, double[] reluctance) {
        float[] member = context.elite().pick(context.random);
        fromPrices(smooth, reluctance);
        int count = 0;
        for (int item = 0; item < reluctance.length; item++) {
            boolean taken = member[item] > 0.5f;
            // Items that go against their prices land next to the break item, where the walk can move them.
            reluctance[item] = taken ? Math.min(reluctance[item], 0) - 1e-3 : Math.max(reluctance[item], 0) + 1e-3;
            count += taken ? 1 : 0;
        }
        return count;
    }
}
