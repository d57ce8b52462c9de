package dev.haversack.lp;

import dev.haversack.problem.Problem;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.function.Consumer;

/** Solves the root's LP relaxation by the method that suits its shape. Any of them can stop early with a true bound. */
public final class RootLp {
    /** Gradient steps get this share of the work before the search starts, and at most this much. */
    private static final double PDHG_SHARE = 0.05;

    public static final long MOST_PDHG_WORK = 50 * Budget.WORK_UNIT;

    /** They get more where the duals will choose a core, since no search can mend that choice soon. */
    private static final double PDHG_SHARE_BEFORE_A_CORE = 0.3;

    private static final int MOST_ITERATIONS_BEFORE_A_CORE = 512;

    /** What comes next, which decides how long gradient steps may go on. */
    public enum Use {
        /** Branch and cut, whose simplex will mostly be quicker. */
        BEFORE_CUTS,
        BEFORE_SEARCH,
        /** A search of only the items that the duals leave in doubt. */
        BEFORE_A_CORE
    }

    private RootLp() {}

    /**
     * Gives the best relaxation that the budget allows.
     *
     * @param early told of a relaxation that already has a close bound, since the exact one may come too late
     */
    public static Relaxation solve(
            Structure structure, Use use, Consumer<Relaxation> early, long workLeft, Budget budget) {
        if (GroupLp.suits(structure.problem, structure)) {
            return GroupLp.solve(structure.problem, structure, budget);
        }
        if (!IntegerColumnLp.suits(structure.problem, structure.integers)) {
            return solve(structure.problem, use, early, workLeft, budget);
        }
        IntegerColumnLp columns = new IntegerColumnLp(structure.problem, structure.integers);
        budget.spend(4L * structure.problem.weights.entries());
        return columns.spread(
                solve(columns.merged, use, rough -> early.accept(columns.spread(rough)), workLeft, budget));
    }

    private static Relaxation solve(
            Problem problem, Use use, Consumer<Relaxation> early, long workLeft, Budget budget) {
        if (Pdhg.suits(problem)) {
            Pdhg solver = new Pdhg(problem);
            boolean choosesCore = use == Use.BEFORE_A_CORE;
            long share = (long) ((choosesCore ? PDHG_SHARE_BEFORE_A_CORE : PDHG_SHARE) * (double) workLeft);
            long most = choosesCore ? MOST_ITERATIONS_BEFORE_A_CORE * solver.workPerIteration() : MOST_PDHG_WORK;
            return solver.improve(use == Use.BEFORE_CUTS ? 0 : Math.min(share, most), budget);
        }
        if (SiftingLp.suits(problem)) {
            Relaxation rough = SiftingLp.fromSample(problem, budget);
            early.accept(rough);
            return SiftingLp.refine(problem, rough, budget);
        }
        return DualSimplex.solve(problem, budget);
    }
}
