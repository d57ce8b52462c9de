package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.LARGEST;
import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.problem.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dual bound strengthening. If an item gains nothing towards one end of its range, then once it meets every side that
 * it helps, whatever the others do, going further only repeats a selection at no better value.
 */
final class DualBounding {
    private DualBounding() {}

    /** @param spare how many such repeats to keep */
    static void apply(List<Side> sides, BigDecimal[] profits, int spare, VariableBounds bounds) {
        for (int direction = 1; direction >= -1 && !bounds.isEmpty(); direction -= 2) {
            long[] enough = new long[profits.length];
            for (int item = 0; item < enough.length; item++) {
                long start = direction * bounds.end(item, -direction);
                enough[item] = profits[item].signum() == direction ? UNLIMITED : start == -UNLIMITED ? 0 : start;
            }
            for (Side side : sides) {
                raiseToMeet(side, direction, bounds, enough);
            }
            for (int item = 0; item < enough.length; item++) {
                if (enough[item] <= LARGEST) {
                    bounds.tighten(item, direction, enough[item] + spare);
                }
            }
        }
    }

    /** Coming back from the end only lightens the sides that the item loads on its way there. */
    private static void raiseToMeet(Side side, int direction, VariableBounds bounds, long[] enough) {
        Activity heaviest = new Activity(side, bounds, 1);
        for (int k = 0; k < side.items().length; k++) {
            int item = side.items()[k];
            if (enough[item] != UNLIMITED && side.weights()[k].signum() != direction) {
                enough[item] = Math.max(enough[item], needed(heaviest.without(k), side, k));
            }
        }
    }

    private static long needed(@Nullable BigDecimal othersLoad, Side side, int k) {
        if (othersLoad == null) {
            return UNLIMITED;
        }
        BigDecimal excess = othersLoad.subtract(side.rhs());
        return Amounts.floorUnits(excess.divide(side.weights()[k].abs(), 0, RoundingMode.CEILING), 0);
    }
}
