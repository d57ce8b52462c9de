package dev.haversack.exact.mip;

import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.structure.OppositeRows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of an LP: an inequality, and perhaps a second that limits the same sum from below. */
final class LpRow {
    /** The powers of two between which scaled weights are kept. HiGHS drops those below 1e-12 and refuses 1e15. */
    private static final int LEAST_EXPONENT = -20;

    private static final int GREATEST_EXPONENT = 45;

    final Inequality upper;
    final boolean removable;

    /** The power of two by which the LP solver's copy is multiplied. */
    final double scale;

    @Nullable
    Inequality lower;

    /** In the problem's units. It is negative where it belongs to the lower side. */
    double price;

    /** The number of solves since it last had a price. */
    int idle;

    LpRow(Inequality upper, boolean removable) {
        this.upper = upper;
        this.removable = removable;
        this.scale = scaleFor(upper);
    }

    @SuppressWarnings("ReferenceEquality") // A record's own equals costs a fresh JVM 10 ms to link.
    boolean isUpper(Inequality side) {
        return side == upper;
    }

    /** Brings the largest weight to about 1, unless the smallest would then be so small that HiGHS loses it. */
    private static double scaleFor(Inequality inequality) {
        long smallestWeight = Long.MAX_VALUE;
        for (long weight : inequality.weights()) {
            smallestWeight = weight == 0 ? smallestWeight : Math.min(smallestWeight, Math.abs(weight));
        }
        int largest = Math.max(0, Math.getExponent((double) inequality.largestWeight()));
        int smallest = Math.getExponent((double) smallestWeight);
        return Math.scalb(
                1.0, -Math.clamp(smallest - LEAST_EXPONENT, Math.max(0, largest - GREATEST_EXPONENT), largest));
    }

    /** Joins opposite inequalities, since a simplex handles one row with two sides far better than two rows. */
    static List<LpRow> paired(List<Inequality> inequalities, int columns) {
        int[] opposite = OppositeRows.find(IntegerProgram.byRow(inequalities, columns));
        List<LpRow> rows = new ArrayList<>();
        for (int row = 0; row < opposite.length; row++) {
            if (opposite[row] == OppositeRows.NONE || opposite[row] > row) {
                rows.add(new LpRow(inequalities.get(row), false));
                rows.getLast().lower = opposite[row] > row ? inequalities.get(opposite[row]) : null;
            }
        }
        return rows;
    }

    static LinearSolver.Rows scaled(List<LpRow> rows) {
        int[] starts = new int[rows.size() + 1];
        for (int k = 0; k < rows.size(); k++) {
            starts[k + 1] = starts[k] + rows.get(k).upper.size();
        }
        int entries = starts[rows.size()];
        LinearSolver.Rows scaled = new LinearSolver.Rows(
                new double[rows.size()], new double[rows.size()], starts, new int[entries], new double[entries]);
        for (int k = 0; k < rows.size(); k++) {
            LpRow row = rows.get(k);
            scaled.lower()[k] = row.lower == null ? Double.NEGATIVE_INFINITY : -row.scale * (double) row.lower.rhs();
            scaled.upper()[k] = row.scale * (double) row.upper.rhs();
            for (int term = 0; term < row.upper.size(); term++) {
                scaled.columns()[starts[k] + term] = row.upper.columns()[term];
                scaled.weights()[starts[k] + term] =
                        row.scale * (double) row.upper.weights()[term];
            }
        }
        return scaled;
    }

    boolean isEquality() {
        return lower != null && lower.rhs() == -upper.rhs();
    }

    /** The side that leaves the point less room. */
    Inequality tighterSide(double[] values) {
        if (lower == null) {
            return upper;
        }
        double load = upper.loadAt(values);
        return (double) upper.rhs() - load <= (double) lower.rhs() + load ? upper : lower;
    }
}
