package dev.haversack.search.repair;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Budget;
import dev.haversack.model.Goal;
import dev.haversack.model.Incumbent;
import dev.haversack.model.Problem;
import dev.haversack.model.Quota;
import dev.haversack.model.Settings;
import dev.haversack.model.Snapshot;
import dev.haversack.structure.Ladders;
import java.util.SplittableRandom;

/** Walks from a start that breaks rules to a selection near it that meets them, and then improves that for a while. */
public final class StartRepair implements Goal {
    /** Passes over the problem, for finding a selection and for improving it. */
    private static final int PASSES_TO_MEND = 2000;

    private static final int PASSES_TO_IMPROVE = 50;

    private final Problem problem;
    private final Incumbent incumbent;
    private long best;

    private StartRepair(Problem problem, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        best = problem.belowEveryProfit();
    }

    public static void run(
            Problem problem, boolean[] start, Incumbent incumbent, SplittableRandom random, Budget budget) {
        StartRepair goal = new StartRepair(problem, incumbent);
        IntegerProgram program = IntegerProgram.of(problem, new Ladders(problem, false));
        RepairWalk walk = new RepairWalk(goal, random, program, program.project(start));
        long none = goal.best;
        Quota mending = new Quota(Settings.WORK_UNIT + PASSES_TO_MEND * program.size(), budget);
        do {
            walk.step();
        } while (goal.best == none && mending.spend(walk.takeWork()));
        Quota improving = new Quota(PASSES_TO_IMPROVE * program.size(), budget);
        while (goal.best != none && improving.spend(walk.takeWork())) {
            walk.step();
        }
    }

    @Override
    public long cutoff() {
        return best;
    }

    @Override
    public boolean offer(boolean[] taken) {
        boolean better = problem.profitOf(taken) > best && problem.fits(taken, new long[problem.rows]);
        if (better) {
            best = problem.profitOf(taken);
            incumbent.offer(Snapshot.bitsOf(taken), best, "start");
        }
        return better;
    }
}
