package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers every limit that a table and the options state. {@link CompetingLimits} settles which of them count. */
final class StatedLimits {
    private final Body body;
    private final Header header;
    private final Grid grid;
    private final GivenLimits given;
    private final List<Limit> limits;
    private final List<Integer> limited;
    private final LimitsOutsideTable.Found outside;
    private final LimitColumns.Found columns;
    private final Set<Row> rows;

    private StatedLimits(
            Body body,
            GivenLimits given,
            List<Limit> limits,
            LimitsOutsideTable.Found outside,
            LimitColumns.Found columns) {
        this.body = body;
        this.header = body.header();
        this.grid = header.grid();
        this.given = given;
        this.limits = List.copyOf(limits);
        this.limited = limited(given, limits);
        this.outside = outside;
        this.columns = columns;
        rows = Stream.concat(body.limitRows().stream(), outside.rows().stream()).collect(Collectors.toSet());
    }

    /** The summed columns are those that rules add up. */
    static StatedLimits find(Body body, GivenColumns roles, ReadOptions options, List<Integer> summed) {
        Header header = body.header();
        GivenLimits given = GivenLimits.of(header, options);
        LimitTargets targets = LimitTargets.of(body, List.of());
        List<Limit> limits = new ArrayList<>();
        for (Limit limit : LimitRows.read(body, targets)) {
            if (!roles.of(Role.IGNORE).contains(limit.column())) {
                limits.add(roles.of(Role.QUANTITY).contains(limit.column()) ? limit.on(Limit.COUNT) : limit);
            }
        }
        LimitsOutsideTable.Found outside = LimitsOutsideTable.find(body, targets);
        limits.addAll(outside.limits());
        limits.replaceAll(limit -> speaksOfIgnored(limit, header, roles) ? limit.on(Limit.UNPLACED) : limit);
        limits.addAll(MemberLimits.read(header, targets));
        LimitColumns.Found columns = LimitColumns.find(body, Set.copyOf(limited(given, limits)), summed);
        limits.addAll(columns.limits());
        StatedLimits stated =
                new StatedLimits(body, given.placedIn(header, limited(given, limits)), limits, outside, columns);
        Stream.concat(header.rowsAbove().stream(), body.limitRows().stream())
                .filter(Row::hasMerges)
                .forEach(row -> stated.checkMerged(row, targets));
        return stated;
    }

    /** With --ignore Staff, "Max staff, 9" must not come to limit the column that its number happens to stand in. */
    private static boolean speaksOfIgnored(Limit limit, Header header, GivenColumns roles) {
        List<String> subject = limit.label().subject();
        return limit.tie() == Limit.Tie.AFTER_LABEL
                && limit.column() >= 0
                && !Vocabulary.BUDGET.isIn(subject)
                && !Words.of(header.name(limit.column())).containsAll(subject)
                && header.named(String.join(" ", subject)).stream().anyMatch(roles.of(Role.IGNORE)::contains);
    }

