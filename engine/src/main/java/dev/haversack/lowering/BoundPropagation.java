package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * Activity-based bound tightening, in exact decimals and with open ends. Each side is scanned a few times at most, so
 * the work is linear in the weights even along a chain.
 */
final class BoundPropagation {
    /** Two sides can tighten each other a unit at a time for ever. Closing an open end still earns another scan. */
    private static final int MOST_SCANS = 8;

    private final List<Side> sides;
    private final VariableBounds bounds;

    /** For each end of each item, as a {@link Literal}, the sides whose minimal activity rests on it. */
    private final Matrix watchers;

    private final int[] openTerms;
    private final int[] scans;
    private final boolean[] queued;
    private final IntArrayList queue = new IntArrayList();

    private BoundPropagation(List<Side> sides, VariableBounds bounds) {
        this.sides = sides;
        this.bounds = bounds;
        openTerms = new int[sides.size()];
        scans = new int[sides.size()];
        queued = new boolean[sides.size()];
        int[] start = new int[sides.size() + 1];
        IntArrayList ends = new IntArrayList();
        for (int index = 0; index < sides.size(); start[++index] = ends.size()) {
            Side side = sides.get(index);
            for (int k = 0; k < side.items().length; k++) {
                int direction = -side.weights()[k].signum();
                ends.addInt(Literal.of(side.items()[k], direction > 0));
                openTerms[index] += Math.abs(bounds.end(side.items()[k], direction)) == UNLIMITED ? 1 : 0;
            }
            schedule(index, false);
        }
        watchers = new Matrix(2 * bounds.lower.length, start, ends.toIntArray(), new long[ends.size()]).entriesByRow();
    }

    /** Takes off the quantities that would break some side, whatever the other items do. It may stop at any point. */
    static void apply(List<Side> sides, VariableBounds bounds, Budget budget) {
        new BoundPropagation(sides, bounds).run(budget);
    }

    private void run(Budget budget) {
        boolean goesOn = true;
        for (int next = 0; goesOn && next < queue.size() && !bounds.isEmpty(); next++) {
            int index = queue.getInt(next);
            queued[index] = false;
            scans[index]++;
            scan(sides.get(index));
            goesOn = budget.spend(
                    3L * Activity.WORK_PER_TERM * (1 + sides.get(index).items().length));
        }
    }

    private void scan(Side side) {
        Activity lightest = new Activity(side, bounds, -1);
        if (lightest.exceedsLimit()) {
            bounds.makeEmpty();
        }
        for (int k = 0; k < side.items().length && !bounds.isEmpty(); k++) {
            int item = side.items()[k];
            BigDecimal others = bounds.lower[item] == bounds.upper[item] ? null : lightest.without(k);
            if (others != null) {
                BigDecimal reach = side.rhs().subtract(others).divide(side.weights()[k].abs(), 0, RoundingMode.FLOOR);
                tighten(item, side.weights()[k].signum(), Amounts.floorUnits(reach, 0));
            }
        }
    }

    private void tighten(int item, int direction, long reach) {
        boolean wasOpen = Math.abs(bounds.end(item, direction)) == UNLIMITED;
        if (bounds.tighten(item, direction, reach)) {
            int end = Literal.of(item, direction > 0);
            for (int at = watchers.start[end]; at < watchers.start[end + 1]; at++) {
                openTerms[watchers.row[at]] -= wasOpen ? 1 : 0;
                schedule(watchers.row[at], wasOpen);
            }
        }
    }

    /** A side with two open terms limits nothing. */
    private void schedule(int index, boolean endClosed) {
        if (!queued[index] && openTerms[index] <= 1 && (endClosed || scans[index] < MOST_SCANS)) {
            queued[index] = true;
            queue.addInt(index);
        }
    }
}
