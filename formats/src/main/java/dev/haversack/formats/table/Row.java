package dev.haversack.formats.table;

import dev.haversack.formats.table.Cell.Trait;
import dev.haversack.formats.text.Decimals;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One row of a table. Cells are made on demand, because a large table has millions. */
final class Row {
    private static final long[] ONE_LINE = {};

    private final long position;
    private final String[] texts;
    private final List<Set<Trait>> traits;
    /** The line of each cell, if the row is a column of the file. */
    private final long[] lines;

    /** The traits are one set for each cell, or none at all. */
    Row(long line, List<String> texts, List<Set<Trait>> traits) {
        this(line, texts, traits, ONE_LINE);
    }

    private Row(long position, List<String> texts, List<Set<Trait>> traits, long[] lines) {
        this.position = position;
        this.texts = texts.stream().map(Row::trim).toArray(String[]::new);
        this.traits = traits;
        this.lines = lines;
    }

    /** A column of the given rows, as a row. The lines are those of the rows, and are not copied. */
    static Row ofColumn(List<Row> rows, int column, long[] lines) {
        List<Cell> cells = rows.stream().map(row -> row.cell(column)).toList();
        return new Row(
                column + 1,
                cells.stream().map(Cell::text).toList(),
                cells.stream().map(Cell::traits).toList(),
                lines);
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? "" : text.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** The row's line or, in a transposed table, its column, from 1. */
    long position() {
        return position;
    }

    long line() {
        return lines.length == 0 ? position : lines[0];
    }

    /** Such as "line 7: Total". */
    String described() {
        return place() + ": " + text(labelColumn() < 0 ? first() : labelColumn());
    }

    /** The start of a sentence about the row. */
    String subject(Label label) {
        return "The row " + (label.text().isEmpty() ? "" : Decimals.quote(label.text()) + " ") + "(" + place() + ")";
    }

    /** Such as "line 7". */
    String place() {
        return (lines.length == 0 ? "line " : "column ") + position;
    }

    int width() {
        return texts.length;
    }

    /** Empty for a column that the row does not have. */
    String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    Cell cell(int column) {
        return new Cell(
                column >= 0 && column < lines.length ? lines[column] : line(),
                text(column),
                column >= 0 && column < traits.size() ? traits.get(column) : Set.of());
    }

    /** The columns in which the row has something. */
    IntStream filled() {
        return IntStream.range(0, texts.length).filter(column -> !texts[column].isEmpty());
    }

    /** The columns in which the row has a number, or something meant as one. */
    IntStream amounts() {
        return filled().filter(column -> cell(column).isAmount());
    }

    /** The column of the number in a row such as "Total weight, 3, <=, 15" or "Cost, <=, 15", or -1. */
    int valueAfterSign() {
        int label = labelColumn();
        return IntStream.of(label + 2, label + 3)
                .filter(column -> label >= 0 && column == last() && cell(column).isAmount())
                .filter(column -> Sense.ofSign(cell(column - 1)).isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** The first column in which the row has something other than a number, or -1. */
    int labelColumn() {
        return filled().filter(column -> !cell(column).isNumber()).findFirst().orElse(-1);
    }

    /** The first column in which the row has something, or -1 if it is blank. */
    int first() {
        return filled().findFirst().orElse(-1);
    }

    /** The last column in which the row has something, or -1 if it is blank. */
    int last() {
        return filled().max().orElse(-1);
    }
}
