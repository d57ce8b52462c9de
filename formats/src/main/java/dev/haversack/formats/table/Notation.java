package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one table writes its numbers. The decimal mark is one for the whole table, so a 2,5 settles a 1,234. */
final class Notation {
    private static final String FLAG = "say which is the decimal mark with --decimal-mark . or --decimal-mark ,";

    private final Table table;
    private final char mark;
    private final Map<String, String> currencies = new HashMap<>();
    private @Nullable Cell needsPoint;
    private @Nullable Cell needsComma;
    private @Nullable Cell eitherPoint;
    private @Nullable Cell eitherComma;
    private boolean moneyWithThreePlaces;
    private boolean percentNoted;

    /** Learns from the cells that will be read, unless the mark is given. */
    Notation(Table table, Optional<Character> given, Stream<Cell> cells) {
        this.table = table;
        if (given.isEmpty()) {
            cells.filter(cell -> !cell.typed()).forEach(this::observe);
        }
        mark = given.orElseGet(this::infer);
    }

    private void observe(Cell cell) {
        Numeral numeral = Numeral.of(cell.text());
        if (numeral == null || !(numeral.has('.') || numeral.has(','))) {
            return;
        }
        if (!numeral.allows(',')) {
            needsPoint = needsPoint == null ? cell : needsPoint;
        } else if (!numeral.allows('.')) {
            needsComma = needsComma == null ? cell : needsComma;
        } else {
            eitherPoint = eitherPoint == null && numeral.has('.') ? cell : eitherPoint;
            eitherComma = eitherComma == null && numeral.has(',') ? cell : eitherComma;
            moneyWithThreePlaces |= !numeral.currency().isEmpty() && numeral.has(usualMark());
        }
    }

    private char usualMark() {
        return table.separator() == ';' ? ',' : '.';
    }

    private char infer() {
        if (needsPoint != null && needsComma != null) {
            throw table.error(
                    Math.max(needsPoint.line(), needsComma.line()),
                    "the table mixes decimal marks: " + quote(needsPoint.text()) + " on line " + needsPoint.line()
                            + " and " + quote(needsComma.text()) + " on line " + needsComma.line()
                            + "; write all numbers one way");
        }
        Cell doubtful =
                (table.separator() == ';' && eitherPoint != null) || eitherComma == null ? eitherPoint : eitherComma;
        if (needsPoint != null || needsComma != null || doubtful == null) {
            return needsComma == null ? '.' : ',';
        }
        // Commas between cells go with decimal points, and semicolons with decimal commas.
        boolean conventional = table.separator() == ',' || (table.separator() == ';' && eitherPoint == null);
        if (!conventional || moneyWithThreePlaces) {
            throw table.error(
                    doubtful.line(), quote(doubtful.text()) + " could be thousands or have three decimals; " + FLAG);
        }
        if (eitherComma != null) {
            table.note(quote(doubtful.text()) + " was read as having "
                    + (usualMark() == '.' ? "a thousands separator" : "a decimal comma") + "; if not, " + FLAG);
        }
        return usualMark();
    }

    /** The number in a cell of the named column. */
    BigDecimal read(Cell cell, String column) {
        try {
            return cell.typed() ? Decimals.parse(cell.text()) : written(cell.text(), column);
        } catch (IllegalArgumentException e) {
            throw table.error(cell.line(), "column " + quote(column) + ": " + e.getMessage());
        }
    }

    BigDecimal readCapacity(Cell cell, String column) {
        BigDecimal capacity = read(cell, column);
        if (capacity.signum() < 0) {
            throw table.error(cell.line(), "the capacity of " + quote(column) + " is negative; it must be at least 0");
        }
        return capacity;
    }

    private BigDecimal written(String text, String column) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw new IllegalArgumentException(
                    text.isEmpty() ? "the cell is empty; write 0 if that is meant" : quote(text) + " is not a number");
        }
        if (!numeral.allows(mark)) {
            throw new IllegalArgumentException(quote(text) + " is not a number with --decimal-mark " + mark);
        }
        String currency = numeral.currency();
        if (!currency.isEmpty()
                && !currencies.computeIfAbsent(column, _ -> currency).equals(currency)) {
            throw new IllegalArgumentException(
                    "it mixes " + currencies.get(column) + " and " + currency + "; use one currency");
        }
        if (numeral.percent() && !percentNoted) {
            percentNoted = true;
            table.note("Percentages were read as fractions: 50% is 0.5.");
        }
        return numeral.value(mark);
    }
}
