package dev.haversack.formats.table;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The rows of one text file or sheet, without the blank ones, and notes on how they were understood. */
final class Table {
    /** The separator of a table that is not text. */
    static final char NO_SEPARATOR = 0;

    private static final long MAX_CELLS = 50_000_000;
    private static final int LISTED = 30;

    private final String file;
    private final String sheet;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long cells;

    /** The sheet is empty for a text file. */
    Table(String file, String sheet, char separator) {
        this.file = file;
        this.sheet = sheet;
        this.separator = separator;
    }

    void add(Row row) {
        cells += Math.max(1, row.width());
        if (cells > MAX_CELLS) {
            throw error(row.line(), "the table has more than " + MAX_CELLS + " cells, which is the limit");
        }
        if (row.first() >= 0) {
            rows.add(row);
        }
    }

    String sheet() {
        return sheet;
    }

    char separator() {
        return separator;
    }

    List<Row> rows() {
        return rows;
    }

    void note(String note) {
        notes.add(note);
    }

    List<String> notes() {
        return notes;
    }

    InputException error(long line, String reason) {
        return new InputException(
                file, line, (sheet.isEmpty() ? "" : "sheet " + Decimals.quote(sheet) + ": ") + reason);
    }

    /** Names for a message: quoted, and cut short if there are many. */
    static String listed(List<String> names) {
        String shown = names.stream().limit(LISTED).map(Decimals::quote).collect(Collectors.joining(", "));
        return names.size() > LISTED ? shown + " and " + (names.size() - LISTED) + " more" : shown;
    }
}
