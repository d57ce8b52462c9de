package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A limit as a table states it, whether or not it can be obeyed.
 *
 * @param column the column that it limits, or {@link #COUNT} or {@link #UNPLACED}
 * @param value the number, without its sign
 * @param label the words that stand with it
 * @param guessed whether it might be no limit, or one on another column
 * @param signed whether a sign gives its sense, and not just its label
 */
record Limit(int column, Sense sense, Cell value, Label label, boolean guessed, boolean signed) {
    static final int UNPLACED = -1;
    /** It limits the number of items taken. */
    static final int COUNT = -2;

    private static final Pattern RANGE = Pattern.compile(
            "(?i)(?:between |from )?(\\p{Sc}?\\d[\\d.,]{0,30}+%?)\\h?(?:-|–|to|and)\\h?(\\p{Sc}?\\d[\\d.,]{0,30}+%?)");

    /** A sign in the cell overrides one beside it, which overrides the sense that the label implies. */
    static Limit of(int column, Optional<Sense> sign, Sense implied, Cell cell, Label label, boolean guessed) {
        return Sense.ofLimit(cell)
                .map(signed -> new Limit(column, signed.sense(), signed.value(), label, guessed, true))
                .orElseGet(() -> new Limit(column, sign.orElse(implied), cell, label, guessed, sign.isPresent()));
    }

    static Limit of(int column, Sense implied, Cell cell, Label label, boolean guessed) {
        return of(column, Optional.empty(), implied, cell, label, guessed);
    }

    Limit on(int other) {
        return new Limit(other, sense, value, label, guessed, signed);
    }

    /** This limit or, if it is a range such as "1900-2100", its two ends. */
    List<Limit> ends() {
        Matcher range = RANGE.matcher(value.text());
        if (signed || !range.matches()) {
            return List.of(this);
        }
        return List.of(
                new Limit(column, Sense.AT_LEAST, value.withText(range.group(1)), label, guessed, true),
                new Limit(column, Sense.AT_MOST, value.withText(range.group(2)), label, guessed, true));
    }

    static boolean isRange(Cell cell) {
        return RANGE.matcher(cell.text()).matches();
    }

    /** Whether a cell can be the value of a limit. */
    static boolean isValue(Cell cell) {
        return !isNone(cell) && (cell.isAmount() || Sense.ofLimit(cell).isPresent());
    }

    /** The columns in which the row has such a value. */
    static List<Integer> valuesIn(Row row) {
        return row.filled().filter(column -> isValue(row.cell(column))).boxed().toList();
    }

    /** Whether a cell among limits says that there is none. Among weights, a dash is zero. */
    static boolean isNone(Cell cell) {
        return Words.key(cell.text()).isEmpty()
                || Vocabulary.BLANK.matches(cell.text())
                || Vocabulary.UNLIMITED.matches(cell.text());
    }

    boolean isPlaced() {
        return column != UNPLACED;
    }

    /** A negative capacity needs a sign, or a lower limit beside it: else it is more likely a ledger's outlay. */
    BigDecimal read(Grid grid, NumberReader numbers, String name, boolean twoSided) {
        BigDecimal number = numbers.read(value, name);
        if (number.signum() < 0 && sense == Sense.AT_MOST && !signed && !twoSided) {
            throw grid.error(
                    value.line(),
                    "the capacity of " + quote(name) + " is negative; it must be at least 0. If spending is written"
                            + " as negative, change the sign of the whole column too; if the total must be negative,"
                            + " write <= before the number");
        }
        return number;
    }

    /** A warning if the limit is strict, since people often write {@code <} for {@code <=}. */
    Optional<String> shortfall(String name) {
        return Optional.of("The limit " + described() + " on " + quote(name) + " was read as 'at "
                        + (sense == Sense.BELOW ? "most" : "least") + "', so the answer may reach it.")
                .filter(_ -> sense == Sense.BELOW || sense == Sense.ABOVE);
    }

    /** Such as {@code '100' ('Budget', line 7)}. */
    String described() {
        return quote(value.text()) + " (" + (label.text().isEmpty() ? "" : quote(label.text()) + ", ") + "line "
                + value.line() + ")";
    }
}
