package dev.haversack.lowering;

import java.util.List;

/**
 * A prerequisite or an exclusion, as the user said it. It has a constraint's number, and {@link Links} gives it a row.
 */
public record Link(int row, int item, int other, boolean requires) implements Comparable<Link> {
    @Override
    public int compareTo(Link that) {
        return Integer.compare(row, that.row);
    }

    boolean holds(long[] quantities) {
        return quantities[item] <= 0 || (quantities[other] > 0) == requires;
    }

    String name(List<String> itemNames) {
        return UserModel.itemName(itemNames, item)
                + (requires ? " requires " : " excludes ")
                + UserModel.itemName(itemNames, other);
    }
}
