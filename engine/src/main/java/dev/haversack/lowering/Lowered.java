package dev.haversack.lowering;

import dev.haversack.model.Problem;
import dev.haversack.model.Snapshot;
import dev.haversack.model.Worth;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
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
    public final @Nullable BigDecimal artificialCutoff;

    Lowered(
            Statement statement,
            Rounding rounding,
            @Nullable Pieces pieces,
            BigDecimal offset,
            @Nullable BigDecimal artificialCutoff) {
        this.statement = statement;
        this.problem = rounding.problem;
        this.unit = rounding.profitUnit;
        this.pieces = pieces;
        this.offset = offset;
        this.artificialCutoff = artificialCutoff;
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

    /** Whether a selection has its very counterpart in the lowered problem. */
    public boolean holds(Selection selection) {
        return pieces == null
                || Arrays.equals(pieces.lift(Snapshot.bitsOf(project(selection))), selection.byItem(statement.items()));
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
        return Worth.of(statement.objective().profitOf(value, digits).subtract(offset, digits), unit);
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
        return artificialCutoff == null;
    }

    /** The bound on the statement that follows from one on the lowered problem. */
    public BigDecimal boundFrom(Worth bound) {
        return artificialCutoff == null
                ? valueOf(bound)
                : valueOf(bound.in(unit).add(offset).max(artificialCutoff));
    }

    private BigDecimal valueOf(BigDecimal profit) {
        return (statement.objective().minimises() ? profit.negate() : profit)
                .add(statement.objective().constant());
    }
}
