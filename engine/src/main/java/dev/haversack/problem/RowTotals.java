package dev.haversack.problem;

/**
 * For each row the sizes of the sums of its positive and of its negative weights, or {@link Long#MAX_VALUE} if they are
 * that or more. Whoever makes them fills them, and nobody writes to them afterwards.
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowTotals(long[] positive, long[] negative) {
    RowTotals(int rows) {
        this(new long[rows], new long[rows]);
    }

    public static RowTotals of(Matrix matrix) {
        RowTotals totals = new RowTotals(matrix.rows);
        for (int entry = 0; entry < matrix.entries(); entry++) {
            long[] ofItsSign = matrix.weight[entry] > 0 ? totals.positive : totals.negative;
            int row = matrix.row[entry];
            ofItsSign[row] =
                    Matrix.saturatedSum(ofItsSign[row], Math.abs(Math.max(matrix.weight[entry], -Long.MAX_VALUE)));
        }
        return totals;
    }

    /** From a whole row at once, which is several times quicker than column by column. */
    void set(int row, long[] weights) {
        long sum = 0;
        long bits = 0;
        for (long weight : weights) {
            sum += weight;
            bits |= weight;
        }
        // Small weights that are not negative cannot overflow.
        if (bits >>> Integer.SIZE == 0) {
            positive[row] = sum;
            return;
        }
        for (long weight : weights) {
            long[] ofItsSign = weight > 0 ? positive : negative;
            ofItsSign[row] = Matrix.saturatedSum(ofItsSign[row], Math.abs(Math.max(weight, -Long.MAX_VALUE)));
        }
    }

    /** As {@link Weights#sides}. */
    RowTotals sides(int[] firstSide, int[] signs) {
        RowTotals sides = new RowTotals(firstSide[positive.length]);
        for (int row = 0, side = 0; row < positive.length; row++) {
            for (; side < firstSide[row + 1]; side++) {
                sides.positive[side] = signs[side] > 0 ? positive[row] : negative[row];
                sides.negative[side] = signs[side] > 0 ? negative[row] : positive[row];
            }
        }
        return sides;
    }

    public boolean[] hasNegativeWeight() {
        boolean[] has = new boolean[negative.length];
        for (int row = 0; row < has.length; row++) {
            has[row] = negative[row] > 0;
        }
        return has;
    }
}
