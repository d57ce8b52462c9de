package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.table.Cell.Trait;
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
    static final String RECALCULATE = "open the workbook in a spreadsheet, recalculate it and save it";

    private final Grid table;
    private final char mark;
    private final Map<String, String> currencies = new HashMap<>();
    private final Map<String, Cell> percentages = new HashMap<>();
    private final Map<String, Cell> plainNumbers = new HashMap<>();
    private @Nullable Cell needsPoint;
    private @Nullable Cell needsComma;
    private @Nullable Cell eitherPoint;
    private @Nullable Cell eitherComma;
    private boolean moneyWithThreePlaces;
    private boolean moneyWithThousands;
    private boolean percentNoted;

    /** Learns from the cells that will be read, unless the mark is given. */
    Notation(Grid table, Optional<Character> given, Stream<Cell> cells) {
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
            moneyWithThousands |= !numeral.currency().isEmpty() && !numeral.has(usualMark());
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
        if (eitherComma != null && !moneyWithThousands) {
            table.warn(quote(doubtful.text()) + " was read as having "
                    + (usualMark() == '.' ? "a thousands separator" : "a decimal comma") + ". If it has not, " + FLAG);
        }
        return usualMark();
    }

    /** The number in a cell of the named column. */
    BigDecimal read(Cell cell, String column) {
        try {
            checkStored(cell, column);
            BigDecimal value = cell.typed() ? Decimals.parse(cell.text()) : written(cell.text(), column);
            checkPercent(cell, value, column);
            return value;
        } catch (IllegalArgumentException e) {
            throw fault(cell, column, String.valueOf(e.getMessage()));
        }
    }

    /** The number that an item has in a column. Of merged numbers, only 0 means the same for each as for all. */
    BigDecimal read(Row item, int column, String name) {
        try {
            Optional<Merge> merge = item.mergedAmount(column);
            if (merge.isPresent() && estimate(merge.get().value()) != 0) {
                throw fault(item.cell(column), name, merge.get().doubt());
            }
            return read(merge.map(Merge::value).orElseGet(() -> item.cell(column)), name);
        } catch (InputException e) {
            throw item.isRecord() ? table.error(e.line(), item.place() + ": " + e.reason()) : e;
        }
    }

    InputException fault(Cell cell, String column, String reason) {
        return table.error(cell.line(), (table.isTransposed() ? "row " : "column ") + quote(column) + ": " + reason);
    }

    /** The number in a cell, roughly and without checks, or NaN if there is none. */
    double estimate(Cell cell) {
        BigDecimal value = peek(cell);
        return value == null ? Double.NaN : value.doubleValue();
    }

    /** The number in a cell, without checks, or null if there is none. */
    @Nullable
    BigDecimal peek(Cell cell) {
        try {
            if (cell.typed()) {
                return Decimals.parse(cell.text());
            }
            Numeral numeral = Numeral.of(cell.text());
            return numeral != null && numeral.allows(mark) ? numeral.value(mark) : null;
        } catch (IllegalArgumentException outOfRange) {
            return null;
        }
    }

    private void checkStored(Cell cell, String column) {
        boolean zero = cell.is(Trait.ZERO_RESULT);
        if (cell.is(Trait.NO_RESULT) || (zero && table.formulas() == Grid.Formulas.NEVER_COMPUTED)) {
            throw new IllegalArgumentException(
                    "this formula has no stored result, as no spreadsheet has computed it; " + RECALCULATE);
        }
        if (zero && table.formulas() == Grid.Formulas.DOUBTFUL) {
            table.warn("Formulas in " + quote(column) + " were read as 0, their stored result, but may never have been"
                    + " computed; " + RECALCULATE + ".");
        }
        if (cell.is(Trait.DATE)) {
            throw new IllegalArgumentException(quote(cell.text()) + " is a date or a time, not a number; give the cell"
                    + " a number format, and then type the number again");
        }
    }

    /** Beside 50%, a plain 100 could mean 100% or 10,000%. In a workbook, a plain 0.5 just lacks the format. */
    private void checkPercent(Cell cell, BigDecimal value, String column) {
        boolean percent = cell.isPercentage();
        if (value.signum() == 0 || (!percent && cell.typed() && value.abs().compareTo(BigDecimal.ONE) <= 0)) {
            return;
        }
        (percent ? percentages : plainNumbers).putIfAbsent(column, cell);
        Cell other = (percent ? plainNumbers : percentages).get(column);
        if (other != null) {
            throw new IllegalArgumentException("it mixes percentages and plain numbers: " + quote(other.shown())
                    + " on line "
                    + other.line() + " and " + quote(cell.shown()) + " here. Write all of them, and the capacity, as"
                    + " percentages, such as 50% for a half and 100% for the whole");
        }
    }

    /** Whether the numbers read from the column were percentages. */
    boolean hasPercentages(String column) {
        return percentages.containsKey(column);
    }

    /** A negative capacity needs a sign, or a lower limit beside it: else it is more likely a ledger's outlay. */
    BigDecimal readLimit(Limit limit, String column, boolean twoSided) {
        BigDecimal value = read(limit.value(), column);
        if (value.signum() < 0 && limit.sense() == Sense.AT_MOST && !limit.signed() && !twoSided) {
            throw table.error(
                    limit.value().line(),
                    "the capacity of " + quote(column) + " is negative; it must be at least 0. If spending is written"
                            + " as negative, change the sign of the whole column too; if the total must be negative,"
                            + " write <= before the number");
        }
        return value;
    }

    private BigDecimal written(String text, String column) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw new IllegalArgumentException(NearNumber.fault(text));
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
