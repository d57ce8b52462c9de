package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.List;

/** Chooses the sheet of a workbook that holds the items. */
public final class SheetChoice {
    private SheetChoice() {}

    public static Grid among(List<Grid> sheets, Source source, ReadOptions options) {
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
                                    ? "no sheet has a profit column in its first " + HeaderFinder.SEARCHED_ROWS
                                            + " rows"
                                    : "several sheets have a profit column")
                            + "; choose one of "
                            + names + " with --sheet NAME");
        }
        Grid chosen = likely.getFirst();
        List<String> warnings = sheets.stream()
                .filter(sheet ->
                        !likely.contains(sheet) && options.capacitiesFile().isEmpty() && holdsRules(sheet))
                .map(sheet -> "The sheet " + quote(sheet.sheet())
                        + " may hold limits or rules, but was not read. Capacities can be given with --capacity.")
                .toList();
        return chosen.withRemarks(
                List.of("Of the sheets " + names + ", only " + quote(chosen.sheet()) + " was used."), warnings);
    }

    /** The sheets with a profit column; one with a word such as "score" counts only if none has a surer word. */
    private static List<Grid> likely(List<Grid> sheets, ReadOptions options) {
        List<Header> headers = sheets.stream()
                .filter(sheet -> !Vocabulary.CAPACITY.matches(sheet.sheet()))
                .flatMap(sheet -> HeaderFinder.likeliest(sheet, options.profitColumn()).stream())
                .toList();
        List<Header> surer = headers.stream()
                .filter(header -> options.profitColumn().isPresent()
                        || !header.columns(Vocabulary.PROFIT).isEmpty())
                .toList();
        return (surer.isEmpty() ? headers : surer).stream().map(Header::grid).toList();
    }

    private static boolean holdsRules(Grid sheet) {
        return Label.of(sheet.sheet()).isLimit()
                || Words.key(sheet.sheet()).equals("rules")
                || Vocabulary.RULE.matches(sheet.sheet());
    }
}
