package dev.haversack.heuristic.anneal;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import java.util.Arrays;

/** A selection in which no two rivals are true, with the true rivals of every literal at hand. */
final class Assignment {
    private static final int COUNT_SHIFT = 44;

    final boolean[] taken;

    /** The items that the move being made has flipped, or will. */
    final int[] moved;

    int movedCount;
    long work;

    private final Matrix graph;

    /** For each literal, how many of its rivals are true, in the high bits, and their sum. */
    private final long[] opposition;

    /** For each item, the last move that included it. */
    private final long[] movedIn;

    /** Literals that have lost their last true rival during this move. */
    private final int[] freed;

    private int freedCount;
    private long move;

    Assignment(Matrix graph, int items) {
        this.graph = graph;
        taken = new boolean[items];
        moved = new int[items];
        movedIn = new long[items];
        opposition = new long[2 * items];
        freed = new int[2 * items + 1];
        for (int item = 0; item < items; item++) {
            oppose(Literal.of(item, false));
        }
    }

    /** Recomputes the incremental state, for assertions. */
    boolean isConsistent() {
        long[] expected = new long[opposition.length];
        for (int item = 0; item < taken.length; item++) {
            int literal = Literal.of(item, taken[item]);
            for (int at = graph.start[literal]; at < graph.start[literal + 1]; at++) {
                expected[graph.row[at]] += (1L << COUNT_SHIFT) + literal;
            }
        }
        return Arrays.equals(expected, opposition);
    }

    /** The number of true rivals that stand in the way of flipping an item. */
    int obstacles(int item) {
        return (int) (opposition[flipped(item)] >> COUNT_SHIFT);
    }

    private int flipped(int item) {
        return Literal.of(item, !taken[item]);
    }

    /** Lists the item, and all that must flip with it. False if those are too many. Flips nothing. */
    boolean plan(int item, int most) {
        move++;
        movedCount = 0;
        freedCount = 0;
        include(item);
        for (int next = 0; next < movedCount && movedCount <= most; next++) {
            includeTrueRivals(flipped(moved[next]));
        }
        return movedCount <= most;
    }

    private void includeTrueRivals(int literal) {
        long left = opposition[literal];
        int at = graph.start[literal];
        for (; left >> COUNT_SHIFT > 1; at++) {
            int rival = graph.row[at];
            if (taken[Literal.column(rival)] == Literal.isOne(rival)) {
                include(Literal.column(rival));
                left -= (1L << COUNT_SHIFT) + rival;
            }
        }
        if (left != 0) {
            include(Literal.column((int) left));
        }
        work += 8 + at - graph.start[literal];
    }

    void include(int item) {
        if (movedIn[item] != move) {
            movedIn[item] = move;
            moved[movedCount++] = item;
        }
    }

    /** Makes the planned flips. False if two of them turn out to be rivals. */
    boolean carryOut() {
        flipMoved();
        boolean sound = true;
        for (int k = 0; k < movedCount; k++) {
            sound &= opposition[Literal.not(flipped(moved[k]))] == 0;
        }
        return sound;
    }

    /** Done twice, it changes nothing. */
    void flipMoved() {
        for (int k = 0; k < movedCount; k++) {
            flip(moved[k]);
        }
    }

    /** An item that this move has just made free to flip, or -1. */
    int nextFreed() {
        while (freedCount > 0) {
            int literal = freed[--freedCount];
            int item = Literal.column(literal);
            if (movedIn[item] != move && literal == flipped(item) && opposition[literal] == 0) {
                return item;
            }
        }
        return -1;
    }

    void flip(int item) {
        int literal = flipped(item);
        taken[item] = !taken[item];
        oppose(literal);
        release(Literal.not(literal));
    }

    private void oppose(int literal) {
        long share = (1L << COUNT_SHIFT) + literal;
        int end = graph.start[literal + 1];
        for (int at = graph.start[literal]; at < end; at++) {
            opposition[graph.row[at]] += share;
        }
        work += 5 + end - graph.start[literal];
    }

    private void release(int literal) {
        long share = (1L << COUNT_SHIFT) + literal;
        int end = graph.start[literal + 1];
        for (int at = graph.start[literal]; at < end; at++) {
            int rival = graph.row[at];
            opposition[rival] -= share;
            if (opposition[rival] == 0 && freedCount < freed.length) {
                freed[freedCount++] = rival;
            }
        }
        work += 5 + end - graph.start[literal];
    }
}
