package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem just as the user wrote it, against which every answer is checked. Immutable.
 *
 * @param links by rising row. Such a row has no weights and no limits here
 * @param itemNames empty if the items have none
 * @param rowNames of the rows that were given one. Nobody writes to it
 */
public record UserModel(
        Objective objective,
        Weights weights,
        List<Range> ranges,
        List<Link> links,
        Quantities quantities,
        List<String> itemNames,
        Map<Integer, String> rowNames) {
    /** What a selection is worth, and which way is better. */
    public record Objective(boolean minimises, Amounts values, BigDecimal constant) {
        /** What the search maximises, for a selection of this value. */
        public BigDecimal profitOf(BigDecimal value, MathContext digits) {
            return minimises ? constant.subtract(value, digits) : value.subtract(constant, digits);
        }

        /** No selection is better, since its quantities are longs. */
        public BigDecimal trivialBound() {
            BigDecimal sizes = BigDecimal.ZERO;
            for (int item = 0; item < values.size(); item++) {
                sizes = sizes.add(values.get(item).abs());
            }
            return constant.add(sizes.multiply(BigDecimal.valueOf(minimises ? -Long.MAX_VALUE : Long.MAX_VALUE)));
        }

        public Objective movePointLeft(int places) {
            return new Objective(minimises, values.movePointLeft(places), constant.movePointLeft(places));
        }
    }

    /** The 0-1 knapsack problem, with capacities only. */
    public static UserModel plain(Amounts profits, Weights weights, BigDecimal[] capacities) {
        Range[] ranges = new Range[capacities.length];
        for (int row = 0; row < ranges.length; row++) {
            ranges[row] = new Range(null, capacities[row]);
        }
        Objective objective = new Objective(false, profits, BigDecimal.ZERO);
        return new UserModel(
                objective, weights, List.of(ranges), List.of(), Quantities.zeroOrOne(), List.of(), Map.of());
    }

    public UserModel with(Objective other, Weights otherWeights, List<Range> otherRanges) {
        return new UserModel(other, otherWeights, List.copyOf(otherRanges), links, quantities, itemNames, rowNames);
    }

    public UserModel with(Objective other) {
        return with(other, weights, ranges);
    }

    UserModel withRows(Weights otherWeights, List<Range> otherRanges, List<Link> otherLinks) {
        return new UserModel(
                objective,
                otherWeights,
                List.copyOf(otherRanges),
                List.copyOf(otherLinks),
                quantities,
                itemNames,
                rowNames);
    }

    public @Nullable Link linkAt(int row) {
        int place = Collections.binarySearch(links, new Link(row, 0, 0, false));
        return place < 0 ? null : links.get(place);
    }

    public int items() {
        return objective.values.size();
    }

    public int rows() {
        return ranges.size();
    }

    public boolean isPlain() {
        boolean plain = links.isEmpty()
                && !objective.minimises
                && objective.constant.signum() == 0
                && quantities.areZeroOrOne();
        for (int row = 0; plain && row < rows(); row++) {
            plain = ranges.get(row).isCapacity();
        }
        return plain;
    }

    public String itemName(int item) {
        return itemName(itemNames, item);
    }

    static String itemName(List<String> names, int item) {
        return names.isEmpty() ? "item " + item : names.get(item);
    }

    public String rowName(int row) {
        String given = rowNames.get(row);
        if (given != null) {
            return given;
        }
        Link link = linkAt(row);
        return link == null ? "constraint " + row : link.name(itemNames);
    }

    public BigDecimal valueOf(Selection selection) {
        BigDecimal value = objective.values.sum(selection.items());
        for (int k = 0; k < selection.size(); k++) {
            if (selection.quantity(k) != 1) {
                BigDecimal others = BigDecimal.valueOf(selection.quantity(k)).subtract(BigDecimal.ONE);
                value = value.add(objective.values.get(selection.items()[k]).multiply(others));
            }
        }
        return objective.constant.signum() == 0 ? value : value.add(objective.constant);
    }

    public BigDecimal[] loadsOf(Selection selection) {
        BigDecimal[] loads = weights.loads(selection.items());
        Matrix matrix = weights.matrix;
        for (int k = 0; k < selection.counts().length; k++) {
            int item = selection.items()[k];
            for (int entry = matrix.start[item];
                    selection.quantity(k) != 1 && entry < matrix.start[item + 1];
                    entry++) {
                BigDecimal others = BigDecimal.valueOf(selection.quantity(k)).subtract(BigDecimal.ONE);
                loads[matrix.row[entry]] =
                        loads[matrix.row[entry]].add(weights.at(entry).multiply(others));
            }
        }
        return loads;
    }

    public boolean allows(Selection selection) {
        BigDecimal[] loads = loadsOf(selection);
        boolean allowed = true;
        for (int row = 0; row < loads.length; row++) {
            allowed &= ranges.get(row).holds(loads[row]);
        }
        if (selection.counts().length == 0 && quantities.areZeroOrOne() && links.isEmpty()) {
            return allowed;
        }
        long[] taken = selection.byItem(items());
        for (int item = 0; item < taken.length; item++) {
            allowed &= taken[item] >= quantities.lower(item) && taken[item] <= quantities.upper(item);
        }
        for (Link link : links) {
            allowed &= link.holds(taken);
        }
        return allowed;
    }
}
