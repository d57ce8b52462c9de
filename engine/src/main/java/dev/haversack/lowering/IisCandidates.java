package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * A model's rules, so that some can be tried without the others. They are its rows, by their numbers, and after
 * those for each item the rule that it is taken and the rule that it is left.
 */
public record IisCandidates(UserModel model) {
    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, model.rows());
        for (int item = 0; item < model.items(); item++) {
            all.set(taken(item), model.quantities().lower(item) > 0);
            all.set(taken(item) + 1, model.quantities().upper(item) <= 0);
        }
        return all;
    }

    public String name(int rule) {
        if (rule < model.rows()) {
            return model.rowName(rule);
        }
        int item = (rule - model.rows()) / 2;
        long least = model.quantities().lower(item);
        long most = model.quantities().upper(item);
        if (rule == taken(item)) {
            return (least == 1 ? "take " : "take at least " + least + " of ") + model.itemName(item);
        }
        return (most == 0 ? "leave " : "take at most " + most + " of ") + model.itemName(item);
    }

    /** The question whether these rules can all hold. An item that is no longer held gets its own range back. */
    public UserModel only(BitSet kept) {
        List<Range> ranges = new ArrayList<>();
        for (int row = 0; row < model.rows(); row++) {
            ranges.add(kept.get(row) ? model.ranges().get(row) : Range.open());
        }
        Quantities quantities = model.quantities();
        long[] least = new long[model.items()];
        long[] most = new long[model.items()];
        for (int item = 0; item < least.length; item++) {
            boolean taken = kept.get(taken(item));
            boolean left = kept.get(taken(item) + 1);
            long lowest = left && quantities.forbidden().get(item) ? 0 : Math.min(quantities.rangeStart(item), 0);
            least[item] = taken ? quantities.lower(item) : lowest;
            most[item] = left ? quantities.upper(item) : Math.max(quantities.rangeEnd(item), 1);
        }
        return new UserModel(
                new UserModel.Objective(false, Amounts.of(new long[least.length], 0), BigDecimal.ZERO),
                model.weights(),
                ranges,
                model.links().stream().filter(link -> kept.get(link.row())).toList(),
                Quantities.of(least, most, new BitSet(), new BitSet()),
                List.of(),
                Map.of());
    }

    private int taken(int item) {
        return model.rows() + 2 * item;
    }
}
