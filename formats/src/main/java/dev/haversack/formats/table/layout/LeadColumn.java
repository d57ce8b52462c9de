package dev.haversack.formats.table.layout;

import dev.haversack.formats.InputException;
import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rows are told from limits and totals by their profits. Where the objective is a sum of totals, one column of numbers
 * stands in for those.
 */
final class LeadColumn {
    /** The rows that are looked at, since every row near the top is tried as the header. */
    private static final int SAMPLE = 200;

    private LeadColumn() {}

    /** Empty if the text is no sum over this header's columns, or if none of them holds numbers. */
    static Optional<Integer> of(Header header, String objective) {
        Optional<Goal> goal = tryRead(header, objective);
        if (goal.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> summed = goal.get().summed();
        // A column with a limit under it has more numbers than there are items.
        return (summed.isEmpty() ? numeric(header) : summed)
                .stream()
                        .min(Comparator.<Integer, Boolean>comparing(column -> !holdsProfits(header, column))
                                .thenComparingLong(column -> summed.isEmpty() ? 0 : amounts(header, column)));
    }

    static Optional<Goal> tryRead(Header header, String objective) {
        try {
            return Optional.of(new Goal("", objective, header));
        } catch (InputException notHere) {
            return Optional.empty();
        }
    }

    private static List<Integer> numeric(Header header) {
        int rows = Math.min(header.rowsBelow().size(), SAMPLE);
        return header.columns().stream()
                .filter(column -> !header.row().cell(column).isAmount()
                        && !header.is(column, Vocabulary.NAME)
                        && !header.is(column, Vocabulary.IDENTIFIER)
                        && RuleColumn.byHeader(header, column).isEmpty()
                        && 2 * amounts(header, column) > rows
                        && !hasLimit(header, column))
                .toList();
    }

    static boolean holdsProfits(Header header, int column) {
        return header.is(column, Vocabulary.PROFIT) || header.is(column, Vocabulary.SCORE);
    }

    private static boolean hasLimit(Header header, int column) {
        return header.rowsBelow().reversed().stream()
                .limit(SAMPLE)
                .anyMatch(row -> row.cell(column).isAmount() && isLimit(row));
    }

    private static boolean isLimit(Row row) {
        Label label = Label.of(row);
        return label.isLimit() && (label.plain() || label.says(Vocabulary.COUNT));
    }

    private static boolean isNoItem(Row row) {
        return row.amounts().findAny().isPresent()
                && (isLimit(row) || Vocabulary.SUMMARY.matches(Label.of(row).text()));
    }

    private static long amounts(Header header, int column) {
        return header.rowsBelow().stream()
                .limit(SAMPLE)
                .filter(row -> row.cell(column).isAmount())
                .count();
    }

    /** For a table with no column of numbers that could lead: its header, with a further column of ones. */
    static Header ofOnes(Header header) {
        int column = header.grid().rows().stream().mapToInt(Row::width).max().orElse(0);
        return header.withRowsBelow(row -> isNoItem(row) ? row : row.with(Map.of(column, "1")), List.of(), List.of())
                .withColumn(column, "count");
    }
}
