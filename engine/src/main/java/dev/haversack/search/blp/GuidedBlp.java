package dev.haversack.search.blp;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.highs.HighsUnavailableException;
import dev.haversack.model.Order;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import java.util.Arrays;

/**
 * Sub-BLPs around the incumbent that free the doubtful items: those with a small reduced profit, and those on which the
 * incumbent disagrees with the LP or with another good solution. The size grows while they are solved quickly, up to the
 * whole problem.
 */
public final class GuidedBlp extends Operator {
    /** With more rows than this, HiGHS's cuts and sparse LP beat a dense tableau, provided that the rows are sparse. */
    private static final int DENSE_ROWS = 64;

    private static final long DENSE_WORK = 2 * Settings.WORK_UNIT;
    private static final long HIGHS_WORK = 200 * Settings.WORK_UNIT;
    private static final int HIGHS_NODES = 200;
    private static final int SMALLEST = 12;

    private boolean highs;
    private boolean retired;
    private double size;
    private long spent;
    private int wholeAttempts;

    public GuidedBlp(Search search) {
        super(search);
        Problem problem = search.problem;
        Settings.Blp asked = search.context.settings.blp();
        highs = asked == Settings.Blp.BY_SHAPE ? suitsHighs(problem) : asked == Settings.Blp.HIGHS;
        size = 24 + Math.min(problem.rows, highs ? 200 : 20);
    }

    static boolean suitsHighs(Problem problem) {
        return problem.rows > DENSE_ROWS && (problem.isSparse() || problem.rows > 4 * DENSE_ROWS);
    }

    @Override
    public double weight() {
        if (retired || search.problem.items == 0) {
            return 0;
        }
        boolean irregular = search.problem.isSparse() || search.problem.hasNegativeWeights();
        return irregular ? 0.5 : 0.02;
    }

    @Override
    public long leastStep() {
        return highs ? HIGHS_WORK / 2 : DENSE_WORK;
    }

    @Override
    public void step() {
        int count = (int) Math.min(size, search.problem.items);
        boolean whole = count == search.problem.items;
        boolean[] best = search.incumbent();
        SubProblem blp = new SubProblem(search, best, doubtfulItems(best, count));
        // Steps lengthen with the solve, so that a long one reaches larger subsets.
        long allowed = Math.max(highs ? HIGHS_WORK : DENSE_WORK, spent / 20);
        long before = search.pace.spent();
        boolean finished = solve(blp, count, allowed, whole);
        long used = search.pace.spent() - before;
        spent += used;
        retired |= finished && whole;
        boolean easy = finished && used < allowed;
        size = Math.max(SMALLEST, count * (easy ? (used < allowed / 4 ? 1.3 : 1.05) : 0.9) + (easy ? 1 : 0));
    }

    private boolean solve(SubProblem blp, int count, long allowed, boolean whole) {
        if (highs) {
            try {
                return blp.solveWithHighs(HIGHS_NODES << (whole ? Math.min(wholeAttempts++, 20) : 0));
            } catch (HighsUnavailableException | NoClassDefFoundError unavailable) {
                if (search.context.settings.blp() == Settings.Blp.HIGHS) {
                    throw unavailable;
                }
                highs = false;
            }
        }
        return BranchAndBound.fits(count, search.problem.rows) && blp.solveDense(allowed);
    }

    private int[] doubtfulItems(boolean[] best, int count) {
        double[] reduced = search.lp.reduced;
        double noise = 0.4 * Math.abs(reduced[Order.bySize(reduced)[count - 1]]) + 1e-3;
        float[] other = search.elite().pick(search.random);
        double[] certainty = new double[best.length];
        for (int item = 0; item < best.length; item++) {
            boolean disputed = best[item] != (other[item] > 0.5f) || best[item] != (reduced[item] > 0);
            certainty[item] = Math.abs(reduced[item]) * (disputed ? 0.3 : 1) + noise * search.logisticNoise();
        }
        search.pace.spend(150L * best.length);
        return Arrays.copyOf(Order.rising(certainty), count);
    }
}
