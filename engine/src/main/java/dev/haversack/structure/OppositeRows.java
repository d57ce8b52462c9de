package dev.haversack.structure;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Mixing;
import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;

/** Pairs the two sides of equalities and ranges, which are kept as two rows. */
public final class OppositeRows {
    public static final int NONE = -1;

    private OppositeRows() {}

    /** For each row, one that has the same items with every weight negated, or {@link #NONE}. */
    public static int[] find(Matrix byRow) {
        int[] opposite = new int[byRow.items()];
        Arrays.fill(opposite, NONE);
        Long2LongHashMap rowWithHash = new Long2LongHashMap(NONE);
        for (int row = 0; row < opposite.length; row++) {
            // The hash is linear in the weights, so an opposite row has its negative.
            long hash = 0;
            for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
                hash += byRow.weight[entry] * Mixing.mix(byRow.row[entry]);
            }
            int other = (int) rowWithHash.get(-hash);
            if (other != NONE && opposite[other] == NONE && areOpposite(byRow, row, other)) {
                opposite[row] = other;
                opposite[other] = row;
            }
            rowWithHash.put(hash, row);
        }
        return opposite;
    }

    private static boolean areOpposite(Matrix byRow, int a, int b) {
        int[] start = byRow.start;
        boolean opposite = start[a + 1] > start[a]
                && Arrays.equals(byRow.row, start[a], start[a + 1], byRow.row, start[b], start[b + 1]);
        for (int k = 0; opposite && k < start[a + 1] - start[a]; k++) {
            opposite = byRow.weight[start[a] + k] == -byRow.weight[start[b] + k];
        }
        return opposite;
    }
}
