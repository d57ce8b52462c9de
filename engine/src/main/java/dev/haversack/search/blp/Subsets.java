package dev.haversack.search.blp;

import dev.haversack.cutting.Guide;
import dev.haversack.model.Matrix;
import dev.haversack.model.Order;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.search.Search;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ways to choose the items that a sub-BLP frees. */
final class Subsets {
    private final Search search;
    private @Nullable Matrix byRow;

    Subsets(Search search) {
        this.search = search;
    }

    /** The incumbent, or failing that the LP's solution rounded. */
    boolean[] centre() {
        Guide guide = search.proof().guide();
        if (search.hasIncumbent() || guide == null) {
            return search.incumbent();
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
        Guide guide = search.proof().guide();
        Relaxation lp = search.latestLp();
        double[] reduced = guide == null ? lp.reduced : guide.reduced;
        double noise = 0.4 * Math.abs(lp.reduced[Order.bySize(lp.reduced)[count - 1]]) + 1e-3;
        float[] other = search.elite().pick(search.random);
        double[] certainty = new double[centre.length];
        for (int item = 0; item < centre.length; item++) {
            boolean disputed = centre[item] != (other[item] > 0.5f) || centre[item] != (reduced[item] > 0);
            certainty[item] = Math.abs(reduced[item]) * (disputed ? 0.3 : 1) + noise * search.logisticNoise();
            if (guide != null && Math.abs(guide.values[item] - (centre[item] ? 1 : 0)) > 0.01) {
                certainty[item] = noise * (search.logisticNoise() - 3);
            }
        }
        search.pace.spend(150L * centre.length);
        return Arrays.copyOf(Order.rising(certainty), count);
    }

    /** Those that short rows tie to a few random ones. */
    int[] connected(int count) {
        Matrix weights = search.problem.weights;
        Matrix users = byRow == null ? weights.transposed() : byRow;
        byRow = users;
        boolean[] reached = new boolean[search.problem.items];
        boolean[] opened = new boolean[search.problem.rows];
        int[] items = new int[count];
        int size = 0;
        for (int next = 0; size < count; next++) {
            while (size == next) {
                size = reach(search.random.nextInt(reached.length), reached, items, size);
            }
            for (int entry = weights.start[items[next]]; entry < weights.start[items[next] + 1]; entry++) {
                int row = weights.row[entry];
                int length = users.start[row + 1] - users.start[row];
                // Skipping some rows lets the subset spread further than a ball around its seed.
                if (!opened[row] && 3 * length <= count && search.random.nextInt(3) > 0) {
                    opened[row] = true;
                    for (int at = users.start[row]; at < users.start[row + 1] && size < count; at++) {
                        size = reach(users.row[at], reached, items, size);
                    }
                }
            }
        }
        search.pace.spend(100L * count + reached.length);
        return items;
    }

    private static int reach(int item, boolean[] reached, int[] items, int size) {
        items[size] = item;
        int newSize = reached[item] ? size : size + 1;
        reached[item] = true;
        return newSize;
    }
}
