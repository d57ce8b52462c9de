package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the column that names the items. */
final class NameColumn {
    private NameColumn() {}

    /** Among the free columns: by its header, or else the first of text, or else numbers that label; or -1. */
    static int find(Body body, List<Integer> free) {
        Header header = body.header();
        for (Vocabulary term : List.of(Vocabulary.NAME, Vocabulary.IDENTIFIER)) {
            for (int column : free) {
                if (header.is(column, term)) {
                    return column;
                }
            }
        }
        Optional<Integer> text = free.stream()
                .filter(column -> !isRule(header, column) && !isNumbers(body, column))
                .filter(column ->
                        2 * body.filledCells(column).size() > body.rows().size())
                .findFirst();
        return free.stream()
                .limit(1)
                .filter(column -> isLabels(body, column))
                .filter(_ -> text.isEmpty() || !isDistinct(texts(body, text.get())))
                .findFirst()
                .or(() -> text)
                .orElse(-1);
    }

    /** The columns by which an item can be referred to: its names first, and then any ids. */
    static List<Integer> keys(Body body, int nameColumn) {
        Header header = body.header();
        int first = header.row().first();
        Stream<Integer> others = header.columns().stream()
                .filter(column -> header.is(column, Vocabulary.IDENTIFIER)
                        || header.is(column, Vocabulary.NAME)
                        || (column == first && isKey(body, first)));
        return Stream.concat(Stream.of(nameColumn), others)
                .filter(column -> column >= 0)
                .distinct()
                .toList();
    }

    private static boolean isKey(Body body, int column) {
        return !body.isNumeric(column)
                || isNumbering(body, column)
                || Vocabulary.IDENTIFIER.isIn(Words.of(body.header().name(column)));
    }

    private static boolean isRule(Header header, int column) {
        return header.is(column, Vocabulary.RULE)
                || !RuleColumn.byHeader(header, column).isEmpty();
    }

    /** Names such as "12A" or "3D printer" only look like amounts. */
    private static boolean isNumbers(Body body, int column) {
        List<Cell> cells = body.filledCells(column);
        return 2 * cells.stream().filter(Cell::isNumber).count() > cells.size();
    }

    /** Whether the column is the first, has a different whole number for each item, and names no resource. */
    private static boolean isLabels(Body body, int column) {
        List<String> words = Words.of(body.header().row().text(column));
        List<String> numbers = numbers(body, column);
        return column == body.columns().getFirst()
                && !body.header().is(column, Vocabulary.WEIGHT)
                && !isRule(body.header(), column)
                && !Vocabulary.RESOURCE.isIn(words)
                && !Vocabulary.MONEY.isIn(words)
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
