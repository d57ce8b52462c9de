package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.LARGEST;
import static dev.haversack.lowering.Quantities.UNLIMITED;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** The lower and the upper bound on each item's quantity, while the lowering tightens them. */
final class VariableBounds {
    /** A range beyond this is searched no better than one without an end, and so gets the same treatment. */
    static final long WIDE = 1L << 32;

    final long[] least;
    final long[] most;

    private boolean empty;

    VariableBounds(Statement statement) {
        least = new long[statement.items()];
        most = new long[statement.items()];
        for (int item = 0; item < least.length; item++) {
            least[item] = statement.quantities().least(item);
            most[item] = statement.quantities().most(item);
            empty |= least[item] > most[item];
        }
    }

    VariableBounds(VariableBounds other) {
        least = other.least.clone();
        most = other.most.clone();
        empty = other.empty;
    }

    /** Whether no selection is left. */
    boolean isEmpty() {
        return empty;
    }

    void makeEmpty() {
        empty = true;
    }

    boolean isOpen(int item) {
        return least[item] == -UNLIMITED || most[item] == UNLIMITED;
    }

    int[] openItems() {
        return itemsWiderThan(2 * LARGEST);
    }

    /** Those without an end are among them. */
    int[] itemsWiderThan(long range) {
        IntArrayList items = new IntArrayList();
        for (int item = 0; !empty && item < least.length; item++) {
            if (isOpen(item) || most[item] - least[item] > range) {
                items.addInt(item);
            }
        }
        return items.toIntArray();
    }

    /** The upper bound for a direction of 1, and the lower for -1. */
    long end(int item, int direction) {
        return direction > 0 ? most[item] : least[item];
    }

    /** The direction of the end that lies further from 0. */
    int longDirection(int item) {
        return most[item] >= -least[item] ? 1 : -1;
    }

    /** Says that {@code direction · quantity ≤ reach}, and returns whether that was news. */
    boolean tighten(int item, int direction, long reach) {
        long limit = Math.max(reach, -LARGEST);
        if (limit > LARGEST || limit >= direction * end(item, direction)) {
            return false;
        }
        (direction > 0 ? most : least)[item] = direction * limit;
        empty |= least[item] > most[item];
        return true;
    }

    boolean equalsBounds(VariableBounds other) {
        return empty == other.empty && Arrays.equals(least, other.least) && Arrays.equals(most, other.most);
    }

    /** Widens the bounds as far as it takes to hold a selection. */
    void include(long[] quantities) {
        for (int item = 0; item < least.length; item++) {
            least[item] = empty ? quantities[item] : Math.min(least[item], quantities[item]);
            most[item] = empty ? quantities[item] : Math.max(most[item], quantities[item]);
        }
        empty = false;
    }
}
