package dev.haversack.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the rows of limits below a header, where each number stands in the column that it limits. */
final class LimitRows {
    private static final Set<String> TIME = Set.of("time", "minutes", "mins", "duration");

    private final Body body;
    private final Header header;
    private final LimitTargets subjects;

    private LimitRows(Body body, LimitTargets subjects) {
        this.body = body;
        this.header = body.header();
        this.subjects = subjects;
    }

    static List<Limit> read(Body body, LimitTargets subjects) {
        LimitRows reader = new LimitRows(body, subjects);
        List<Limit> limits = new ArrayList<>();
        body.limitRows().forEach(row -> limits.addAll(reader.read(row)));
        return limits.stream().flatMap(limit -> limit.ends().stream()).toList();
    }

    private List<Limit> read(Row row) {
        int labelColumn = Sense.ofLimit(row.cell(row.labelColumn())).isPresent() && body.isNumeric(row.labelColumn())
                ? -1
                : row.labelColumn();
        Label label = labelColumn < 0 ? Label.of("") : Body.label(row);
        int signed = row.valueAfterSign();
        if (signed >= 0 && (subjects.stated(label).isPresent() || !body.isNumeric(signed))) {
            return List.of(pair(row, label, signed));
        }
        List<Integer> columns = row.filled()
                .filter(column -> column != labelColumn && holdsLimit(row, column, labelColumn))
                .boxed()
                .toList();
        if (columns.size() == 1 && isPair(row, labelColumn, columns.getFirst(), label)) {
            return List.of(pair(row, label, columns.getFirst()));
        }
        return columns.stream()
                .map(column -> Limit.of(
                        subject(row, label, column),
                        sign(row, label, column),
                        implied(label),
                        row.cell(column),
                        label.text(),
                        isGuess(row, label, column)))
                .toList();
    }

    private int subject(Row row, Label label, int column) {
        if (isOn(row, label, column)) {
            return lacksSign(row, column) ? Limit.UNPLACED : column;
        }
        return subjects.counts(label) && row.amounts().count() <= 1 ? Limit.COUNT : Limit.UNPLACED;
    }

    private boolean holdsLimit(Row row, int column, int labelColumn) {
        Cell cell = row.cell(column);
        if (column == body.profitColumn()) {
            return Limit.isValue(cell) && !cell.text().equals("0");
        }
        return (column > labelColumn || !header.is(column, Term.IDENTIFIER))
                && !Limit.isNone(cell)
                && (cell.isNumber() || Sense.ofLimit(cell).isPresent() || body.isNumeric(column));
    }

    /** A lone number right after its label need not be meant for the column that it falls in. */
    private boolean isPair(Row row, int labelColumn, int column, Label label) {
        boolean adjacent = labelColumn >= 0
                && IntStream.range(labelColumn + 1, column)
                        .allMatch(between -> Sense.ofSign(row.cell(between)).isPresent());
        boolean inItsColumn = (column != body.profitColumn() || (body.limitsCost(row) && label.isBareLimit()))
                && (body.rows().isEmpty() || body.isNumeric(column));
        boolean namesAnother = !Term.CAPACITY.matches(label.text())
                && !Term.ALLOWANCE.matches(label.text())
                && subjects.named(label).filter(named -> named != column).isPresent();
        return adjacent && (!inItsColumn || namesAnother);
    }

    private Limit pair(Row row, Label label, int column) {
        Optional<LimitTargets.Match> match = subjects.find(label);
        boolean guessed = match.isEmpty()
                || match.get().guessed()
                || subjects.stated(label).isEmpty();
        return Limit.of(
                match.map(LimitTargets.Match::column).orElse(Limit.UNPLACED),
                sign(row, label, column),
                implied(label),
                row.cell(column),
                label.text(),
                guessed);
    }

