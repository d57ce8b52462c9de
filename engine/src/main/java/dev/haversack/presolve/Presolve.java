package dev.haversack.presolve;

import dev.haversack.model.Budget;
import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import dev.haversack.model.Residual;
import dev.haversack.model.Residual.Fate;
import dev.haversack.structure.Structure;

/** Shrinks a problem in exact arithmetic, keeping at least one optimal selection.  */
public final class Presolve {
    private static final int MAX_PASSES = 4;

    private Presolve() {}

    /**
     * Every reduction. If the budget runs out, the residual is still right, only larger.
     *
     * @param mostWork for each of the steps that may be cut short
     */
    public static Residual all(Residual residual, long mostWork, Budget budget) {
        Residual reduced = withoutRepeats(obvious(residual, budget), budget);
        boolean worthwhile = budget.spend(0)
                && !reduced.problem.overdrawn()
                && (!Structure.isDense(reduced.problem) || hasBigM(reduced.problem));
        return worthwhile ? Strengthening.apply(reduced, mostWork, budget) : reduced;
    }

    /** Whether some item makes more room in a row than the others could ever need. */
    private static boolean hasBigM(Problem problem) {
        if (!problem.hasNegativeWeights()) {
            return false;
        }
        long[] fullest = problem.weights.positiveTotals();
        for (int entry = 0; entry < problem.weights.entries(); entry++) {
            int row = problem.weights.row[entry];
            if (-(double) problem.weights.weight[entry] > (double) fullest[row] - (double) problem.capacity[row]) {
                return true;
            }
        }
        return false;
    }

    private static Residual withoutRepeats(Residual simple, Budget budget) {
        if (!budget.spend(0) || simple.keepsAll || simple.problem.overdrawn()) {
            return simple;
        }
        Residual reduced = Copies.bundle(Dominance.prune(simple, budget), budget);
        return reduced.problem.items == simple.problem.items ? simple : obvious(reduced, budget);
    }

    /** Settles items that never fit or always belong, drops rows that cannot bind, and divides out common factors. */
    public static Residual obvious(Residual start, Budget budget) {
        Residual residual = start;
        for (int pass = 0; pass < MAX_PASSES && !residual.problem.overdrawn() && budget.spend(work(residual)); pass++) {
            Problem before = residual.problem;
            residual = residual.reduce(fates(residual));
            if (!budget.spend(work(residual))) {
                break;
            }
            residual = Rescale.apply(residual);
            if (residual.problem.rows == before.rows && residual.problem.items == before.items) {
                break;
            }
        }
        return residual;
    }

    private static long work(Residual residual) {
        return 3L * residual.problem.weights.entries();
    }

    private static Fate[] fates(Residual residual) {
        Problem problem = residual.problem;
        long[] mostRoom = problem.weights.negativeTotals();
        for (int row = 0; row < problem.rows; row++) {
            mostRoom[row] += problem.capacity[row];
        }
        Fate[] fates = new Fate[problem.items];
        for (int item = 0; item < problem.items; item++) {
            Fate forced = fateByRoom(problem.weights, item, mostRoom);
            fates[item] = forced != Fate.FREE || residual.keepsAll
                    ? forced
                    : fateBySigns(problem, item, residual.unrounded == null);
        }
        return fates;
    }

    /** An item is left if it overdraws some row whatever the others do, and taken if leaving it does. */
    private static Fate fateByRoom(Matrix weights, int item, long[] mostRoom) {
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            if (Math.abs(weights.weight[entry]) > mostRoom[weights.row[entry]]) {
                return weights.weight[entry] > 0 ? Fate.LEFT : Fate.TAKEN;
            }
        }
        return Fate.FREE;
    }

    /** Rounding makes an item look better than it is, so it can condemn one but not vouch for it. */
    private static Fate fateBySigns(Problem problem, int item, boolean exact) {
        Matrix weights = problem.weights;
        boolean usesRoom = false;
        boolean makesRoom = false;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            usesRoom |= weights.weight[entry] > 0;
            makesRoom |= weights.weight[entry] < 0;
        }
        if (problem.profit[item] <= 0 && !makesRoom) {
            return Fate.LEFT;
        }
        return exact && problem.profit[item] >= 0 && !usesRoom ? Fate.TAKEN : Fate.FREE;
    }
}
