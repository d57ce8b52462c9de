package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles the limits of one column. Those that the options give come first. Of the table's own, on each side the surest
 * count, then those inside the table, and of those the tightest.
 */
final class CompetingLimits {
    /** Each is compared with every other. */
    private static final int MOST_LIMITS = 100;

    private final int column;
    private final String name;
    private final StatedLimits stated;
    private final Items items;
    private final Body body;
    private final Grid grid;
    private final Notation notation;
    private final NumberReader numbers;
    private final LimitDoubts checks;
    /** The table's own, unless they are overridden. */
    private final List<Limit> all;

    private final List<Cell> cells = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    private CompetingLimits(int column, StatedLimits stated, Items items) {
        this.column = column;
        this.stated = stated;
        name = column == Limit.COUNT ? "count" : items.header().name(column);
        this.items = items;
        body = items.body();
        grid = items.header().grid();
        notation = items.notation();
        numbers = new NumberReader(grid, notation);
        checks = new LimitDoubts(column, stated, items);
        all = stated.on(column).stream()
                .filter(limit -> !stated.given().overrides(limit))
                .toList();
    }

    /** The column may be {@link Limit#COUNT}. */
    static ColumnLimits settle(int column, StatedLimits stated, Items items) {
        return new CompetingLimits(column, stated, items).settle();
    }

    private ColumnLimits settle() {
        if (all.size() > MOST_LIMITS) {
            throw grid.error(
                    all.get(MOST_LIMITS).value().line(),
                    quote(name) + " has over " + MOST_LIMITS + " limits; keep one");
        }
        doubts.addAll(checks.ofGiven());
        List<Limit> upper = all.stream()
                .filter(limit -> limit.sense().limitsAbove())
                .filter(limit -> all.stream().noneMatch(other -> isRemainder(limit, other)))
                .toList();
        List<Limit> lower = all.stream()
                .filter(limit -> limit.sense().limitsBelow() && isMeant(limit, upper))
                .toList();
        Interval own = new Interval(choose(lower, false, true), choose(upper, true, !lower.isEmpty()));
        Interval range = stated.given().range(column).or(own);
        // A capacity given for an exact limit moves it, as in every other format.
        if (range.lower() == null && stated.on(column).stream().anyMatch(limit -> limit.sense() == Sense.EXACTLY)) {
            range = new Interval(range.upper(), range.upper());
        }
        return new ColumnLimits(column, name, range, List.copyOf(cells), new Certainty(doubts));
    }

    private @Nullable BigDecimal choose(List<Limit> rivals, boolean upper, boolean twoSided) {
        if (rivals.isEmpty()) {
            return null;
        }
        Comparator<Limit> byValue = Comparator.comparing(limit -> read(limit, twoSided));
        Limit chosen = Collections.min(
                rivals,
                Comparator.comparing(Limit::guessed)
                        .thenComparing(stated::isOutsideTable)
                        .thenComparing(upper ? byValue : byValue.reversed()));
        BigDecimal value = read(chosen, twoSided);
        cells.add(chosen.value());
        doubts.addAll(checks.of(chosen, value, name, upper));
        for (Limit other : rivals) {
            if (estimate(other) != estimate(chosen)) {
                doubts.add(quote(name) + " has the " + (upper ? "capacity " : "minimum ") + chosen.described() + ", so "
                        + other.described() + " was not used, as a limit or as an item.");
            }
        }
        return value;
    }

    /** Where a limit is no number, the items' often are none either, and the first such cell is the one to name. */
    private BigDecimal read(Limit limit, boolean twoSided) {
        if (notation.peek(limit.value()) == null) {
            for (Row item : items.rows()) {
                items.main()
                        .numbers()
                        .forEach(other ->
                                numbers.read(item, other, items.header().name(other)));
            }
        }
        return limit.read(grid, numbers, name, twoSided);
    }

    /** "Required" may be what a selection uses, as it is beside "Available". Warns wherever that is in doubt. */
    private boolean isMeant(Limit lower, List<Limit> upper) {
        if (lower.signed() || lower.label().kind() != Label.Kind.NEED) {
            return true;
        }
        boolean used = !upper.isEmpty()
                && (isTotal(lower)
                        || upper.stream().anyMatch(limit -> saysAvailable(limit) || estimate(limit) < estimate(lower)));
        if (used) {
            doubts.add(lower.described() + " was taken for what the items use of " + quote(name)
                    + ", and is not obeyed. If it is a lower limit, label it 'min'.");
        } else if (isTotal(lower)
                || upper.stream().anyMatch(limit -> !limit.label().says(Vocabulary.MAX))) {
            doubts.add(lower.described() + " was taken as the minimum of " + quote(name)
                    + ". To be sure, label it 'min'; if it is what the items use, label it 'used'.");
        }
        return !used;
    }

    private boolean isTotal(Limit limit) {
        double total = body.rows().stream()
                .filter(row -> body.hasProfit(row) && !body.label(row).isDerived())
                .mapToDouble(row -> notation.estimate(row.cell(limit.column())))
                .sum();
        return isClose(estimate(limit), total);
    }

    /** In "Budget 100, Used 90, Available 10", the last is what is left of the first. */
    private boolean isRemainder(Limit limit, Limit earlier) {
        if (all.indexOf(limit) <= all.indexOf(earlier) || !earlier.sense().limitsAbove()) {
            return false;
        }
        double used = estimate(earlier) - estimate(limit);
        return used != 0
                && saysAvailable(limit)
                && body.rows().stream()
                        .filter(row -> isClose(notation.estimate(row.cell(limit.column())), used))
                        .anyMatch(row -> body.label(row).isDerived());
    }

    private static boolean saysAvailable(Limit limit) {
        return limit.label().words().contains("available");
    }

    private double estimate(Limit limit) {
        return notation.estimate(limit.value());
    }

    private static boolean isClose(double value, double expected) {
        return Math.abs(value - expected) <= 1e-9 * Math.abs(expected);
    }
}
