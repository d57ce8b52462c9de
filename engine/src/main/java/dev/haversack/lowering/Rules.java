package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * A statement's rules, so that some can be tried without the others. They are its rows, by their numbers, and after
 * those for each item the rule that it is taken and the rule that it is left.
 */
public record Rules(Statement statement) {
    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, statement.rows());
        for (int item = 0; item < statement.items(); item++) {
            all.set(taken(item), statement.quantities().least(item) > 0);
            all.set(taken(item) + 1, statement.quantities().most(item) <= 0);
        }
        return all;
    }

    public String name(int rule) {
        if (rule < statement.rows()) {
            return statement.rowName(rule);
        }
        int item = (rule - statement.rows()) / 2;
        long least = statement.quantities().least(item);
        long most = statement.quantities().most(item);
        if (rule == taken(item)) {
            return (least == 1 ? "take " : "take at least " + least + " of ") + statement.itemName(item);
        }
        return (most == 0 ? "leave " : "take at most " + most + " of ") + statement.itemName(item);
    }

    /** The question whether these rules can all hold. An item that is no longer held gets its own range back. */
    public Statement only(BitSet kept) {
        List<Range> ranges = new ArrayList<>();
        for (int row = 0; row < statement.rows(); row++) {
            ranges.add(kept.get(row) ? statement.ranges().get(row) : Range.open());
        }
        Quantities quantities = statement.quantities();
        long[] least = new long[statement.items()];
        long[] most = new long[statement.items()];
        for (int item = 0; item < least.length; item++) {
            boolean taken = kept.get(taken(item));
            boolean left = kept.get(taken(item) + 1);
            long lowest = left && quantities.forbidden().get(item) ? 0 : Math.min(quantities.rangeStart(item), 0);
            least[item] = taken ? quantities.least(item) : lowest;
            most[item] = left ? quantities.most(item) : Math.max(quantities.rangeEnd(item), 1);
        }
        return new Statement(
                new Statement.Objective(false, Amounts.of(new long[least.length], 0), BigDecimal.ZERO),
                statement.weights(),
                ranges,
                statement.links().stream().filter(link -> kept.get(link.row())).toList(),
                Quantities.of(least, most, new BitSet(), new BitSet()),
                List.of(),
                Map.of());
    }

    private int taken(int item) {
        return statement.rows() + 2 * item;
    }
}
