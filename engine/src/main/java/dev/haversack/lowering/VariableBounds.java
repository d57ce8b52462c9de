package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.LARGEST;
import static dev.haversack.lowering.Quantities.UNLIMITED;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** The lower and the upper bound on each item's quantity, while the lowering tightens them. */
final class VariableBounds {
    /** A range beyond this is searched no better than one without an end, and so gets the same treatment. */
    static final long WIDE = 1L << 32;

    final long[] lower;
    final long[] upper;

    private boolean empty;

    VariableBounds(UserModel model) {
        lower = new long[model.items()];
        upper = new long[model.items()];
        if (model.quantities().areZeroOrOne()) {
            Arrays.fill(upper, 1);
            return;
        }
        for (int item = 0; item < lower.length; item++) {
            lower[item] = model.quantities().lower(item);
            upper[item] = model.quantities().upper(item);
            empty |= lower[item] > upper[item];
        }
    }

    VariableBounds(VariableBounds other) {
        lower = other.lower.clone();
        upper = other.upper.clone();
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
        return lower[item] == -UNLIMITED || upper[item] == UNLIMITED;
    }

    int[] openItems() {
        return itemsWiderThan(2 * LARGEST);
    }

    /** Those without an end are among them. */
    int[] itemsWiderThan(long range) {
        IntArrayList items = new IntArrayList();
        for (int item = 0; !empty && item < lower.length; item++) {
            if (isOpen(item) || upper[item] - lower[item] > range) {
                items.addInt(item);
            }
        }
        return items.toIntArray();
    }

    /** The upper bound for a direction of 1, and the lower for -1. */
    long end(int item, int direction) {
        return direction > 0 ? upper[item] : lower[item];
    }

    /** The direction of the end that lies further from 0. */
    int longDirection(int item) {
        return upper[item] >= -lower[item] ? 1 : -1;
    }

    /** Says that {@code direction · quantity ≤ reach}, and returns whether that was news. */
    boolean tighten(int item, int direction, long reach) {
        long limit = Math.max(reach, -LARGEST);
        if (limit > LARGEST || limit >= direction * end(item, direction)) {
            return false;
        }
        (direction > 0 ? upper : lower)[item] = direction * limit;
        empty |= lower[item] > upper[item];
        return true;
    }

    boolean equalsBounds(VariableBounds other) {
        return empty == other.empty && Arrays.equals(lower, other.lower) && Arrays.equals(upper, other.upper);
    }

    /** Widens the bounds as far as it takes to hold a selection. */
    void include(long[] quantities) {
        for (int item = 0; item < lower.length; item++) {
            lower[item] = empty ? quantities[item] : Math.min(lower[item], quantities[item]);
            upper[item] = empty ? quantities[item] : Math.max(upper[item], quantities[item]);
        }
        empty = false;
    }
}
