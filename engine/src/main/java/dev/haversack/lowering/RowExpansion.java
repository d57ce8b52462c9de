package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes each limit of a row over bounded quantities as an upper limit over their 0-1 {@link BinaryExpansion}. */
final class RowExpansion {
    private final UserModel linear;
    private final VariableBounds box;
    private final int wanted;

    /** Takes over the bounds. */
    RowExpansion(UserModel linear, VariableBounds box, int wanted) {
        this.linear = linear;
        this.box = box;
        this.wanted = wanted;
    }

    /** Where the items are 0-1 and best start from none, they are their own pieces. Otherwise null. */
    static @Nullable Lowered ofZeroOrOne(UserModel linear, UserModel model, int wanted) {
        if (!linear.quantities().areZeroOrOne()) {
            return null;
        }
        BigDecimal[] none = new BigDecimal[linear.rows()];
        Arrays.fill(none, BigDecimal.ZERO);
        if (!isGoodOrigin(linear, none)) {
            return null;
        }
        return new Lowered(model, split(linear, linear.weights(), none, new long[0]), null, wanted, null);
    }

    /** Whether the loads meet every row, or else miss an equality, which the other ends would hardly meet either. */
    private static boolean isGoodOrigin(UserModel model, BigDecimal[] loads) {
        boolean meets = true;
        for (int row = 0; row < loads.length; row++) {
            Range range = model.ranges().get(row);
            if (!range.holds(loads[row]) && range.isEquality()) {
                return true;
            }
            meets &= range.holds(loads[row]);
        }
        return meets;
    }

    Lowered lowered(UserModel model, @Nullable BigDecimal artificialCutoff) {
        if (box.isEmpty()) {
            Arrays.fill(box.lower, 0);
            Arrays.fill(box.upper, 0);
        }
        BinaryExpansion expansion = new BinaryExpansion(box, origin(), wanted > 1);
        UserModel fenced = withRowsForTheBox(expansion);
        Weights weights = fenced.weights().times(expansion.first, expansion.step);
        ScaledRows rows = split(fenced, weights, fenced.loadsOf(Selection.of(expansion.origin)), expansion.step);
        return new Lowered(model, rows, expansion, wanted, artificialCutoff);
    }

    /**
     * Most of the search does best if taking no piece fits. So quantities start at their lower limits, or else those
     * that only help start at their upper ones, or else all do, whichever first meets every rule.
     */
    private long[] origin() {
        if (isGoodOrigin(linear, linear.loadsOf(Selection.of(box.lower)))) {
            return box.lower;
        }
        long[] helpful = box.lower.clone();
        for (int item = 0; item < helpful.length; item++) {
            helpful[item] = onlyHelps(item) ? box.upper[item] : box.lower[item];
        }
        if (!Arrays.equals(helpful, box.lower) && meetsEveryRow(helpful)) {
            return helpful;
        }
        return meetsEveryRow(box.upper) ? box.upper : box.lower;
    }

    private boolean onlyHelps(int item) {
        Matrix weights = linear.weights().matrix;
        boolean helps = false;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            Range range = linear.ranges().get(weights.row[entry]);
            if ((weights.weight[entry] > 0 ? range.upper() : range.lower()) != null) {
                return false;
            }
            helps |= !range.isOpen();
        }
        return helps;
    }

    private boolean meetsEveryRow(long[] quantities) {
        BigDecimal[] loads = linear.loadsOf(Selection.of(quantities));
        boolean meets = true;
        for (int row = 0; meets && row < loads.length; row++) {
            meets = linear.ranges().get(row).holds(loads[row]);
        }
        return meets;
    }

    /** A row that nothing meets if the box is empty, and one for each item whose pieces overshoot its range. */
    private UserModel withRowsForTheBox(BinaryExpansion expansion) {
        List<Weights.Row> rows = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        if (box.isEmpty()) {
            rows.add(new Weights.Row(new int[0], Amounts.of(new long[0], 0)));
            ranges.add(new Range(null, BigDecimal.ONE.negate()));
        }
        for (int item = 0; wanted > 1 && item < linear.items(); item++) {
            long reach = expansion.reach(item);
            if (Math.abs(reach) > box.upper[item] - box.lower[item]) {
                BigDecimal end = BigDecimal.valueOf(box.end(item, Long.signum(reach)));
                rows.add(new Weights.Row(new int[] {item}, Amounts.of(new long[] {1}, 0)));
                ranges.add(reach > 0 ? new Range(null, end) : new Range(end, null));
            }
        }
        if (rows.isEmpty()) {
            return linear;
        }
        rows.addAll(0, linear.weights().rows());
        ranges.addAll(0, linear.ranges());
        return linear.withRows(Weights.ofRows(rows, linear.items()), ranges, List.of());
    }

    /**
     * The rows over some pieces, in their order and with an upper limit before a lower one.
     *
     * @param loads those of taking no piece
     */
    private static ScaledRows split(UserModel model, Weights weights, BigDecimal[] loads, long[] steps) {
        int[] firstSide = new int[model.rows() + 1];
        int[] signs = new int[2 * model.rows()];
        BigDecimal[] capacities = new BigDecimal[2 * model.rows()];
        int sides = 0;
        boolean onlyUpper = true;
        for (int row = 0; row < model.rows(); firstSide[++row] = sides) {
            Range range = model.ranges().get(row);
            onlyUpper &= range.upper() != null && range.lower() == null;
            if (range.upper() != null) {
                signs[sides] = 1;
                capacities[sides++] = range.upper().subtract(loads[row]);
            }
            if (range.lower() != null) {
                signs[sides] = -1;
                capacities[sides++] = loads[row].subtract(range.lower());
            }
        }
        return new ScaledRows(
                onlyUpper ? weights : weights.sides(firstSide, signs), Arrays.copyOf(capacities, sides), steps);
    }
}
