package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.rules.Percentages;
import dev.haversack.formats.text.GivenCapacities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Gathers a table's limits and settles those of each column. The options override a second file, which overrides the
 * table's own, which override those in its margins.
 */
final class StatedLimits {
    private final Body body;
    private final Header header;
    private final Grid table;
    private final Map<Integer, BigDecimal> given = new HashMap<>();
    private final CapacitiesFile.Limits filed;
    private final List<Limit> limits = new ArrayList<>();
    private final LimitsOutsideTable margins;
    private final LimitColumns columns;

    /** The summed columns are those that rules add up. */
    StatedLimits(Body body, GivenColumns roles, ReadOptions options, List<Integer> summed) {
        this.body = body;
        this.header = body.header();
        this.table = header.table();
        filed = options.capacitiesFile()
                .map(file -> CapacitiesFile.read(file, header, options))
                .orElse(CapacitiesFile.Limits.NONE);
        Map<String, BigDecimal> numbered = new LinkedHashMap<>();
        options.capacities().forEach((name, capacity) -> give(name, capacity, numbered));
        LimitTargets subjects = new LimitTargets(body, List.of());
        for (Limit limit : LimitRows.read(body, subjects)) {
            if (!roles.of(Role.IGNORE).contains(limit.column())) {
                limits.add(roles.of(Role.QUANTITY).contains(limit.column()) ? limit.on(Limit.COUNT) : limit);
            }
        }
        margins = new LimitsOutsideTable(body, subjects);
        limits.addAll(margins.limits());
        limits.addAll(Member.limits(body, subjects));
        columns = new LimitColumns(body, Set.copyOf(limited()), summed);
        limits.addAll(columns.limits());
        giveByNumber(numbered);
        Stream.concat(header.rowsAbove().stream(), body.limitRows().stream())
                .filter(Row::hasMerges)
                .forEach(row -> checkMerged(row, subjects));
        List<Integer> overridden = limited().stream()
                .filter(column -> isGiven(column) && written(column).stream().anyMatch(this::isOverridden))
                .toList();
        if (!overridden.isEmpty()) {
            table.note("The capacities given replace the table's own for " + header.listed(overridden) + ".");
        }
    }

    /** A limit merged over several columns or rows could hold for each or for all, unless its label names one column. */
    private void checkMerged(Row row, LimitTargets subjects) {
        Optional<Integer> named =
                subjects.find(Body.label(row)).filter(match -> !match.guessed()).map(LimitTargets.Match::column);
        for (int column : subjects.candidates()) {
            row.merge(column)
                    .filter(merge -> !isGiven(column)
                            && (column == merge.column() || !named.equals(Optional.of(merge.column()))))
                    .filter(merge -> Limit.isValue(merge.value()) || Limit.isRange(merge.value()))
                    .filter(merge -> written(merge.column()).stream()
                            .anyMatch(limit ->
                                    limit.value().line() == merge.value().line()))
                    .ifPresent(merge -> {
                        throw table.error(
                                row.cell(column).line(),
                                "the limit of " + quote(header.name(column)) + ": " + merge.doubt());
                    });
        }
    }

    /** A number that is no column's header has to wait until the constraints are known. */
    private void give(String name, BigDecimal capacity, Map<String, BigDecimal> numbered) {
        if (capacity.signum() < 0) {
            throw table.error(0, "--capacity for " + quote(name) + " is negative; it must be at least 0");
        }
        if (GivenCapacities.isNumber(name) && header.named(name).isEmpty()) {
            numbered.put(name, capacity);
            return;
        }
        try {
            given.put(header.only(name), capacity);
        } catch (IllegalArgumentException e) {
            throw header.error("--capacity: " + e.getMessage());
        }
    }

    private void giveByNumber(Map<String, BigDecimal> numbered) {
        List<Integer> limited = limited();
        List<String> names = limited.stream().map(header::name).toList();
        GivenCapacities.byConstraint(table.file(), numbered, names, limited.size())
                .forEach((constraint, capacity) -> {
                    if (given.put(limited.get(constraint), capacity) != null) {
                        throw table.error(0, "--capacity: " + quote(names.get(constraint)) + " is given twice");
                    }
                });
    }

    /** Refuses a table with no limit, unless it has no weights and says so with an empty row of limits. */
    void requireSome() {
        List<Integer> candidates = new LimitTargets(body, columns.holders()).candidates();
        List<Integer> others = header.columns().stream()
                .filter(column -> !header.is(column, Term.IDENTIFIER))
                .filter(column -> RuleColumn.byHeader(header, column).isEmpty())
                .toList();
        boolean onlyProfits = !body.limitRows().isEmpty()
                && limits.isEmpty()
                && others.size() <= 2
                && candidates.stream().noneMatch(others::contains);
        if (limited().isEmpty() && written(Limit.COUNT).isEmpty() && !onlyProfits) {
            throw missing(candidates);
        }
    }

