package dev.haversack.search.join;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.model.Order;
import dev.haversack.relaxation.SmoothPrices;
import dev.haversack.structure.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** One round's base selection and its cheap flips, dealt at random to four quarters. A group's flips stay together. */
final class Deal {
    static final int MOST_FLIPS = 64 * FlipSpace.QUARTERS;

    /** In temperatures. Dearer flips are in too few good selections to be worth listing. */
    private static final double MAX_FLIP_COST = 10;

    /**
     * One item enters and one leaves; either may be {@link Groups#NONE}.
     *
     * @param cost in temperatures
     * @param chance that a good selection makes it
     */
    record Card(int entering, int leaving, int group, int seat, double cost, double chance) {}

    final boolean[] base;

    /** By rising cost. */
    final List<Card> cards = new ArrayList<>();

    private final SplittableRandom random;
    private final Groups groups;
    private final int[] baseOf;

    Deal(SmoothPrices prices, double entropy, SplittableRandom random) {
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

    /** Gives each quarter one of every four neighbouring flips, but for those whose group has a seat already. */
    private void deal(int[] items, double[] costs) {
        int[] seatOf = new int[groups.count];
        Arrays.fill(seatOf, NONE);
        double[] odds = new double[groups.count];
        for (int rank = 0; groups.count > 0 && rank < costs.length; rank++) {
            if (groups.groupOf[items[rank]] != NONE) {
                odds[groups.groupOf[items[rank]]] += StrictMath.exp(-costs[rank]);
            }
        }
        int[] seats = {0, 1, 2, 3};
        int[] held = new int[seats.length];
        for (int rank = 0, turn = 0; rank < costs.length; rank++) {
            int item = items[rank];
            int group = groups.groupOf[item];
            int seat = group != NONE && seatOf[group] != NONE ? seatOf[group] : draw(seats, turn++ % seats.length);
            int leaving = base[item] ? item : group == NONE ? NONE : baseOf[group];
            double odd = StrictMath.exp(costs[rank]);
            if (held[seat]++ < MOST_FLIPS / seats.length) {
                double chance = 1 / (group == NONE ? 1 + odd : odd * (1 + odds[group]));
                cards.add(new Card(base[item] ? NONE : item, leaving, group, seat, costs[rank], chance));
            }
            if (group != NONE) {
                seatOf[group] = seat;
            }
        }
    }

    private int draw(int[] seats, int turn) {
        int drawn = random.nextInt(turn, seats.length);
        int seat = seats[drawn];
        seats[drawn] = seats[turn];
        seats[turn] = seat;
        return seat;
    }
}
