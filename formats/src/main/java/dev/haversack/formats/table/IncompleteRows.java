package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import java.util.ArrayList;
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
    private final int nameColumn;
    private final List<Integer> columns;
    private final List<Row> items;
    private final List<Row> blankProfits = new ArrayList<>();
    /** By column, the sum over all items. */
    private final Map<Integer, Double> totals = new HashMap<>();

    /** The columns are that of the profits, then those of the constraints. */
    IncompleteRows(Body body, Notation notation, int nameColumn, List<Integer> columns, List<Row> items) {
        this.body = body;
        this.notation = notation;
        this.nameColumn = nameColumn;
        this.columns = columns;
        this.items = items;
    }

    /** Whether the row is no item. Warns if it might be a limit or an item after all. */
    boolean includes(Row row) {
        Label label = Body.label(row);
        boolean last = !items.isEmpty() && row.position() > items.getLast().position();
        boolean first = items.isEmpty() || row.position() < items.getFirst().position();
        if (columns.stream().allMatch(column -> row.text(column).isEmpty())) {
            judgeWithoutNumbers(row, label, first || last);
            return true;
        }
        boolean below = last && body.isBelowLimits(row);
        if (Term.SUMMARY.matches(label.text())
                || (label.isDerived() && (label.plain() || below))
                || (last && label.plain() && label.words().stream().anyMatch(Term.PROFIT::has) && body.hasProfit(row))
                || (!body.hasProfit(row) && (label.isDerived() || last) && isSum(row, label))) {
            return true;
        }
        if (below
                || ((label.kind() == Label.Kind.AIM || label.kind() == Label.Kind.NEED)
                        && (first || last)
                        && label.plain())) {
            if (row.amounts().findAny().isPresent()) {
                warn(row, label);
            }
            return true;
        }
        if (!row.text(body.profitColumn()).isEmpty()
                || row.mergedAmount(body.profitColumn()).isPresent()) {
            return false;
        }
        if (!mayBeItem(row, label)) {
            throw neitherItemNorLimits(row, label);
        }
        blankProfits.add(row);
        return true;
    }

    /** The items whose profit is blank, which {@link #includes} has left out. */
    List<Row> blankProfits() {
        return blankProfits;
    }

    /** An item has a name if the others have, and not one like "Max cost". Some other row has a profit. */
    private boolean mayBeItem(Row row, Label label) {
        return !items.isEmpty()
                && (nameColumn < 0 || !row.text(nameColumn).isEmpty())
                && !(label.isLimit() && (label.plain() || label.endsAsLimit()));
    }

    private InputException neitherItemNorLimits(Row row, Label label) {
        return body.header()
                .table()
                .error(
                        row.cell(body.profitColumn()).line(),
                        "column " + quote(body.header().name(body.profitColumn())) + ": the cell is empty."
                                + mergedLabel(row)
                                + " If the row " + (label.text().isEmpty() ? "" : quote(label.text()) + " ")
                                + "is an item, write its profit; if it holds limits, label it max or min;"
                                + " if neither, delete it");
    }

    /** Where nothing but counts are limited, a row with no numbers in use may still be an item. */
    private void judgeWithoutNumbers(Row row, Label label, boolean outside) {
        Optional<Merge> merge = columns.stream()
                .flatMap(column -> row.mergedAmount(column).stream())
                .findFirst();
        if (merge.isPresent()) {
            body.header()
                    .table()
                    .warn(row.subject(label) + " was not used: it has no numbers but those merged with" + " line "
                            + merge.get().value().line() + ". If it says anything of its own, unmerge the cells.");
        } else if (columns.size() == 1 && row.first() < row.last() && !label.isDerived() && mayBeItem(row, label)) {
            blankProfits.add(row);
        } else {
            warnIfNumbered(row, label, outside);
        }
    }

    /** A row with numbers only in columns that have no capacity could be what gives them one. */
    private void warnIfNumbered(Row row, Label label, boolean outside) {
        boolean numbered = row.filled()
                .anyMatch(column -> column > row.labelColumn()
                        && column != nameColumn
                        && row.cell(column).isNumber()
                        && !body.header().row().text(column).isEmpty());
        if (outside && numbered && label.kind() != Label.Kind.TOTAL) {
            warn(row, label);
        }
    }

    private void warn(Row row, Label label) {
        body.header()
                .table()
                .warn(row.subject(label)
                        + " was not used: it is no whole item, and its label names no limit. If it is one,"
                        + " label it 'max' or 'min'." + mergedLabel(row));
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
                        || Term.stem(row.text(nameColumn)).matches("units?"))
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
        ApproximateValues own = new ApproximateValues(List.of(row), filled, notation);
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
