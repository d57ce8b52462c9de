package dev.haversack.exact.mip;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Order;
import org.agrona.collections.IntArrayList;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005): pseudo-costs under the product rule, with strong branching
 * while a column's are new.
 */
final class ReliabilityBranching {
    static final int NONE = -1;

    /** A trial has narrowed the domain, so the node must be solved again. */
    static final int NARROWED = -2;

    private static final int RELIABLE = 2;
    private static final int TRIAL_ITERATIONS = 25;

    /** Trials end once this many in a row have not beaten the best. */
    private static final int LOOKAHEAD = 4;

    private static final double TRIAL_SHARE = 0.5;
    private static final int FREE_TRIALS = 100;

    private final NodeLp lp;
    private final MipWorker worker;
    private final long spentBefore;
    private final double[] lossSum;
    private final int[] observed;
    private double allLosses;
    private long allObserved;
    private long trialWork;

    ReliabilityBranching(NodeLp lp, MipWorker worker) {
        this.lp = lp;
        this.worker = worker;
        spentBefore = worker.spent();
        lossSum = new double[2 * lp.program.columns];
        observed = new int[lossSum.length];
    }

    void observe(int side, double distance, double loss) {
        double rate = Math.max(loss, 0) / Math.max(distance, 0.01);
        if (side >= 0 && Double.isFinite(rate)) {
            lossSum[side] += rate;
            observed[side]++;
            allLosses += rate;
            allObserved++;
        }
    }

    double expectedLoss(int side, double value) {
        double rate = observed[side] > 0 ? lossSum[side] / observed[side] : meanRate();
        return rate * distance(side, value);
    }

    private double meanRate() {
        return (allLosses + 1e-6) / (double) (allObserved + 1);
    }

    static double distance(int side, double value) {
        return Literal.isOne(side) ? Math.ceil(value) - value : value - Math.floor(value);
    }

    /** The end that a side's branch moves to. */
    static long end(int side, double value) {
        return (long) Math.floor(value) + (Literal.isOne(side) ? 1 : 0);
    }

    /** Trials spoil the LP's values and bound, so the caller passes its own copies. */
    int choose(double[] values, double estimate, BoundChanges made, boolean withTrials) {
        int[] columns = fractional(values);
        double[] keys = new double[columns.length];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -score(columns[k], values[columns[k]]);
        }
        int best = NONE;
        double bestScore = -1;
        int failures = 0;
        for (int k : Order.rising(keys)) {
            int column = columns[k];
            if (withTrials && failures < LOOKAHEAD && !isReliable(column) && mayTry()) {
                if (!survivesTrials(column, values[column], estimate, made)) {
                    return NARROWED;
                }
                failures++;
            }
            double score = score(column, values[column]);
            if (score > bestScore) {
                best = column;
                bestScore = score;
                failures = 0;
            }
        }
        return best;
    }

    private int[] fractional(double[] values) {
        IntArrayList columns = new IntArrayList();
        for (int column = 0; column < values.length; column++) {
            double value = values[column];
            long below = (long) Math.floor(value);
            boolean inside = below >= lp.domain.lower[column] && below < lp.domain.upper[column];
            if (inside && Math.abs(value - Math.rint(value)) > NodeLp.TOLERANCE) {
                columns.addInt(column);
            }
        }
        return columns.toIntArray();
    }

    private double score(int column, double value) {
        double floor = 1e-3 * meanRate();
        double down = expectedLoss(Literal.of(column, false), value) / floor;
        double up = expectedLoss(Literal.of(column, true), value) / floor;
        return Math.max(down, value - Math.floor(value)) * Math.max(up, Math.ceil(value) - value);
    }

    private boolean isReliable(int column) {
        return Math.min(observed[Literal.of(column, false)], observed[Literal.of(column, true)]) >= RELIABLE;
    }

    private boolean mayTry() {
        double allowed =
                TRIAL_SHARE * (double) (worker.spent() - spentBefore) + (double) (FREE_TRIALS * lp.workToRestart());
        return (double) trialWork < allowed && worker.spend(0);
    }

    /** If one side is closed, the column is narrowed to the other. */
    private boolean survivesTrials(int column, double value, double estimate, BoundChanges made) {
        for (int side = Literal.of(column, true); side >= Literal.of(column, false); side--) {
            long before = worker.spent();
            int mark = lp.domain.mark();
            lp.domain.moveEnd(side, end(side, value));
            boolean closed = lp.solve(TRIAL_ITERATIONS) == NodeLp.Verdict.CLOSED;
            lp.domain.undo(mark);
            trialWork += worker.spent() - before;
            if (closed) {
                made.make(lp.domain, Literal.not(side), end(Literal.not(side), value));
                return false;
            }
            observe(side, distance(side, value), estimate - lp.bound.estimate());
        }
        return true;
    }
}
