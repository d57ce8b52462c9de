package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Interval;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The limits that a table states for one column. On each side the surest count, and of those the tightest. */
final class CompetingLimits {
    /** Each is compared with every other. */
    private static final int MOST_LIMITS = 100;

    private final Body body;
    private final Grid table;
    private final Notation notation;
    private final String name;
    private final List<Limit> all;
    private final List<Limit> inMargins;
    private final Consumer<Limit> check;

    /** The check sees each limit that is chosen, before it is read. */
    CompetingLimits(
            Body body, Notation notation, String name, List<Limit> all, List<Limit> inMargins, Consumer<Limit> check) {
        this.check = check;
        this.body = body;
        this.table = body.header().table();
        this.notation = notation;
        this.name = name;
        this.all = all;
        this.inMargins = inMargins;
    }

    Interval settle() {
        if (all.size() > MOST_LIMITS) {
            throw table.error(
                    all.get(MOST_LIMITS).value().line(),
                    quote(name) + " has over " + MOST_LIMITS + " limits; keep one");
        }
        List<Limit> upper = all.stream()
                .filter(limit -> limit.sense().limitsAbove())
                .filter(limit -> all.stream().noneMatch(other -> isRemainder(limit, other)))
                .toList();
        List<Limit> lower = all.stream()
                .filter(limit -> limit.sense().limitsBelow() && isMeant(limit, upper))
                .toList();
        return new Interval(choose(lower, false, true), choose(upper, true, !lower.isEmpty()));
    }

    private @Nullable BigDecimal choose(List<Limit> stated, boolean upper, boolean twoSided) {
        if (stated.isEmpty()) {
            return null;
        }
        Comparator<Limit> byValue = Comparator.comparing(limit -> notation.readLimit(limit, name, twoSided));
        Limit chosen = stated.stream()
                .min(Comparator.comparing(Limit::guessed)
                        .thenComparing(inMargins::contains)
                        .thenComparing(upper ? byValue : byValue.reversed()))
                .orElseThrow();
        check.accept(chosen);
        BigDecimal value = notation.readLimit(chosen, name, twoSided);
        String side = upper ? "capacity" : "minimum";
        chosen.shortfall(name).ifPresent(table::warn);
        if (chosen.guessed()) {
            table.warn(chosen.described() + " was taken as the " + side + " of " + quote(name)
                    + ". If it is something else, relabel it" + (upper ? ", or give --capacity NAME=VALUE." : "."));
        }
        for (Limit other : stated) {
            if (estimate(other) != estimate(chosen)) {
                table.warn(quote(name) + " has the " + side + " " + chosen.described() + ", so " + other.described()
                        + " was not used, as a limit or as an item.");
            }
        }
        return value;
    }

    /** "Required" may be what a selection uses, as it is beside "Available". Warns wherever that is in doubt. */
    private boolean isMeant(Limit lower, List<Limit> upper) {
        if (lower.signed() || Label.of(lower.label()).kind() != Label.Kind.NEED) {
            return true;
        }
        boolean used = !upper.isEmpty()
                && (isTotal(lower)
                        || upper.stream()
                                .anyMatch(limit ->
                                        says(limit, Set.of("available")) || estimate(limit) < estimate(lower)));
        if (used) {
            table.warn(lower.described() + " was taken for what the items use of " + quote(name)
                    + ", and is not obeyed. If it is a lower limit, label it 'min'.");
        } else if (isTotal(lower) || upper.stream().anyMatch(limit -> !says(limit, Set.of("max", "maximum")))) {
            table.warn(lower.described() + " was taken as the minimum of " + quote(name)
                    + ". To be sure, label it 'min'; if it is what the items use, label it 'used'.");
        }
        return !used;
    }

    private boolean isTotal(Limit limit) {
        double total = body.rows().stream()
                .filter(row -> body.hasProfit(row) && !Body.label(row).isDerived())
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
                && says(limit, Set.of("available"))
                && body.rows().stream()
                        .filter(row -> isClose(notation.estimate(row.cell(limit.column())), used))
                        .anyMatch(row -> Body.label(row).isDerived());
    }

    private static boolean says(Limit limit, Set<String> words) {
        return Label.has(Label.of(limit.label()).words(), words);
    }

    private double estimate(Limit limit) {
        return notation.estimate(limit.value());
    }

    private static boolean isClose(double value, double expected) {
        return Math.abs(value - expected) <= 1e-9 * Math.abs(expected);
    }
}
