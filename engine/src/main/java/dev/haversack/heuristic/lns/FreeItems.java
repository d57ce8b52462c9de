package dev.haversack.heuristic.lns;

import dev.haversack.exact.mip.RootLpSolution;
import dev.haversack.exact.mip.SharedMipState;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.search.OperatorContext;
import java.util.Arrays;

/**
 * The ways to choose the items that LNS frees: by reduced profit and disagreement, as RINS and crossover do, or along
 * the constraint graph.
 */
final class FreeItems {
    private final OperatorContext context;

    FreeItems(OperatorContext context) {
        this.context = context;
    }

    /** The incumbent, or failing that the LP's solution rounded. */
    boolean[] centre() {
        RootLpSolution guide = SharedMipState.of(context).guide();
        if (context.hasIncumbent() || guide == null) {
            return context.incumbent();
        }
        boolean[] taken = new boolean[guide.values.length];
        for (int item = 0; item < taken.length; item++) {
            taken[item] = guide.values[item] > 0.5;
        }
        return taken;
    }

    /**
     * Those with a small reduced profit, and those on which the centre disagrees with the LP or another good selection.
     */
    int[] doubtful(boolean[] centre, int count) {
        RootLpSolution guide = SharedMipState.of(context).guide();
        Relaxation lp = context.latestLp();
        double[] reduced = guide == null ? lp.reduced : guide.reduced;
        double noise = 0.4 * Math.abs(lp.reduced[Order.bySize(lp.reduced)[count - 1]]) + 1e-3;
        float[] other = context.elite().pick(context.random);
        double[] certainty = new double[centre.length];
        for (int item = 0; item < centre.length; item++) {
            boolean disputed = centre[item] != (other[item] > 0.5f) || centre[item] != (reduced[item] > 0);
            certainty[item] = Math.abs(reduced[item]) * (disputed ? 0.3 : 1) + noise * context.logisticNoise();
            if (guide != null && Math.abs(guide.values[item] - (centre[item] ? 1 : 0)) > 0.01) {
                certainty[item] = noise * (context.logisticNoise() - 3);
            }
        }
        context.clock.spend(150L * centre.length);
        return Arrays.copyOf(Order.rising(certainty), count);
    }

    /** Those that short rows tie to a few random ones. */
    int[] linked(int count) {
        Matrix weights = context.problem.weights;
        Matrix users = context.structure.byRow();
        boolean[] reached = new boolean[context.problem.items];
        boolean[] opened = new boolean[context.problem.rows];
        int[] items = new int[count];
        int size = 0;
        for (int next = 0; size < count; next++) {
            while (size == next) {
                size = reach(context.random.nextInt(reached.length), reached, items, size);
            }
            for (int entry = weights.start[items[next]]; entry < weights.start[items[next] + 1]; entry++) {
                int row = weights.row[entry];
                int length = users.start[row + 1] - users.start[row];
                // Skipping some rows lets the subset spread further than a ball around its seed.
                if (!opened[row] && 3 * length <= count && context.random.nextInt(3) > 0) {
                    opened[row] = true;
                    for (int at = users.start[row]; at < users.start[row + 1] && size < count; at++) {
                        size = reach(users.row[at], reached, items, size);
                    }
                }
            }
        }
        context.clock.spend(100L * count + reached.length);
        return items;
    }

    private static int reach(int item, boolean[] reached, int[] items, int size) {
        items[size] = item;
        int newSize = reached[item] ? size : size + 1;
        reached[item] = true;
        return newSize;
    }
}
