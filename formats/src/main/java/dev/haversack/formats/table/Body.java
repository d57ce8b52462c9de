package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What stands below a header: the column of profits, the rows of limits and of signs, and all other rows. */
final class Body {
    private final Header header;
    private final int profitColumn;
    private final boolean minimises;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> limitRows = new ArrayList<>();
    private final List<Row> signRows = new ArrayList<>();
    private final Map<Integer, Boolean> numeric = new HashMap<>();
    /** The position of the first row with a profit. */
    private final long start;

    Body(Header header, ReadOptions options) {
        this.header = header;
        List<Integer> profits = header.profitColumns(options.profitColumn());
        if (profits.isEmpty()) {
            throw header.error("no column is left for the profits; name one with --profit COLUMN");
        }
        if (profits.size() > 1) {
            throw header.error("the profit could be any of the columns " + header.listed(profits)
                    + "; name one with --profit COLUMN, or rename one");
        }
        profitColumn = profits.getFirst();
        minimises = options.profitColumn().isPresent()
                ? options.minimises()
                : Header.saysMinimise(header.row().text(profitColumn));
        List<Row> below = header.rowsBelow().stream()
                .filter(row -> !isComment(row) && !repeatsHeader(row))
                .toList();
        int lastNamed = header.row().last();
        below.forEach(row -> checkWidth(row, lastNamed));
        sort(below);
        start = rows.stream()
                .filter(this::hasProfit)
                .mapToLong(Row::position)
                .findFirst()
                .orElse(Long.MAX_VALUE);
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
        char separator = header.table().separator();
        boolean spills = row.last() >= header.row().width()
                || (separator == ',' && row.cell(lastNamed + 1).isNumber());
        if (spills && separator != Grid.NO_SEPARATOR && !header.table().isTransposed()) {
            throw header.table()
                    .error(
                            row.line(),
                            "this row has more cells than the header has names; put quotes around any cell with a "
                                    + (separator == '\t' ? "tab" : "'" + separator + "'") + " in it");
        }
    }

    private void sort(List<Row> below) {
        int first = 0;
        int last = below.size() - 1;
        while (first <= last && !looksLikeItem(below.get(first))) {
            first++;
        }
        while (last > first && !looksLikeItem(below.get(last))) {
            last--;
        }
        boolean afterSigns = false;
        for (int k = 0; k < below.size(); k++) {
            Row row = below.get(k);
            boolean signs = isSigns(row) || (isSignsInWords(row, k > last) && isBesideLimits(below, k));
            boolean outside = first <= last && (k < first || k > last);
            // What stands across the signs from the limits is what a selection uses, even if it says "Required".
            boolean used = k + 2 < below.size()
                    && isSigns(below.get(k + 1))
                    && label(row).kind() == Label.Kind.NEED;
            (signs ? signRows : !used && isLimits(row, outside, afterSigns) ? limitRows : rows).add(row);
            afterSigns = signs;
        }
    }

    private boolean looksLikeItem(Row row) {
        return hasProfit(row)
                && !row.text(profitColumn).equals("0")
                && row.amounts().count() > 1
                && row.valueAfterSign() < 0
                && !limitsCost(row);
    }

    /** A cost that is minimised may have a limit like any weight, so a number under it does not make an item. */
    boolean limitsCost(Row row) {
        if (!minimises) {
            return false;
        }
        Label label = label(row);
        return label.isLimit() && label.plain() && label.subject().stream().allMatch(Label::isMoney);
    }

    private boolean isSigns(Row row) {
        return !hasProfit(row)
                && row.filled()
                        .anyMatch(column -> Sense.ofSign(row.cell(column)).isPresent())
                && row.filled().noneMatch(column -> Limit.isValue(row.cell(column)));
    }

    /** Anywhere else, a word such as "Max" heads a list of limits. */
    private boolean isBesideLimits(List<Row> below, int index) {
        return IntStream.of(index - 1, index + 1)
                .filter(k -> k >= 0 && k < below.size())
                .mapToObj(below::get)
                .anyMatch(row -> !hasProfit(row)
                        && (row.labelColumn() < 0
                                || label(row).isLimit()
                                || label(row).kind() == Label.Kind.AIM));
    }

