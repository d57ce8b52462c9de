package dev.haversack.problem;

import java.math.BigDecimal;
import java.util.Arrays;

/** A 0-1 knapsack problem in decimals of any width. Immutable. */
@SuppressWarnings("ArrayRecordComponent")
public record ExactProblem(Amounts profits, Weights weights, BigDecimal[] capacities) {
    public boolean fits(int[] items) {
        BigDecimal[] loads = weights.loads(items);
        for (int row = 0; row < loads.length; row++) {
            if (loads[row].compareTo(capacities[row]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether two items have the same profit and the same weights. */
    public boolean identical(int a, int b) {
        int[] start = weights.matrix.start;
        int[] row = weights.matrix.row;
        boolean same = profits.get(a).compareTo(profits.get(b)) == 0
                && Arrays.equals(row, start[a], start[a + 1], row, start[b], start[b + 1]);
        for (int k = 0; same && k < start[a + 1] - start[a]; k++) {
            same = weights.at(start[a] + k).compareTo(weights.at(start[b] + k)) == 0;
        }
        return same;
    }
}
