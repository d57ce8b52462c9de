package dev.haversack.search;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Order;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.ResidualProblem.Fixing;
import dev.haversack.problem.Witness;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The residual problem that all islands search, with all that is known of it: its structure, its LP relaxation, and
 * what methods share for it. The root stage is the presolved problem, and a core is that after reduced-cost fixing.
 */
public final class Stage {
    public final ResidualProblem residual;
    public final Structure structure;
    public final Relaxation lp;
    private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

    /** The best relaxation so far. It only steers. */
    volatile Relaxation latestLp;

    /** In the user's units, a bound on the selections that this residual leaves out. */
    public final long outsideBound;

    private Stage(ResidualProblem residual, Structure structure, Relaxation lp, long outsideBound) {
        this.structure = structure;
        this.residual = residual;
        this.lp = lp;
        this.latestLp = lp;
        this.outsideBound = outsideBound;
    }

    /** For a residual that has left out no selection worth more than {@code outsideBound}, or as good a one. */
    public static Stage root(ResidualProblem residual, Structure structure, Relaxation lp, long outsideBound) {
        return new Stage(residual, structure, lp, outsideBound);
    }

    /**
     * Keeps the items whose reduced profit is small enough for a better selection to go against it, and of those at
     * most {@code itemLimit}. The others follow their reduced profit.
     */
    public Stage core(long incumbentProfit, int itemLimit) {
        long cutoff = residual.fromOriginal(incumbentProfit);
        int[] byDoubt = Order.bySize(lp.reduced);
        Fixing[] fixings = new Fixing[byDoubt.length];
        int kept = 0;
        long outside = cutoff;
        for (int item : byDoubt) {
            if (kept < itemLimit && lp.boundAgainst(item) > cutoff) {
                fixings[item] = Fixing.FREE;
                byDoubt[kept++] = item;
            } else {
                fixings[item] = lp.reduced[item] > 0 ? Fixing.TAKEN : Fixing.LEFT;
                outside = Math.max(outside, lp.boundAgainst(item));
            }
        }
        int[] free = Arrays.copyOf(byDoubt, kept);
        Arrays.sort(free);
        ResidualProblem core = residual.restrict(fixings);
        assert core.problem.witness != null || Witness.isWithin(residual.problem, outside)
                : "a fixing lost the witness";
        return new Stage(
                core,
                core.equals(residual) ? structure : new Structure(core),
                lp.restrictTo(core.problem, free),
                overallBound(outside));
    }

    /** A part of this stage for heuristics alone: the quantities near their values in the LP. */
    public Stage window(SplittableRandom random, Budget budget) {
        Fixing[] fixings = QuantityWindow.fixings(structure.integers, residual.problem.rows, lp.values, random);
        int[] free = IntStream.range(0, fixings.length)
                .filter(item -> fixings[item] == Fixing.FREE)
                .toArray();
        ResidualProblem near = residual.restrict(fixings);
        budget.spend(10L * residual.problem.weights.entries());
        return new Stage(near, new Structure(near), lp.restrictTo(near.problem, free), overallBound(lp.bound()));
    }

    /** The stage's one object of this type. Of several islands that make it at once, the first wins. */
    public <T> T shared(Class<T> type, Supplier<T> create) {
        Object known = shared.get(type);
        if (known == null) {
            shared.putIfAbsent(type, create.get());
            known = Objects.requireNonNull(shared.get(type));
        }
        return type.cast(known);
    }

    /** In the user's units, the bound on the whole problem that follows from one on this residual. */
    long overallBound(long bound) {
        return Math.max(residual.toOriginal(bound), outsideBound);
    }
}
