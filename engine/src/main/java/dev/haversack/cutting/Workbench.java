package dev.haversack.cutting;

import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Budget;
import dev.haversack.model.Goal;
import dev.haversack.model.Statistics;
import java.util.SplittableRandom;

/** What one thread's branch and cut works with, and its count of work. */
public final class Workbench implements Budget {
    final LinearSolver solver;
    final SplittableRandom random;

    /** Whether every point counts, so that none may be dropped for another that is as good. */
    final boolean keepsAll;

    final Statistics statistics;

    private final Goal goal;
    private final Budget budget;
    private long spent;

    public Workbench(
            Goal goal,
            Budget budget,
            LinearSolver solver,
            SplittableRandom random,
            boolean keepsAll,
            Statistics statistics) {
        this.statistics = statistics;
        this.goal = goal;
        this.budget = budget;
        this.solver = solver;
        this.random = random;
        this.keepsAll = keepsAll;
    }

    @Override
    public boolean spend(long work) {
        spent += work;
        return budget.spend(work);
    }

    long spent() {
        return spent;
    }

    long cutoff() {
        return goal.cutoff();
    }

    void offer(IntegerProgram program, long[] point) {
        if (program.profitAt(point) > cutoff()) {
            goal.offer(program.lift(point));
            spend(2 * program.size() + 10L * program.origin.base().length);
        }
    }
}
