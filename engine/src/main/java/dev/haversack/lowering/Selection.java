package dev.haversack.lowering;

/**
 * Some of the user's items, each listed once. Nobody writes to the arrays.
 *
 * @param counts how often each is taken; empty if once each
 */
@SuppressWarnings("ArrayRecordComponent")
public record Selection(int[] items, long[] counts) {
    public static Selection once(int[] items) {
        return new Selection(items, new long[0]);
    }

    /** The items whose quantity is not zero, ascending. */
    static Selection of(long[] byItem) {
        int size = 0;
        long bits = 0;
        for (long quantity : byItem) {
            size += quantity != 0 ? 1 : 0;
            bits |= quantity;
        }
        int[] items = new int[size];
        for (int item = 0, next = 0; next < size; item++) {
            items[next] = item;
            next += byItem[item] != 0 ? 1 : 0;
        }
        long[] counts = new long[bits == 1 ? 0 : size];
        for (int place = 0; place < counts.length; place++) {
            counts[place] = byItem[items[place]];
        }
        return new Selection(items, counts);
    }

    public int size() {
        return items.length;
    }

    /** Of the item at this place in the list. */
    public long quantity(int place) {
        return counts.length == 0 ? 1 : counts[place];
    }

    public long[] quantities() {
        long[] quantities = new long[size()];
        for (int place = 0; place < quantities.length; place++) {
            quantities[place] = quantity(place);
        }
        return quantities;
    }

    /** In how many items' quantities two selections differ. Both must be ascending. */
    public int distanceTo(Selection other) {
        int distance = size() + other.size();
        for (int mine = 0, theirs = 0; mine < size() && theirs < other.size(); ) {
            int order = Integer.compare(items[mine], other.items[theirs]);
            distance -= order != 0 ? 0 : quantity(mine) == other.quantity(theirs) ? 2 : 1;
            mine += order <= 0 ? 1 : 0;
            theirs += order >= 0 ? 1 : 0;
        }
        return distance;
    }

    public long[] byItem(int itemCount) {
        long[] byItem = new long[itemCount];
        for (int place = 0; place < size(); place++) {
            byItem[items[place]] = quantity(place);
        }
        return byItem;
    }
}