    /** Above the items, a row that has only "min" gives units. */
    private boolean isSignsInWords(Row row, boolean belowItems) {
        List<Cell> cells = row.filled()
                .filter(column -> column != profitColumn && column > Math.min(profitColumn, row.labelColumn()))
                .mapToObj(row::cell)
                .toList();
        return (belowItems || row.cell(profitColumn).isEmpty())
                && row.filled().noneMatch(column -> Limit.isValue(row.cell(column)))
                && cells.stream().allMatch(cell -> Sense.ofSignOrWord(cell).isPresent())
                && cells.stream()
                        .anyMatch(cell -> belowItems || !Term.key(cell.text()).equals("min"));
    }

    /** Among the items, a row without a profit is more likely an item that lacks one, unless its label is plain. */
    private boolean isLimits(Row row, boolean outside, boolean afterSigns) {
        if (outside && (row.valueAfterSign() >= 0 || limitsCost(row))) {
            return true;
        }
        String text = row.text(row.labelColumn());
        String profit = row.text(profitColumn);
        boolean nothing = profit.equals("-") || profit.equals("0");
        if (hasProfit(row) && !nothing) {
            return isPairInProfits(row, text, outside);
        }
        if (Term.CAPACITY.matches(text) || (!profit.equals("0") && Term.ALLOWANCE.matches(text))) {
            return true;
        }
        Label label = label(row);
        if (nothing) {
            return outside && label.isLimit() && label.plain();
        }
        if (row.filled().mapToObj(row::cell).noneMatch(cell -> Limit.isValue(cell) || Limit.isRange(cell))) {
            return false;
        }
        boolean signed = row.filled()
                .filter(column -> column != row.labelColumn() || column > profitColumn)
                .mapToObj(row::cell)
                .anyMatch(cell ->
                        Sense.ofLimit(cell).isPresent() || Sense.ofSign(cell).isPresent());
        return ((signed || afterSigns) && outside && label.kind() != Label.Kind.USAGE)
                || (label.isLimit() && (outside || label.plain()));
    }

    /** Such as "Budget,100" under the table, where the number merely happens to stand under the profits. */
    private boolean isPairInProfits(Row row, String text, boolean outside) {
        boolean pair = outside && row.filled().count() == 2 && isLabelOfPair(Label.of(text));
        if (!pair && Term.CAPACITY.matches(text)) {
            throw header.table()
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
                || (label.plain() && Label.has(label.words(), Label.COUNTS));
        boolean sureOfProfits = minimises || header.is(profitColumn, Term.PROFIT);
        return label.isLimit() && (namesSubject || (sureOfProfits && (label.plain() || label.endsAsLimit())));
    }

    boolean hasProfit(Row row) {
        return row.cell(profitColumn).isAmount();
    }

    /** A row's first words, which may be spread over two cells, as in "Resources, available". */
    static Label label(Row row) {
        int column = row.labelColumn();
        Label first = Label.of(row.text(column));
        if (first.kind() != Label.Kind.NAME
                || !first.plain()
                || row.cell(column + 1).isAmount()) {
            return first;
        }
        return Label.of((first.text() + " " + row.text(column + 1)).strip());
    }

    /** Whether most of what the column holds is numbers, so that one slip does not make it a column of text. */
    boolean isNumeric(int column) {
        return numeric.computeIfAbsent(column, _ -> {
            List<Cell> cells = filledCells(column);
            return 2 * cells.stream().filter(Cell::isAmount).count() > cells.size();
        });
    }

    List<Cell> filledCells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Every column that has a name or any content. */
    List<Integer> columns() {
        return IntStream.concat(header.row().filled(), rows.stream().flatMapToInt(Row::filled))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    Header header() {
        return header;
    }

    int profitColumn() {
        return profitColumn;
    }

    /** Whether the profits are costs, to be made least. */
    boolean minimises() {
        return minimises;
    }

    /** The items, with any headings and totals among them. */
    List<Row> rows() {
        return rows;
    }

    List<Row> limitRows() {
        return limitRows;
    }

    /** Rows of nothing but signs such as {@code <=}. */
    List<Row> signRows() {
        return signRows;
    }

    /** Whether the row comes after limits that themselves follow items, and so after the table's natural end. */
    boolean isBelowLimits(Row row) {

        return limitRows.stream().anyMatch(limits -> start < limits.position() && limits.position() < row.position());
    }
}
