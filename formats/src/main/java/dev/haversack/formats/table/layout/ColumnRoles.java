package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Decision.Reason;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers what each column is. {@link #roleOf} holds the order in which the evidence counts. */
final class ColumnRoles {
    private final Items items;
    private final Header header;
    private final GivenColumns given;
    private final MainColumns main;
    private final Map<Integer, Decision<ColumnRole>> ruleColumns;
    private final Quantities quantities;
    private final List<Integer> inRules;
    private final Map<Integer, ColumnLimits> limited;
    /** The numbers of all the limits on columns that are obeyed. */
    private final List<BigDecimal> limits;

    ColumnRoles(
            Items items,
            GivenColumns given,
            RuleColumns.Found ruleColumns,
            List<ColumnLimits> limits,
            GivenRules rules,
            List<Integer> inRules) {
        this.items = items;
        this.header = items.header();
        this.given = given;
        this.main = items.main();
        this.ruleColumns = ruleColumns.decisions();
        this.quantities = Quantities.of(ruleColumns.rules());
        this.inRules = inRules;
        this.limited = limits.stream().collect(Collectors.toMap(ColumnLimits::column, limit -> limit));
        this.limits = Stream.concat(
                        limits.stream()
                                .filter(limit -> !limit.isOnCount())
                                .flatMap(limit -> limit.range().ends().stream()),
                        rules.limits().stream())
                .toList();
    }

    Map<Integer, Decision<ColumnRole>> decide() {
        Map<Integer, Decision<ColumnRole>> roles = new TreeMap<>();
        Stream.concat(items.body().columns().stream(), main.limited().stream())
                .forEach(column -> roles.put(column, roleOf(column)));
        List<Integer> unused = Decision.having(roles, ColumnRole.UNUSED);
        List<Integer> unexplained = unused.stream()
                .filter(column -> !ruleColumns.containsKey(column))
                .toList();
        Map<Integer, Certainty> ofUnused = new UnusedColumns(items, unexplained, limits).judge();
        roles.replaceAll((column, decision) -> decision.with(
                switch (decision.role()) {
                    case OBJECTIVE ->
                        rivalProfits(decision, unused).and(profitPerUnit()).and(asAmounts(column));
                    case WEIGHTS, IN_RULES -> asAmounts(column);
                    case LEAST -> leastWithoutGreatest();
                    case UNUSED -> ofUnused.getOrDefault(column, Certainty.SURE).and(underMergedHeader(column, unused));
                    default -> Certainty.SURE;
                }));
        return Collections.unmodifiableMap(roles);
    }

    private Decision<ColumnRole> roleOf(int column) {
        if (given.of(Role.IGNORE).contains(column)) {
            return Decision.sure(ColumnRole.IGNORED, Reason.OPTION);
        }
        if (column == main.names()) {
            boolean headed = header.is(column, Vocabulary.NAME) || header.is(column, Vocabulary.IDENTIFIER);
            return Decision.sure(
                    ColumnRole.NAMES,
                    header.isReserved(column) ? Reason.OPTION : headed ? Reason.WORDS : Reason.POSITION);
        }
        if (column == main.profits()) {
            return Decision.sure(ColumnRole.OBJECTIVE, given.hasProfits() ? Reason.OPTION : Reason.WORDS);
        }
        Decision<ColumnRole> asRule = ruleColumns.getOrDefault(column, Decision.sure(ColumnRole.UNUSED, Reason.WORDS));
        if (asRule.role() != ColumnRole.UNUSED) {
            return asRule;
        }
        if (main.holders().contains(column)) {
            return Decision.sure(ColumnRole.LIMIT, Reason.WORDS);
        }
        ColumnLimits own = limited.get(column);
        if (own != null) {
            return new Decision<>(
                    ColumnRole.WEIGHTS, own.cells().isEmpty() ? Reason.OPTION : Reason.WORDS, own.certainty());
        }
        return inRules.contains(column)
                ? new Decision<>(ColumnRole.IN_RULES, Reason.OPTION, asRule.certainty())
                : asRule;
    }

    /** A column such as "points" may be the profits, in place of the one that has a surer word. */
    private Certainty rivalProfits(Decision<ColumnRole> profits, List<Integer> unused) {
        List<Integer> rivals = header.columns(Vocabulary.SCORE).stream()
                .filter(unused::contains)
                .filter(column ->
                        items.rows().stream().anyMatch(row -> row.cell(column).isNumber()))
                .toList();
        return profits.reason() == Reason.OPTION || rivals.isEmpty()
                ? Certainty.SURE
                : Certainty.doubt("The profits were taken from " + quote(header.name(main.profits())) + ", not from "
                        + header.listed(rivals) + "; to be sure, give --profit COLUMN.");
    }

    private Certainty profitPerUnit() {
        String name = header.name(main.profits());
        boolean once = Vocabulary.ONE_UNIT.isIn(Words.of(name))
                && !quantities.goBeyondZeroAndOne()
                && Decision.having(ruleColumns, ColumnRole.MOST).isEmpty();
        return once
                ? Certainty.doubt(quote(name) + " is for one unit, but each item is taken at most once. To"
                        + " take more, add a column 'quantity' with numbers or 'unlimited', or name"
                        + " one with --quantity.")
                : Certainty.SURE;
    }

    /** The doubts about a column whose numbers are added up. */
    private Certainty asAmounts(int column) {
        return main.numbers().contains(column)
                ? forWholeLots(column).and(limitedQuantities(column)).and(sumOfAll(column))
                : Certainty.SURE;
    }

    /** Numbers count for one of an item, which a "Total value" beside a quantity may not be. */
    private Certainty forWholeLots(int column) {
        if (!saysTotal(column) || !given.of(Role.QUANTITY).isEmpty() || !quantities.goBeyondZeroAndOne()) {
            return Certainty.SURE;
        }
        List<Integer> totals = main.numbers().stream().filter(this::saysTotal).toList();
        return Certainty.doubt(
                "The numbers in " + header.listed(totals) + " count once for every unit that is taken. If they"
                        + " are for an item's whole quantity, give --ignore for the column of quantities.");
    }

    private boolean saysTotal(int column) {
        return Words.of(header.name(column)).contains("total");
    }

    private Certainty limitedQuantities(int column) {
        return column != main.profits() && RuleColumn.isQuantities(header, column) && !quantities.goBeyondZeroAndOne()
                ? Certainty.doubt(quote(header.name(column))
                        + " has a limit, so it was read as weights, and each item is taken at most"
                        + " once. If it says how many of each may be taken, give --quantity COLUMN, and limit 'count'.")
                : Certainty.SURE;
    }

    /** A "Total" that adds the profits to the weights is a sum that a sheet made of everything, and no resource. */
    private Certainty sumOfAll(int column) {
        boolean isSum = header.is(column, Vocabulary.SUMMARY)
                && main.limited().contains(column)
                && main.limited().size() > 1
                && !items.rows().isEmpty()
                && items.rows().stream()
                        .allMatch(row -> sumOfOthers(row, column).compareTo(number(row, column)) == 0);
        return isSum
                ? Certainty.doubt(
                        quote(header.name(column)) + " was obeyed as a constraint, though it is the sum of the"
                                + " profits and the weights. If it is none, delete it.")
                : Certainty.SURE;
    }

    private BigDecimal sumOfOthers(Row row, int column) {
        return main.limited().stream()
                .filter(other -> other != column)
                .map(other -> number(row, other))
                .reduce(number(row, main.profits()), BigDecimal::add);
    }

    private BigDecimal number(Row row, int column) {
        return Objects.requireNonNullElse(items.notation().peek(row.cell(column)), BigDecimal.ZERO);
    }

    private Certainty leastWithoutGreatest() {
        return quantities.lackGreatest()
                ? Certainty.doubt(
                        "No column gives the greatest quantities, so no item is taken more than once, or than it"
                                + " must be. Name such a column with --quantity.")
                : Certainty.SURE;
    }

    /** A header that is merged across several columns names only the first. */
    private Certainty underMergedHeader(int column, List<Integer> unused) {
        return Certainty.of(header.row()
                .merge(column)
                .filter(merge -> merge.position() == header.row().position() && merge.column() != main.names())
                .filter(merge -> !unused.contains(merge.column()))
                .map(merge -> "The header " + quote(merge.value().text()) + " is merged across several columns, and "
                        + header.name(column)
                        + " of the table was not used. If it counts, unmerge the header and name each column."));
    }
}
