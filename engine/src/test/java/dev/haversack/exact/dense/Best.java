package dev.haversack.exact.dense;

import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;

/** Keeps the profit of the best selection that fits. */
final class Best implements SolutionSink {
    long profit;
    private final Problem problem;

    Best(Problem problem, long profit) {
        this.problem = problem;
        this.profit = profit;
    }

    @Override
    public long cutoff() {
        return profit;
    }

    @Override
    public boolean offer(boolean[] taken) {
        boolean better = problem.profitOf(taken) > profit && problem.fits(taken, new long[problem.rows]);
        profit = better ? problem.profitOf(taken) : profit;
        return better;
    }
}
