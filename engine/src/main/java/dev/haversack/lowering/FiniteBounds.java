package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.work.Budget;
import dev.haversack.work.Quota;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds bounds for the quantities that have none, or only huge ones, since the search needs a finite range. Each step
 * keeps the best selections, and runs only if the ones before it left a wide range:
 *
 * <pre>
 * what single rows imply, and what the objective makes pointless      BoundPropagation, DualBounding
 * what a sum of rows implies                                          SurrogateSide
 * how far from the LP's optimum a best selection can lie              Proximity
 * what a selection worth at least the artificial cutoff implies
 * </pre>
 *
 * <p>The last step can lose selections, all of them below the cutoff. A solve that finds none above it lowers it.
 */
final class FiniteBounds {
    /** The first cutoff lies this many times below a rough guess at the size of the optimum. */
    private static final long CAUTION = 1000;

    /** A range beyond this is worth tightening further. */
    private static final long LOOSE = 1 << 16;

    private static final int MOST_ROUNDS = 8;

    /** Each dense LP may take this much work, and the second figure for each weight. */
    private static final long LP_WORK = 40 * Budget.WORK_UNIT;

    private static final long LP_WORK_PER_WEIGHT = 500;

    final VariableBounds bounds;

    /** Every selection that was cut off has less profit than this. Null if none was. */
    @Nullable
    BigDecimal artificialCutoff;

    /** Whether a dense LP that might have closed the open ends was left out for its cost. */
    boolean lacksWork;

    private final UserModel model;
    private final List<Side> sides;
    private final BigDecimal[] profits;
    private final int spare;
    private final Budget budget;
    private long weights;

    /** @param spare how many selections beside the best must stay within the bounds */
    FiniteBounds(UserModel model, List<Side> sides, BigDecimal[] profits, int spare, Budget budget) {
        this.model = model;
        this.sides = new ArrayList<>(sides);
        this.profits = profits;
        this.spare = spare;
        this.budget = budget;
        bounds = new VariableBounds(model);
        for (Side side : sides) {
            weights += side.items().length + 1;
        }
    }

