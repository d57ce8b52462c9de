package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns rules into the constraints of one problem, each named by its rule's text. */
final class Constraints {
    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;
    private final Filters filters;
    private final Weigher weigher;
    private @Nullable Lookup names;

    Constraints(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
        filters = new Filters(draft, columns, values);
        weigher = new Weigher(draft, columns, values, filters);
    }

    void add(Rule rule) {
        if (rule.kind() == Rule.Kind.TOTAL) {
            addComparison(rule, Comparison.of(rule, columns));
            return;
        }
        int item = item(rule.subject());
        boolean leftOut = item >= draft.items();
        if (rule.kind() == Rule.Kind.TAKE) {
            if (leftOut) {
                throw rule.subject()
                        .fault("the profit of this item is empty in " + columns.problem() + "; write it, or 0");
            }
            draft.take(rule.name(), item);
        } else if (!leftOut) {
            draft.leave(rule.name(), item);
        }
    }

    /** A name goes before an id, and merged cells may give it to several items. */
    private int item(Phrase name) {
        if (names == null) {
            names = new Lookup(draft.items(), draft::itemName);
        }
        List<Integer> named = names.named(name.text());
        List<Integer> called = values.itemsCalled(name.text());
        List<Integer> found = named.isEmpty() || called.contains(named.getFirst()) ? called : named;
        if (found.isEmpty()) {
            throw name.fault(columns.problem() + " has no item " + quote(name.text())
                    + (draft.hasItemNames()
                            ? Nearest.hint(name.text(), names.texts())
                            : "; its " + draft.items() + " items have no names, and go by their numbers from 0"));
        }
        if (found.size() > 1) {
            throw name.fault(found.size() + " items of " + columns.problem() + " are named " + quote(name.text())
                    + "; rename them, or choose with a filter, as in count[COLUMN = VALUE] = 1");
        }
        return found.getFirst();
    }

    private void addComparison(Rule rule, Comparison comparison) {
        Sum sum = comparison.sum();
        sum.doubt().ifPresent(draft::warn);
        Map<Total, int[]> members = new HashMap<>();
        sum.totals().forEach(total -> members.put(total, filters.passing(total)));
        Function<Total, int[]> passing = total -> Objects.requireNonNull(members.get(total));
        if (comparison.per().isEmpty()) {
            limit(rule.name(), rule, comparison, passing, passing);
        } else {
            addForEachValue(rule, comparison, passing);
        }
        LimitChecks checks = new LimitChecks(draft, columns, values);
        sum.totals().forEach(total -> checks.checkDurations(rule, total));
        sum.bare().ifPresent(total -> checks.check(rule, total, passing.apply(total)));
        if (sum.bare().isEmpty() && !rule.percentages().isEmpty()) {
            sum.totals()
                    .findFirst()
                    .ifPresent(total -> checks.checkShare(rule.percentages().getFirst(), total, passing.apply(total)));
        }
    }

    /** A value that no member has needs a constraint only if that may not be met. */
    private void addForEachValue(Rule rule, Comparison comparison, Function<Total, int[]> passing) {
        BitSet members = new BitSet();
        comparison
                .grouped()
                .forEach(term -> IntStream.of(passing.apply(term.total())).forEach(members::set));
        boolean isAverage = comparison.sum().totals().anyMatch(Total::isAverage);
        boolean emptyHolds = isAverage
                || (comparison.whole().isEmpty()
                        && rule.range().minus(comparison.sum().constant()).allowsZero());
        Groups groups =
                new Groups(draft, filters, columns, rule, comparison.per().orElseThrow());
        for (Groups.Group group : groups.of(members, !emptyHolds)) {
            Function<Total, int[]> inGroup = total -> group.items().stream()
                    .mapToInt(Integer::intValue)
                    .filter(item -> Arrays.binarySearch(passing.apply(total), item) >= 0)
                    .toArray();
            limit(rule.name() + " (" + group.value() + ")", rule, comparison, inGroup, passing);
        }
    }

    private void limit(
            String name,
            Rule rule,
            Comparison comparison,
            Function<Total, int[]> inGroup,
            Function<Total, int[]> passing) {
        Optional<Total> bare =
                comparison.sum().bare().filter(total -> total.distinct().isEmpty());
        if (bare.isPresent()) {
            limit(name, rule.range(), bare.get(), inGroup.apply(bare.get()));
            return;
        }
        Linear linear = new Linear();
        comparison.grouped().forEach(term -> weigher.add(linear, term, inGroup.apply(term.total())));
        comparison.whole().forEach(term -> weigher.add(linear, term, passing.apply(term.total())));
        draft.limit(
                name,
                linear.items(),
                linear.weights(),
                rule.range().minus(comparison.sum().constant()));
    }

    private void limit(String name, Interval range, Total total, int[] members) {
        if (total.summed().isEmpty()) {
            draft.limitCount(name, members, range);
            return;
        }
        BigDecimal[] weights = new BigDecimal[members.length];
        Arrays.setAll(weights, k -> weigher.weight(total, members[k]));
        if (total.isAverage()) {
            limitAverage(name, range, members, weights);
        } else {
            draft.limit(name, members, weights, range);
        }
    }

    /** An average is at least a number if the distances from that number add up to at least 0. */
    private void limitAverage(String name, Interval range, int[] members, BigDecimal[] weights) {
        BigDecimal lower = range.lower();
        BigDecimal upper = range.upper();
        boolean both = lower != null && upper != null;
        if (lower != null) {
            draft.limit(
                    name + (both ? " (least)" : ""),
                    members,
                    less(weights, lower),
                    new Interval(BigDecimal.ZERO, null));
        }
        if (upper != null) {
            draft.limit(
                    name + (both ? " (most)" : ""), members, less(weights, upper), new Interval(null, BigDecimal.ZERO));
        }
    }

    private static BigDecimal[] less(BigDecimal[] weights, BigDecimal amount) {
        return Arrays.stream(weights).map(weight -> weight.subtract(amount)).toArray(BigDecimal[]::new);
    }
}
