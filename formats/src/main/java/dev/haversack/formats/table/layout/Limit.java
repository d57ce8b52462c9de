package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A limit as a table states it, whether or not it can be obeyed.
 *
 * @param column the column that it limits, or {@link #COUNT} or {@link #UNPLACED}
 * @param value the number, without its sign
 * @param label the words that stand with it
 * @param guessed whether it might be no limit, or one on another column
 * @param signed whether a sign gives its sense, and not just its label
 * @param tie what puts it on its column
 * @param unit the text in the cell after its number
 */
record Limit(int column, Sense sense, Cell value, Label label, boolean guessed, boolean signed, Tie tie, String unit) {
    enum Tie {
        /** Its label names the column, or leaves no other choice. */
        LABEL,
        /** It is one of several numbers in a row, each in its column. */
        ROW,
        /** It is the only number in its row, and was put in the column, away from its label. */
        ALONE,
        /** It is the only number in its row, and follows its label, so it may be in the column by chance. */
        AFTER_LABEL;

        /** That of a number which stands in the column that it limits, as one of so many in its row. */
        static Tie of(Row row, int column, int numbers) {
            if (numbers > 1) {
                return ROW;
            }
            int label = row.labelColumn();
            boolean follows = label >= 0
                    && label < column
                    && IntStream.range(label + 1, column)
                            .mapToObj(row::cell)
                            .allMatch(
                                    cell -> !isNone(cell) || Sense.ofSign(cell).isPresent());
            return follows ? AFTER_LABEL : ALONE;
        }

        boolean isLone() {
            return this == ALONE || this == AFTER_LABEL;
        }
    }

    static final int UNPLACED = -1;
    /** It limits the number of items taken. */
    static final int COUNT = -2;

    private static final Pattern RANGE = Pattern.compile(
            "(?i)(?:between |from )?(\\p{Sc}?\\d[\\d.,]{0,30}+%?)\\h?(?:-|–|to|and)\\h?(\\p{Sc}?\\d[\\d.,]{0,30}+%?)");

    /** A sign in the cell overrides one beside it, which overrides the sense that the label implies. */
    static Limit of(int column, Optional<Sense> sign, Sense implied, Cell cell, Label label, boolean guessed) {
        return Sense.ofLimit(cell)
                .map(signed -> new Limit(column, signed.sense(), signed.value(), label, guessed, true, Tie.LABEL, ""))
                .orElseGet(() ->
                        new Limit(column, sign.orElse(implied), cell, label, guessed, sign.isPresent(), Tie.LABEL, ""));
    }

    static Limit of(int column, Sense implied, Cell cell, Label label, boolean guessed) {
        return of(column, Optional.empty(), implied, cell, label, guessed);
    }

    Limit on(int other) {
        return new Limit(other, sense, value, label, guessed, signed, tie, unit);
    }

    /** This limit, as it stands in a column of a row. Text after it is its unit, unless it labels another number. */
    Limit at(Row row, int position, Tie by) {
        Cell next = row.cell(position + 1);
        boolean isUnit = by != Tie.ROW
                && !isValue(next)
                && !isValue(row.cell(position + 2))
                && Words.of(next.text()).size() <= 3;
        return new Limit(column, sense, value, label, guessed, signed, by, isUnit ? next.text() : "");
    }

    /** The unit that its words state. In a lower limit, "min" is no minutes. */
    Unit statedUnit() {
        String words = sense.limitsAbove() ? label.text() : label.text().replaceAll("(?i)(?<!\\p{L})min\\b", "");
        return Unit.of(unit.isEmpty() ? words : words + " (" + unit + ")").orCurrencyOf(value.text());
    }

    /** This limit or, if it is a range such as "1900-2100", its two ends. */
    List<Limit> ends() {
        Matcher range = RANGE.matcher(value.text());
        if (signed || !range.matches()) {
            return List.of(this);
        }
        return List.of(
                new Limit(column, Sense.AT_LEAST, value.withText(range.group(1)), label, guessed, true, tie, unit),
                new Limit(column, Sense.AT_MOST, value.withText(range.group(2)), label, guessed, true, tie, unit));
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