    private InputException missing(List<Integer> candidates) {
        if (columns.doubt().isPresent()) {
            return header.error(columns.doubt().get() + "; give each capacity with --capacity NAME=VALUE");
        }
        String numbers = candidates.isEmpty() ? "" : ". The columns of numbers are " + header.listed(candidates);
        Optional<Row> unlabelled = body.rows().stream()
                .filter(row -> !body.hasProfit(row) && Body.label(row).kind() != Label.Kind.TOTAL)
                .filter(row -> row.amounts().anyMatch(candidates::contains))
                .findFirst();
        if (limits.isEmpty() && unlabelled.isPresent()) {
            String label = Body.label(unlabelled.get()).text();
            return table.error(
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
        return table.error(
                limit.value().line(),
                "it is not clear which column " + limit.described() + " limits; give each limit with --capacity"
                        + " NAME=VALUE or --rule TEXT" + numbers);
    }

    /** The columns that have a limit, from left to right. */
    List<Integer> limited() {
        Set<Integer> limited = new TreeSet<>(given.keySet());
        limited.addAll(filed.ranges().keySet());
        limits.stream().map(Limit::column).filter(column -> column >= 0).forEach(limited::add);
        return List.copyOf(limited);
    }

    private List<Limit> written(int column) {
        return limits.stream().filter(limit -> limit.column() == column).toList();
    }

    /** The columns that held a limit. */
    Set<Integer> holders() {
        return columns.holders();
    }

    /** Whether a limit was found in a row outside the table. */
    boolean hasRead(Row row) {
        return margins.hasRead(row);
    }

    boolean isGiven(int column) {
        return given.containsKey(column) || filed.ranges().containsKey(column);
    }

    private Interval given(int column) {
        return new Interval(null, given.get(column)).or(filed.ranges().getOrDefault(column, Interval.ANY));
    }

    private boolean isOverridden(Limit limit) {
        Interval range = given(limit.column());
        return (limit.sense().limitsAbove() && range.upper() != null)
                || (limit.sense().limitsBelow() && range.lower() != null);
    }

    /** The cells that may be read as limits. */
    Stream<Cell> cells() {
        return limits.stream().filter(Limit::isPlaced).map(Limit::value);
    }

    /** The limits of a column, or of {@link Limit#COUNT}. Warns of whatever they rest on or leave out. */
    Interval range(int column, Notation notation, List<Row> items) {
        String name = column == Limit.COUNT ? "count" : header.name(column);
        List<Limit> own =
                written(column).stream().filter(limit -> !isOverridden(limit)).toList();
        Interval percentages = filed.percentages().getOrDefault(column, Interval.ANY);
        new Interval(percentages.lower(), given.containsKey(column) ? null : percentages.upper())
                .ends()
                .forEach(limit -> checkShare(limit, 0, column, notation, items));
        Consumer<Limit> check = limit -> Optional.ofNullable(notation.peek(limit.value()))
                .filter(_ -> limit.value().isPercentage())
                .ifPresent(value -> checkShare(value, limit.value().line(), column, notation, items));
        Interval range =
                given(column).or(new CompetingLimits(body, notation, name, own, margins.limits(), check).settle());
        boolean exact =
                range.lower() == null && written(column).stream().anyMatch(limit -> limit.sense() == Sense.EXACTLY);
        // A capacity given for an exact limit moves it, as in every other format.
        return exact ? new Interval(range.upper(), range.upper()) : range;
    }

    /** Judges a limit that is written as a percentage. Its line is 0 if it comes from the file of capacities. */
    private void checkShare(BigDecimal limit, long line, int column, Notation notation, List<Row> items) {
        boolean counts = column == Limit.COUNT;
        if (items.stream().anyMatch(item -> item.cell(column).isPercentage())) {
            return;
        }
        String name = header.name(column);
        List<BigDecimal> weights = counts
                ? List.of(BigDecimal.ONE)
                : items.stream().map(item -> notation.read(item, column, name)).toList();
        try {
            Percentages.check(limit, counts ? "the count" : quote(name), weights)
                    .ifPresent(table::warn);
        } catch (IllegalArgumentException e) {
            throw table.error(line, (line == 0 ? "--capacities: " : "") + e.getMessage());
        }
    }

    /** Warns of each limit that is on no column, unless the options repeat it. */
    void checkUnplaced(Notation notation, List<BigDecimal> limitsOfRules) {
        List<BigDecimal> repeated = new ArrayList<>(limitsOfRules);
        limited().forEach(column -> repeated.addAll(given(column).ends()));
        for (Limit limit : written(Limit.UNPLACED)) {
            double value = notation.estimate(limit.value());
            if (repeated.stream().noneMatch(other -> other.doubleValue() == value)) {
                table.warn(limit.described() + " looks like a limit, but is not obeyed: it is on no column of weights."
                        + " To limit one, give --capacity NAME=VALUE or --rule TEXT.");
            }
        }
    }
}
