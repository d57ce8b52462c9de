package dev.haversack.exact.mip;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;

/** The whole method on one thread, for sub-BLPs and for a problem's independent parts. */
public final class BranchAndCut {
    private static final long MEMORY = 8 << 20;
    private static final int MOST_ROUNDS = 5;

    private BranchAndCut() {}

    /** Offers ever better selections. True if it proves, within about {@code work}, that no more exist. */
    public static boolean solve(Problem problem, MipWorker worker, long work) {
        long end = worker.spent() + work;
        RootNode root = new RootNode(IntegerProgram.of(problem, worker.keepsAll), MOST_ROUNDS, worker);
        while (!root.isDone() && worker.spent() < end && worker.spend(0)) {
            root.step();
        }
        if (!root.isDone() || root.bound() <= worker.cutoff()) {
            return root.bound() <= worker.cutoff();
        }
        NodeQueue tree = root.tree();
        Plunger plunger = new Plunger(tree, worker, MEMORY);
        while (tree.bound() > worker.cutoff() && worker.spent() < end && worker.spend(0)) {
            plunger.search(Math.min(Budget.WORK_UNIT, end - worker.spent()));
            plunger.exchange();
        }
        return tree.bound() <= worker.cutoff();
    }
}