    /**
     * Whether the steps could pay: some range is loose, or looks wider than a row allows. Leaving them out is then
     * safe, so doubles may decide.
     */
    static boolean mayTighten(UserModel model, VariableBounds bounds) {
        if (!model.quantities().goBeyondZeroAndOne()) {
            return false;
        }
        Matrix weights = model.weights().matrix;
        double[] least = new double[weights.rows];
        double[] most = new double[weights.rows];
        double[] widest = new double[weights.rows];
        for (int item = 0; item < model.items(); item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                double atLower = (double) weights.weight[entry] * (double) bounds.lower[item];
                double atUpper = (double) weights.weight[entry] * (double) bounds.upper[item];
                int row = weights.row[entry];
                least[row] += Math.min(atLower, atUpper);
                most[row] += Math.max(atLower, atUpper);
                widest[row] = Math.max(widest[row], Math.abs(atUpper - atLower));
            }
        }
        boolean may = bounds.isEmpty() || bounds.itemsWiderThan(LOOSE).length > 0;
        for (int row = 0; !may && row < weights.rows; row++) {
            Range range = model.ranges().get(row);
            int places = model.weights().places(row);
            may = model.weights().isWide(row)
                    || (range.upper() != null
                            && least[row] + widest[row] > (double) Amounts.floorUnits(range.upper(), places))
                    || (range.lower() != null
                            && most[row] - widest[row] < (double) Amounts.floorUnits(range.lower(), places));
        }
        return may;
    }

    /**
     * The steps that lose no best selection. Returns the items whose bounds only an LP gave, or that are still wide.
     *
     * @throws IllegalArgumentException if it is proven that there is no finite optimum
     */
    int[] tighten() {
        if (!model.quantities().goBeyondZeroAndOne()) {
            return new int[0];
        }
        propagate();
        tightenBySurrogate(lpQuota());
        int[] wide = bounds.itemsWiderThan(VariableBounds.WIDE);
        if (wide.length > 0) {
            tightenByProximity();
            refuseLoneRunaway();
        }
        return wide;
    }

    /**
     * Cuts off the poor selections, if that is what it takes to bring these items within reach.
     *
     * @param cutoff null for a first guess
     * @param patient whether the last LP may take the whole budget
     */
    void cutOff(int[] items, @Nullable BigDecimal cutoff, boolean patient) {
        boolean loose = false;
        for (int item : items) {
            loose |= bounds.isOpen(item) || bounds.upper[item] - bounds.lower[item] > LOOSE;
        }
        if (!loose || bounds.isEmpty()) {
            return;
        }
        BigDecimal least = cutoff == null ? veryPoorProfit() : cutoff;
        VariableBounds before = new VariableBounds(bounds);
        sides.add(Side.dense(profits, least).negated());
        propagate();
        lacksWork = !tightenBySurrogate(
                patient && bounds.openItems().length > 0 ? new Quota(Budget.ENDLESS, budget) : lpQuota());
        artificialCutoff = bounds.equalsBounds(before) ? null : least;
    }

    /** The refusal for an item that is still open. That none was found is no proof that there is no bound. */
    IllegalArgumentException noBoundFound(int item) {
        return new IllegalArgumentException(lacksLimit(item, bounds.longDirection(item))
                + ", and Haversack finds none within 10^18 that the rules or the objective imply; give it one");
    }

    private void propagate() {
        BoundPropagation.apply(sides, bounds, budget);
        for (int round = 0; round < MOST_ROUNDS && budget.spend(4 * Activity.WORK_PER_TERM * weights); round++) {
            int loose = bounds.itemsWiderThan(LOOSE).length;
            if (loose == 0) {
                return;
            }
            DualBounding.apply(sides, profits, spare, bounds);
            BoundPropagation.apply(sides, bounds, budget);
            if (bounds.itemsWiderThan(LOOSE).length == loose) {
                return;
            }
        }
    }

    /** False if the quota did not allow it. */
    private boolean tightenBySurrogate(Quota quota) {
        for (int before = -1, wide;
                (wide = bounds.itemsWiderThan(VariableBounds.WIDE).length) > 0 && wide != before;
                before = wide) {
            SurrogateSide surrogate = new SurrogateSide(sides, bounds);
            if (!quota.affords(surrogate.work())) {
                return false;
            }
            BoundPropagation.apply(List.of(surrogate.find(quota)), bounds, budget);
            propagate();
            if (!quota.spend(10 * Activity.WORK_PER_TERM * weights)) {
                return false;
            }
        }
        return true;
    }

    private void tightenByProximity() {
        Proximity proximity = new Proximity(sides, bounds);
        Quota quota = lpQuota();
        BigInteger[] ray = quota.affords(proximity.work()) ? proximity.apply(profits, spare, quota) : null;
        if (ray != null) {
            Comparator<Integer> byGain =
                    Comparator.comparing(item -> profits[item].multiply(new BigDecimal(ray[item])));
            throw unbounded(IntStream.range(0, ray.length).boxed().max(byGain).orElseThrow());
        }
        propagate();
    }

    private Quota lpQuota() {
        return new Quota(LP_WORK + LP_WORK_PER_WEIGHT * weights, budget);
    }

    /** The commonest unbounded problem needs no LP, at any size: one item gains for ever and harms no side. */
    private void refuseLoneRunaway() {
        boolean[] held = new boolean[profits.length];
        for (Side side : sides) {
            for (int k = 0; k < side.items().length; k++) {
                held[side.items()[k]] |= side.weights()[k].signum() == profits[side.items()[k]].signum();
            }
        }
        for (int item : bounds.openItems()) {
            int gains = profits[item].signum();
            if (gains != 0 && !held[item] && Math.abs(bounds.end(item, gains)) == UNLIMITED) {
                throw unbounded(item);
            }
        }
    }

    private IllegalArgumentException unbounded(int item) {
        return new IllegalArgumentException(lacksLimit(item, profits[item].signum())
                + ", and the rules imply none, so there is no finite optimum; give it one");
    }

    private String lacksLimit(int item, int direction) {
        return model.itemName(item) + " has no " + (direction > 0 ? "upper" : "lower") + " limit on its quantity";
    }

    /** As if every item were taken often enough to meet the most demanding side alone, and all at a loss. */
    private BigDecimal veryPoorProfit() {
        BigDecimal quantity = BigDecimal.ONE;
        for (Side side : sides) {
            BigDecimal lightest = side.items().length == 0 ? BigDecimal.ONE : side.weights()[0].abs();
            BigDecimal demand = side.rhs().abs();
            for (BigDecimal weight : side.weights()) {
                lightest = lightest.min(weight.abs());
                demand = demand.max(weight.abs());
            }
            quantity = quantity.max(demand.divide(lightest, 0, RoundingMode.CEILING));
        }
        BigDecimal loss = BigDecimal.ZERO;
        for (int item = 0; item < profits.length; item++) {
            long fixed = Math.max(0, Math.max(bounds.lower[item], -bounds.upper[item]));
            loss = loss.add(profits[item].abs().multiply(quantity.add(BigDecimal.valueOf(fixed))));
        }
        return loss.multiply(BigDecimal.valueOf(CAUTION)).negate();
    }
}
