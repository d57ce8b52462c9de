package dev.haversack.integer;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Witness;

/** Follows whether a {@link Domain} still holds its program's {@link Witness}. Only assertions call it. */
public final class DomainWitness {
    private static final int HELD = Integer.MAX_VALUE;

    final long[] point;

    private final IntegerProgram program;
    private long profit;

    /** The number of the change that shut the witness out. */
    private int lostAt = HELD;

    DomainWitness(IntegerProgram program, long[] point) {
        this.program = program;
        this.point = point.clone();
        profit = program.profitAt(point);
    }

    public boolean isHeld() {
        return lostAt == HELD;
    }

    /** Whether a bound on the domain admits the witness. */
    public boolean isWithin(long bound) {
        return !isHeld() || profit <= bound;
    }

    /** Whether the witness, if it is still there, stays when an end moves. */
    public boolean survives(int side, long end) {
        long value = point[Literal.column(side)];
        return !isHeld() || (Literal.isOne(side) ? value >= end : value <= end);
    }

    /** A decision may shut the witness out. What propagation derives may not. */
    boolean decided(int column, long from, long to, int mark) {
        lostAt = isHeld() && (point[column] < from || point[column] > to) ? mark : lostAt;
        return true;
    }

    boolean undone(int mark) {
        lostAt = lostAt >= mark ? HELD : lostAt;
        return true;
    }

    /** Follows a dual fixing, which must lose no profit. */
    public boolean movesTo(int column, long value) {
        long gain = program.profit[column] * (value - point[column]);
        point[column] = value;
        profit += gain;
        return gain >= 0;
    }
}
