package dev.haversack.heuristic.join;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.exact.flips.Quarters;
import dev.haversack.lp.SmoothPrices;
import dev.haversack.problem.Order;
import dev.haversack.structure.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** One round's base selection and its cheap flips, dealt at random to four quarters. A group's flips stay together. */
final class FlipPartition {
    static final int MOST_FLIPS = 64 * FlipSpace.QUARTERS;

    /** In temperatures. Dearer flips are in too few good selections to be worth listing. */
    private static final double MAX_FLIP_COST = 10;

    /**
     * One item enters and one leaves; either may be {@link Groups#NONE}.
     *
     * @param cost in temperatures
     * @param chance that a good selection makes it
     */
    record Flip(int entering, int leaving, int group, int quarter, double cost, double chance) {}

    final boolean[] base;

    /** By rising cost. */
    final List<Flip> flips = new ArrayList<>();

    private final SplittableRandom random;
    private final Groups groups;
    private final int[] baseOf;

    FlipPartition(SmoothPrices prices, double entropy, SplittableRandom random) {
        this.random = random;
        groups = prices.choices.groups;
        base = new boolean[prices.reduced.length];
        baseOf = new int[groups.count];
        for (int group = 0; group < groups.count; group++) {
            baseOf[group] = prices.choices.baseOf(group);
        }
        double[] flipCosts = prices.choices.costs();
        int[] items = Order.rising(flipCosts);
        shuffleTies(items, flipCosts, 0.01 * prices.temperature());
        deal(items, chooseBase(prices, items, flipCosts, entropy));
    }

    /** Items that tie take turns at being the cheap ones. */
    private void shuffleTies(int[] items, double[] flipCosts, double tie) {
        for (int from = 0, to = 0; from < items.length; from = to) {
            double limit = flipCosts[items[from]] + tie;
            for (to = from + 1; to < items.length && flipCosts[items[to]] < limit; to++) {
                int other = random.nextInt(from, to + 1);
                int held = items[to];
                items[to] = items[other];
                items[other] = held;
            }
        }
    }

    /**
     * Takes the prices' base, and returns the costs of the cheap flips. Where many flips tie, they would swamp the
     * lists, so they get costs by rank, and are made or not at random.
     */
    private double[] chooseBase(SmoothPrices prices, int[] items, double[] flipCosts, double entropy) {
        double[] costs = new double[Math.min(items.length, MOST_FLIPS)];
        int cheap = 0;
        for (int rank = 0; rank < items.length; rank++) {
            int item = items[rank];
            int group = groups.groupOf[item];
            double cost = flipCosts[item] / prices.temperature();
            double costByRank = 0.5 * rank * SmoothPrices.ENTROPY_PER_ITEM / entropy;
            boolean swamped = cost < 0.5 * costByRank && costByRank > 0.5;
            if (group == NONE) {
                base[item] = swamped ? random.nextDouble() < prices.choices.chance(item) : prices.reduced[item] > 0;
            } else if (swamped
                    && baseOf[group] != NONE
                    && baseOf[group] == prices.choices.baseOf(group)
                    && random.nextDouble() < prices.choices.flipChance(item)) {
                // The flip's place in the order goes to the way back.
                items[rank] = baseOf[group];
                baseOf[group] = item == baseOf[group] ? NONE : item;
            }
            if (rank < costs.length && Math.max(cost, costByRank) < MAX_FLIP_COST) {
                costs[cheap++] = Math.max(cost, costByRank);
            }
        }
        for (int item : baseOf) {
            if (item != NONE) {
                base[item] = true;
            }
        }
        return Arrays.copyOf(costs, cheap);
    }

    /** Gives each quarter one of every four neighbouring flips, but for those whose group has its quarter already. */
    private void deal(int[] items, double[] costs) {
        int[] quarterOf = new int[groups.count];
        Arrays.fill(quarterOf, NONE);
        double[] odds = new double[groups.count];
        for (int rank = 0; groups.count > 0 && rank < costs.length; rank++) {
            if (groups.groupOf[items[rank]] != NONE) {
                odds[groups.groupOf[items[rank]]] += StrictMath.exp(-costs[rank]);
            }
        }
        Quarters quarters = new Quarters(random);
        int[] held = new int[Quarters.COUNT];
        for (int rank = 0; rank < costs.length; rank++) {
            int item = items[rank];
            int group = groups.groupOf[item];
            int quarter = group != NONE && quarterOf[group] != NONE ? quarterOf[group] : quarters.draw();
            int leaving = base[item] ? item : group == NONE ? NONE : baseOf[group];
            double odd = StrictMath.exp(costs[rank]);
            if (held[quarter]++ < MOST_FLIPS / Quarters.COUNT) {
                double chance = 1 / (group == NONE ? 1 + odd : odd * (1 + odds[group]));
                flips.add(new Flip(base[item] ? NONE : item, leaving, group, quarter, costs[rank], chance));
            }
            if (group != NONE) {
                quarterOf[group] = quarter;
            }
        }
    }
}
