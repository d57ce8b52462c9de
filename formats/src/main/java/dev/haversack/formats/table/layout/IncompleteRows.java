package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.table.grid.Merge;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Decision.Reason;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges rows that lack a profit or all weights: headings, units, notes and workings, or else faulty items. */
final class IncompleteRows {
    private final Body body;
    private final Notation notation;
    private final MainColumns main;
    private final int nameColumn;
    private final List<Integer> columns;
    private final List<Row> items;
    /** By column, the sum over all items. */
    private final Map<Integer, Double> totals = new HashMap<>();

    /** The items are the rows that are complete, and no totals. */
    IncompleteRows(Body body, Notation notation, MainColumns main, List<Row> items) {
        this.body = body;
        this.notation = notation;
        this.main = main;
        this.nameColumn = main.names();
        this.columns = main.numbers();
        this.items = items;
    }

    static boolean isComplete(Row row, Body body, MainColumns main) {
        return body.hasProfit(row)
                && (main.limited().isEmpty()
                        || main.limited().stream()
                                .anyMatch(column -> !row.text(column).isEmpty()));
    }

    /** Nothing for a row that is complete, or is an item whose fault is refused when its numbers are read. */
    Optional<Decision<RowRole>> decide(Row row) {
        if (isComplete(row, body, main)) {
            return Optional.empty();
        }
        Label label = body.label(row);
        boolean last = !items.isEmpty() && row.position() > items.getLast().position();
        boolean outside =
                last || items.isEmpty() || row.position() < items.getFirst().position();
        boolean belowLimits = last && body.isBelowLimits(row);
        if (columns.stream().allMatch(column -> row.text(column).isEmpty())) {
            return Optional.of(withoutNumbers(row, label, outside));
        }
        if (isLabelledAsTotal(label, belowLimits) || (last && isValueOfSelection(row, label))) {
            return Optional.of(Decision.sure(RowRole.TOTAL, Reason.WORDS));
        }
        if (!body.hasProfit(row) && (label.isDerived() || last) && isSum(row, label)) {
            return Optional.of(Decision.sure(RowRole.TOTAL, Reason.ARITHMETIC));
        }
        if (belowLimits || (outside && isTargetOrNeed(label))) {
            return Optional.of(note(row, label, row.amounts().findAny().isPresent()));
        }
        if (!row.text(body.profitColumn()).isEmpty()
                || row.mergedAmount(body.profitColumn()).isPresent()) {
            return Optional.empty();
        }
        if (!mayBeItem(row, label)) {
            throw neitherItemNorLimits(row, label);
        }
        return Optional.of(Decision.sure(RowRole.NO_PROFIT, Reason.CELLS));
    }

    private static boolean isLabelledAsTotal(Label label, boolean belowLimits) {
        return Vocabulary.SUMMARY.matches(label.text()) || (label.isDerived() && (label.plain() || belowLimits));
    }

    /** Such as "Portfolio NPV", with a number under the profits. */
    private boolean isValueOfSelection(Row row, Label label) {
        return label.plain() && label.says(Vocabulary.PROFIT) && body.hasProfit(row);
    }

    private static boolean isTargetOrNeed(Label label) {
        return label.plain() && (label.kind() == Label.Kind.AIM || label.kind() == Label.Kind.NEED);
    }

    /** An item has a name if the others have, and not one like "Max cost". Some other row has a profit. */
    private boolean mayBeItem(Row row, Label label) {
        return !items.isEmpty()
                && (nameColumn < 0 || !row.text(nameColumn).isEmpty())
                && !(label.isLimit() && (label.plain() || label.endsAsLimit()));
    }

    private InputException neitherItemNorLimits(Row row, Label label) {
        return body.header()
                .grid()
                .error(
                        row.cell(body.profitColumn()).line(),
                        "column " + quote(body.header().name(body.profitColumn())) + ": the cell is empty."
                                + mergedLabel(row)
                                + " If the row " + (label.text().isEmpty() ? "" : quote(label.text()) + " ")
                                + "is an item, write its profit; if it holds limits, label it max or min;"
                                + " if neither, delete it"
                                + StackedHeader.advice(body.header(), row, body.objective()));
    }

