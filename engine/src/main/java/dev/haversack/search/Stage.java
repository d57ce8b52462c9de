package dev.haversack.search;

import dev.haversack.branching.Frontier;
import dev.haversack.cutting.Proof;
import dev.haversack.model.Order;
import dev.haversack.model.Residual;
import dev.haversack.model.Residual.Fate;
import dev.haversack.model.Witness;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.structure.Structure;
import java.util.Arrays;

/** The residual that all islands search, with its relaxation and the open subtrees of its proof. */
public final class Stage {
    public final Residual residual;
    public final Structure structure;
    public final Relaxation lp;
    public final Frontier frontier;
    public final Proof proof = new Proof();

    /** The best relaxation so far. It only steers. */
    volatile Relaxation latestLp;

    /** In the user's units, a bound on the selections that this residual leaves out. */
    private final long outsideBound;

    private Stage(Residual residual, Structure structure, Relaxation lp, long outsideBound) {
        this.structure = structure;
        this.residual = residual;
        this.lp = lp;
        this.latestLp = lp;
        this.outsideBound = outsideBound;
        this.frontier = new Frontier(residual.problem, lp);
    }

    public static Stage whole(Residual residual, Structure structure, Relaxation lp) {
        return new Stage(residual, structure, lp, Long.MIN_VALUE);
    }

    /**
     * Keeps the items whose reduced profit is small enough for a better selection to go against it, and of those at
     * most {@code itemLimit}. The others follow their reduced profit.
     */
    public Stage core(long incumbentProfit, int itemLimit) {
        long cutoff = residual.fromOriginal(incumbentProfit);
        int[] byDoubt = Order.bySize(lp.reduced);
        Fate[] fates = new Fate[byDoubt.length];
        int kept = 0;
        long outside = cutoff;
        for (int item : byDoubt) {
            if (kept < itemLimit && lp.boundAgainst(item) > cutoff) {
                fates[item] = Fate.FREE;
                byDoubt[kept++] = item;
            } else {
                fates[item] = lp.reduced[item] > 0 ? Fate.TAKEN : Fate.LEFT;
                outside = Math.max(outside, lp.boundAgainst(item));
            }
        }
        int[] free = Arrays.copyOf(byDoubt, kept);
        Arrays.sort(free);
        Residual core = residual.restrict(fates);
        assert core.problem.witness != null || Witness.isWithin(residual.problem, outside)
                : "a fixing lost the witness";
        return new Stage(
                core,
                core.equals(residual) ? structure : new Structure(core.problem),
                lp.restrictTo(core.problem, free),
                residual.toOriginal(outside));
    }

    /** In the user's units, the bound on the whole problem that follows from one on this residual. */
    long overallBound(long bound) {
        return Math.max(residual.toOriginal(bound), outsideBound);
    }
}
