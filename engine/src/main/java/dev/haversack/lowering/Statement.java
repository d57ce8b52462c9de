package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import dev.haversack.model.Matrix;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.List;

/**
 * A problem just as the user wrote it, against which every answer is checked. Immutable.
 *
 * @param itemNames empty if the items have none
 * @param rowNames empty if the rows have none
 */
public record Statement(
        Objective objective,
        Weights weights,
        List<Range> ranges,
        Quantities quantities,
        List<String> itemNames,
        List<String> rowNames) {
    /** What a selection is worth, and which way is better. */
    public record Objective(boolean minimises, Amounts values, BigDecimal constant) {
        public Objective movePointLeft(int places) {
            return new Objective(minimises, values.movePointLeft(places), constant.movePointLeft(places));
        }
    }

    /** The 0-1 knapsack problem, with capacities only. */
    public static Statement plain(Amounts profits, Weights weights, BigDecimal[] capacities) {
        Range[] ranges = new Range[capacities.length];
        for (int row = 0; row < ranges.length; row++) {
            ranges[row] = new Range(null, capacities[row]);
        }
        Objective objective = new Objective(false, profits, BigDecimal.ZERO);
        return new Statement(objective, weights, List.of(ranges), Quantities.zeroOrOne(), List.of(), List.of());
    }

    public Statement with(Objective other, Weights otherWeights, List<Range> otherRanges) {
        return new Statement(other, otherWeights, List.copyOf(otherRanges), quantities, itemNames, rowNames);
    }

    public int items() {
        return objective.values.size();
    }

    public int rows() {
        return ranges.size();
    }

    public boolean isPlain() {
        boolean plain = !objective.minimises && objective.constant.signum() == 0 && quantities.areZeroOrOne();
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
        return rowNames.isEmpty() ? "constraint " + row : rowNames.get(row);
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
        for (int k = 0; k < selection.size(); k++) {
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
        long[] taken = selection.byItem(items());
        for (int item = 0; item < taken.length; item++) {
            allowed &= taken[item] >= quantities.least(item) && taken[item] <= quantities.most(item);
        }
        return allowed;
    }
}
