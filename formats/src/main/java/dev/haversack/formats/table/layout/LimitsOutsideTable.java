package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Vocabulary.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads limits that stand apart from a table: above its header, in a block beside it, or in a line of text below. */
final class LimitsOutsideTable {
    private static final int ROWS_BESIDE = 100;
    private static final Pattern IN_ONE_CELL =
            Pattern.compile("(?:#\\h)?([^:=<>≤≥]{1,80}+)(?::|=|(?=[<>≤≥]))\\h*+(.{1,40})");
    private static final Pattern YEAR = Pattern.compile(Phrases.YEAR);

    private final Body body;
    private final LimitTargets targets;
    private final LimitSigns signs;
    private final List<Limit> limits = new ArrayList<>();
    private final Set<Row> read = new HashSet<>();
    /** A heading such as "Limits" or "Minimum" makes a limit of each "Cost,100" after it. */
    private Label heading = Label.NONE;

    /** @param rows those that hold limits, and nothing else */
    record Found(List<Limit> limits, Set<Row> rows) {}

    private LimitsOutsideTable(Body body, LimitTargets targets) {
        this.body = body;
        this.targets = targets;
        this.signs = new LimitSigns(body);
    }

    static Found find(Body body, LimitTargets targets) {
        LimitsOutsideTable finder = new LimitsOutsideTable(body, targets);
        List<Row> above = body.header().rowsAbove();
        for (int k = 0; k < above.size(); k++) {
            finder.readAbove(above, k);
        }
        finder.heading = Label.NONE;
        finder.readBeside();
        body.header().grid().titles().forEach(row -> finder.readPairs(row, 0));
        body.rows().forEach(finder::readBelow);
        return new Found(List.copyOf(finder.limits), Set.copyOf(finder.read));
    }

    /** A line of text, or a small table of its own that is headed like "Resource, Limit". */
    private void readBelow(Row row) {
        boolean two = row.last() == row.first() + 1;
        if (row.first() == row.last()) {
            readPairs(row, 0);
        }
        if (isHeading(row)) {
            heading = Label.of(row.text(row.last()));
            read.add(row);
        } else if (heading.isLimit() && two && targets.named(body.label(row)).isPresent()) {
            readPairs(row, 0);
        } else {
            heading = Label.NONE;
        }
    }

    /** Such as "Limits", or "Resource, Limit". */
    private static boolean isHeading(Row row) {
        return row.last() <= row.first() + 1
                && Label.of(row.text(row.last())).isBareLimit()
                && Limit.valuesIn(row).isEmpty();
    }

    private void readAbove(List<Row> above, int index) {
        Row row = above.get(index);
        Row previous = above.get(Math.max(0, index - 1));
        List<Integer> values = Limit.valuesIn(row);
        Label label = body.label(row);
        if (isSigns(above, index) || isLeftHandSide(above, index)) {
            return;
        }
        if (isHeading(row)) {
            heading = Label.of(row.text(row.last()));
        } else if (!isSigns(above, index - 1) && isUnderLabels(row, values, previous)) {
            values.forEach(
                    column -> add(row, column, Label.of(previous.text(column)), Optional.empty(), row.cell(column)));
        } else if (isAligned(row, values, label, isRightHandSide(above, index))) {
            for (int column : values) {
                limits.add(Limit.of(
                                column,
                                signs.of(row, label, column),
                                label.sense().orElse(Sense.AT_MOST),
                                row.cell(column),
                                label,
                                !isSure(label))
                        .at(row, column, Limit.Tie.of(row, column, values.size())));
            }
            read.add(row);
        } else {
            readPairs(row, 0);
        }
    }

    private boolean isSigns(List<Row> above, int index) {
        return index >= 0 && index < above.size() && body.signRows().contains(above.get(index));
    }

    /** Above the signs, with numbers below them, stands what a selection uses, unless its label is that of limits. */
    private boolean isLeftHandSide(List<Row> above, int index) {
        return isSigns(above, index + 1)
                && index + 2 < above.size()
                && !Limit.valuesIn(above.get(index + 2)).isEmpty()
                && !isPlainlyLimits(above.get(index));
    }

    /** Beside a row of signs, numbers are limits under any label, unless the limits stand on its other side. */
    private boolean isRightHandSide(List<Row> above, int index) {
        boolean afterSigns = isSigns(above, index - 1) && !(index > 1 && isPlainlyLimits(above.get(index - 2)));
        return (afterSigns || isSigns(above, index + 1))
                && !body.label(above.get(index)).isDerived();
    }

    private boolean isPlainlyLimits(Row row) {
        Label label = body.label(row);
        return label.isLimit()
                && label.kind() != Label.Kind.NEED
                && !Limit.valuesIn(row).isEmpty();
    }

