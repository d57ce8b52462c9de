package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one table writes its numbers. The decimal mark is one for the whole table, so a 2,5 settles a 1,234.
 *
 * @param doubt a warning, if only the file's separator speaks for the mark
 */
public record Notation(char mark, Optional<String> doubt) {
    private static final String FLAG = "say which is the decimal mark with --decimal-mark . or --decimal-mark ,";

    /** Learns from the cells that will be read, unless the mark is given. */
    public static Notation of(Grid grid, Optional<Character> given, Stream<Cell> cells) {
        if (given.isPresent()) {
            return new Notation(given.get(), Optional.empty());
        }
        Evidence evidence = new Evidence(grid);
        cells.filter(cell -> !cell.typed()).forEach(evidence::observe);
        return evidence.conclusion();
    }

    /** The number in a cell, roughly and without checks, or NaN if there is none. */
    public double estimate(Cell cell) {
        BigDecimal value = peek(cell);
        return value == null ? Double.NaN : value.doubleValue();
    }

    /** The number in a cell, without checks, or null if there is none. */
    public @Nullable BigDecimal peek(Cell cell) {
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

    /** The first cell that needs each mark, and the first that has it and could be read either way. */
    private static final class Evidence {
        private final Grid grid;
        private @Nullable Cell needsPoint;
        private @Nullable Cell needsComma;
        private @Nullable Cell eitherPoint;
        private @Nullable Cell eitherComma;
        private boolean moneyWithThreePlaces;
        private boolean moneyWithThousands;

        Evidence(Grid grid) {
            this.grid = grid;
        }

        void observe(Cell cell) {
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
            return grid.separator() == ';' ? ',' : '.';
        }

        Notation conclusion() {
            if (needsPoint != null && needsComma != null) {
                throw grid.error(
                        Math.max(needsPoint.line(), needsComma.line()),
                        "the table mixes decimal marks: " + quote(needsPoint.text()) + " on line " + needsPoint.line()
                                + " and " + quote(needsComma.text()) + " on line " + needsComma.line()
                                + "; write all numbers one way");
            }
            Cell doubtful =
                    (grid.separator() == ';' && eitherPoint != null) || eitherComma == null ? eitherPoint : eitherComma;
            if (needsPoint != null || needsComma != null || doubtful == null) {
                return new Notation(needsComma == null ? '.' : ',', Optional.empty());
            }
            // Commas between cells go with decimal points, and semicolons with decimal commas.
            boolean conventional = grid.separator() == ',' || (grid.separator() == ';' && eitherPoint == null);
            if (!conventional || moneyWithThreePlaces) {
                throw grid.error(
                        doubtful.line(),
                        quote(doubtful.text()) + " could be thousands or have three decimals; " + FLAG);
            }
            String doubt = quote(doubtful.text()) + " was read as having "
                    + (usualMark() == '.' ? "a thousands separator" : "a decimal comma") + ". If it has not, " + FLAG;
            return new Notation(
                    usualMark(), eitherComma != null && !moneyWithThousands ? Optional.of(doubt) : Optional.empty());
        }
    }
}
