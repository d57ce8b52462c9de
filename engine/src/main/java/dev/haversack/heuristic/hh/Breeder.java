package dev.haversack.heuristic.hh;

import dev.haversack.kernel.Kernels;
import dev.haversack.kernel.PopulationKernel;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/** Perturbs a vector and decodes the child, without allocating. Holds the latest child. */
public final class Breeder {
    public final float[] child;
    public final boolean[] taken;

    private final Problem problem;
    private final PopulationKernel.Sorter sorter;

    /** Empty where 32-bit dense columns would overflow or be mostly zeros; the sparse 64-bit ones then serve. */
    private final int[] columns;

    private final int[] capacity;
    private final int[] slack;
    private final long[] wideSlack;

    public Breeder(Problem problem) {
        this.problem = problem;
        child = new float[problem.items];
        taken = new boolean[problem.items];
        sorter = new PopulationKernel.Sorter(problem.items);
        int stride = Math.ceilDiv(problem.rows, PopulationKernel.LANES) * PopulationKernel.LANES;
        capacity = new int[stride];
        slack = new int[stride];
        wideSlack = new long[problem.rows];
        columns = new int[suitsDenseColumns(problem, stride) ? problem.items * stride : 0];
        Matrix weights = problem.weights;
        for (int item = 0; columns.length > 0 && item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                columns[item * stride + weights.row[entry]] = (int) weights.weight[entry];
            }
        }
        for (int row = 0; row < problem.rows; row++) {
            capacity[row] = (int) problem.capacity[row];
        }
    }

    /** The work of one {@link #breed}. */
    public long work() {
        return problem.items * 20L + problem.weights.entries() / (columns.length > 0 ? 16 : 2);
    }

    /** Returns the child's profit. The child fits unless a capacity is negative. */
    public long breed(float[] parent, double sigma, long seed) {
        PopulationKernel kernel = Kernels.POPULATION.use(work());
        kernel.perturb(parent, child, (float) sigma, seed);
        int[] order = kernel.sortFalling(child, sorter);
        if (columns.length > 0) {
            System.arraycopy(capacity, 0, slack, 0, slack.length);
            kernel.decode(order, columns, problem.rows, slack, taken);
        } else {
            decodeWide(order);
        }
        return problem.profitOf(taken);
    }

    private void decodeWide(int[] order) {
        System.arraycopy(problem.capacity, 0, wideSlack, 0, wideSlack.length);
        Arrays.fill(taken, false);
        for (int item : order) {
            if (problem.weights.fitsIn(wideSlack, item)) {
                problem.weights.addTo(wideSlack, item, -1);
                taken[item] = true;
            }
        }
    }

    private static boolean suitsDenseColumns(Problem problem, int stride) {
        long cells = (long) problem.items * stride;
        boolean suits = cells <= 16L * problem.weights.entries() && cells < Integer.MAX_VALUE / 2;
        long[] refill = problem.weights.negativeTotals();
        double[] largest = problem.weights.largest();
        for (int row = 0; row < problem.rows; row++) {
            suits &= Math.abs((double) problem.capacity[row]) + (double) refill[row] + largest[row] < Integer.MAX_VALUE;
        }
        return suits;
    }
}
