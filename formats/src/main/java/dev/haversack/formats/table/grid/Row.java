package dev.haversack.formats.table.grid;

import dev.haversack.formats.table.grid.Cell.Trait;
import dev.haversack.formats.text.Decimals;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One row of a table. Cells are made on demand, because a large table has millions. */
public final class Row {
    private static final long[] ONE_LINE = {};

    public static final Row BLANK = new Row(0, List.of(), List.of());

    private final long position;
    private final String[] texts;
    private final List<Set<Trait>> traits;
    /** The line of each cell if the row is a column of the file, and the one line of a record. */
    private final long[] lines;

    private final Origin origin;
    /** The merged regions that reach into the row, by the first column that each covers. */
    private NavigableMap<Integer, Merge> merges = Collections.emptyNavigableMap();

    /** What the row is in its file. */
    private enum Origin {
        LINE,
        COLUMN,
        RECORD
    }

    /** The traits are one set for each cell, or none at all. */
    Row(long line, List<String> texts, List<Set<Trait>> traits) {
        this(Origin.LINE, line, texts, traits, ONE_LINE);
    }

    private Row(Origin origin, long position, List<String> texts, List<Set<Trait>> traits, long[] lines) {
        this.origin = origin;
        this.position = position;
        this.texts = texts.stream().map(Row::trim).toArray(String[]::new);
        this.traits = traits;
        this.lines = lines;
    }

    /** A column of the given rows, as a row. The lines are those of the rows, and are not copied. */
    static Row ofColumn(List<Row> rows, int column, long[] lines) {
        Row turned = of(
                Origin.COLUMN,
                column + 1,
                rows.stream().map(row -> row.cell(column)).toList(),
                lines);
        for (int k = 0; k < rows.size(); k++) {
            Merge merge = rows.get(k).merge(column).orElse(null);
            if (merge != null) {
                int first = Arrays.binarySearch(lines, merge.position());
                turned.cover(k, new Merge(merge.value(), merge.column() + 1, first, k));
            }
        }
        return turned;
    }

    /** A JSON object, by its number from 1, since many may share a line. */
    static Row ofRecord(long number, long line, List<Cell> cells) {
        return of(Origin.RECORD, number, cells, new long[] {line});
    }

    private static Row of(Origin origin, long position, List<Cell> cells, long[] lines) {
        return new Row(
                origin,
                position,
                cells.stream().map(Cell::text).toList(),
                cells.stream().map(Cell::traits).toList(),
                lines);
    }

    /** The row with other texts in some columns. */
    public Row with(Map<Integer, String> changes) {
        Map<Integer, Cell> cells = new HashMap<>();
        changes.forEach((column, text) -> cells.put(column, new Cell(0, text, Set.of())));
        return withCells(cells);
    }

    public Row withCells(Map<Integer, Cell> changes) {
        int width = Math.max(
                width(),
                changes.keySet().stream().mapToInt(column -> column + 1).max().orElse(0));
        List<Cell> cells = IntStream.range(0, width)
                .mapToObj(column -> changes.getOrDefault(column, cell(column)))
                .toList();
        Row changed = of(origin, position, cells, lines);
        changed.merges = merges;
        return changed;
    }

    void cover(int column, Merge merge) {
        merges = merges.isEmpty() ? new TreeMap<>() : merges;
        merges.put(column, merge);
    }

    public boolean hasMerges() {
        return !merges.isEmpty();
    }

    /** The region that covers the row's cell, if that is empty. */
    public Optional<Merge> merge(int column) {
        if (merges.isEmpty() || !text(column).isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(merges.floorEntry(column))
                .map(Map.Entry::getValue)
                .filter(merge -> column <= merge.lastColumn());
    }

    /** The same, if the region holds a number. */
    public Optional<Merge> mergedAmount(int column) {
        return merge(column).filter(merge -> merge.value().isAmount());
    }

    /** The cell that a person sees in the column: the row's own, or the first of a merged region. */
    public Cell visible(int column) {
        return merge(column).map(Merge::value).orElseGet(() -> cell(column));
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

    /** The row's line, its column in a transposed table, or its number among records, from 1. */
    public long position() {
        return position;
    }

    public long line() {
        return lines.length == 0 ? position : lines[0];
    }

    /** Such as "line 7: Total". */
    public String described() {
        return place() + ": " + text(labelColumn() < 0 ? first() : labelColumn());
    }

    /** The start of a sentence about the row. */
    public String subject(String label) {
        return "The row " + (label.isEmpty() ? "" : Decimals.quote(label) + " ") + "(" + place() + ")";
    }

    /** Such as "line 7". */
    public String place() {
        return origin.name().toLowerCase(Locale.ROOT) + " " + position;
    }

    boolean isRecord() {
        return origin == Origin.RECORD;
    }

    public int width() {
        return texts.length;
    }

    /** Empty for a column that the row does not have. */
    public String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    public Cell cell(int column) {
        return new Cell(
                column >= 0 && column < lines.length ? lines[column] : line(),
                text(column),
                column >= 0 && column < traits.size() ? traits.get(column) : Set.of());
    }

    /** The columns in which the row has something. */
    public IntStream filled() {
        return IntStream.range(0, texts.length).filter(column -> !texts[column].isEmpty());
    }

    /** The columns in which the row has a number, or something meant as one. */
    public IntStream amounts() {
        return filled().filter(column -> cell(column).isAmount());
    }

    /** The first column in which the row has something other than a number, or -1. */
    public int labelColumn() {
        return filled().filter(column -> !cell(column).isNumber()).findFirst().orElse(-1);
    }

    /** The first column in which the row has something, or -1 if it is blank. */
    public int first() {
        return filled().findFirst().orElse(-1);
    }

    /** The last column in which the row has something, or -1 if it is blank. */
    public int last() {
        return filled().max().orElse(-1);
    }
}
