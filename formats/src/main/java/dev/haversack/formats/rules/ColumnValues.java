package dev.haversack.formats.rules;

import java.math.BigDecimal;

/** What each item has in each of the {@link Columns}. */
public interface ColumnValues {
    String text(int column, int item);

    /** Where the item has no number, an {@link IllegalArgumentException} gives a reason fit for users. */
    BigDecimal number(int column, int item);

    /** Whether the numbers that were read from the column are percentages. */
    boolean hasPercentages(int column);
}
