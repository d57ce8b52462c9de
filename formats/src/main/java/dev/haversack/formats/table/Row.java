package dev.haversack.formats.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a table. Cells are made on demand, because a large table has millions. */
final class Row {
    private final long line;
    private final String[] texts;
    private final BitSet typed;

    Row(long line, List<String> texts, BitSet typed) {
        this.line = line;
        this.texts = texts.stream().map(Row::trim).toArray(String[]::new);
        this.typed = typed;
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

    long line() {
        return line;
    }

    int width() {
        return texts.length;
    }

    /** Empty for a column that the row does not have. */
    String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    Cell cell(int column) {
        return new Cell(line, text(column), column >= 0 && typed.get(column));
    }

    /** The columns in which the row has something. */
    IntStream filled() {
        return IntStream.range(0, texts.length).filter(column -> !texts[column].isEmpty());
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
