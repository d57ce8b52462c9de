package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The cells of one text file, sheet or list of JSON records, without the blank rows, and with no meaning given to any.
 * Only this package's readers fill one; to all others it is immutable.
 */
public final class Grid {
    /** The separator of a grid that is not text. */
    public static final char NO_SEPARATOR = 0;

    private static final long MAX_CELLS = 50_000_000;

    private final String file;
    private final String sheet;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> titles = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Formulas formulas = Formulas.COMPUTED;
    private String problemName;
    private boolean transposed;
    private long cells;

    /** How far the stored results of a sheet's formulas can be trusted where they are 0. */
    enum Formulas {
        COMPUTED,
        DOUBTFUL,
        NEVER_COMPUTED
    }

    /** The sheet is empty for a text file. */
    Grid(String file, String sheet, char separator) {
        this.file = file;
        problemName = file;
        this.sheet = sheet;
        this.separator = separator;
    }

    /** The grid that a CSV file with these lines would give. */
    public static Grid of(String name, List<List<String>> lines) {
        Grid grid = new Grid(name, "", ',');
        for (int k = 0; k < lines.size(); k++) {
            grid.add(new Row(k + 1L, lines.get(k), List.of()));
        }
        return grid;
    }

    public Grid withRows(List<Row> others) {
        Grid copy = new Grid(file, sheet, separator);
        others.stream().filter(row -> row.first() >= 0).forEach(copy.rows::add);
        copy.titles.addAll(titles);
        copy.members.addAll(members);
        copy.notes.addAll(notes);
        copy.warnings.addAll(warnings);
        copy.formulas = formulas;
        copy.problemName = problemName;
        copy.transposed = transposed;
        return copy;
    }

    public Grid withRemarks(List<String> moreNotes, List<String> moreWarnings) {
        Grid copy = withRows(rows);
        copy.notes.addAll(moreNotes);
        copy.warnings.addAll(moreWarnings);
        return copy;
    }

    /** The columns from that of the labels on, as rows. A row with no more than a label is set aside as a title. */
    public Grid transposed(int labelColumn) {
        Grid turned = withRows(List.of());
        List<Row> kept = new ArrayList<>();
        rows.forEach(row -> (row.last() > labelColumn ? kept : turned.titles).add(row));
        long[] lines = kept.stream().mapToLong(Row::line).toArray();
        int width = kept.stream().mapToInt(Row::width).max().orElse(0);
        for (int column = labelColumn; column < width; column++) {
            turned.add(Row.ofColumn(kept, column, lines));
        }
        turned.transposed = true;
        turned.note("The items are in columns, so the file's rows are called columns here.");
        return turned;
    }

    public String file() {
        return file;
    }

    /** That of the file, unless the file may hold several problems. */
    public String problemName() {
        return problemName;
    }

    public String sheet() {
        return sheet;
    }

    public char separator() {
        return separator;
    }

    public boolean isTransposed() {
        return transposed;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows that were set aside in transposing. */
    public List<Row> titles() {
        return Collections.unmodifiableList(titles);
    }

    /** What a JSON object holds beside its records. */
    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    /** Remarks on how the file was read. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** The same, where it could change the answer. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public InputException error(long line, String reason) {
        return new InputException(file, line, (sheet.isEmpty() ? "" : "sheet " + quote(sheet) + ": ") + reason);
    }

    /** An error in a cell of the named column. */
    public InputException error(long line, String column, String reason) {
        return error(line, (transposed ? "row " : "column ") + quote(column) + ": " + reason);
    }

    Formulas formulas() {
        return formulas;
    }

    void setFormulas(Formulas formulas) {
        this.formulas = formulas;
    }

    void setProblemName(String name) {
        problemName = name;
    }

    void add(Row row) {
        countCells(row.line(), Math.max(1, row.width()));
        if (row.first() >= 0) {
            rows.add(row);
        }
    }

    void addHeader(Row names) {
        rows.addFirst(names);
    }

    void addMember(Member member) {
        members.add(member);
    }

    void countCells(long line, int more) {
        cells += more;
        if (cells > MAX_CELLS) {
            throw error(line, "the table has more than " + MAX_CELLS + " cells, which is the limit");
        }
    }

    void note(String note) {
        notes.add(note);
    }

    void warn(String warning) {
        warnings.add(warning);
    }
}
