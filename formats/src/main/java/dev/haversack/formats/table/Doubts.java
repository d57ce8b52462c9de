package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of what a table seems to say beyond the problem that was read from it. */
final class Doubts {
    private static final Set<String> QUANTITIES =
            Term.words("quantity qty copies count stock instock units cantidad quantite menge anzahl");
    /** These make a rule of any header that they are in, as in "Requires project". */
    private static final Set<String> RULE_WORDS = Term.words("requires prerequisite prerequisites prereq depends"
            + " dependency dependencies predecessor predecessors excludes exclusive exclusion incompatible conflict"
            + " conflicts mandatory compulsory must forced quantity qty copies");

    private static final Set<String> NO = Term.words("0 no n false none - n/a na optional");
    private static final Set<String> YES = Term.words("1 yes y true x");
    private static final Pattern RULE_IN_WORDS =
            Pattern.compile("(?i)\\b(?:must|mandatory|at (?:least|most)|only (?:one|if)"
                    + "|exactly|requires?|depends on|mutually|excludes?|cannot|can't|not both|either|(?:no|not) more than"
                    + "|not (?:to )?exceed|incompatible|prerequisite)\\b|[<>]=|[≤≥]");
    private static final Pattern LIMIT_IN_HEADER =
            Pattern.compile("(?i)(?:[<>]=|[≤≥]|\\b(?:max|min|limit)\\b[.:]?)\\h*+\\p{Sc}?(?!20[0-5]\\d\\b)\\d");
    private static final Pattern YEARS =
            Pattern.compile("(?i)\\b(?:(?:FY|Q|year |phase |v)\\d++|20[0-5]\\d(?:[-/]\\d++)*+)\\b");

    private final Header header;
    private final Grid table;
    private final List<Row> items;

    Doubts(Header header, List<Row> items) {
        this.header = header;
        this.table = header.table();
        this.items = items;
    }