    /** "Max projects" limits no column of costs, even if its number stands in one. */
    private boolean isOn(Row row, Label label, int column) {
        boolean counts = Label.has(label.words(), Label.COUNTS)
                && label.subject().stream().noneMatch(Label::isMoney)
                && !Label.has(label.words(), Label.RESOURCES);
        return (column != body.profitColumn()
                        || body.minimises()
                        || Sense.ofLimit(row.cell(column)).isPresent())
                && (!counts
                        || Label.has(Term.wordsOf(header.name(column)), Label.COUNTS)
                        || body.filledCells(column).stream()
                                .allMatch(cell -> cell.text().matches("[01]")));
    }

    /** Where the limits have signs, a number without one over a column of choices is a result that strayed there. */
    private boolean lacksSign(Row row, int column) {
        return !body.signRows().isEmpty()
                && signInRows(row, column).isEmpty()
                && body.filledCells(column).stream()
                        .allMatch(cell -> cell.text().matches("[01]"));
    }

    /** "Limit (min)" is a lower limit beside "Limit (max)", and else more likely one in minutes. */
    private Sense implied(Label label) {
        boolean lower = hasMinInBrackets(label)
                && body.limitRows().stream()
                        .anyMatch(
                                other -> Term.wordsOf(Body.label(other).text()).contains("max"));
        return lower ? Sense.AT_LEAST : label.sense().orElse(Sense.AT_MOST);
    }

    private static boolean hasMinInBrackets(Label label) {
        return Term.wordsOf(label.text()).contains("min") && !Label.has(label.words(), Set.of("min", "max"));
    }

    /** A row of signs does not speak for a row such as "min", which says its own sense. */
    private Optional<Sense> sign(Row row, Label label, int column) {
        boolean vague = implied(label) == Sense.AT_MOST || label.kind() == Label.Kind.NEED;
        boolean besideMinimum = label.isBareLimit()
                && Label.has(label.words(), Set.of("max", "maximum"))
                && body.limitRows().stream().anyMatch(other -> Body.label(other).kind() == Label.Kind.MINIMUM);
        return Sense.ofSign(row.visible(column - 1))
                .or(() -> vague && !besideMinimum ? signInRows(row, column) : Optional.empty());
    }

    /** The column's sign in the nearest row of signs that has one. */
    private Optional<Sense> signInRows(Row row, int column) {
        return body.signRows().stream()
                .filter(signs -> Sense.ofSignOrWord(signs.visible(column)).isPresent())
                .min(Comparator.comparingLong(signs -> Math.abs(signs.position() - row.position())))
                .flatMap(signs -> Sense.ofSignOrWord(signs.visible(column)));
    }

    /** Whether "min" in the label could as well be minutes as a minimum. */
    private boolean mayBeMinutes(Label label, int column) {
        boolean time = Label.has(Term.wordsOf(label.text() + " " + header.name(column)), TIME);
        return hasMinInBrackets(label)
                ? !time && implied(label) == Sense.AT_MOST
                : time && label.words().indexOf("min") > 0;
    }

    private boolean isAsFullAsAnItem(Row row) {
        return body.hasProfit(row)
                && subjects.candidates().stream()
                        .allMatch(column -> row.cell(column).isAmount());
    }

    /** A row such as "Budget tool" could be an item that lacks its profit. */
    private boolean isGuess(Row row, Label label, int column) {
        if (mayBeMinutes(label, column) || (column == body.profitColumn() && isAsFullAsAnItem(row))) {
            return true;
        }
        if (Sense.ofLimit(row.cell(column)).isPresent()
                || Sense.ofSign(row.cell(column - 1)).isPresent()
                || signInRows(row, column).isPresent()
                || Term.CAPACITY.matches(label.text())) {
            return false;
        }
        return row.text(body.profitColumn()).equals("0")
                || !(label.plain()
                        || label.endsAsLimit()
                        || subjects.counts(label)
                        || Term.wordsOf(header.name(column)).containsAll(label.subject()));
    }
}
