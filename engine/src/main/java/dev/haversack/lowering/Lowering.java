package dev.haversack.lowering;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model into a problem that maximises over 0-1 items under upper limits. A minimisation is negated, a lower
 * limit is turned round, and a quantity is split into {@link BinaryExpansion}. A plain problem passes through as it is.
 */
public final class Lowering {
    /** The statement against which answers are checked. */
    public final UserModel model;

    /** The same with a row for each link. */
    public final UserModel linear;

    /** @throws IllegalArgumentException if the items' quantities make a link more than one row can say */
    public Lowering(UserModel model) {
        this(model, Links.linearised(model));
    }

    private Lowering(UserModel model, UserModel linear) {
        this.model = model;
        this.linear = linear;
    }

    /** The links' rows do not depend on the objective, and so are kept. */
    public Lowering with(UserModel.Objective objective) {
        return new Lowering(model.with(objective), linear.with(objective));
    }

    /**
     * Lowers for the best selection, with work in proportion to the model's size.
     *
     * @return null if that is not enough to bound the quantities
     * @throws IllegalArgumentException if some quantity cannot be bounded
     */
    public @Nullable Lowered lowerQuickly() {
        return lower(1, null, null, Budget.UNLIMITED, false);
    }

    /** The same, reusing the rows of an earlier quick lowering that differs only in its objective. */
    public @Nullable Lowered lowerAgain(@Nullable Lowered earlier) {
        boolean sameBounds =
                linear.quantities().areZeroOrOne() || !FiniteBounds.mayTighten(linear, new VariableBounds(linear));
        return earlier != null && sameBounds ? earlier.with(model) : lowerQuickly();
    }

    /**
     * Lowers the model.
     *
     * @param wanted how many of the best selections must survive, each as one selection of the lowered problem
     * @param cutoff the artificial cutoff, should one be needed; null for a first guess
     * @param start a selection that the model allows, and that must survive too
     * @return null if the budget ended before the quantities were bounded
     * @throws IllegalArgumentException if some quantity cannot be bounded
     */
    public @Nullable Lowered lower(int wanted, @Nullable BigDecimal cutoff, @Nullable Selection start, Budget budget) {
        return lower(wanted, cutoff, start, budget, true);
    }

    private @Nullable Lowered lower(
            int wanted, @Nullable BigDecimal cutoff, @Nullable Selection start, Budget budget, boolean patient) {
        if (linear.isPlain()) {
            return lowerPlain(wanted);
        }
        Lowered binary = RowExpansion.ofZeroOrOne(linear, model, wanted);
        if (binary != null) {
            return binary;
        }
        VariableBounds given = new VariableBounds(linear);
        if (!FiniteBounds.mayTighten(linear, given)) {
            return new RowExpansion(linear, given, wanted).lowered(model, null);
        }
        List<Side> sides = Side.of(linear);
        BigDecimal[] profits = profits();
        FiniteBounds finite = new FiniteBounds(linear, sides, profits, wanted - 1, budget);
        finite.cutOff(finite.tighten(), cutoff, patient);
        int[] open = finite.bounds.openItems();
        if (open.length > 0) {
            if (finite.lacksWork) {
                return null;
            }
            throw finite.noBoundFound(open[0]);
        }
        if (start != null) {
            finite.bounds.include(start.byItem(profits.length));
        }
        return new RowExpansion(linear, finite.bounds, wanted).lowered(model, finite.artificialCutoff);
    }

    /**
     * A problem that has no selection only if the model has none. Rows over items that cannot be bounded are left
     * out of it.
     *
     * @param question a model whose profits are all 0
     */
    public static Problem relaxFeasibility(UserModel question, Budget budget) {
        Lowering lowering = new Lowering(question, Links.relaxed(question));
        List<Side> sides = Side.of(lowering.linear);
        BigDecimal[] profits = lowering.profits();
        FiniteBounds finite = new FiniteBounds(lowering.linear, sides, profits, 0, budget);
        finite.tighten();
        VariableBounds bounds = finite.bounds;
        UserModel linear = lowering.linear;
        Matrix weights = linear.weights().matrix;
        List<Range> ranges = new ArrayList<>(linear.ranges());
        for (int item : bounds.openItems()) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                ranges.set(weights.row[entry], Range.open());
            }
            bounds.lower[item] = 0;
            bounds.upper[item] = 0;
        }
        return new RowExpansion(linear.with(linear.objective(), linear.weights(), ranges), bounds, 1)
                .lowered(question, null)
                .problem;
    }

    /** Roughly the work of lowering a model that is not plain. */
    public static long work(UserModel model) {
        return 5L * Activity.WORK_PER_TERM * (model.weights().matrix.entries() + model.items() + 3L * model.rows());
    }

    private Lowered lowerPlain(int wanted) {
        BigDecimal[] capacities = new BigDecimal[linear.rows()];
        for (int row = 0; row < capacities.length; row++) {
            capacities[row] = linear.ranges().get(row).capacity();
        }
        return new Lowered(model, new ScaledRows(linear.weights(), capacities, new long[0]), null, wanted, null);
    }

    private BigDecimal[] profits() {
        BigDecimal[] profits = new BigDecimal[linear.items()];
        for (int item = 0; item < profits.length; item++) {
            BigDecimal value = linear.objective().values().get(item);
            profits[item] = linear.objective().minimises() ? value.negate() : value;
        }
        return profits;
    }
}
