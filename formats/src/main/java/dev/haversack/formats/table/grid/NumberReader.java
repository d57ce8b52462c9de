package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.table.grid.Cell.Trait;
import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads numbers exactly, and refuses a column that mixes currencies, or percentages with plain numbers. */
public final class NumberReader {
    static final String RECALCULATE = "open the workbook in a spreadsheet, recalculate it and save it";

    private final Grid grid;
    private final Notation notation;
    private final Map<String, String> currencies = new HashMap<>();
    private final Map<String, Cell> percentages = new HashMap<>();
    private final Map<String, Cell> plainNumbers = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean percentSigns;

    public NumberReader(Grid grid, Notation notation) {
        this.grid = grid;
        this.notation = notation;
    }

    /** The number in a cell of the named column. */
    public BigDecimal read(Cell cell, String column) {
        try {
            checkStored(cell, column);
            BigDecimal value = cell.typed() ? Decimals.parse(cell.text()) : written(cell.text(), column);
            checkPercent(cell, value, column);
            return value;
        } catch (IllegalArgumentException e) {
            throw grid.error(cell.line(), column, String.valueOf(e.getMessage()));
        }
    }

    /** The number that an item has in a column. Of merged numbers, only 0 means the same for each as for all. */
    public BigDecimal read(Row item, int column, String name) {
        try {
            Optional<Merge> merge = item.mergedAmount(column);
            if (merge.isPresent() && notation.estimate(merge.get().value()) != 0) {
                throw grid.error(item.cell(column).line(), name, merge.get().doubt());
            }
            return read(merge.map(Merge::value).orElseGet(() -> item.cell(column)), name);
        } catch (InputException e) {
            throw item.isRecord() ? grid.error(e.line(), item.place() + ": " + e.reason()) : e;
        }
    }

    private void checkStored(Cell cell, String column) {
        boolean zero = cell.is(Trait.ZERO_RESULT);
        if (cell.is(Trait.NO_RESULT) || (zero && grid.formulas() == Grid.Formulas.NEVER_COMPUTED)) {
            throw new IllegalArgumentException(
                    "this formula has no stored result, as no spreadsheet has computed it; " + RECALCULATE);
        }
        if (zero && grid.formulas() == Grid.Formulas.DOUBTFUL) {
            warnings.add(
                    "Formulas in " + quote(column) + " were read as 0, their stored result, but may never have been"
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
    public boolean hasPercentages(String column) {
        return percentages.containsKey(column);
    }

    private BigDecimal written(String text, String column) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw new IllegalArgumentException(NearNumber.fault(text));
        }
        if (!numeral.allows(notation.mark())) {
            throw new IllegalArgumentException(quote(text) + " is not a number with --decimal-mark " + notation.mark());
        }
        String currency = numeral.currency();
        if (!currency.isEmpty()
                && !currencies.computeIfAbsent(column, _ -> currency).equals(currency)) {
            throw new IllegalArgumentException(
                    "it mixes " + currencies.get(column) + " and " + currency + "; use one currency");
        }
        percentSigns |= numeral.percent();
        return numeral.value(notation.mark());
    }

    /** Remarks on the numbers that were read so far. */
    public List<String> notes() {
        return percentSigns ? List.of("Percentages were read as fractions: 50% is 0.5.") : List.of();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
