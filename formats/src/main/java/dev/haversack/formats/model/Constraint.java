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
        List<Constraint> all = new ArrayList<>();
        for (int row = 0; row < knapsack.constraints(); row++) {
            int[] items = knapsack.itemsOf(row);
            BigDecimal[] weights = new BigDecimal[items.length];
            for (int k = 0; k < items.length; k++) {
                weights[k] = knapsack.weight(row, items[k]);
            }
            all.add(new Constraint(
                    items,
                    weights,
                    knapsack.lowerLimit(row).orElse(null),
                    knapsack.upperLimit(row).orElse(null)));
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
