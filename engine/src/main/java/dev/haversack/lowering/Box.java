package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.LARGEST;
import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.model.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The range of each item's quantity, narrowed in exact arithmetic. */
final class Box {
    /** Two rows can tighten each other a unit at a time for ever. Closing an open end always earns another pass. */
    private static final int MOST_PASSES = 8;

    final long[] least;
    final long[] most;
    private boolean empty;

    Box(Statement statement) {
        least = new long[statement.items()];
        most = new long[statement.items()];
        for (int item = 0; item < least.length; item++) {
            least[item] = statement.quantities().least(item);
            most[item] = statement.quantities().most(item);
            empty |= least[item] > most[item];
        }
    }

    /** Whether no selection is left. */
    boolean isEmpty() {
        return empty;
    }

    boolean isOpen(int item) {
        return least[item] == -UNLIMITED || most[item] == UNLIMITED;
    }

    int[] openItems() {
        return IntStream.range(0, empty ? 0 : least.length).filter(this::isOpen).toArray();
    }

    /** Takes off the quantities that would break some side, whatever the other items do. */
    void narrow(List<Side> sides) {
        boolean changed = true;
        for (int pass = 0; changed && !empty && pass < MOST_PASSES; pass++) {
            int open = openItems().length;
            changed = false;
            for (Side side : sides) {
                changed |= !empty && narrow(side);
            }
            pass = openItems().length < open ? 0 : pass;
        }
    }

    private boolean narrow(Side side) {
        Reach lightest = reach(side, -1);
        empty = lightest.openTerms == 0 && lightest.total.compareTo(side.limit()) > 0;
        boolean changed = false;
        for (int k = 0; !empty && lightest.openTerms <= 1 && k < side.items().length; k++) {
            int item = side.items()[k];
            BigDecimal others = least[item] == most[item] ? null : lightest.without(side, k);
            if (others == null) {
                continue;
            }
            long limit = furthest(side.limit().subtract(others), side.weights()[k]);
            if (side.weights()[k].signum() > 0 ? limit < most[item] : limit > least[item]) {
                (side.weights()[k].signum() > 0 ? most : least)[item] = limit;
                empty = least[item] > most[item];
                changed = true;
            }
        }
        return changed;
    }

    /**
     * Closes the open end of each item that gains nothing towards it and breaks no side away from it. Once it meets all
     * its sides whatever the others do, going further can only repeat a selection at no better value.
     *
     * @param spare how many such repeats to keep
     */
    void closeWhereMoreIsUseless(List<Side> sides, BigDecimal[] profits, int spare) {
        for (int direction = 1; direction >= -1; direction -= 2) {
            long[] enough = new long[least.length];
            for (int item = 0; item < enough.length; item++) {
                long start = direction > 0 ? least[item] : -most[item];
                enough[item] = profits[item].signum() == direction ? UNLIMITED : start == -UNLIMITED ? 0 : start;
            }
            for (Side side : sides) {
                raiseToMeet(side, direction, enough);
            }
            long[] end = direction > 0 ? most : least;
            for (int item = 0; item < enough.length; item++) {
                if (end[item] == direction * UNLIMITED && enough[item] <= LARGEST - spare) {
                    end[item] = direction * (enough[item] + spare);
                }
            }
        }
    }

    private void raiseToMeet(Side side, int direction, long[] enough) {
        Reach heaviest = reach(side, 1);
        for (int k = 0; k < side.items().length; k++) {
            int item = side.items()[k];
            BigDecimal others = side.weights()[k].signum() == direction ? null : heaviest.without(side, k);
            BigDecimal needed = others == null
                    ? null
                    : others.subtract(side.limit()).divide(side.weights()[k].abs(), 0, RoundingMode.CEILING);
            enough[item] = Math.max(enough[item], needed == null ? UNLIMITED : Amounts.floorUnits(needed, 0));
        }
    }

    /** The largest quantity whose weight stays within the room, or the smallest if the weight is negative. */
    private static long furthest(BigDecimal room, BigDecimal weight) {
        long steps = Amounts.floorUnits(room.divide(weight.abs(), 0, RoundingMode.FLOOR), 0);
        return weight.signum() * (steps > LARGEST ? UNLIMITED : Math.max(steps, -LARGEST));
    }

    /** The greatest (sign 1) or least (sign -1) load that the box allows on a side. */
    private Reach reach(Side side, int sign) {
        Reach reach = new Reach(sign);
        for (int k = 0; k < side.items().length; k++) {
            BigDecimal term = reach.term(side, k);
            reach.total = term == null ? reach.total : reach.total.add(term);
            reach.openTerms += term == null ? 1 : 0;
        }
        return reach;
    }

    private final class Reach {
        final int sign;
        BigDecimal total = BigDecimal.ZERO;
        int openTerms;

        Reach(int sign) {
            this.sign = sign;
        }

        /** Null if it has no end. */
        @Nullable
        BigDecimal term(Side side, int k) {
            long end = (side.weights()[k].signum() == sign ? most : least)[side.items()[k]];
            return Math.abs(end) == UNLIMITED ? null : side.weights()[k].multiply(BigDecimal.valueOf(end));
        }

        /** The reach of the other terms, or null if it has no end. */
        @Nullable
        BigDecimal without(Side side, int k) {
            BigDecimal own = term(side, k);
            if (own == null) {
                return openTerms == 1 ? total : null;
            }
            return openTerms == 0 ? total.subtract(own) : null;
        }
    }
}
