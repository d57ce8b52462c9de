package dev.haversack.lp;

import dev.haversack.problem.Problem;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.function.Consumer;

/** Solves the root's LP relaxation by the method that suits its shape. Any of them can stop early with a true bound. */
public final class RootLp {
    /** Gradient steps get this share of the work before the search starts, and at most this much. */
    private static final double PDHG_SHARE = 0.05;

    private static final long MOST_PDHG_WORK = 50 * Budget.WORK_UNIT;

    /** They get more where the duals will choose a core, since no search can mend that choice soon. */
    private static final double PDHG_SHARE_BEFORE_A_CORE = 0.3;

    private static final int MOST_ITERATIONS_BEFORE_A_CORE = 512;

    private RootLp() {}

    /**
     * Gives the best relaxation that the budget allows.
     *
     * @param choosesCore whether the search will see only the items that the duals leave in doubt
     * @param early told of a relaxation that already has a close bound, since the exact one may come too late
     */
    public static Relaxation solve(
            Structure structure, boolean choosesCore, Consumer<Relaxation> early, long workLeft, Budget budget) {
        Problem problem = structure.problem;
        if (GroupLp.suits(problem, structure)) {
            return GroupLp.solve(problem, structure, budget);
        }
        if (Pdhg.suits(problem)) {
            Pdhg solver = new Pdhg(problem);
            long share = (long) ((choosesCore ? PDHG_SHARE_BEFORE_A_CORE : PDHG_SHARE) * (double) workLeft);
            long most = choosesCore ? MOST_ITERATIONS_BEFORE_A_CORE * solver.workPerIteration() : MOST_PDHG_WORK;
            return solver.improve(Math.min(share, most), budget);
        }
        if (SiftingLp.suits(problem)) {
            Relaxation rough = SiftingLp.fromSample(problem, budget);
            early.accept(rough);
            return SiftingLp.refine(problem, rough, budget);
        }
        return DualSimplex.solve(problem, budget);
    }
}
