package dev.haversack.formats.rules;

import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.List;

/** What each item has in each of the {@link Columns}. */
public interface ColumnValues {
    String text(int column, int item);

    /** Where the item has no number, an {@link IllegalArgumentException} gives a reason fit for users. */
    BigDecimal number(int column, int item);

    /** Whether the numbers that were read from the column are percentages. */
    boolean hasPercentages(int column);

    /** The unit that the column's header states. */
    Unit unit(int column);

    /** The items that go by a name or an id in some column. Those that were left out are numbered after the others. */
    default List<Integer> itemsCalled(String name) {
        return List.of();
    }

    /** What the items that were left out for a blank profit have in the column. */
    default List<String> leftOut(int column) {
        return List.of();
    }

    /** 2 if the column holds durations like 3:45, 3 if some are like 1:02:30, and otherwise 0. */
    default int durationParts(int column) {
        return 0;
    }
}
