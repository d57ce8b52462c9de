package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.ExactProblem;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes sides over bounded quantities as rows over their 0-1 {@link BinaryExpansion}. */
final class RowExpansion {
    private final List<Side> sides;
    private final BigDecimal[] profits;
    private final VariableBounds box;
    private final int wanted;

    /** Takes over the list and the bounds. */
    RowExpansion(List<Side> sides, BigDecimal[] profits, VariableBounds box, int wanted) {
        this.sides = sides;
        this.profits = profits;
        this.box = box;
        this.wanted = wanted;
    }

    Lowered lowered(UserModel model, @Nullable BigDecimal artificialCutoff) {
        if (box.isEmpty()) {
            Arrays.fill(box.lower, 0);
            Arrays.fill(box.upper, 0);
            sides.add(new Side(new int[0], new BigDecimal[0], BigDecimal.ONE.negate()));
        }
        BinaryExpansion expansion = new BinaryExpansion(box, origin(), wanted > 1);
        addSidesAgainstOvershoot(expansion);
        BigDecimal offset =
                Side.dense(profits, BigDecimal.ZERO).slackAt(expansion.origin).negate();
        return new Lowered(
                model,
                new IntegerScaling(split(expansion), expansion.step, wanted),
                expansion,
                offset,
                artificialCutoff);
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
        long[] helpful = box.lower.clone();
        for (int item = 0; item < helpful.length; item++) {
            helpful[item] = helps[item] && !harms[item] ? box.upper[item] : box.lower[item];
        }
        for (long[] origin : List.of(box.lower, helpful, box.upper)) {
            if (meetsEverySide(origin)) {
                return origin;
            }
        }
        return box.lower;
    }

    private boolean meetsEverySide(long[] quantities) {
        for (Side side : sides) {
            if (side.slackAt(quantities).signum() < 0) {
                return false;
            }
        }
        return true;
    }

    private void addSidesAgainstOvershoot(BinaryExpansion expansion) {
        for (int item = 0; item < profits.length; item++) {
            long reach = expansion.reach(item);
            if (Math.abs(reach) > box.upper[item] - box.lower[item]) {
                Side side = Side.atMost(item, box.end(item, Long.signum(reach)));
                sides.add(reach > 0 ? side : side.negated());
            }
        }
    }

    private ExactProblem split(BinaryExpansion expansion) {
        List<Weights.Row> rows = new ArrayList<>();
        BigDecimal[] capacities = new BigDecimal[sides.size()];
        for (Side side : sides) {
            capacities[rows.size()] = side.slackAt(expansion.origin);
            rows.add(split(side.items(), side.weights(), expansion));
        }
        int[] everyItem = new int[profits.length];
        for (int item = 0; item < everyItem.length; item++) {
            everyItem[item] = item;
        }
        return new ExactProblem(
                split(everyItem, profits, expansion).values(), Weights.ofRows(rows, expansion.count()), capacities);
    }

    private static Weights.Row split(int[] items, BigDecimal[] values, BinaryExpansion expansion) {
        int size = 0;
        for (int item : items) {
            size += expansion.first[item + 1] - expansion.first[item];
        }
        int[] members = new int[size];
        BigDecimal[] split = new BigDecimal[size];
        for (int k = 0, next = 0; k < items.length; k++) {
            for (int piece = expansion.first[items[k]]; piece < expansion.first[items[k] + 1]; piece++, next++) {
                members[next] = piece;
                split[next] = expansion.step[piece] == 1
                        ? values[k]
                        : values[k].multiply(BigDecimal.valueOf(expansion.step[piece]));
            }
        }
        return new Weights.Row(members, Amounts.of(split));
    }
}
