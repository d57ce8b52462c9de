package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell.Trait;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows that have a profit, and so are items unless they sum up others, with what tells the two apart. An entry is
 * the number of one, from 0.
 */
final class ProfitRows {
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final Pattern LAST_LETTER = Pattern.compile("(^|[ _-])\\p{L}$");

    private final Body body;
    private final List<Row> rows;
    private final int nameColumn;
    private final List<Integer> others;
    private final List<Integer> identifiers;
    private final Notation notation;
    private final ApproximateValues figures;
    private final Label[] labels;
    private final Hint[] hints;

    /** What a row's label, or its formula, says. */
    enum Hint {
        NONE,
        /** It has no name, though others have. */
        NAMELESS,
        /** It has a word such as "total" or "used", as "Total Recall" has. */
        SOME,
        /** It says nothing else, as "Total cost". */
        PLAIN
    }

    private ProfitRows(
            Body body,
            List<Row> rows,
            Notation notation,
            int nameColumn,
            List<Integer> others,
            ApproximateValues figures) {
        this.body = body;
        this.rows = rows;
        this.notation = notation;
        this.nameColumn = nameColumn;
        this.others = others;
        this.figures = figures;
        identifiers = others.stream()
                .filter(column -> body.header().is(column, Vocabulary.IDENTIFIER))
                .toList();
        labels = new Label[rows.size()];
        hints = new Hint[rows.size()];
    }

    /** The used columns are that of the profits, then those of the constraints. */
    static ProfitRows of(Body body, List<Row> candidates, Notation notation, int nameColumn, List<Integer> used) {
        List<Row> rows = candidates.stream().filter(body::hasProfit).toList();
        List<Integer> others =
                body.columns().stream().filter(column -> !used.contains(column)).toList();
        ProfitRows all =
                new ProfitRows(body, rows, notation, nameColumn, others, ApproximateValues.of(rows, used, notation));
        Arrays.setAll(all.labels, all::labelOf);
        Arrays.setAll(all.hints, all::hintOf);
        return all;
    }

    private Label labelOf(int entry) {
        Row row = row(entry);
        return Label.of(name(entry).isEmpty() ? row.text(row.labelColumn()) : name(entry));
    }

    private Hint hintOf(int entry) {
        Label label = label(entry);
        boolean usage = label.kind() == Label.Kind.USAGE && !isNamedLikeNeighbour(entry);
        if (isFormulaSum(entry) || isSummaryWord(entry) || (label.plain() && (label.saysTotal() || usage))) {
            return Hint.PLAIN;
        }
        // "Portfolio 3" among "Portfolio 1" and "Portfolio 2" is just a name.
        if (label.isDerived() && (label.saysTotal() || !isNamedLikeNeighbour(entry))) {
            return Hint.SOME;
        }
        boolean nameless = nameColumn >= 0
                && name(entry).isEmpty()
                && (!name(Math.max(0, entry - 1)).isEmpty()
                        || !name(Math.min(size() - 1, entry + 1)).isEmpty());
        return nameless ? Hint.NAMELESS : Hint.NONE;
    }

    int size() {
        return rows.size();
    }

    Row row(int entry) {
        return rows.get(entry);
    }

    ApproximateValues figures() {
        return figures;
    }

    Hint hint(int entry) {
        return hints[entry];
    }

    boolean isLabelled(int entry) {
        return hints[entry] == Hint.SOME || hints[entry] == Hint.PLAIN;
    }

    /** The columns that hold neither profits nor weights. */
    List<Integer> otherColumns() {
        return others;
    }

    double estimate(int entry, int column) {
        return notation.estimate(row(entry).cell(column));
    }

    private String name(int entry) {
        return row(entry).text(nameColumn);
    }

    Label label(int entry) {
        return labels[entry];
    }

    /** Whether the row's first text is no more than "Total" or the like. */
    boolean isSummaryWord(int entry) {
        return Vocabulary.SUMMARY.matches(row(entry).text(row(entry).labelColumn()));
    }

    /** Whether the row is no item, even if it should be the sum of nothing. */
    boolean isSurelyTotal(int entry) {
        return hints[entry] == Hint.PLAIN
                && (isSummaryWord(entry) || isFormulaSum(entry) || label(entry).saysTotal());
    }

    boolean isFormulaSum(int entry) {
        Trait sums = body.header().grid().isTransposed() ? Trait.SUMS_ROW : Trait.SUMS_COLUMN;
        return row(entry).cell(body.profitColumn()).is(sums);
    }

    /** Whether an empty line or a heading comes between two neighbours. */
    boolean areApart(int entry, int other) {
        return Math.abs(row(entry).position() - row(other).position()) > Math.abs(entry - other);
    }

    boolean hasNames() {
        return nameColumn >= 0;
    }

    /** Whether the row is named or numbered like the others, as "P3" after "P1" and "P2", or "C" after "A" and "B". */
    boolean isSibling(int entry, int[] parts) {
        return isNamedLike(entry, parts) || identifiers.stream().anyMatch(column -> isLike(entry, parts, column));
    }

    boolean isNamedLike(int entry, int[] parts) {
        return isLike(entry, parts, nameColumn);
    }

    boolean isNamedLikeNeighbour(int entry) {
        return size() > 1 && isSibling(entry, new int[] {entry == 0 ? 1 : entry - 1});
    }

    private boolean isLike(int entry, int[] parts, int column) {
        String shape = shape(row(entry).text(column));
        return !shape.isEmpty()
                && IntStream.of(parts)
                        .allMatch(part -> shape(row(part).text(column)).equals(shape));
    }

    private static String shape(String name) {
        return LAST_LETTER.matcher(DIGITS.matcher(name).replaceAll("0")).replaceFirst("$1A");
    }

    /** Whether the row leaves a column empty that all the parts fill. */
    boolean lacksDetail(int entry, int[] parts) {
        return others.stream()
                .anyMatch(column -> row(entry).text(column).isEmpty()
                        && IntStream.of(parts)
                                .noneMatch(part -> row(part).text(column).isEmpty()));
    }

    /** How many digits agree between the row and the sums of the parts, in the columns that are not used too. */
    double agreeingDigits(int entry, int[] parts) {
        List<Row> compared = IntStream.concat(IntStream.of(entry), IntStream.of(parts))
                .mapToObj(rows::get)
                .toList();
        int[] rest = IntStream.rangeClosed(1, parts.length).toArray();
        double digits = figures.agreeingDigits(entry, figures.sums(parts));
        for (int column : others) {
            ApproximateValues more = ApproximateValues.of(compared, List.of(column), notation);
            digits +=
                    more.agrees(0, more.sums(rest), parts.length, false) ? more.agreeingDigits(0, more.sums(rest)) : 0;
        }
        return digits;
    }
}
