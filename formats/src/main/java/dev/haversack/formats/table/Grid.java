package dev.haversack.formats.table;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The rows of one text file or sheet, without the blank ones, and notes and warnings on how they were understood. */
final class Grid {
    /** The separator of a table that is not text. */
    static final char NO_SEPARATOR = 0;

    private static final long MAX_CELLS = 50_000_000;
    private static final int MAX_WARNINGS = 30;

    private final String file;
    private final String sheet;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Member> members = new ArrayList<>();
    private List<Row> titles = List.of();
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

    /** A table to hold this one's columns as rows. The titles are the rows that are not carried over. */
    Grid emptyTransposed(List<Row> titles) {
        Grid turned = new Grid(file, sheet, separator);
        turned.notes.addAll(notes);
        turned.warnings.addAll(warnings);
        turned.titles = titles;
        turned.formulas = formulas;
        turned.transposed = true;
        return turned;
    }

    boolean isTransposed() {
        return transposed;
    }

    List<Row> titles() {
        return titles;
    }

    Formulas formulas() {
        return formulas;
    }

    void setFormulas(Formulas formulas) {
        this.formulas = formulas;
    }

    void add(Row row) {
        countCells(row.line(), Math.max(1, row.width()));
        if (row.first() >= 0) {
            rows.add(row);
        }
    }

    void countCells(long line, int more) {
        cells += more;
        if (cells > MAX_CELLS) {
            throw error(line, "the table has more than " + MAX_CELLS + " cells, which is the limit");
        }
    }

    /** What a JSON object holds beside its records. */
    List<Member> members() {
        return members;
    }

    String file() {
        return file;
    }

    /** That of the file, unless the file may hold several problems. */
    String problemName() {
        return problemName;
    }

    void setProblemName(String name) {
        problemName = name;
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

    /** Records a guess, or a rule that is not obeyed, which could change the answer. */
    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        List<String> shown =
                new ArrayList<>(warnings.stream().limit(MAX_WARNINGS).toList());
        if (warnings.size() > MAX_WARNINGS) {
            shown.add("There are " + (warnings.size() - MAX_WARNINGS) + " more warnings about this table.");
        }
        return shown;
    }

    InputException error(long line, String reason) {
        return new InputException(
                file, line, (sheet.isEmpty() ? "" : "sheet " + Decimals.quote(sheet) + ": ") + reason);
    }
}
