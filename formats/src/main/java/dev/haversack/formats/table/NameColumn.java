package dev.haversack.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the column that names the items. */
final class NameColumn {
    private NameColumn() {}

    /** Among the unused columns: by its header, or else the first of text, or else numbers that label; or -1. */
    static int find(Body body, List<Integer> unused) {
        Header header = body.header();
        for (Term term : List.of(Term.NAME, Term.IDENTIFIER)) {
            for (int column : unused) {
                if (header.is(column, term)) {
                    return column;
                }
            }
        }
        Optional<Integer> text = unused.stream()
                .filter(column -> !isRule(header, column) && !isNumbers(body, column))
                .filter(column ->
                        2 * body.filledCells(column).size() > body.rows().size())
                .findFirst();
        return unused.stream()
                .limit(1)
                .filter(column -> isLabels(body, column))
                .filter(_ -> text.isEmpty() || !isDistinct(texts(body, text.get())))
                .findFirst()
                .or(() -> text)
                .orElse(-1);
    }

    private static boolean isRule(Header header, int column) {
        return header.is(column, Term.RULE)
                || !RuleColumn.byHeader(header, column).isEmpty();
    }

    /** Names such as "12A" or "3D printer" only look like amounts. */
    private static boolean isNumbers(Body body, int column) {
        List<Cell> cells = body.filledCells(column);
        return 2 * cells.stream().filter(Cell::isNumber).count() > cells.size();
    }

    /** Whether the column is the first, has a different whole number for each item, and names no resource. */
    private static boolean isLabels(Body body, int column) {
        List<String> words = Term.wordsOf(body.header().row().text(column));
        List<String> numbers = numbers(body, column);
        return column == body.columns().getFirst()
                && !body.header().is(column, Term.WEIGHT)
                && !isRule(body.header(), column)
                && !Label.has(words, Label.RESOURCES)
                && words.stream().noneMatch(Label::isMoney)
                && 2 * numbers.size() > texts(body, column).size()
                && isDistinct(numbers);
    }

    /** Whether the column only counts the rows. */
    static boolean isNumbering(Body body, int column) {
        if (column != body.header().row().first()) {
            return false;
        }
        List<String> numbers = numbers(body, column);
        return numbers.size() > 1
                && isLabels(body, column)
                && IntStream.range(1, numbers.size())
                        .allMatch(k -> Long.parseLong(numbers.get(k)) == Long.parseLong(numbers.get(k - 1)) + 1);
    }

    private static List<String> numbers(Body body, int column) {
        return texts(body, column).stream()
                .filter(text -> text.length() <= 18 && text.chars().allMatch(c -> c >= '0' && c <= '9'))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<String> texts(Body body, int column) {
        return body.rows().stream()
                .filter(body::hasProfit)
                .map(row -> row.text(column))
                .toList();
    }

    private static boolean isDistinct(List<String> texts) {
        return texts.stream().distinct().count() == texts.size();
    }
}
