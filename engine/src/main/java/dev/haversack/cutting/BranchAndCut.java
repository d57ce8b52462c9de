package dev.haversack.cutting;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.structure.Ladders;

/** The whole method on one thread, for sub-BLPs and for a problem's independent parts. */
public final class BranchAndCut {
    private static final long MEMORY = 8 << 20;
    private static final int MOST_ROUNDS = 5;

    private BranchAndCut() {}

    /** Offers ever better selections. True if it proves, within about {@code work}, that no more exist. */
    public static boolean solve(Problem problem, Workbench bench, long work) {
        long end = bench.spent() + work;
        Root root = new Root(IntegerProgram.of(problem, new Ladders(problem, bench.keepsAll)), MOST_ROUNDS, bench);
        while (!root.isDone() && bench.spent() < end && bench.spend(0)) {
            root.step();
        }
        if (!root.isDone() || root.bound() <= bench.cutoff()) {
            return root.bound() <= bench.cutoff();
        }
        Tree tree = root.tree();
        Plunger plunger = new Plunger(tree, bench, MEMORY);
        while (tree.bound() > bench.cutoff() && bench.spent() < end && bench.spend(0)) {
            plunger.search(Math.min(Settings.WORK_UNIT, end - bench.spent()));
            plunger.exchange();
        }
        return tree.bound() <= bench.cutoff();
    }
}