    /** Where nothing but counts are limited, a row with no numbers in use may still be an item. */
    private Decision<RowRole> withoutNumbers(Row row, Label label, boolean outside) {
        Optional<Merge> merge = columns.stream()
                .flatMap(column -> row.mergedAmount(column).stream())
                .findFirst();
        if (merge.isPresent()) {
            return Decision.guess(
                    RowRole.NOTE,
                    Reason.CELLS,
                    row.subject(label.text()) + " was not used: it has no numbers but those merged with line "
                            + merge.get().value().line() + ". If it says anything of its own, unmerge the cells.");
        }
        if (columns.size() == 1 && row.first() < row.last() && !label.isDerived() && mayBeItem(row, label)) {
            return Decision.sure(RowRole.NO_PROFIT, Reason.CELLS);
        }
        return note(row, label, outside && label.kind() != Label.Kind.TOTAL && hasOtherNumbers(row));
    }

    /** A number in a column that has no capacity could be what gives it one. */
    private boolean hasOtherNumbers(Row row) {
        return row.filled()
                .anyMatch(column -> column > row.labelColumn()
                        && column != nameColumn
                        && row.cell(column).isNumber()
                        && !body.header().row().text(column).isEmpty());
    }

    private Decision<RowRole> note(Row row, Label label, boolean mayBeLimits) {
        return mayBeLimits
                ? Decision.guess(
                        RowRole.NOTE,
                        Reason.POSITION,
                        row.subject(label.text())
                                + " was not used: it is no whole item, and its label names no limit. If it is one,"
                                + " label it 'max' or 'min'." + mergedLabel(row))
                : Decision.sure(RowRole.NOTE, Reason.CELLS);
    }

    private String mergedLabel(Row row) {
        return row.merge(nameColumn)
                .map(merge -> " Its label is merged with " + quote(merge.value().text()) + " on line "
                        + merge.value().line() + ", and counts only there.")
                .orElse("");
    }

    /** A second line of the header, such as "$000, hours": it has no other digits and names no item. */
    boolean isUnits(Row row) {
        return nameColumn >= 0
                && (row.text(nameColumn).isEmpty()
                        || Words.stem(row.text(nameColumn)).matches("units?"))
                && columns.stream()
                        .noneMatch(column -> row.text(column)
                                .replaceFirst("(?<!\\d)000", "")
                                .chars()
                                .anyMatch(Character::isDigit));
    }

    /** Whether the weights are those of all items or, under a label that says so, of some just above. */
    private boolean isSum(Row row, Label label) {
        List<Row> above =
                items.subList(0, -1 - Collections.binarySearch(items, row, Comparator.comparingLong(Row::position)));
        List<Integer> filled =
                columns.stream().filter(column -> row.cell(column).isNumber()).toList();
        ApproximateValues own = ApproximateValues.of(List.of(row), filled, notation);
        double[] sums = new double[filled.size()];
        if (!label.isDerived()) {
            Arrays.setAll(sums, k -> total(filled.get(k)));
            return !filled.isEmpty()
                    && items.size() > 1
                    && !body.limitRows().isEmpty()
                    && own.agrees(0, sums, items.size(), false);
        }
        for (int parts = 1; parts <= above.size() && !filled.isEmpty(); parts++) {
            Row item = above.get(above.size() - parts);
            IntStream.range(0, sums.length).forEach(k -> sums[k] += notation.estimate(item.cell(filled.get(k))));
            if (own.agrees(0, sums, parts, true)) {
                return true;
            }
        }
        return false;
    }

    private double total(int column) {
        return totals.computeIfAbsent(
                column,
                _ -> items.stream()
                        .mapToDouble(item -> notation.estimate(item.cell(column)))
                        .sum());
    }
}
