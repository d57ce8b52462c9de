package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Selections;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The problem that the search runs on, and the way between its terms and the model's. Immutable. */
public final class Lowered {
    public final UserModel model;
    public final Problem problem;

    private final IntegerScaling scaling;
    private final BigDecimal unit;

    /** Null where the items are the model's own. */
    private final @Nullable BinaryExpansion expansion;

    /**
     * The profit of taking no piece, without the model's constant. A minimisation's profits are its values negated.
     */
    private final BigDecimal offset;

    /** The lowered problem lacks some selections, all with less profit than this. Null if it lacks none. */
    public final @Nullable BigDecimal artificialCutoff;

    Lowered(
            UserModel model,
            ScaledRows rows,
            @Nullable BinaryExpansion expansion,
            int wanted,
            @Nullable BigDecimal artificialCutoff) {
        this(model, new IntegerScaling(profitsOf(model, expansion), rows, wanted), expansion, artificialCutoff);
    }

    private Lowered(
            UserModel model,
            IntegerScaling scaling,
            @Nullable BinaryExpansion expansion,
            @Nullable BigDecimal artificialCutoff) {
        this.model = model;
        this.scaling = scaling;
        this.problem = scaling.problem;
        this.unit = scaling.profitUnit;
        this.expansion = expansion;
        this.artificialCutoff = artificialCutoff;
        BigDecimal value = expansion == null
                ? BigDecimal.ZERO
                : model.valueOf(Selection.of(expansion.origin))
                        .subtract(model.objective().constant());
        offset = model.objective().minimises() ? value.negate() : value;
    }

    /** For a model with the same rules, where the objective had no part in bounding the quantities. */
    Lowered with(UserModel other) {
        return new Lowered(other, scaling.with(profitsOf(other, expansion)), expansion, null);
    }

    private static Amounts profitsOf(UserModel model, @Nullable BinaryExpansion expansion) {
        Amounts values = model.objective().values();
        Amounts ofPieces = expansion == null ? values : values.times(expansion.first, expansion.step);
        return model.objective().minimises() ? ofPieces.negated() : ofPieces;
    }

    public Selection lift(BitSet chosen) {
        return expansion == null ? Selection.once(Selections.itemsOf(chosen)) : Selection.of(expansion.lift(chosen));
    }

    /** The nearest selection of the lowered problem. */
    public boolean[] project(Selection selection) {
        if (expansion != null) {
            return expansion.project(selection.byItem(model.items()));
        }
        boolean[] taken = new boolean[problem.items];
        for (int place = 0; place < selection.size(); place++) {
            taken[selection.items()[place]] = selection.quantity(place) > 0;
        }
        return taken;
    }

    /** Whether a selection has its very counterpart in the lowered problem. */
    public boolean holds(Selection selection) {
        return expansion == null
                || Arrays.equals(
                        expansion.lift(Selections.bitsOf(project(selection))), selection.byItem(model.items()));
    }

    /** In the model's terms. */
    public BigDecimal valueOf(ExactObjective worth) {
        return profitIsValue() ? worth.in(unit) : valueOf(worth.in(unit).add(offset));
    }

    public ExactObjective worthOf(BigDecimal value) {
        if (profitIsValue()) {
            return ExactObjective.of(value, unit);
        }
        // The precision keeps a target such as 1e999999999 from being written out in full.
        MathContext digits = new MathContext(5000);
        return ExactObjective.of(model.objective().profitOf(value, digits).subtract(offset, digits), unit);
    }

    /** What to add to a profit, in the problem's units, to get the size of its value. */
    public double offsetUnits() {
        if (profitIsValue()) {
            return 0;
        }
        BigDecimal value = valueOf(offset).divide(unit, MathContext.DECIMAL64);
        return model.objective().minimises() ? -value.doubleValue() : value.doubleValue();
    }

    /** Whether a proof that the lowered problem has no selection is one for the model too. */
    public boolean isComplete() {
        return artificialCutoff == null;
    }

    /** The bound on the model that follows from one on the lowered problem. */
    public BigDecimal boundFrom(ExactObjective bound) {
        return artificialCutoff == null
                ? valueOf(bound)
                : valueOf(bound.in(unit).add(offset).max(artificialCutoff));
    }

    private boolean profitIsValue() {
        return expansion == null
                && !model.objective().minimises()
                && model.objective().constant().signum() == 0;
    }

    private BigDecimal valueOf(BigDecimal profit) {
        return (model.objective().minimises() ? profit.negate() : profit)
                .add(model.objective().constant());
    }
}
