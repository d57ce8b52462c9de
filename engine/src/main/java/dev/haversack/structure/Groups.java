package dev.haversack.structure;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** Disjoint sets of items, of which a selection takes one each, or at most one. Immutable. */
public final class Groups {
    public static final int NONE = -1;

    public final int count;

    /** Group g's items are {@code member[start[g]]} up to {@code member[start[g + 1]]}. */
    public final int[] start;

    public final int[] member;

    /** For each item its group, or {@link #NONE}. */
    public final int[] groupOf;

    /** For each group, the row that says "at most one", and the one that says "at least one" or {@link #NONE}. */
    public final int[] atMostRow;

    public final int[] atLeastRow;

    private Groups(int[] start, int[] member, int[] groupOf, int[] atMostRow, int[] atLeastRow) {
        this.count = atMostRow.length;
        this.start = start;
        this.member = member;
        this.groupOf = groupOf;
        this.atMostRow = atMostRow;
        this.atLeastRow = atLeastRow;
    }

    static Groups none(int items) {
        int[] groupOf = new int[items];
        Arrays.fill(groupOf, NONE);
        return new Groups(new int[1], new int[0], groupOf, new int[0], new int[0]);
    }

    /** Where candidates overlap, those that need exactly one go first, and then the larger. */
    static Groups find(Problem problem, Matrix byRow, int[] opposite) {
        double[] keys = new double[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            int size = byRow.start[row + 1] - byRow.start[row];
            boolean exact = opposite[row] != NONE && problem.capacity[opposite[row]] == -1;
            keys[row] = admitsOne(problem, byRow, row) ? -(exact ? 2.0 : 1.0) - (double) size / (problem.items + 1) : 0;
        }
        int[] groupOf = none(problem.items).groupOf;
        IntArrayList start = new IntArrayList();
        IntArrayList members = new IntArrayList();
        IntArrayList atMost = new IntArrayList();
        IntArrayList atLeast = new IntArrayList();
        for (int row : Order.rising(keys)) {
            boolean disjoint = keys[row] < 0;
            for (int entry = byRow.start[row]; disjoint && entry < byRow.start[row + 1]; entry++) {
                disjoint = groupOf[byRow.row[entry]] == NONE;
            }
            if (disjoint) {
                start.addInt(members.size());
                for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
                    groupOf[byRow.row[entry]] = atMost.size();
                    members.addInt(byRow.row[entry]);
                }
                atMost.addInt(row);
                atLeast.addInt(keys[row] <= -2 ? opposite[row] : NONE);
            }
        }
        start.addInt(members.size());
        return new Groups(start.toIntArray(), members.toIntArray(), groupOf, atMost.toIntArray(), atLeast.toIntArray());
    }

    /** Presolve has divided out any common weight. */
    static boolean admitsOne(Problem problem, Matrix byRow, int row) {
        boolean ones = problem.capacity[row] == 1 && byRow.start[row + 1] > byRow.start[row];
        for (int entry = byRow.start[row]; ones && entry < byRow.start[row + 1]; entry++) {
            ones = byRow.weight[entry] == 1;
        }
        return ones;
    }

    /** Whether the group may be left with no item taken. */
    public boolean isOptional(int group) {
        return atLeastRow[group] == NONE;
    }
}
