package dev.haversack.structure;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** The parts of a problem that share no row, from the smallest up. Immutable. */
public final class Components {
    public final int count;

    /** Part p's items are {@code item[start[p]]} up to {@code item[start[p + 1]]}, ascending. */
    private final int[] start;

    private final int[] item;

    private Components(int[] start, int[] item) {
        this.count = start.length - 1;
        this.start = start;
        this.item = item;
    }

    /** For a problem that is not worth a look. */
    static Components unknown() {
        return new Components(new int[1], new int[0]);
    }

    static Components find(Problem problem) {
        int[] leader = leaders(problem);
        double[] size = new double[problem.items];
        for (int member = 0; member < leader.length; member++) {
            size[leader[member]]++;
        }
        IntArrayList starts = new IntArrayList();
        int[] next = new int[problem.items];
        int placed = 0;
        for (int first : Order.rising(size)) {
            if (size[first] > 0) {
                starts.addInt(placed);
                next[first] = placed;
                placed += (int) size[first];
            }
        }
        starts.addInt(placed);
        int[] item = new int[problem.items];
        for (int member = 0; member < leader.length; member++) {
            item[next[leader[member]]++] = member;
        }
        return new Components(starts.toIntArray(), item);
    }

    /** For each item, one that stands for its whole part. */
    private static int[] leaders(Problem problem) {
        Matrix weights = problem.weights;
        int[] leader = new int[problem.items];
        int[] lastUser = new int[problem.rows];
        Arrays.fill(lastUser, -1);
        for (int member = 0; member < leader.length; member++) {
            leader[member] = member;
            for (int entry = weights.start[member]; entry < weights.start[member + 1]; entry++) {
                int other = lastUser[weights.row[entry]];
                leader[follow(leader, other < 0 ? member : other)] = member;
                lastUser[weights.row[entry]] = member;
            }
        }
        for (int member = leader.length - 1; member >= 0; member--) {
            leader[member] = leader[leader[member]];
        }
        return leader;
    }

    private static int follow(int[] leader, int member) {
        int at = member;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    public int[] itemsOf(int part) {
        return Arrays.copyOfRange(item, start[part], start[part + 1]);
    }
}
