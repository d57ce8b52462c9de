package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One constraint, row by row as files have it. A null side has no limit. Nobody writes to the arrays. */
@SuppressWarnings("ArrayRecordComponent")
public record Constraint(
        int[] items,
        BigDecimal[] weights,
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper) {
    /** A problem's constraints, each with the items whose weight is not zero, ascending. */
    public static List<Constraint> allOf(Knapsack knapsack) {
        int[] sizes = new int[knapsack.constraints()];
        for (int item = 0; item < knapsack.items(); item++) {
            for (int row : knapsack.constraintsOf(item)) {
                sizes[row]++;
            }
        }
        List<Constraint> all = new ArrayList<>();
        for (int row = 0; row < sizes.length; row++) {
            all.add(new Constraint(
                    new int[sizes[row]],
                    new BigDecimal[sizes[row]],
                    knapsack.lowerLimit(row).orElse(null),
                    knapsack.upperLimit(row).orElse(null)));
        }
        for (int item = knapsack.items() - 1; item >= 0; item--) {
            for (int row : knapsack.constraintsOf(item)) {
                int place = --sizes[row];
                all.get(row).items[place] = item;
                all.get(row).weights[place] = knapsack.weight(row, item);
            }
        }
        return all;
    }

    public boolean hasLimit() {
        return lower != null || upper != null;
    }

    boolean allows(BigDecimal total) {
        return (lower == null || lower.compareTo(total) <= 0) && (upper == null || upper.compareTo(total) >= 0);
    }

    boolean isEquality() {
        return lower != null && upper != null && lower.compareTo(upper) == 0;
    }

    Constraint between(@Nullable BigDecimal least, @Nullable BigDecimal most) {
        return new Constraint(items, weights, least, most);
    }

    /** A blank name leaves the constraint to be known by its number. */
    public void addTo(KnapsackBuilder builder, String name) {
        KnapsackBuilder.Row row = builder.row(items, weights);
        if (lower != null) {
            row.atLeast(lower);
        }
        if (upper != null) {
            row.atMost(upper);
        }
        if (!name.isBlank()) {
            row.named(name);
        }
    }
}
