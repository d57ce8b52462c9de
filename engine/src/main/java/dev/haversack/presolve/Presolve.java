package dev.haversack.presolve;

import dev.haversack.model.Budget;
import dev.haversack.model.Matrix;
import dev.haversack.model.Model;
import dev.haversack.model.Model.Fate;
import dev.haversack.model.Problem;
import dev.haversack.structure.Structure;

/** Shrinks a problem in exact arithmetic, keeping at least one optimal selection.  */
public final class Presolve {
    private static final int MAX_PASSES = 4;

    private Presolve() {}

    /**
     * Every reduction. If the budget runs out, the model is still right, only larger.
     *
     * @param mostWork for each of the steps that may be cut short
     */
    public static Model all(Model model, long mostWork, Budget budget) {
        Model reduced = withoutRepeats(obvious(model, budget), budget);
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

    private static Model withoutRepeats(Model simple, Budget budget) {
        if (!budget.spend(0) || simple.keepsAll || simple.problem.overdrawn()) {
            return simple;
        }
        Model reduced = Copies.bundle(Dominance.prune(simple, budget), budget);
        return reduced.problem.items == simple.problem.items ? simple : obvious(reduced, budget);
    }

    /** Settles items that never fit or always belong, drops rows that cannot bind, and divides out common factors. */
    public static Model obvious(Model start, Budget budget) {
        Model model = start;
        for (int pass = 0; pass < MAX_PASSES && !model.problem.overdrawn() && budget.spend(work(model)); pass++) {
            Problem before = model.problem;
            model = model.restrict(fates(model));
            if (!budget.spend(work(model))) {
                break;
            }
            model = Rescale.apply(model);
            if (model.problem.rows == before.rows && model.problem.items == before.items) {
                break;
            }
        }
        return model;
    }

    private static long work(Model model) {
        return 3L * model.problem.weights.entries();
    }

    private static Fate[] fates(Model model) {
        Problem problem = model.problem;
        long[] mostRoom = problem.weights.negativeTotals();
        for (int row = 0; row < problem.rows; row++) {
            mostRoom[row] += problem.capacity[row];
        }
        Fate[] fates = new Fate[problem.items];
        for (int item = 0; item < problem.items; item++) {
            Fate forced = fateByRoom(problem.weights, item, mostRoom);
            fates[item] = forced != Fate.FREE || model.keepsAll
                    ? forced
                    : fateBySigns(problem, item, model.unrounded == null);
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
