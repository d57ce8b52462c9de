package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import java.util.Optional;

/**
 * A limit as a table states it, whether or not it can be obeyed.
 *
 * @param column the column that it limits, or {@link #UNPLACED}
 * @param value the number, without its sign
 * @param label the words that stand with it
 * @param guessed whether it might be no limit, or one on another column
 */
record Limit(int column, Sense sense, Cell value, String label, boolean guessed) {
    static final int UNPLACED = -1;

    /** A sign in the cell overrides the sense that its label implies. */
    static Limit of(int column, Sense implied, Cell cell, String label, boolean guessed) {
        return Sense.ofLimit(cell)
                .map(signed -> new Limit(column, signed.sense(), signed.value(), label, guessed))
                .orElseGet(() -> new Limit(column, implied, cell, label, guessed));
    }

    /** Whether a cell can be the value of a limit. */
    static boolean isValue(Cell cell) {
        return !isNone(cell) && (cell.isAmount() || Sense.ofLimit(cell).isPresent());
    }

    /** Whether a cell among limits says that there is none. Among weights, a dash is zero. */
    static boolean isNone(Cell cell) {
        return Term.key(cell.text()).isEmpty() || Term.NO_LIMIT.matches(cell.text());
    }

    /** Whether it puts a ceiling on a known column. */
    boolean isCapacity() {
        return column != UNPLACED && sense != Sense.AT_LEAST;
    }

    /** A warning, if taking the limit as a capacity of the named column does not do it justice. */
    Optional<String> shortfall(String name) {
        String limit = described() + " on " + quote(name);
        return switch (sense) {
            case AT_MOST -> Optional.empty();
            case BELOW -> Optional.of("The limit " + limit + " was read as 'at most', so the answer may reach it.");
            case AT_LEAST -> Optional.of("The lower limit " + limit + " is not obeyed.");
            case EXACTLY -> Optional.of("The exact limit " + limit + " is obeyed only as 'at most'.");
        };
    }

    /** Such as {@code '100' ('Budget', line 7)}. */
    String described() {
        return quote(value.text()) + " (" + (label.isEmpty() ? "" : quote(label) + ", ") + "line " + value.line() + ")";
    }
}
