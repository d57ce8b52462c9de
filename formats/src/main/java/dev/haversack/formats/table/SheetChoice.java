package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Source;
import java.util.List;

/** Chooses the sheet of a workbook that holds the items. */
final class SheetChoice {
    private SheetChoice() {}

    static Grid choose(Source source, ReadOptions options) {
        List<Grid> sheets = Workbook.read(source, options.sheet());
        if (sheets.isEmpty()) {
            throw source.error(0, options.sheet().isPresent() ? "the sheet is empty" : "the workbook is empty");
        }
        if (sheets.size() == 1) {
            return sheets.getFirst();
        }
        List<Grid> likely = likely(sheets, options);
        String names = quoteAll(sheets.stream().map(Grid::sheet).toList());
        if (likely.size() != 1) {
            throw source.error(
                    0,
                    (likely.isEmpty()
                                    ? "no sheet has a profit column in its first " + Header.SEARCHED_ROWS + " rows"
                                    : "several sheets have a profit column")
                            + "; choose one of "
                            + names + " with --sheet NAME");
        }
        Grid chosen = likely.getFirst();
        chosen.note("Of the sheets " + names + ", only " + quote(chosen.sheet()) + " was used.");
        sheets.stream()
                .filter(sheet ->
                        !likely.contains(sheet) && options.capacitiesFile().isEmpty() && holdsRules(sheet))
                .forEach(sheet -> chosen.warn("The sheet " + quote(sheet.sheet())
                        + " may hold limits or rules, but was not read. Capacities can be given with --capacity."));
        return chosen;
    }

    /** The sheets with a profit column; one with a word such as "score" counts only if none has a surer word. */
    private static List<Grid> likely(List<Grid> sheets, ReadOptions options) {
        List<Header> headers = sheets.stream()
                .filter(sheet -> !Term.CAPACITY.matches(sheet.sheet()))
                .flatMap(sheet -> Header.find(sheet, options.profitColumn()).stream())
                .toList();
        List<Header> surer = headers.stream()
                .filter(header -> options.profitColumn().isPresent()
                        || !header.columns(Term.PROFIT).isEmpty())
                .toList();
        return (surer.isEmpty() ? headers : surer).stream().map(Header::table).toList();
    }

    private static boolean holdsRules(Grid sheet) {
        return Label.of(sheet.sheet()).isLimit()
                || Term.key(sheet.sheet()).equals("rules")
                || Term.RULE.matches(sheet.sheet());
    }
}
