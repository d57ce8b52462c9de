package dev.haversack.lowering;

import dev.haversack.problem.Matrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One limit of a row, turned so that it reads {@code Σ weights[k] · x[items[k]] ≤ rhs}. No weight is zero. */
@SuppressWarnings("ArrayRecordComponent")
record Side(int[] items, BigDecimal[] weights, BigDecimal rhs) {
    /** In the order of the rows, an upper limit before a lower one. */
    static List<Side> of(UserModel model) {
        Matrix byRow = model.weights().matrix.entriesByRow();
        List<Side> sides = new ArrayList<>();
        for (int row = 0; row < model.rows(); row++) {
            int[] items = Arrays.copyOfRange(byRow.row, byRow.start[row], byRow.start[row + 1]);
            BigDecimal[] weights = new BigDecimal[items.length];
            for (int k = 0; k < items.length; k++) {
                weights[k] = model.weights().at((int) byRow.weight[byRow.start[row] + k]);
            }
            Range range = model.ranges().get(row);
            if (range.upper() != null) {
                sides.add(new Side(items, weights, range.upper()));
            }
            if (range.lower() != null) {
                sides.add(new Side(items, weights, range.lower()).negated());
            }
        }
        return sides;
    }

    /** From a weight for every item. */
    static Side dense(BigDecimal[] weights, BigDecimal rhs) {
        int[] items = IntStream.range(0, weights.length)
                .filter(item -> weights[item].signum() != 0)
                .toArray();
        return new Side(
                items, Arrays.stream(items).mapToObj(item -> weights[item]).toArray(BigDecimal[]::new), rhs);
    }

    static Side atMost(int item, long quantity) {
        return new Side(new int[] {item}, new BigDecimal[] {BigDecimal.ONE}, BigDecimal.valueOf(quantity));
    }

    boolean isOppositeOf(Side other) {
        boolean opposite = Arrays.equals(items, other.items);
        for (int k = 0; opposite && k < weights.length; k++) {
            opposite = weights[k].add(other.weights[k]).signum() == 0;
        }
        return opposite;
    }

    Side negated() {
        BigDecimal[] negated = new BigDecimal[weights.length];
        for (int k = 0; k < negated.length; k++) {
            negated[k] = weights[k].negate();
        }
        return new Side(items, negated, rhs.negate());
    }

    BigDecimal slackAt(long[] quantities) {
        BigDecimal slack = rhs;
        for (int k = 0; k < items.length; k++) {
            if (quantities[items[k]] != 0) {
                slack = slack.subtract(weights[k].multiply(BigDecimal.valueOf(quantities[items[k]])));
            }
        }
        return slack;
    }
}
