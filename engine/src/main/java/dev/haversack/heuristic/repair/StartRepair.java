package dev.haversack.heuristic.repair;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Selections;
import dev.haversack.search.Incumbent;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Quota;
import java.util.SplittableRandom;

/** Walks from a start that breaks rules to a selection near it that meets them, and then improves that for a while. */
public final class StartRepair implements SolutionSink {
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
        StartRepair sink = new StartRepair(problem, incumbent);
        IntegerProgram program = IntegerProgram.of(problem, false);
        RepairWalk walk = new RepairWalk(sink, random, program, program.project(start));
        long none = sink.best;
        Quota mending = new Quota(Budget.WORK_UNIT + PASSES_TO_MEND * program.size(), budget);
        do {
            walk.step();
        } while (sink.best == none && mending.spend(walk.takeWork()));
        Quota improving = new Quota(PASSES_TO_IMPROVE * program.size(), budget);
        while (sink.best != none && improving.spend(walk.takeWork())) {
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
            incumbent.offer(Selections.bitsOf(taken), best, "start");
        }
        return better;
    }
}
