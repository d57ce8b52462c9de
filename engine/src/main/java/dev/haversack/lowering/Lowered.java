package dev.haversack.lowering;

import dev.haversack.model.Problem;
import dev.haversack.model.Snapshot;
import dev.haversack.model.Worth;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The problem that the search runs on, and the way between its terms and the statement's. Immutable. */
public final class Lowered {
    public final Statement statement;
    public final Problem problem;

    private final BigDecimal unit;

    /** Null where the items are the statement's own. */
    private final @Nullable Pieces pieces;

    /**
     * The profit of taking no piece, without the statement's constant. A minimisation's profits are its values negated.
     */
    private final BigDecimal offset;

    /** The lowered problem lacks some selections, all with less profit than this. Null if it lacks none. */
    private final @Nullable BigDecimal floor;

    Lowered(
            Statement statement,
            Rounding rounding,
            @Nullable Pieces pieces,
            BigDecimal offset,
            @Nullable BigDecimal floor) {
        this.statement = statement;
        this.problem = rounding.problem;
        this.unit = rounding.profitUnit;
        this.pieces = pieces;
        this.offset = offset;
        this.floor = floor;
    }

    public Selection lift(BitSet chosen) {
        return pieces == null ? Selection.once(Snapshot.itemsOf(chosen)) : Selection.of(pieces.lift(chosen));
    }

    /** The nearest selection of the lowered problem. */
    public boolean[] project(Selection selection) {
        if (pieces != null) {
            return pieces.project(selection.byItem(statement.items()));
        }
        boolean[] taken = new boolean[problem.items];
        for (int place = 0; place < selection.size(); place++) {
            taken[selection.items()[place]] = selection.quantity(place) > 0;
        }
        return taken;
    }

    /** In the statement's terms. */
    public BigDecimal valueOf(Worth worth) {
        return pieces == null ? worth.in(unit) : valueOf(worth.in(unit).add(offset));
    }

    public Worth worthOf(BigDecimal value) {
        if (pieces == null) {
            return Worth.of(value, unit);
        }
        // The precision keeps a target such as 1e999999999 from being written out in full.
        MathContext digits = new MathContext(5000);
        BigDecimal profit = value.subtract(statement.objective().constant(), digits);
        return Worth.of((statement.objective().minimises() ? profit.negate() : profit).subtract(offset, digits), unit);
    }

    /** What to add to a profit, in the problem's units, to get the size of its value. */
    public double offsetUnits() {
        if (pieces == null) {
            return 0;
        }
        BigDecimal value = valueOf(offset).divide(unit, MathContext.DECIMAL64);
        return statement.objective().minimises() ? -value.doubleValue() : value.doubleValue();
    }

    /** Whether a proof that the lowered problem has no selection is one for the statement too. */
    public boolean isComplete() {
        return floor == null;
    }

    /** The bound on the statement that follows from one on the lowered problem. */
    public BigDecimal boundFrom(Worth bound) {
        return floor == null
                ? valueOf(bound)
                : valueOf(bound.in(unit).add(offset).max(floor));
    }

    private BigDecimal valueOf(BigDecimal profit) {
        return (statement.objective().minimises() ? profit.negate() : profit)
                .add(statement.objective().constant());
    }
}
