package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Weights;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Big-M linearisation of a model's links: {@code x ≤ M·y} for a prerequisite, and {@code x ≤ M·(1 − y)} for an
 * exclusion. M is the greatest quantity of x, which may follow from the other rows. So it is never kept with the
 * statement, and is worked out anew whenever one is lowered.
 */
public final class Links {
    private final UserModel model;
    /** Those that links have got. All others are empty here. */
    private final List<Weights.Row> rows;

    private final List<Range> ranges;
    private @Nullable VariableBounds implied;

    private Links(UserModel model) {
        this.model = model;
        rows = new ArrayList<>(
                Collections.nCopies(model.rows(), new Weights.Row(new int[0], Amounts.of(new long[0], 0))));
        ranges = new ArrayList<>(model.ranges());
    }

    /**
     * The same selections under rows alone.
     *
     * @throws IllegalArgumentException if the items' quantities make a link more than one row can say
     */
    static UserModel linearised(UserModel model) {
        return model.links().isEmpty() ? model : new Links(model).writeAll(true);
    }

    /** A relaxation: a link that no row can say is left out. */
    static UserModel relaxed(UserModel model) {
        return model.links().isEmpty() ? model : new Links(model).writeAll(false);
    }

    /** Makes an ordinary row of each link that was given a limit other than its own, so that the limit is obeyed. */
    public static UserModel obeyLimits(UserModel model) {
        Links links = null;
        List<Link> kept = new ArrayList<>();
        for (Link link : model.links()) {
            Range given = model.ranges().get(link.row());
            if (!given.isOpen() && links == null) {
                links = new Links(model);
            }
            if (links == null || given.isOpen() || !links.becomesRow(link, given)) {
                kept.add(link);
            }
        }
        return links == null ? model : links.result(kept);
    }

    private boolean becomesRow(Link link, Range given) {
        Weights.Row none = rows.get(link.row());
        write(link, true);
        BigDecimal own = ranges.get(link.row()).capacity();
        BigDecimal upper = Objects.requireNonNullElse(given.upper(), own);
        boolean changed = given.lower() != null || upper.compareTo(own) != 0;
        ranges.set(link.row(), changed ? new Range(given.lower(), upper) : Range.open());
        if (!changed) {
            rows.set(link.row(), none);
        }
        return changed;
    }

    private UserModel writeAll(boolean strict) {
        for (Link link : model.links()) {
            write(link, strict);
        }
        return result(List.of());
    }

    private UserModel result(List<Link> links) {
        return model.withRows(model.weights().plus(Weights.ofRows(rows, model.items()).matrix), ranges, links);
    }

    private void write(Link link, boolean strict) {
        boolean turned = !link.requires() && model.quantities().upper(link.other()) > 1;
        int item = turned ? link.other() : link.item();
        int other = turned ? link.item() : link.other();
        String fault = faultOf(link, item, other);
        if (fault == null) {
            long bigM = Math.clamp(greatestQuantity(item), 1, Quantities.LARGEST);
            long[] weights = {1, link.requires() ? -bigM : bigM};
            rows.set(link.row(), new Weights.Row(new int[] {item, other}, Amounts.of(weights, 0)));
            ranges.set(link.row(), new Range(null, BigDecimal.valueOf(link.requires() ? 0 : bigM)));
        } else if (strict) {
            throw new IllegalArgumentException(model.rowName(link.row()) + ": " + fault);
        }
    }

    private @Nullable String faultOf(Link link, int item, int other) {
        Quantities quantities = model.quantities();
        if (quantities.lower(item) < 0 || quantities.lower(other) < 0) {
            return "neither may have a negative quantity";
        }
        if (!link.requires() && quantities.upper(other) > 1) {
            return "at least one of the two must be taken at most once";
        }
        return greatestQuantity(item) == Quantities.UNLIMITED
                ? model.itemName(item) + " needs an upper limit on its quantity"
                : null;
    }

    private long greatestQuantity(int item) {
        if (model.quantities().upper(item) != Quantities.UNLIMITED) {
            return model.quantities().upper(item);
        }
        if (implied == null) {
            implied = new VariableBounds(model);
            BoundPropagation.apply(Side.of(model), implied, Budget.UNLIMITED);
        }
        // Where the rows alone admit no selection, any M will do.
        return implied.isEmpty() ? 1 : implied.upper[item];
    }
}
