package dev.haversack.lowering;

import dev.haversack.model.Amounts;
import dev.haversack.model.Budget;
import dev.haversack.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Big-M linearisation of a statement's links: {@code x ≤ M·y} for a prerequisite, and {@code x ≤ M·(1 − y)} for an
 * exclusion. M is the greatest quantity of x, which may follow from the other rows. So it is never kept with the
 * statement, and is worked out anew whenever one is lowered.
 */
public final class Links {
    private final Statement statement;
    private final List<Weights.Row> rows;
    private final List<Range> ranges;
    private @Nullable VariableBounds implied;

    private Links(Statement statement) {
        this.statement = statement;
        rows = new ArrayList<>(statement.weights().rows());
        ranges = new ArrayList<>(statement.ranges());
    }

    /**
     * The same selections under rows alone.
     *
     * @throws IllegalArgumentException if the items' quantities make a link more than one row can say
     */
    static Statement linearised(Statement statement) {
        return statement.links().isEmpty() ? statement : new Links(statement).writeAll(true);
    }

    /** A relaxation: a link that no row can say is left out. */
    static Statement relaxed(Statement statement) {
        return statement.links().isEmpty() ? statement : new Links(statement).writeAll(false);
    }

    /** Makes an ordinary row of each link that was given a limit other than its own, so that the limit is obeyed. */
    public static Statement obeyLimits(Statement statement) {
        Links links = null;
        List<Link> kept = new ArrayList<>();
        for (Link link : statement.links()) {
            Range given = statement.ranges().get(link.row());
            if (!given.isOpen() && links == null) {
                links = new Links(statement);
            }
            if (links == null || given.isOpen() || !links.becomesRow(link, given)) {
                kept.add(link);
            }
        }
        return links == null ? statement : links.result(kept);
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

    private Statement writeAll(boolean strict) {
        for (Link link : statement.links()) {
            write(link, strict);
        }
        return result(List.of());
    }

    private Statement result(List<Link> links) {
        return statement.withRows(Weights.ofRows(rows, statement.items()), ranges, links);
    }

    private void write(Link link, boolean strict) {
        boolean turned = !link.requires() && statement.quantities().most(link.other()) > 1;
        int item = turned ? link.other() : link.item();
        int other = turned ? link.item() : link.other();
        String fault = faultOf(link, item, other);
        if (fault == null) {
            long bigM = Math.clamp(greatestQuantity(item), 1, Quantities.LARGEST);
            long[] weights = {1, link.requires() ? -bigM : bigM};
            rows.set(link.row(), new Weights.Row(new int[] {item, other}, Amounts.of(weights, 0)));
            ranges.set(link.row(), new Range(null, BigDecimal.valueOf(link.requires() ? 0 : bigM)));
        } else if (strict) {
            throw new IllegalArgumentException(statement.rowName(link.row()) + ": " + fault);
        }
    }

    private @Nullable String faultOf(Link link, int item, int other) {
        Quantities quantities = statement.quantities();
        if (quantities.least(item) < 0 || quantities.least(other) < 0) {
            return "neither may have a negative quantity";
        }
        if (!link.requires() && quantities.most(other) > 1) {
            return "at least one of the two must be taken at most once";
        }
        return greatestQuantity(item) == Quantities.UNLIMITED
                ? statement.itemName(item) + " needs an upper limit on its quantity"
                : null;
    }

    private long greatestQuantity(int item) {
        if (statement.quantities().most(item) != Quantities.UNLIMITED) {
            return statement.quantities().most(item);
        }
        if (implied == null) {
            implied = new VariableBounds(statement);
            BoundPropagation.apply(Side.of(statement), implied, Budget.UNLIMITED);
        }
        // Where the rows alone admit no selection, any M will do.
        return implied.isEmpty() ? 1 : implied.most[item];
    }
}