    private static List<Integer> limited(GivenLimits given, List<Limit> limits) {
        return Stream.concat(given.columns(), limits.stream().map(Limit::column))
                .filter(column -> column >= 0)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * A limit merged over several columns or rows could hold for each or for all, unless its label names one column.
     */
    private void checkMerged(Row row, LimitTargets targets) {
        Optional<Integer> named =
                targets.find(body.label(row)).filter(match -> !match.guessed()).map(LimitTargets.Match::column);
        for (int column : targets.candidates()) {
            row.merge(column)
                    .filter(merge -> !given.has(column)
                            && (column == merge.column() || !named.equals(Optional.of(merge.column()))))
                    .filter(merge -> Limit.isValue(merge.value()) || Limit.isRange(merge.value()))
                    .filter(merge -> on(merge.column()).stream()
                            .anyMatch(limit ->
                                    limit.value().line() == merge.value().line()))
                    .ifPresent(merge -> {
                        throw grid.error(
                                row.cell(column).line(),
                                "the limit of " + quote(header.name(column)) + ": " + merge.doubt());
                    });
        }
    }

    /** Refuses a table with no limit, unless it has no weights and says so with an empty row of limits. */
    void requireSome() {
        List<Integer> candidates = LimitTargets.of(body, columns.holders()).candidates();
        List<Integer> others = header.columns().stream()
                .filter(column -> !header.is(column, Vocabulary.IDENTIFIER))
                .filter(column -> RuleColumn.byHeader(header, column).isEmpty())
                .toList();
        boolean onlyProfits = !body.limitRows().isEmpty()
                && limits.isEmpty()
                && others.size() <= 2
                && candidates.stream().noneMatch(others::contains);
        if (limited.isEmpty() && on(Limit.COUNT).isEmpty() && !onlyProfits) {
            throw missing(candidates);
        }
    }

    private InputException missing(List<Integer> candidates) {
        if (columns.doubt().isPresent()) {
            return header.error(columns.doubt().get() + "; give each capacity with --capacity NAME=VALUE");
        }
        String numbers = candidates.isEmpty() ? "" : ". The columns of numbers are " + header.listed(candidates);
        Optional<Row> unlabelled = body.rows().stream()
                .filter(row -> !body.hasProfit(row) && body.label(row).kind() != Label.Kind.TOTAL)
                .filter(row -> row.amounts().anyMatch(candidates::contains))
                .findFirst();
        if (limits.isEmpty() && unlabelled.isPresent()) {
            String label = body.label(unlabelled.get()).text();
            return grid.error(
                    unlabelled.get().line(),
                    (label.isEmpty() ? "this row" : "the row " + quote(label))
                            + " has no profit, and no capacities were found. If it holds limits, label it max or min;"
                            + " else give them with --capacity NAME=VALUE" + numbers);
        }
        if (limits.isEmpty()) {
            return header.error("no capacities were found. Give them with --capacity NAME=VALUE, --capacities FILE or"
                    + " --rule TEXT, or add a row labelled capacity" + numbers);
        }
        Limit limit = limits.getFirst();
        return grid.error(
                limit.value().line(),
                "it is not clear which column " + limit.described() + " limits; give each limit with --capacity"
                        + " NAME=VALUE or --rule TEXT" + numbers);
    }

    /** The columns that have a limit, from left to right. */
    List<Integer> limited() {
        return limited;
    }

    /** The same, and then {@link Limit#COUNT} if that has one. */
    List<Integer> constrained() {
        return Stream.concat(limited.stream(), on(Limit.COUNT).stream().limit(1).map(Limit::column))
                .toList();
    }

    /** The table's own limits on a column. */
    List<Limit> on(int column) {
        return limits.stream().filter(limit -> limit.column() == column).toList();
    }

    GivenLimits given() {
        return given;
    }

    boolean isOutsideTable(Limit limit) {
        return outside.limits().contains(limit);
    }

    /** The columns that hold a limit. */
    Set<Integer> holders() {
        return columns.holders();
    }

    /** Whether the row holds limits, and nothing else. */
    boolean isIn(Row row) {
        return rows.contains(row);
    }

    /** The rows of the body that hold no limit. */
    List<Row> otherRows() {
        return body.rows().stream().filter(row -> !isIn(row)).toList();
    }

    /** The cells that may be read as limits. */
    Stream<Cell> cells() {
        return limits.stream().filter(Limit::isPlaced).map(Limit::value);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(given.filed().notes());
        List<Integer> overridden = limited.stream()
                .filter(column -> on(column).stream().anyMatch(given::overrides))
                .toList();
        if (!overridden.isEmpty()) {
            notes.add("The capacities given replace the table's own for " + header.listed(overridden) + ".");
        }
        return List.copyOf(notes);
    }

    /** The doubts that belong to no column. A limit that is on none is one, unless the options repeat it. */
    Certainty certainty(Notation notation, List<BigDecimal> limitsOfRules) {
        List<BigDecimal> repeated = new ArrayList<>(limitsOfRules);
        limited.forEach(column -> repeated.addAll(given.range(column).ends()));
        List<String> unplaced = on(Limit.UNPLACED).stream()
                .filter(limit ->
                        repeated.stream().noneMatch(other -> other.doubleValue() == notation.estimate(limit.value())))
                .map(limit ->
                        limit.described() + " looks like a limit, but is not obeyed: it is on no column of weights."
                                + " To limit one, give --capacity NAME=VALUE or --rule TEXT.")
                .toList();
        return given.filed().certainty().and(MemberLimits.certainty(grid)).and(new Certainty(unplaced));
    }
}
