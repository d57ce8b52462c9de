package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A statement's rules, so that some can be tried without the others. They are its rows, by their numbers, and after
 * those for each item the rule that it is taken and the rule that it is left.
 */
public record Rules(Statement statement) {
    public List<Integer> all() {
        List<Integer> all = new ArrayList<>();
        for (int row = 0; row < statement.rows(); row++) {
            all.add(row);
        }
        for (int item = 0; item < statement.items(); item++) {
            if (statement.quantities().least(item) > 0) {
                all.add(taken(item));
            }
            if (statement.quantities().most(item) <= 0) {
                all.add(taken(item) + 1);
            }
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

    /** The question whether these rules can all hold. */
    public Statement only(Set<Integer> kept) {
        List<Range> ranges = new ArrayList<>();
        for (int row = 0; row < statement.rows(); row++) {
            ranges.add(kept.contains(row) ? statement.ranges().get(row) : new Range(null, null));
        }
        long[] least = new long[statement.items()];
        long[] most = new long[statement.items()];
        for (int item = 0; item < least.length; item++) {
            least[item] = Math.min(statement.quantities().least(item), kept.contains(taken(item)) ? Long.MAX_VALUE : 0);
            most[item] =
                    Math.max(statement.quantities().most(item), kept.contains(taken(item) + 1) ? Long.MIN_VALUE : 1);
        }
        Statement.Objective none =
                new Statement.Objective(false, Amounts.of(new long[least.length], 0), BigDecimal.ZERO);
        return new Statement(none, statement.weights(), ranges, Quantities.of(least, most), List.of(), List.of());
    }

    private int taken(int item) {
        return statement.rows() + 2 * item;
    }
}
