package dev.haversack.structure;

import dev.haversack.model.Matrix;
import dev.haversack.model.Mixing;
import dev.haversack.model.Problem;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** What the rows of a problem mean, whatever their order and that of the items. Immutable. */
public final class Structure {
    /** Groups are worth treating apart if no more rows than this are left, or than they take away. */
    private static final int FEW_ROWS = 64;

    public final Groups groups;

    /** The problem without the rows that only state its groups. It is the problem itself if it has none. */
    public final Problem priced;

    /** For each row of {@link #priced}, its number in the whole. */
    public final int[] pricedRows;

    /** One of the two rows of each equality that is not a group's. */
    public final int[] equalities;

    public Structure(Problem problem) {
        if (!mayHaveAny(problem)) {
            groups = Groups.none(problem.items);
            pricedRows = rowsBeside(groups, problem, null);
            priced = problem;
            equalities = new int[0];
            return;
        }
        Matrix byRow = problem.weights.transposed();
        int[] opposite = opposites(byRow);
        Groups found = Groups.find(problem, byRow, opposite);
        int rest = rowsBeside(found, problem, byRow).length;
        groups = rest > 0 && rest <= Math.max(FEW_ROWS, found.count) ? found : Groups.none(problem.items);
        pricedRows = rowsBeside(groups, problem, groups.count == 0 ? null : byRow);
        priced = groups.count == 0 ? problem : problem.onlyRows(pricedRows);
        IntArrayList exact = new IntArrayList();
        for (int row : pricedRows) {
            if (opposite[row] > row && problem.capacity[row] == -problem.capacity[opposite[row]]) {
                exact.addInt(row);
            }
        }
        equalities = exact.toIntArray();
    }

    /** Spares plain capacities a look at their rows. */
    private static boolean mayHaveAny(Problem problem) {
        boolean any = problem.hasNegativeWeights();
        for (long capacity : problem.capacity) {
            any |= capacity == 1;
        }
        return any;
    }

    /** For each row, one that has the same items with every weight negated, or {@link Groups#NONE}. */
    private static int[] opposites(Matrix byRow) {
        int[] opposite = new int[byRow.items()];
        Arrays.fill(opposite, Groups.NONE);
        Long2LongHashMap rowWithHash = new Long2LongHashMap(Groups.NONE);
        for (int row = 0; row < opposite.length; row++) {
            // The hash is linear in the weights, so an opposite row has its negative.
            long hash = 0;
            for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
                hash += byRow.weight[entry] * Mixing.mix(byRow.row[entry]);
            }
            int other = (int) rowWithHash.get(-hash);
            if (other != Groups.NONE && opposite[other] == Groups.NONE && areOpposite(byRow, row, other)) {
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

    /** Given the rows' entries, it also leaves out rows that have none. */
    private static int[] rowsBeside(Groups groups, Problem problem, @Nullable Matrix byRow) {
        boolean[] stating = new boolean[problem.rows];
        for (int group = 0; group < groups.count; group++) {
            stating[groups.atMostRow[group]] = true;
            stating[groups.isOptional(group) ? groups.atMostRow[group] : groups.atLeastRow[group]] = true;
        }
        IntArrayList rows = new IntArrayList();
        for (int row = 0; row < problem.rows; row++) {
            if (!stating[row] && (byRow == null || byRow.start[row + 1] > byRow.start[row])) {
                rows.addInt(row);
            }
        }
        return rows.toIntArray();
    }
}
