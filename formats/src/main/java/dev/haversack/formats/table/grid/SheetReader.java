package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.table.grid.Cell.Trait;
import dev.haversack.formats.text.CellText;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;

/** Turns one sheet's cells into a table. */
final class SheetReader {
    /** Spreadsheets keep 15 digits of what is typed; the rest of what they store is binary noise. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    /** The year 9999. */
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?!(?:h++|m++|s++)])[^]]*]|[\\\\_*].|(?<=s)[.,]0++|general");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dmyhs][^0#]*");

    private final Grid grid;
    /** One copy of each set, since a sheet has millions of cells and a handful of kinds. */
    private final Map<Set<Trait>, Set<Trait>> shared = new HashMap<>();

    private final List<String> hidden = new ArrayList<>();
    private final boolean trustsEmptyResults;
    private long zeroResults;
    private long emptyResults;
    private long textResults;
    private long otherResults;

    private SheetReader(String file, Sheet sheet, boolean trustsEmptyResults) throws IOException {
        this.grid = new Grid(file, CellText.decode(sheet.getName()), Grid.NO_SEPARATOR);
        this.trustsEmptyResults = trustsEmptyResults;
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.forEach(this::add);
        }
    }

    static Grid read(String file, Sheet sheet, Archive archive) throws IOException {
        SheetReader reader = new SheetReader(file, sheet, true);
        if (archive.awaitsCalculation() && reader.emptyResults > 0) {
            // Where no formula has another result, the empty ones are placeholders.
            if (reader.textResults + reader.otherResults == 0) {
                reader = new SheetReader(file, sheet, false);
            } else {
                reader.grid.warn("Formulas whose stored result is empty were read as empty cells, but may never have"
                        + " been computed; " + NumberReader.RECALCULATE + ".");
            }
        }
        Merge.markAll(reader.grid, archive.mergedRegions(sheet.getId()));
        return reader.finish(archive.awaitsCalculation());
    }

    /** A program that cannot compute formulas stores 0 for each, and a spreadsheet may keep that when it converts. */
    private Grid finish(boolean awaitsCalculation) {
        if (awaitsCalculation && otherResults == 0) {
            grid.setFormulas(Grid.Formulas.NEVER_COMPUTED);
        } else if (awaitsCalculation || (otherResults == 0 && zeroResults > 1)) {
            grid.setFormulas(Grid.Formulas.DOUBTFUL);
        }
        if (!hidden.isEmpty()) {
            grid.warn("Hidden and filtered rows were read like the others: " + quoteAll(hidden) + ".");
        }
        return grid;
    }

    private void add(org.dhatim.fastexcel.reader.Row cells) {
        List<String> texts = new ArrayList<>();
        List<Set<Trait>> traits = new ArrayList<>();
        for (Cell cell : cells) {
            Set<Trait> found = EnumSet.noneOf(Trait.class);
            texts.add(cell == null ? "" : text(cell, found));
            traits.add(shared.computeIfAbsent(found, _ -> found));
        }
        Row row = new Row(cells.getRowNum(), texts, traits);
        grid.add(row);
        if (cells.isHidden() && row.amounts().findAny().isPresent()) {
            hidden.add(row.described());
        }
    }

    private String text(Cell cell, Set<Trait> traits) {
        boolean formula = cell.getFormula() != null;
        if (formula) {
            findSums(cell, traits);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (formula && number.signum() == 0) {
                traits.add(Trait.ZERO_RESULT);
                zeroResults++;
            } else if (formula) {
                otherResults++;
            }
            return number(cell, number, traits);
        }
        boolean empty = cell.getText().isBlank();
        if (formula && (cell.getValue() == null || (empty && !trustsEmptyResults))) {
            traits.add(Trait.NO_RESULT);
            return "formula with no stored result";
        }
        emptyResults += formula && empty ? 1 : 0;
        textResults += formula && !empty ? 1 : 0;
        return CellText.decode(cell.getText());
    }

    private static void findSums(Cell cell, Set<Trait> traits) {
        for (MatchResult range : SheetXml.summedRanges(cell.getFormula())) {
            String address = cell.getAddress().toString();
            String row = Integer.toString(cell.getAddress().getRow() + 1);
            if (address.equals(range.group(1) + row) && address.equals(range.group(3) + row)) {
                traits.add(Trait.SUMS_COLUMN);
            } else if (row.equals(range.group(2)) && row.equals(range.group(4))) {
                traits.add(Trait.SUMS_ROW);
            }
        }
    }

    /** A spreadsheet turns a mistyped 1.5 into the 1st of May, and stores that as some forty thousand. */
    private static String number(Cell cell, BigDecimal number, Set<Trait> traits) {
        Integer id = cell.getDataFormatId();
        String code = cell.getDataFormatString();
        String format = code == null || code.length() >= SizeLimits.TOKEN
                ? ""
                : FORMAT_LITERALS.matcher(code).replaceAll("");
        boolean date =
                (id != null && isBuiltInDate(id)) || DATE_FORMAT.matcher(format).matches();
        if (date && number.signum() > 0) {
            traits.add(Trait.DATE);
            return number.compareTo(BigDecimal.ONE) < 0
                    ? "time " + cell.asDate().toLocalTime()
                    : "date "
                            + (number.compareTo(LAST_DAY) > 0
                                    ? "after 9999"
                                    : cell.asDate().toLocalDate());
        }
        traits.add(Trait.NUMBER);
        if (format.contains("%") || (id != null && (id == 9 || id == 10))) {
            traits.add(Trait.PERCENT);
        }
        if (Math.abs((long) number.scale()) > SizeLimits.EXPONENT) {
            return number.toString();
        }
        return Decimals.format(number.scale() == 0 ? number : number.round(TYPED_DIGITS));
    }

    /** These have no format code in the file. From 27 on, all but the times are East Asian or Thai. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }
}
