package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import dev.haversack.model.ExactProblem;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes sides over bounded quantities as rows over their 0-1 {@link Pieces}. */
final class Expansion {
    private final List<Side> sides;
    private final BigDecimal[] profits;
    private final VariableBounds box;
    private final int wanted;

    /** Takes over the list and the bounds. */
    Expansion(List<Side> sides, BigDecimal[] profits, VariableBounds box, int wanted) {
        this.sides = sides;
        this.profits = profits;
        this.box = box;
        this.wanted = wanted;
    }

    Lowered lowered(Statement statement, @Nullable BigDecimal artificialCutoff) {
        if (box.isEmpty()) {
            Arrays.fill(box.least, 0);
            Arrays.fill(box.most, 0);
            sides.add(new Side(new int[0], new BigDecimal[0], BigDecimal.ONE.negate()));
        }
        Pieces pieces = new Pieces(box, origin(), wanted > 1);
        addSidesAgainstOvershoot(pieces);
        BigDecimal offset =
                Side.dense(profits, BigDecimal.ZERO).slackAt(pieces.origin).negate();
        return new Lowered(
                statement, new Rounding(split(pieces), pieces.step, wanted), pieces, offset, artificialCutoff);
    }

    /**
     * Most of the search does best if taking no piece fits. So quantities start at their lower limits, or else those
     * that only help start at their upper ones, or else all do, whichever first meets every rule.
     */
    private long[] origin() {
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

    private void addSidesAgainstOvershoot(Pieces pieces) {
        for (int item = 0; item < profits.length; item++) {
            long reach = pieces.reach(item);
            if (Math.abs(reach) > box.most[item] - box.least[item]) {
                Side side = Side.atMost(item, box.end(item, Long.signum(reach)));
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
