package dev.haversack.integer;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The local bounds of a program's columns, with domain propagation in exact arithmetic and a trail to undo it. After a
 * contradiction nothing is tightened until that is undone.
 */
public final class Domain {
    public final IntegerProgram program;
    public final long[] lower;
    public final long[] upper;

    /** Null but in tests. */
    public final @Nullable DomainWitness witness;

    /** For each row, its limit less the lightest load that the ranges allow. */
    private final long[] slack;

    /** For each row, the most that one column can change its load by. With that much slack it forces nothing. */
    private final long[] swing;

    /** Each change: twice its column, plus 1 if the least was raised; and the end before it. */
    private final IntArrayList changed = new IntArrayList();

    private final LongArrayList before = new LongArrayList();
    private final IntArrayList dueRows = new IntArrayList();
    private final boolean[] due;
    private int overdrawn;
    private int emptyFrom = Integer.MAX_VALUE;
    private long work;

    public Domain(IntegerProgram program) {
        this.program = program;
        witness = program.witness == null ? null : new DomainWitness(program, program.witness);
        lower = new long[program.columns];
        upper = program.upper.clone();
        slack = new long[program.rows.size()];
        swing = new long[slack.length];
        due = new boolean[slack.length];
        for (int row = 0; row < slack.length; row++) {
            Inequality terms = program.rows.get(row);
            slack[row] = terms.rhs();
            for (int k = 0; k < terms.size(); k++) {
                long heaviest = terms.weights()[k] * upper[terms.columns()[k]];
                slack[row] -= Math.min(heaviest, 0);
                swing[row] = Math.max(swing[row], Math.abs(heaviest));
            }
            overdrawn += slack[row] < 0 ? 1 : 0;
            schedule(row);
        }
        work = 3 * program.size();
        propagate();
    }

    /** Whether no point is left. */
    public boolean isEmpty() {
        return overdrawn > 0 || emptyFrom != Integer.MAX_VALUE;
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    public int freeColumns() {
        int free = 0;
        for (int column = 0; column < lower.length; column++) {
            free += isFixed(column) ? 0 : 1;
        }
        return free;
    }

    /** Recomputes the incremental state, for assertions. */
    public boolean isConsistent() {
        int broken = 0;
        for (int row = 0; row < slack.length; row++) {
            Inequality terms = program.rows.get(row);
            long room = terms.rhs();
            for (int k = 0; k < terms.size(); k++) {
                room -= terms.weights()[k] * (terms.weights()[k] > 0 ? lower : upper)[terms.columns()[k]];
            }
            broken += room < 0 ? 1 : 0;
            if (room != slack[row]) {
                return false;
            }
        }
        return broken == overdrawn && (witness == null || !witness.isHeld() || !isEmpty());
    }

    /** The work since the last call. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Like the other ways to narrow, says whether any point may be left. */
    public boolean atMost(int column, long value) {
        return narrow(column, lower[column], Math.min(value, upper[column]));
    }

    public boolean atLeast(int column, long value) {
        return narrow(column, Math.max(value, lower[column]), upper[column]);
    }

    /** Raises a column's least if the side is its literal for 1, and otherwise lowers its most. */
    public boolean moveEnd(int side, long end) {
        return Literal.isOne(side) ? atLeast(Literal.column(side), end) : atMost(Literal.column(side), end);
    }

    public boolean fix(int column, long value) {
        return narrow(column, Math.max(value, lower[column]), Math.min(value, upper[column]));
    }

    /** For a column from 0 to 1. */
    public boolean assume(int literal) {
        return fix(Literal.column(literal), Literal.isOne(literal) ? 1 : 0);
    }

    /** The number of changes so far, which {@link #undo} can go back to. */
    public int mark() {
        return changed.size();
    }

    /** The literal that a change made true, if its column goes from 0 to 1. */
    public int change(int index) {
        return changed.getInt(index);
    }

    public void undo(int mark) {
        while (changed.size() > mark) {
            int change = changed.removeAt(changed.size() - 1);
            move(Literal.column(change), Literal.isOne(change), before.removeAt(before.size() - 1));
        }
        emptyFrom = emptyFrom >= mark ? Integer.MAX_VALUE : emptyFrom;
        assert witness == null || witness.undone(mark);
        forgetDueRows();
    }

    private boolean narrow(int column, long from, long to) {
        if (isEmpty()) {
            return false;
        }
        assert witness == null || witness.decided(column, from, to, mark());
        if (from > to) {
            // A change that moves nothing, so that a mark made from now on lies after the contradiction.
            emptyFrom = mark();
            record(column, true, lower[column]);
            return false;
        }
        if (from > lower[column]) {
            record(column, true, from);
        }
        if (to < upper[column]) {
            record(column, false, to);
        }
        propagate();
        return !isEmpty();
    }

    private void record(int column, boolean raise, long end) {
        changed.addInt(Literal.of(column, raise));
        before.addLong(raise ? lower[column] : upper[column]);
        move(column, raise, end);
    }

    private void move(int column, boolean lowerEnd, long end) {
        long[] ends = lowerEnd ? lower : upper;
        long distance = end - ends[column];
        ends[column] = end;
        Matrix weights = program.byColumn;
        for (int entry = weights.start[column]; entry < weights.start[column + 1]; entry++) {
            if (weights.weight[entry] > 0 == lowerEnd) {
                int row = weights.row[entry];
                overdrawn -= slack[row] < 0 ? 1 : 0;
                slack[row] -= weights.weight[entry] * distance;
                overdrawn += slack[row] < 0 ? 1 : 0;
                schedule(row);
            }
        }
        work += 15 + 3L * (weights.start[column + 1] - weights.start[column]);
    }

    private void schedule(int row) {
        if (slack[row] < swing[row] && !due[row]) {
            due[row] = true;
            dueRows.addInt(row);
        }
    }

    private void propagate() {
        // Two rows can narrow each other's wide columns a unit at a time, almost for ever.
        long mostChanges = mark() + 4L * lower.length + 100;
        for (int next = 0; next < dueRows.size() && !isEmpty() && mark() < mostChanges; next++) {
            int row = dueRows.getInt(next);
            due[row] = false;
            enforce(program.rows.get(row), slack[row]);
        }
        forgetDueRows();
    }

    private void enforce(Inequality row, long room) {
        for (int k = 0; k < row.size(); k++) {
            int column = row.columns()[k];
            long weight = row.weights()[k];
            if (Math.abs(weight) * (upper[column] - lower[column]) > room) {
                long steps = room / Math.abs(weight);
                long end = weight < 0 ? upper[column] - steps : lower[column] + steps;
                assert witness == null || witness.survives(Literal.of(column, weight < 0), end)
                        : "propagation lost the witness";
                record(column, weight < 0, end);
            }
        }
        work += 10 + 2L * row.size();
    }

    private void forgetDueRows() {
        for (int k = 0; k < dueRows.size(); k++) {
            due[dueRows.getInt(k)] = false;
        }
        dueRows.clear();
    }
}
