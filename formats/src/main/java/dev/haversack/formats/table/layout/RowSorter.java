package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Picks out the rows of signs, and the rows of limits below the header. That needs only their labels and profits. */
final class RowSorter {
    private final Header header;
    private final Objective objective;
    private final int profitColumn;
    private final RowLabels labels = new RowLabels();

    private RowSorter(Header header, Objective objective) {
        this.header = header;
        this.objective = objective;
        profitColumn = objective.column();
    }

    static Body sort(Header header, Objective objective) {
        RowSorter sorter = new RowSorter(header, objective);
        List<Row> below = header.rowsBelow().stream()
                .filter(row -> !sorter.isComment(row) && !sorter.repeatsHeader(row))
                .toList();
        int lastNamed = header.row().last();
        below.forEach(row -> sorter.checkWidth(row, lastNamed));
        return sorter.sort(below);
    }

    private Body sort(List<Row> below) {
        int first = 0;
        int last = below.size() - 1;
        while (first <= last && !looksLikeItem(below.get(first))) {
            first++;
        }
        while (last > first && !looksLikeItem(below.get(last))) {
            last--;
        }
        List<Row> signs = new ArrayList<>(signsAboveHeader());
        List<Row> limits = new ArrayList<>();
        List<Row> others = new ArrayList<>();
        boolean afterSigns = false;
        for (int k = 0; k < below.size(); k++) {
            Row row = below.get(k);
            boolean outsideItems = first <= last && (k < first || k > last);
            boolean isSigns = isSigns(row) || (isSignsInWords(row, k > last) && isBesideLimits(below, k));
            if (isSigns) {
                signs.add(row);
            } else if (!isLeftHandSide(below, k) && isLimits(row, outsideItems, afterSigns)) {
                limits.add(row);
            } else {
                others.add(row);
            }
            afterSigns = isSigns;
        }
        return new Body(header, objective, labels, others, limits, signs);
    }

    private List<Row> signsAboveHeader() {
        List<Row> above = header.rowsAbove();
        return IntStream.range(0, above.size())
                .filter(k -> isSignsAboveHeader(above, k))
                .mapToObj(above::get)
                .toList();
    }

    /** Up there, "Cost, <=, Budget" is a remark, and "Min, Max" may head a small table of its own. */
    private boolean isSignsAboveHeader(List<Row> above, int index) {
        Row row = above.get(index);
        List<Integer> columns = row.filled()
                .filter(column -> column > row.first()
                        || Sense.ofSignOrWord(row.cell(column)).isPresent())
                .boxed()
                .toList();
        boolean onlySigns = columns.stream()
                .allMatch(column -> column > header.row().first()
                        && Sense.ofSignOrWord(row.cell(column)).isPresent());
        boolean overLimits = IntStream.of(index - 1, index + 1)
                .filter(k -> k >= 0 && k < above.size())
                .anyMatch(k -> Limit.valuesIn(above.get(k)).containsAll(columns));
        return onlySigns
                && (isSigns(row) || (isSignsInWords(row, false) && overLimits && isBesideLimits(above, index)));
    }

    private boolean isComment(Row row) {
        return row.text(0).startsWith("# ") && !row.cell(profitColumn).isNumber();
    }

    private boolean repeatsHeader(Row row) {
        return IntStream.range(0, Math.max(row.width(), header.row().width()))
                .allMatch(column -> row.text(column).equals(header.row().text(column)));
    }

    /** An unquoted 1,200 shifts every later cell, and the only sign of it is a cell too many. */
    private void checkWidth(Row row, int lastNamed) {
        Grid grid = header.grid();
        char separator = grid.separator();
        boolean spills = row.last() >= header.row().width()
                || (separator == ',' && row.cell(lastNamed + 1).isNumber());
        if (spills && separator != Grid.NO_SEPARATOR && !grid.isTransposed()) {
            throw grid.error(
                    row.line(),
                    "this row has more cells than the header has names; put quotes around any cell with a "
                            + (separator == '\t' ? "tab" : "'" + separator + "'") + " in it"
                            + StackedHeader.advice(header, row, objective));
        }
    }

    private boolean looksLikeItem(Row row) {
        return objective.isIn(row)
                && !row.text(profitColumn).equals("0")
                && row.amounts().count() > 1
                && !isLimitDespiteProfit(row);
    }

    /** Such as "Weight, 3, <=, 15", or "Budget" with a number under the cost that is minimised. */
    private boolean isLimitDespiteProfit(Row row) {
        return Sense.valueAfterSign(row) >= 0 || objective.isLimitedBy(labels.of(row));
    }

