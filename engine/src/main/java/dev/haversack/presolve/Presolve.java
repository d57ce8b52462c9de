package dev.haversack.presolve;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.ResidualProblem.Fixing;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import dev.haversack.work.Quota;

/** Shrinks a problem in exact arithmetic, keeping at least one optimal selection.  */
public final class Presolve {
    private static final int MAX_PASSES = 4;

    private Presolve() {}

    /**
     * Every reduction. If the budget runs out, the residual is still right, only larger.
     *
     * @param mostWork for each of the steps that may be cut short
     */
    public static ResidualProblem all(ResidualProblem residual, long mostWork, Budget budget) {
        ResidualProblem reduced = withoutRepeats(obvious(residual, budget), mostWork, budget);
        boolean worthwhile = budget.spend(0)
                && !reduced.problem.isTriviallyInfeasible()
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

    private static ResidualProblem withoutRepeats(ResidualProblem simple, long mostWork, Budget budget) {
        if (!budget.spend(0) || simple.keepsAll || simple.problem.isTriviallyInfeasible()) {
            return simple;
        }
        ResidualProblem reduced =
                DuplicateColumns.bundle(DominatedColumns.prune(simple, new Quota(mostWork, budget)), budget);
        return reduced.problem.items == simple.problem.items ? simple : obvious(reduced, budget);
    }

    /** Settles items that never fit or always belong, drops rows that cannot bind, and divides out common factors. */
    public static ResidualProblem obvious(ResidualProblem start, Budget budget) {
        ResidualProblem residual = start;
        for (int pass = 0;
                pass < MAX_PASSES && !residual.problem.isTriviallyInfeasible() && budget.spend(work(residual));
                pass++) {
            Problem before = residual.problem;
            residual = residual.reduce(fixings(residual));
            if (!budget.spend(work(residual))) {
                break;
            }
            residual = RowReduction.apply(residual);
            if (residual.problem.rows == before.rows && residual.problem.items == before.items) {
                break;
            }
        }
        return residual;
    }

    private static long work(ResidualProblem residual) {
        return 3L * residual.problem.weights.entries();
    }

    private static Fixing[] fixings(ResidualProblem residual) {
        Problem problem = residual.problem;
        long[] mostRoom = problem.weights.negativeTotals();
        for (int row = 0; row < problem.rows; row++) {
            mostRoom[row] += problem.capacity[row];
        }
        Fixing[] fixings = new Fixing[problem.items];
        for (int item = 0; item < problem.items; item++) {
            Fixing forced = fixingBySlack(problem.weights, item, mostRoom);
            fixings[item] = forced != Fixing.FREE || residual.keepsAll
                    ? forced
                    : dualFixing(problem, item, residual.exactData == null);
        }
        return fixings;
    }

    /** An item is left if it overdraws some row whatever the others do, and taken if leaving it does. */
    private static Fixing fixingBySlack(Matrix weights, int item, long[] mostRoom) {
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            if (Math.abs(weights.weight[entry]) > mostRoom[weights.row[entry]]) {
                return weights.weight[entry] > 0 ? Fixing.LEFT : Fixing.TAKEN;
            }
        }
        return Fixing.FREE;
    }

    /** Dual fixing. Rounded data is a relaxation, so fixing to 0 is safe and fixing to 1 is not. */
    private static Fixing dualFixing(Problem problem, int item, boolean exact) {
        Matrix weights = problem.weights;
        boolean usesRoom = false;
        boolean makesRoom = false;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            usesRoom |= weights.weight[entry] > 0;
            makesRoom |= weights.weight[entry] < 0;
        }
        if (problem.profit[item] <= 0 && !makesRoom) {
            return Fixing.LEFT;
        }
        return exact && problem.profit[item] >= 0 && !usesRoom ? Fixing.TAKEN : Fixing.FREE;
    }
}
