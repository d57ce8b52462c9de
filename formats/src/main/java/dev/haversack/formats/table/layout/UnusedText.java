package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Vocabulary.Phrases;
import dev.haversack.formats.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks in text that is not used for what may be a rule or a limit. */
final class UnusedText {
    private static final Pattern RULE_IN_WORDS = Pattern.compile(Phrases.RULE_IN_WORDS);
    private static final Pattern YEARS =
            Pattern.compile("(?i)\\b(?:(?:FY|Q|year |phase |v)\\d++|20[0-5]\\d(?:[-/]\\d++)*+)\\b");

    private UnusedText() {}

    /** For a title, a heading or a footnote. */
    static Certainty inRow(Row row) {
        return ofFirst(row.filled()
                .mapToObj(row::cell)
                .filter(cell -> RULE_IN_WORDS.matcher(cell.text()).find() || isLimitInWords(cell)));
    }

    /** For a column of remarks. A lone word such as "must" is a value, and no sentence. */
    static Certainty inColumn(List<Row> items, int column) {
        return ofFirst(items.stream()
                .map(row -> row.cell(column))
                .filter(cell -> cell.text().indexOf(' ') > 0
                        && RULE_IN_WORDS.matcher(cell.text()).find()));
    }

    private static Certainty ofFirst(Stream<Cell> cells) {
        return Certainty.of(cells.findFirst()
                .map(cell -> quote(cell.text()) + " (line " + cell.line()
                        + ") looks like a rule, but is not obeyed. Rules can be given with --rule."));
    }

    /** Such as "The budget is 100", but not the title "Budget 2027". */
    private static boolean isLimitInWords(Cell cell) {
        return Label.of(cell.text()).isLimit()
                && YEARS.matcher(Words.withoutBrackets(cell.text()))
                        .replaceAll("")
                        .chars()
                        .anyMatch(Character::isDigit);
    }

    /** A number over a column of numbers, or after words for money or a resource, may be a limit under any label. */
    static Certainty aboveHeader(Row row, Body body) {
        Label label = body.label(row);
        boolean resource = label.says(Vocabulary.SPENDING) || label.says(Vocabulary.RESOURCE);
        boolean suspect = row.filled()
                .filter(column -> column > row.labelColumn() && row.cell(column).isNumber())
                .filter(column -> !row.cell(column).isPercentage()
                        && !YEARS.matcher(row.text(column)).matches())
                .anyMatch(column -> resource
                        || (column > row.labelColumn() + 1 && column != body.profitColumn() && body.isNumeric(column)));
        return suspect && !label.isDerived()
                ? Certainty.doubt(row.subject(label.text())
                        + " above the header was not used. If it holds limits, label it 'max' or 'min'.")
                : Certainty.SURE;
    }
}
