package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the rows of limits below a header, where each number stands in the column that it limits. */
final class LimitRows {

    private final Body body;
    private final Header header;
    private final LimitTargets targets;
    private final LimitSigns signs;

    private LimitRows(Body body, LimitTargets targets) {
        this.body = body;
        this.header = body.header();
        this.targets = targets;
        this.signs = new LimitSigns(body);
    }

    static List<Limit> read(Body body, LimitTargets targets) {
        LimitRows reader = new LimitRows(body, targets);
        List<Limit> limits = new ArrayList<>();
        body.limitRows().forEach(row -> limits.addAll(reader.read(row)));
        return limits.stream().flatMap(limit -> limit.ends().stream()).toList();
    }

    private List<Limit> read(Row row) {
        int labelColumn = Sense.ofLimit(row.cell(row.labelColumn())).isPresent() && body.isNumeric(row.labelColumn())
                ? -1
                : row.labelColumn();
        Label label = labelColumn < 0 ? Label.NONE : body.label(row);
        int signed = Sense.valueAfterSign(row);
        if (signed >= 0 && (targets.stated(label).isPresent() || !body.isNumeric(signed))) {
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
                                signs.of(row, label, column),
                                signs.implied(label),
                                row.cell(column),
                                label,
                                isGuess(row, label, column))
                        .at(row, column, Limit.Tie.of(row, column, columns.size())))
                .toList();
    }

    private int subject(Row row, Label label, int column) {
        if (isOn(row, label, column)) {
            return lacksSign(row, column) ? Limit.UNPLACED : column;
        }
        return targets.counts(label) && row.amounts().count() <= 1 ? Limit.COUNT : Limit.UNPLACED;
    }

    private boolean holdsLimit(Row row, int column, int labelColumn) {
        Cell cell = row.cell(column);
        if (column == body.profitColumn()) {
            return Limit.isValue(cell) && !cell.text().equals("0");
        }
        return (column > labelColumn || !header.is(column, Vocabulary.IDENTIFIER))
                && !Limit.isNone(cell)
                && (cell.isNumber() || Sense.ofLimit(cell).isPresent() || body.isNumeric(column));
    }

    /** A lone number right after its label need not be meant for the column that it falls in. */
    private boolean isPair(Row row, int labelColumn, int column, Label label) {
        boolean adjacent = labelColumn >= 0
                && IntStream.range(labelColumn + 1, column)
                        .allMatch(between -> Sense.ofSign(row.cell(between)).isPresent());
        boolean inItsColumn = (column != body.profitColumn()
                        || (body.objective().isLimitedBy(body.label(row)) && label.isBareLimit()))
                && (body.rows().isEmpty() || body.isNumeric(column));
        boolean namesAnother = !Vocabulary.CAPACITY.matches(label.text())
                && !Vocabulary.ALLOWANCE.matches(label.text())
                && targets.named(label).filter(named -> named != column).isPresent();
        return adjacent && (!inItsColumn || namesAnother);
    }

    private Limit pair(Row row, Label label, int column) {
        Optional<LimitTargets.Match> match = targets.find(label);
        boolean guessed = match.isEmpty()
                || match.get().guessed()
                || targets.stated(label).isEmpty();
        return Limit.of(
                        match.map(LimitTargets.Match::column).orElse(Limit.UNPLACED),
                        signs.of(row, label, column),
                        signs.implied(label),
                        row.cell(column),
                        label,
                        guessed)
                .at(row, column, Limit.Tie.LABEL);
    }

    /** "Max projects" limits no column of costs, even if its number stands in one. */
    private boolean isOn(Row row, Label label, int column) {
        boolean counts = label.says(Vocabulary.COUNT)
                && !Vocabulary.MONEY.isIn(label.subject())
                && !label.says(Vocabulary.RESOURCE);
        return (column != body.profitColumn()
                        || body.objective().mayHaveLimit()
                        || Sense.ofLimit(row.cell(column)).isPresent())
                && (!counts || Vocabulary.COUNT.isIn(Words.of(header.name(column))) || body.holdsChoices(column));
    }

    /** Where the limits have signs, a number without one over a column of choices is a result that strayed there. */
    private boolean lacksSign(Row row, int column) {
        return !body.signRows().isEmpty() && signs.inRows(row, column).isEmpty() && body.holdsChoices(column);
    }

    /** Whether "min" in the label could as well be minutes as a minimum. */
    private boolean mayBeMinutes(Label label, int column) {
        boolean time = Vocabulary.MINUTES.isIn(Words.of(label.text() + " " + header.name(column)));
        return LimitSigns.hasMinInBrackets(label)
                ? !time && signs.implied(label) == Sense.AT_MOST
                : time && label.words().indexOf("min") > 0;
    }

    private boolean isAsFullAsAnItem(Row row) {
        return body.hasProfit(row)
                && targets.candidates().stream()
                        .allMatch(column -> row.cell(column).isAmount());
    }

    /** A row such as "Budget tool" could be an item that lacks its profit. */
    private boolean isGuess(Row row, Label label, int column) {
        if (mayBeMinutes(label, column) || (column == body.profitColumn() && isAsFullAsAnItem(row))) {
            return true;
        }
        if (Sense.ofLimit(row.cell(column)).isPresent()
                || Sense.ofSign(row.cell(column - 1)).isPresent()
                || signs.inRows(row, column).isPresent()
                || Vocabulary.CAPACITY.matches(label.text())) {
            return false;
        }
        return row.text(body.profitColumn()).equals("0")
                || !(label.plain()
                        || label.endsAsLimit()
                        || targets.counts(label)
                        || Words.of(header.name(column)).containsAll(label.subject()));
    }
}
