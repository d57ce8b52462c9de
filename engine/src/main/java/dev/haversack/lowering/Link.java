package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A rule on two items: one requires the other, or else excludes it. Its row depends on how many of them can be taken.
 */
public record Link(int item, int other, boolean requires) {
    /**
     * Fills in the rows that were left empty for links.
     *
     * @throws IllegalArgumentException if the items' quantities make a link more than one row can say
     */
    public static Statement writeInto(Statement statement, Map<Integer, Link> byRow) {
        if (byRow.isEmpty()) {
            return statement;
        }
        Box box = new Box(statement);
        if (box.openItems().length > 0) {
            box.narrow(Side.of(statement));
        }
        List<Weights.Row> rows = new ArrayList<>(statement.weights().rows());
        List<Range> ranges = new ArrayList<>(statement.ranges());
        byRow.forEach((row, link) -> {
            Link ordered = link.requires || statement.quantities().most(link.other) <= 1 ? link : link.reversed();
            long most = ordered.mostOfItem(statement, box, statement.rowName(row));
            long[] weights = {1, link.requires ? -most : most};
            rows.set(row, new Weights.Row(new int[] {ordered.item, ordered.other}, Amounts.of(weights, 0)));
            ranges.set(row, new Range(null, BigDecimal.valueOf(link.requires ? 0 : most)));
        });
        return statement.with(statement.objective(), Weights.ofRows(rows, statement.items()), ranges);
    }

    public String name(List<String> itemNames) {
        return Statement.itemName(itemNames, item)
                + (requires ? " requires " : " excludes ")
                + Statement.itemName(itemNames, other);
    }

    private Link reversed() {
        return new Link(/* item= */ other, /* other= */ item, requires);
    }

    private long mostOfItem(Statement statement, Box box, String name) {
        Quantities quantities = statement.quantities();
        long most = quantities.most(item) == Quantities.UNLIMITED ? box.most[item] : quantities.most(item);
        String fault = null;
        if (quantities.least(item) < 0 || quantities.least(other) < 0) {
            fault = "neither may have a negative quantity";
        } else if (!requires && quantities.most(other) > 1) {
            fault = "at least one of the two must be taken at most once";
        } else if (most == Quantities.UNLIMITED && !box.isEmpty()) {
            fault = statement.itemName(item) + " needs an upper limit on its quantity";
        }
        if (fault != null) {
            throw new IllegalArgumentException(name + ": " + fault);
        }
        return Math.clamp(most, 1, Quantities.LARGEST);
    }
}
