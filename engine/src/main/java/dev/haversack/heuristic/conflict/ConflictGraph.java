package dev.haversack.heuristic.conflict;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;

/** For each item, a bit set of its rivals: the other items that share a row with it. */
final class ConflictGraph {
    /** The longs in one bit set. */
    final int words;

    /** {@code rivals[item * words + word]}. */
    final long[] rivals;

    /** Incomplete if the budget ran out. */
    ConflictGraph(Problem problem, Budget budget) {
        words = Math.ceilDiv(problem.items, Long.SIZE);
        rivals = new long[problem.items * words];
        int[][] users = usersOfRows(problem);
        long[] together = new long[words];
        for (int row = 0; row < problem.rows && budget.spend((users[row].length + 1L) * words); row++) {
            Arrays.fill(together, 0);
            for (int item : users[row]) {
                together[item >> 6] |= 1L << item;
            }
            for (int item : users[row]) {
                for (int word = 0; word < words; word++) {
                    rivals[item * words + word] |= together[word];
                }
                rivals[item * words + (item >> 6)] &= ~(1L << item);
            }
        }
    }

    static long bytesFor(int items) {
        return (long) items * Math.ceilDiv(items, Long.SIZE) * Long.BYTES;
    }

    /** Whether every item fits alone and no two fit in one row, so that the graph is the whole problem. */
    static boolean describes(Problem problem) {
        Matrix weights = problem.weights;
        long[] lightest = problem.capacity.clone();
        for (int entry = 0; entry < weights.entries(); entry++) {
            int row = weights.row[entry];
            long weight = weights.weight[entry];
            if (weight < 0 || weight > problem.capacity[row] || weight <= problem.capacity[row] - lightest[row]) {
                return false;
            }
            lightest[row] = Math.min(lightest[row], weight);
        }
        return true;
    }

    private static int[][] usersOfRows(Problem problem) {
        Matrix weights = problem.weights;
        int[] left = new int[problem.rows];
        for (int entry = 0; entry < weights.entries(); entry++) {
            left[weights.row[entry]]++;
        }
        int[][] users = new int[problem.rows][];
        for (int row = 0; row < problem.rows; row++) {
            users[row] = new int[left[row]];
        }
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                users[weights.row[entry]][--left[weights.row[entry]]] = item;
            }
        }
        return users;
    }
}
