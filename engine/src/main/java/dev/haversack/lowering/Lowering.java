package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import dev.haversack.model.ExactProblem;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Turns a statement into a problem that maximises over 0-1 items under upper limits. A minimisation is negated, a lower
 * limit is turned round, and a quantity is split into {@link Pieces}. A plain problem passes through as it is.
 */
public final class Lowering {
    private final Statement statement;
    private final List<Side> sides;
    private final BigDecimal[] profits;

    private Lowering(Statement statement) {
        this.statement = statement;
        sides = Side.of(statement);
        profits = new BigDecimal[statement.items()];
        for (int item = 0; item < profits.length; item++) {
            BigDecimal value = statement.objective().values().get(item);
            profits[item] = statement.objective().minimises() ? value.negate() : value;
        }
    }

    /**
     * Lowers a statement.
     *
     * @param wanted how many of the best selections must survive, each as one selection of the lowered problem
     * @throws IllegalArgumentException if some quantity cannot be limited
     */
    public static Lowered lower(Statement statement, int wanted) {
        if (!statement.isPlain()) {
            return new Lowering(statement).lower(wanted);
        }
        BigDecimal[] capacities = new BigDecimal[statement.rows()];
        for (int row = 0; row < capacities.length; row++) {
            capacities[row] = Objects.requireNonNull(statement.ranges().get(row).upper());
        }
        ExactProblem exact = new ExactProblem(statement.objective().values(), statement.weights(), capacities);
        return new Lowered(statement, new Rounding(exact, new long[0], wanted), null, BigDecimal.ZERO, null);
    }

    private Lowered lower(int wanted) {
        Fence fence = new Fence(statement, sides, profits, wanted - 1);
        Box box = fence.box;
        if (box.isEmpty()) {
            Arrays.fill(box.least, 0);
            Arrays.fill(box.most, 0);
            sides.add(new Side(new int[0], new BigDecimal[0], BigDecimal.ONE.negate()));
        }
        Pieces pieces = new Pieces(box, origin(box), wanted > 1);
        addSidesAgainstOvershoot(pieces, box);
        BigDecimal offset =
                Side.dense(profits, BigDecimal.ZERO).slackAt(pieces.origin).negate();
        return new Lowered(statement, new Rounding(split(pieces), pieces.step, wanted), pieces, offset, fence.floor);
    }

    /**
     * Most of the search does best if taking no piece fits. So quantities start at their lower limits, or else those
     * that only help start at their upper ones, or else all do, whichever first meets every rule.
     */
    private long[] origin(Box box) {
        boolean[] harms = new boolean[profits.length];
        boolean[] helps = new boolean[profits.length];
        for (Side side : sides) {
            for (int k = 0; k < side.items().length; k++) {
                (side.weights()[k].signum() > 0 ? harms : helps)[side.items()[k]] = true;
            }
        }
        long[] helpful = box.least.clone();
        for (int item = 0; item < helpful.length; item++) {
            helpful[item] = helps[item] && !harms[item] ? box.most[item] : box.least[item];
        }
        for (long[] origin : List.of(box.least, helpful, box.most)) {
            if (meetsEverySide(origin)) {
                return origin;
            }
        }
        return box.least;
    }

    private boolean meetsEverySide(long[] quantities) {
        for (Side side : sides) {
            if (side.slackAt(quantities).signum() < 0) {
                return false;
            }
        }
        return true;
    }

    private void addSidesAgainstOvershoot(Pieces pieces, Box box) {
        for (int item = 0; item < profits.length; item++) {
            long reach = pieces.reach(item);
            if (Math.abs(reach) > box.most[item] - box.least[item]) {
                BigDecimal end = BigDecimal.valueOf(reach > 0 ? box.most[item] : box.least[item]);
                Side side = new Side(new int[] {item}, new BigDecimal[] {BigDecimal.ONE}, end);
                sides.add(reach > 0 ? side : side.negated());
            }
        }
    }

    private ExactProblem split(Pieces pieces) {
        List<Weights.Row> rows = new ArrayList<>();
        BigDecimal[] capacities = new BigDecimal[sides.size()];
        for (Side side : sides) {
            capacities[rows.size()] = side.slackAt(pieces.origin);
            rows.add(split(side.items(), side.weights(), pieces));
        }
        int[] everyItem = new int[profits.length];
        for (int item = 0; item < everyItem.length; item++) {
            everyItem[item] = item;
        }
        return new ExactProblem(
                split(everyItem, profits, pieces).values(), Weights.ofRows(rows, pieces.count()), capacities);
    }

    private static Weights.Row split(int[] items, BigDecimal[] values, Pieces pieces) {
        int size = 0;
        for (int item : items) {
            size += pieces.first[item + 1] - pieces.first[item];
        }
        int[] members = new int[size];
        BigDecimal[] split = new BigDecimal[size];
        for (int k = 0, next = 0; k < items.length; k++) {
            for (int piece = pieces.first[items[k]]; piece < pieces.first[items[k] + 1]; piece++, next++) {
                members[next] = piece;
                split[next] = pieces.step[piece] == 1
                        ? values[k]
                        : values[k].multiply(BigDecimal.valueOf(pieces.step[piece]));
            }
        }
        return new Weights.Row(members, Amounts.of(split));
    }
}