    private static boolean isSure(Label label) {
        return label.plain() || label.endsAsLimit() || !label.isLimit();
    }

    /** Such as "5, 9" under "Budget, Staff limit". */
    private static boolean isUnderLabels(Row row, List<Integer> values, Row labels) {
        return values.size() == row.filled().count()
                && Limit.valuesIn(labels).isEmpty()
                && values.stream().noneMatch(column -> labels.text(column).isEmpty());
    }

    /** Whether the row is one of limits, each over its column. */
    private boolean isAligned(Row row, List<Integer> values, Label label, boolean besideSigns) {
        if (values.isEmpty() || !targets.candidates().containsAll(values)) {
            return false;
        }
        boolean signed = values.stream()
                .allMatch(column -> Sense.ofLimit(row.cell(column)).isPresent());
        boolean oneLabel = IntStream.range(row.first() + 1, values.getLast())
                .allMatch(column -> values.contains(column) || Limit.isNone(row.cell(column)));
        return (signed || besideSigns || label.isLimit())
                && oneLabel
                && !label.says(Vocabulary.COUNT)
                && !(values.size() == 1 && belongsToLabel(row, values.getFirst(), label));
    }

    /**
     * A lone number is not meant for the column under it if its label says what it limits, or if it is a title's year.
     */
    private boolean belongsToLabel(Row row, int column, Label label) {
        boolean pair = !row.text(column - 1).isEmpty()
                && targets.find(label).filter(match -> !match.guessed()).isPresent();
        boolean namesAnother =
                targets.named(label).filter(named -> named != column).isPresent();
        return pair || namesAnother || YEAR.matcher(row.text(column)).matches();
    }

    /** A block beside the table starts after an empty column, and has no column of the table's own in it. */
    private void readBeside() {
        Row names = body.header().row();
        List<Integer> columns = body.columns();
        int gap = body.profitColumn();
        while (columns.contains(gap)) {
            gap++;
        }
        int start = gap;
        List<Integer> beside = columns.stream().filter(column -> column > start).toList();
        if (beside.stream().anyMatch(column -> targets.candidates().contains(column) && isFull(column))) {
            return;
        }
        readPairs(names, start);
        body.rows().stream().limit(ROWS_BESIDE).forEach(row -> readPairs(row, start));
        read.removeIf(row -> row.first() < start && row.position() > names.position());
        heading = Label.NONE;
    }

    private boolean isFull(int column) {
        return body.rows().stream()
                .filter(body::hasProfit)
                .noneMatch(row -> row.text(column).isEmpty());
    }

    /** Reads each label that is followed by a number, with perhaps a sign between. */
    private void readPairs(Row row, int from) {
        Label label = Label.NONE;
        Optional<Sense> sign = Optional.empty();
        for (int column : row.filled().filter(column -> column >= from).toArray()) {
            Cell cell = row.cell(column);
            Matcher both = IN_ONE_CELL.matcher(cell.text());
            if (Sense.ofSign(cell).isPresent()) {
                sign = Sense.ofSign(cell);
            } else if (Limit.isValue(cell)) {
                add(row, column, label, sign, cell);
            } else if (both.matches() && Limit.isValue(cell.withText(both.group(2)))) {
                add(row, column, Label.of(both.group(1).strip()), Optional.empty(), cell.withText(both.group(2)));
            } else {
                label = Label.of(cell.text());
                sign = Optional.empty();
                heading = row.last() == column && from > 0 && label.isBareLimit() ? label : heading;
            }
        }
    }

    private void add(Row row, int column, Label label, Optional<Sense> sign, Cell cell) {
        boolean stated =
                label.isLimit() || sign.isPresent() || Sense.ofLimit(cell).isPresent();
        boolean named = targets.named(label).isPresent() && !label.isDerived();
        if (cell.is(Cell.Trait.DATE) || !(stated || named || label.kind() == Label.Kind.AIM)) {
            return;
        }
        Optional<LimitTargets.Match> match = stated || heading.isLimit() ? targets.find(label) : Optional.empty();
        // "Budget,2027" may be a title.
        boolean guessed = match.isEmpty()
                || match.get().guessed()
                || YEAR.matcher(cell.text()).matches()
                || (!stated && heading.kind() == Label.Kind.NEED)
                || (label.kind() == Label.Kind.NEED && targets.stated(label).isEmpty());
        limits.add(Limit.of(
                        match.map(LimitTargets.Match::column).orElse(Limit.UNPLACED),
                        sign,
                        label.sense().or(heading::sense).orElse(Sense.AT_MOST),
                        cell,
                        label,
                        guessed)
                .at(row, column, Limit.Tie.LABEL));
        read.add(row);
    }
}