    /** Looks at the columns that are neither profits, weights, limits nor names. */
    void checkUnused(List<Integer> unused, List<BigDecimal> limits, Notation notation) {
        List<Integer> rules = unused.stream().filter(this::isRule).toList();
        if (!rules.isEmpty()) {
            table.warn("The answer does not obey " + header.listed(rules)
                    + ". Say what a column means with --quantity, --must, --requires or --excludes, or give --ignore.");
        }
        for (int column : unused) {
            if (!rules.contains(column) && isLimit(column, limits, notation)) {
                table.warn("The column " + quote(header.name(column)) + " looks like a limit, but is not obeyed."
                        + " Give --quantity if it is the most of each item, --must if it is the least, --rule if it"
                        + " limits a total, or else --ignore.");
            } else if (!rules.contains(column)) {
                items.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> cell.text().indexOf(' ') > 0
                                && RULE_IN_WORDS.matcher(cell.text()).find())
                        .findFirst()
                        .ifPresent(this::warnOfText);
            }
        }
    }

    private List<String> values(int column) {
        return items.stream()
                .map(row -> row.text(column).toLowerCase(Locale.ROOT))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** A quantity of 1 throughout, or a "mandatory" that is always "no", changes nothing. */
    private boolean isRule(int column) {
        List<String> words = Term.wordsOf(header.name(column));
        if (!header.is(column, Term.RULE) && !Label.has(words, RULE_WORDS)) {
            return false;
        }
        boolean quantity = Label.has(words, QUANTITIES);
        // Among references to other items, 0 may be the first.
        boolean references = words.stream().anyMatch(word -> word.matches("requires|depend.*|pre.*|parents?|excludes"))
                && items.stream().anyMatch(row -> row.text(column).isEmpty());
        return values(column).stream()
                .anyMatch(value ->
                        quantity ? !YES.contains(value) : !NO.contains(value) || (references && value.equals("0")));
    }

    private boolean isLimit(int column, List<BigDecimal> limits, Notation notation) {
        if (LIMIT_IN_HEADER.matcher(header.name(column)).find()) {
            return true;
        }
        Label label = Label.of(header.row().text(column));
        if (!label.isLimit() && label.kind() != Label.Kind.AIM) {
            return false;
        }
        List<String> values = values(column);
        if (values.size() == 1) {
            double value = notation.estimate(new Cell(0, values.getFirst(), Set.of()));
            boolean obeyed = label.isLimit() && limits.stream().anyMatch(limit -> limit.doubleValue() == value);
            return !obeyed
                    && !(label.subject().isEmpty() && YES.contains(values.getFirst()))
                    && values.getFirst().chars().anyMatch(Character::isDigit);
        }
        // With a value for each item, "Budget" is a cost and "Max speed" a fact, but "Available" or "Min" bounds it.
        return label.isLimit()
                && (label.subject().isEmpty()
                        || !header.named(String.join(" ", label.subject())).stream()
                                .allMatch(other -> other == column))
                && !YES.containsAll(values);
    }

    /** Looks at titles, headings and footnotes. */
    void checkText(List<Row> rows) {
        for (Row row : rows) {
            row.filled()
                    .mapToObj(row::cell)
                    .filter(cell -> RULE_IN_WORDS.matcher(cell.text()).find() || isLimitInWords(cell))
                    .findFirst()
                    .ifPresent(this::warnOfText);
        }
    }

    /** A number over a column of numbers, or after words for money or a resource, may be a limit under any label. */
    void checkAbove(List<Row> rows, Body body) {
        for (Row row : rows) {
            Label label = Body.label(row);
            boolean resource = Label.has(label.words(), Label.MONEY) || Label.has(label.words(), Label.RESOURCES);
            boolean suspect = row.filled()
                    .filter(column ->
                            column > row.labelColumn() && row.cell(column).isNumber())
                    .filter(column -> !row.cell(column).is(Cell.Trait.PERCENT)
                            && !row.text(column).contains("%"))
                    .filter(column -> !YEARS.matcher(row.text(column)).matches())
                    .anyMatch(column -> resource
                            || (column > row.labelColumn() + 1
                                    && column != body.profitColumn()
                                    && body.isNumeric(column)));
            if (suspect && !label.isDerived()) {
                table.warn(row.subject(label)
                        + " above the header was not used. If it holds limits, label it 'max' or 'min'.");
            }
        }
    }

    /** Such as "The budget is 100", but not the title "Budget 2027". */
    private static boolean isLimitInWords(Cell cell) {
        return Label.of(cell.text()).isLimit()
                && YEARS.matcher(Term.withoutUnits(cell.text()))
                        .replaceAll("")
                        .chars()
                        .anyMatch(Character::isDigit);
    }

    private void warnOfText(Cell cell) {
        table.warn(quote(cell.text()) + " (line " + cell.line()
                + ") looks like a rule, but is not obeyed. Rules can be given with --rule.");
    }

    /** Where a column such as "points" stands beside the one that was taken for the profits. */
    void checkRivals(int profitColumn, List<Integer> unused) {
        List<Integer> rivals = header.columns(Term.SCORE).stream()
                .filter(unused::contains)
                .filter(column ->
                        items.stream().anyMatch(row -> row.cell(column).isNumber()))
                .toList();
        if (!rivals.isEmpty()) {
            table.warn("The profits were taken from " + quote(header.name(profitColumn)) + ", not from "
                    + header.listed(rivals) + "; to be sure, give --profit COLUMN.");
        }
    }

    /** A header that is merged across several columns names only the first. */
    void checkMergedHeaders(List<Integer> unused, int nameColumn) {
        for (int column : unused) {
            header.row()
                    .merge(column)
                    .filter(merge -> merge.position() == header.row().position() && merge.column() != nameColumn)
                    .filter(merge -> !unused.contains(merge.column()))
                    .ifPresent(merge ->
                            table.warn("The header " + quote(merge.value().text()) + " is merged across"
                                    + " several columns, and " + header.name(column)
                                    + " of the table was not used. If it counts,"
                                    + " unmerge the header and name each column."));
        }
    }

    /** A "Total" that adds the profits to the weights is a sum that a sheet made of everything, and no resource. */
    void checkTotals(Knapsack knapsack, List<Integer> limited) {
        for (int i = 0; i < limited.size(); i++) {
            int total = i;
            boolean ofAll = header.is(limited.get(i), Term.SUMMARY)
                    && IntStream.range(0, items.size())
                            .allMatch(item -> IntStream.range(0, limited.size())
                                            .filter(other -> other != total)
                                            .mapToObj(other -> knapsack.weight(other, item))
                                            .reduce(knapsack.profit(item), BigDecimal::add)
                                            .compareTo(knapsack.weight(total, item))
                                    == 0);
            if (ofAll && limited.size() > 1 && !items.isEmpty()) {
                table.warn(
                        quote(header.name(limited.get(i))) + " was obeyed as a constraint, though it is the sum of the"
                                + " profits and the weights. If it is none, delete it.");
            }
        }
    }

    /** For a column that is headed as quantities, but has a limit on its total. */
    void checkLimitedQuantities(int column) {
        table.warn(
                quote(header.name(column)) + " has a limit, so it was read as weights, and each item is taken at most"
                        + " once. If it says how many of each may be taken, give --quantity COLUMN, and limit 'count'.");
    }

    /** Numbers count for one of an item, which a "Total value" beside a quantity may not be. */
    void checkWholeLots(List<Integer> counted) {
        List<Integer> totals = counted.stream()
                .filter(column -> Term.wordsOf(header.name(column)).contains("total"))
                .toList();
        if (!totals.isEmpty()) {
            table.warn("The numbers in " + header.listed(totals) + " count once for every unit that is taken. If they"
                    + " are for an item's whole quantity, give --ignore for the column of quantities.");
        }
    }

    /** For a table without a column of quantities. */
    void checkUnitProfit(int profitColumn) {
        if (Label.has(Term.wordsOf(header.name(profitColumn)), Set.of("unit", "each", "serving"))) {
            table.warn(quote(header.name(profitColumn)) + " is for one unit, but each item is taken at most once. To"
                    + " take more, add a column 'quantity' with numbers or 'unlimited', or name one with --quantity.");
        }
    }

    /** For a column of percentages whose capacity was given as a plain number. */
    void checkFraction(Knapsack knapsack, int constraint, int column) {
        BigDecimal capacity = knapsack.capacity(constraint);
        BigDecimal total = IntStream.range(0, items.size())
                .mapToObj(item -> knapsack.weight(constraint, item))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (capacity.compareTo(BigDecimal.TWO) > 0
                && (capacity.compareTo(total) >= 0 || capacity.compareTo(BigDecimal.TEN) >= 0)) {
            table.warn(quote(header.name(column)) + " holds percentages, so its capacity of " + capacity.toPlainString()
                    + " means " + capacity.movePointRight(2).toPlainString() + "%. For " + capacity.toPlainString()
                    + "%, give "
                    + capacity.movePointLeft(2).stripTrailingZeros().toPlainString() + ".");
        }
    }
}