    private boolean isSigns(Row row) {
        return !objective.isIn(row)
                && row.filled()
                        .anyMatch(column -> Sense.ofSign(row.cell(column)).isPresent())
                && Limit.valuesIn(row).isEmpty();
    }

    /** Above the items, a row that has only "min" gives units. */
    private boolean isSignsInWords(Row row, boolean belowItems) {
        if (!belowItems && !row.cell(profitColumn).isEmpty()) {
            return false;
        }
        List<Cell> cells = row.filled()
                .filter(column -> column != profitColumn && column > Math.min(profitColumn, row.labelColumn()))
                .mapToObj(row::cell)
                .toList();
        return Limit.valuesIn(row).isEmpty()
                && cells.stream().allMatch(cell -> Sense.ofSignOrWord(cell).isPresent())
                && cells.stream()
                        .anyMatch(cell -> belowItems || !Words.key(cell.text()).equals("min"));
    }

    /** Anywhere else, a word such as "Max" heads a list of limits. */
    private boolean isBesideLimits(List<Row> rows, int index) {
        return IntStream.of(index - 1, index + 1)
                .filter(k -> k >= 0 && k < rows.size())
                .mapToObj(rows::get)
                .anyMatch(row -> !objective.isIn(row)
                        && (row.labelColumn() < 0
                                || labels.of(row).isLimit()
                                || labels.of(row).kind() == Label.Kind.AIM));
    }

    /** What stands across the signs from the limits is what a selection uses, even if it says "Required". */
    private boolean isLeftHandSide(List<Row> rows, int index) {
        return index + 2 < rows.size()
                && isSigns(rows.get(index + 1))
                && labels.of(rows.get(index)).kind() == Label.Kind.NEED;
    }

    /** Among the items, a row without a profit is more likely an item that lacks one, unless its label is plain. */
    private boolean isLimits(Row row, boolean outsideItems, boolean afterSigns) {
        if (outsideItems && isLimitDespiteProfit(row)) {
            return true;
        }
        String text = row.text(row.labelColumn());
        String profit = row.text(profitColumn);
        boolean profitIsNothing = profit.equals("-") || profit.equals("0");
        if (objective.isIn(row) && !profitIsNothing) {
            return isPairUnderProfits(row, text, outsideItems);
        }
        if (Vocabulary.CAPACITY.matches(text) || (!profit.equals("0") && Vocabulary.ALLOWANCE.matches(text))) {
            return true;
        }
        Label label = labels.of(row);
        if (profitIsNothing) {
            return outsideItems && label.isLimit() && label.plain();
        }
        boolean hasValues =
                row.filled().mapToObj(row::cell).anyMatch(cell -> Limit.isValue(cell) || Limit.isRange(cell));
        boolean bySigns = outsideItems && (afterSigns || hasSign(row)) && label.kind() != Label.Kind.USAGE;
        boolean byLabel = label.isLimit() && (outsideItems || label.plain());
        return hasValues && (bySigns || byLabel);
    }

    private boolean hasSign(Row row) {
        return row.filled()
                .filter(column -> column != row.labelColumn() || column > profitColumn)
                .mapToObj(row::cell)
                .anyMatch(cell ->
                        Sense.ofLimit(cell).isPresent() || Sense.ofSign(cell).isPresent());
    }

    /** Such as "Budget,100" under the table, where the number merely happens to stand under the profits. */
    private boolean isPairUnderProfits(Row row, String text, boolean outsideItems) {
        boolean pair = outsideItems && row.filled().count() == 2 && isLabelOfPair(Label.of(text));
        if (!pair && Vocabulary.CAPACITY.matches(text)) {
            throw header.grid()
                    .error(
                            row.line(),
                            "the row " + quote(text) + " has a number under the profits, "
                                    + quote(header.name(profitColumn)) + ". If those are not the profits, give --profit"
                                    + " COLUMN. Else put each capacity under the column that it limits or, if the row"
                                    + " is an item, rename it");
        }
        return pair;
    }

    private boolean isLabelOfPair(Label label) {
        boolean namesSubject = !header.named(String.join(" ", label.subject())).isEmpty()
                || (label.plain() && label.says(Vocabulary.COUNT));
        boolean sureOfProfits = objective.minimises() || header.is(profitColumn, Vocabulary.PROFIT);
        return label.isLimit() && (namesSubject || (sureOfProfits && (label.plain() || label.endsAsLimit())));
    }
}
