package dev.haversack.presolve;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Duplicate columns. Replaces k identical items by bundles of 1, 2, 4, ... of them and a remainder. The bundles can
 * still make every count from 0 to k, but a search no longer has to try each way of choosing that many.
 */
final class DuplicateColumns {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final Problem problem;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList bundleStart = new IntArrayList();

    private DuplicateColumns(Problem problem) {
        this.problem = problem;
    }

    static ResidualProblem bundle(ResidualProblem residual, Budget budget) {
        return new DuplicateColumns(residual.problem).apply(residual, budget);
    }

    private ResidualProblem apply(ResidualProblem residual, Budget budget) {
        // Sorting by hash brings identical items together. A collision only splits a group, which is harmless.
        long[] byHash = new long[problem.items];
        for (int item = 0; item < byHash.length; item++) {
            byHash[item] = (hash(item) & 0xFFFF_FFFF_0000_0000L) | item;
        }
        Arrays.sort(byHash);
        if (!budget.spend(2L * problem.weights.entries() + 30L * problem.items)) {
            return residual;
        }
        // Each run of identical items is noted at its first, so that the items keep their order.
        long[] runs = new long[problem.items];
        for (int from = 0, to = 0; from < byHash.length; from = to) {
            do {
                to++;
            } while (to < byHash.length
                    && byHash[from] >> 32 == byHash[to] >> 32
                    && identical((int) byHash[from], (int) byHash[to])
                    && residual.identicalAsWritten((int) byHash[from], (int) byHash[to]));
            runs[(int) byHash[from]] = (long) from << 32 | (to - from);
        }
        for (int item = 0; item < runs.length; item++) {
            int bundlesBefore = bundleStart.size();
            split(byHash, (int) (runs[item] >> 32), usable(item, (int) runs[item]));
            assert regroupWitness(byHash, (int) (runs[item] >> 32), (int) runs[item], bundlesBefore);
        }
        if (bundleStart.size() == problem.items) {
            return residual;
        }
        bundleStart.addInt(members.size());
        ResidualProblem bundled =
                residual.bundle(bundleStart.toIntArray(), members.toIntArray(), new boolean[problem.items]);
        assert problem.witness == null || bundled.problem.witness != null : "bundling lost the witness";
        return bundled;
    }

    /** Makes the witness take as many of a run of copies as before, in whole bundles. */
    private boolean regroupWitness(long[] byHash, int from, int copies, int firstBundle) {
        boolean[] witness = problem.witness;
        if (witness == null) {
            return true;
        }
        int left = 0;
        for (int at = from; at < from + copies; at++) {
            left += witness[(int) byHash[at]] ? 1 : 0;
            witness[(int) byHash[at]] = false;
        }
        for (int bundle = bundleStart.size() - 1, end = members.size(); bundle >= firstBundle; bundle--) {
            boolean taken = end - bundleStart.getInt(bundle) <= left;
            for (; end > bundleStart.getInt(bundle); end--) {
                witness[members.getInt(end - 1)] = taken;
                left -= taken ? 1 : 0;
            }
        }
        return left == 0;
    }

    private void split(long[] byHash, int from, int copies) {
        for (int size = 1, done = 0; done < copies; size *= 2) {
            bundleStart.addInt(members.size());
            for (int end = Math.min(copies, done + size); done < end; done++) {
                members.addInt((int) byHash[from + done]);
            }
        }
    }

    /** Copies beyond those that fit together are dropped, which also keeps a bundle's weights from overflowing. */
    private int usable(int item, int copies) {
        Matrix weights = problem.weights;
        long usable = copies;
        for (int entry = weights.start[item]; copies > 1 && entry < weights.start[item + 1]; entry++) {
            if (!problem.hasNegativeWeight[weights.row[entry]]) {
                usable = Math.min(usable, problem.capacity[weights.row[entry]] / weights.weight[entry]);
            }
        }
        return (int) usable;
    }

    private long hash(int item) {
        Matrix weights = problem.weights;
        long hash = problem.profit[item] * GOLDEN;
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            hash = (Long.rotateLeft(hash, 23) + weights.weight[entry] + ((long) weights.row[entry] << 40)) * GOLDEN;
        }
        return hash;
    }

    private boolean identical(int a, int b) {
        int[] start = problem.weights.start;
        int[] row = problem.weights.row;
        long[] weight = problem.weights.weight;
        return problem.profit[a] == problem.profit[b]
                && Arrays.equals(row, start[a], start[a + 1], row, start[b], start[b + 1])
                && Arrays.equals(weight, start[a], start[a + 1], weight, start[b], start[b + 1]);
    }
}
