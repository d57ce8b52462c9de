package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Gathers a table's limits and settles each column's capacity. The options override a second file, which overrides the
 * table's own, which override those in its margins.
 */
final class Capacities {
    /** On one column. Each is compared with every other. */
    private static final int MOST_LIMITS = 100;

    private final Body body;
    private final Header header;
    private final Table table;
    private final Map<Integer, BigDecimal> given = new HashMap<>();
    private final List<Limit> limits = new ArrayList<>();
    private final Margins margins;
    private final LimitColumns columns;

    Capacities(Body body, ReadOptions options) {
        this.body = body;
        this.header = body.header();
        this.table = header.table();
        options.capacitiesFile().ifPresent(file -> given.putAll(CapacitiesFile.read(file, header, options)));
        options.capacities().forEach(this::give);
        Subjects subjects = new Subjects(body, List.of());
        limits.addAll(LimitRows.read(body, subjects));
        margins = new Margins(body, subjects);
        limits.addAll(margins.limits());
        columns = new LimitColumns(body, Set.copyOf(limited()));
        limits.addAll(columns.limits());

        List<Integer> overridden = limited().stream()
                .filter(column -> given.containsKey(column) && !written(column).isEmpty())
                .toList();
        if (!overridden.isEmpty()) {
            table.note("The capacities given replace the table's own for " + header.listed(overridden) + ".");
        }
    }

    private void give(String name, BigDecimal capacity) {
        if (capacity.signum() < 0) {
            throw table.error(0, "--capacity for " + quote(name) + " is negative; it must be at least 0");
        }
        try {
            given.put(header.only(name), capacity);
        } catch (IllegalArgumentException e) {
            throw header.error("--capacity: " + e.getMessage());
        }
    }

    /** Refuses a table with no capacity, unless it has nothing but profits and says so with an empty row of limits. */
    void requireSome() {
        List<Integer> candidates = new Subjects(body, columns.holders()).candidates();
        boolean onlyProfits = !body.limitRows().isEmpty()
                && limits.isEmpty()
                && header.columns().size() <= 2
                && candidates.isEmpty();
        if (limited().isEmpty() && !onlyProfits) {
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
                            + " has no profit, and no capacities were found. If it holds upper limits, label it capacity;"
                            + " else give them with --capacity NAME=VALUE" + numbers);
        }
        if (limits.isEmpty()) {
            return header.error("no capacities were found. Give them with --capacity NAME=VALUE or --capacities FILE,"
                    + " or add a row labelled capacity" + numbers);
        }
        Limit limit = limits.getFirst();
        return table.error(
                limit.value().line(),
                limit.sense() == Sense.AT_LEAST
                        ? limit.described() + " is a lower limit; only upper limits can be obeyed, and there are none"
                        : "it is not clear which column " + limit.described() + " limits; give each capacity with"
                                + " --capacity NAME=VALUE" + numbers);
    }

    /** The columns that have a capacity, from left to right. */
    List<Integer> limited() {
        Set<Integer> limited = new TreeSet<>(given.keySet());
        limits.stream().filter(Limit::isCapacity).forEach(limit -> limited.add(limit.column()));
        return List.copyOf(limited);
    }

    private List<Limit> written(int column) {
        return limits.stream()
                .filter(limit -> limit.isCapacity() && limit.column() == column)
                .toList();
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
        return given.containsKey(column);
    }

    /** The cells that may be read as capacities. */
    Stream<Cell> cells() {
        return limits.stream().filter(Limit::isCapacity).map(Limit::value);
    }

    /** A capacity for each limited column. Warns of every limit that these do not express. */
    List<BigDecimal> values(Notation notation) {
        List<BigDecimal> values = limited().stream()
                .map(column -> given.containsKey(column) ? given.get(column) : settle(column, notation))
                .toList();
        for (Limit limit : limits) {
            double value = notation.estimate(limit.value());
            boolean repeated = limit.sense() == Sense.AT_MOST
                    && given.values().stream().anyMatch(capacity -> capacity.doubleValue() == value);
            if (limit.column() != Limit.UNPLACED) {
                limit.shortfall(header.name(limit.column())).ifPresent(table::warn);
            } else if (!repeated) {
                table.warn(limit.described() + " looks like a limit, but is not obeyed: it is on no column of weights."
                        + (limit.sense() == Sense.AT_MOST ? " To limit one, give --capacity NAME=VALUE." : ""));
            }
        }
        return values;
    }

    /** Of several limits on a column, the surest count, and of those the tightest. */
    private BigDecimal settle(int column, Notation notation) {
        String name = header.name(column);
        List<Limit> all = written(column);
        if (all.size() > MOST_LIMITS) {
            throw table.error(
                    all.get(MOST_LIMITS).value().line(),
                    quote(name) + " has over " + MOST_LIMITS + " limits; keep one");
        }
        List<Limit> stated = all.stream()
                .filter(limit -> all.stream().noneMatch(other -> isRemainder(limit, other, notation)))
                .toList();
        Limit chosen = stated.stream()
                .min(Comparator.comparing(Limit::guessed)
                        .thenComparing(margins.limits()::contains)
                        .thenComparing(limit -> notation.readCapacity(limit.value(), name)))
                .orElseThrow();
        BigDecimal capacity = notation.readCapacity(chosen.value(), name);
        if (chosen.guessed()) {
            table.warn(chosen.described() + " was taken as the capacity of " + quote(name)
                    + ". If it is something else, relabel it, or give --capacity NAME=VALUE.");
        }
        for (Limit other : stated) {
            if (notation.estimate(other.value()) != notation.estimate(chosen.value())) {
                table.warn(quote(name) + " has the capacity " + chosen.described() + ", so " + other.described()
                        + " was not used, as a limit or as an item.");
            }
        }
        return capacity;
    }

    /** In "Budget 100, Used 90, Available 10", the last is what is left of the first. */
    private boolean isRemainder(Limit limit, Limit earlier, Notation notation) {
        if (limits.indexOf(limit) <= limits.indexOf(earlier)) {
            return false;
        }
        double left = notation.estimate(limit.value());
        double used = notation.estimate(earlier.value()) - left;
        return used != 0
                && Label.of(limit.label()).words().contains("available")
                && body.rows().stream()
                        .filter(row ->
                                Math.abs(notation.estimate(row.cell(limit.column())) - used) <= 1e-9 * Math.abs(used))
                        .anyMatch(row -> Body.label(row).isDerived());
    }
}
