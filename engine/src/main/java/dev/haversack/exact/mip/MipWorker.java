package dev.haversack.exact.mip;

import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.SplittableRandom;

/** What one thread's branch and cut works with, and its count of work. */
public final class MipWorker implements Budget {
    final LinearSolver solver;
    final SplittableRandom random;

    /** Whether every point counts, so that none may be dropped for another that is as good. */
    final boolean keepsAll;

    final Statistics statistics;

    private final SolutionSink sink;
    private final Budget budget;
    private long spent;

    public MipWorker(
            SolutionSink sink,
            Budget budget,
            LinearSolver solver,
            SplittableRandom random,
            boolean keepsAll,
            Statistics statistics) {
        this.statistics = statistics;
        this.sink = sink;
        this.budget = budget;
        this.solver = solver;
        this.random = random;
        this.keepsAll = keepsAll;
    }

    /** On an operator's island, towards any goal. */
    public MipWorker(OperatorContext context, SolutionSink sink, LinearSolver solver, boolean keepsAll) {
        this(sink, context.clock, solver, context.random, keepsAll, context.clock.statistics());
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
        return sink.cutoff();
    }

    void offer(IntegerProgram program, long[] point) {
        if (program.profitAt(point) > cutoff()) {
            sink.offer(program.lift(point));
            spend(2 * program.size() + 10L * program.origin.base().length);
        }
    }
}
