package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Literal;
import java.util.List;

/**
 * Branch and cut's safe dual bound, by the lemma of {@link Relaxation}, with reduced-cost fixing and the check of
 * Farkas rays. It takes the LP solver's prices and computes their bound from the program's own numbers, with a margin
 * for every rounding.
 */
final class SafeDualBound {
    /** Each column's profit, less its weights at the prices. */
    final double[] reduced;

    private final IntegerProgram program;

    /** For each column, the end of its range that its reduced profit favours. */
    private final long[] favoured;

    /** The least and the most that the columns can add to the program's offset. */
    private long poorest;

    private long richest;
    private double dualBound = Double.POSITIVE_INFINITY;

    SafeDualBound(IntegerProgram program) {
        this.program = program;
        reduced = new double[program.columns];
        favoured = new long[program.columns];
        for (int column = 0; column < program.columns; column++) {
            poorest += Math.min(program.profit[column], 0) * program.upper[column];
            richest += Math.max(program.profit[column], 0) * program.upper[column];
        }
    }

    void compute(List<LpRow> rows, Domain domain) {
        compute(rows, domain, 1, 1);
        assert domain.witness == null || domain.witness.isWithin(rounded()) : "a node's bound lost the witness";
    }

    /** Whether the prices, read as a ray in either direction, prove that the domain holds no point. */
    boolean refutes(List<LpRow> rows, Domain domain) {
        boolean refuted = compute(rows, domain, 0, 1) < 0 || compute(rows, domain, 0, -1) < 0;
        dualBound = refuted ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        assert domain.witness == null || domain.witness.isWithin(rounded()) : "a ray lost the witness";
        return refuted;
    }

    private double compute(List<LpRow> rows, Domain domain, int profitWeight, int priceSign) {
        double total = 0;
        double magnitude = 0;
        for (int column = 0; column < reduced.length; column++) {
            reduced[column] = profitWeight * (double) program.profit[column];
            magnitude += Math.abs(reduced[column]) * (double) domain.upper[column];
        }
        for (LpRow row : rows) {
            double price = priceSign * row.price;
            Inequality side = price > 0 ? row.upper : row.lower;
            // Prices that are not numbers, or so small that their products could underflow, count as 0.
            if (side != null && Math.abs(price) > 1e-100) {
                double worth = Math.abs(price) * (double) side.rhs();
                total += worth;
                magnitude += Math.abs(worth) + charge(side, Math.abs(price), domain.upper);
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            favoured[column] = reduced[column] > 0 ? domain.upper[column] : domain.lower[column];
            total += reduced[column] * (double) favoured[column];
        }
        dualBound = total + 2 * Relaxation.roundingMargin(reduced.length + rows.size(), magnitude);
        dualBound = Double.isFinite(dualBound) ? dualBound : Double.POSITIVE_INFINITY;
        return dualBound;
    }

    /** Returns the most that the charges can come to. */
    private double charge(Inequality row, double price, long[] upper) {
        double magnitude = 0;
        for (int k = 0; k < row.size(); k++) {
            double charge = price * (double) row.weights()[k];
            reduced[row.columns()[k]] -= charge;
            magnitude += Math.abs(charge) * (double) upper[row.columns()[k]];
        }
        return magnitude;
    }

    /** No point of the domain is worth more. */
    long rounded() {
        long floor = (long) Math.floor(dualBound);
        return floor < poorest ? Long.MIN_VALUE : program.offset + Math.min(floor, richest);
    }

    /** The bound before rounding down. It only steers. */
    double estimate() {
        return (double) program.offset + Math.clamp(dualBound, (double) poorest - 1, (double) richest);
    }

    /**
     * Narrows the columns to the values that leave a profit above the cutoff possible, and notes each narrowing. The
     * domain must lie within the one that was priced.
     */
    void narrow(Domain domain, long cutoff, BoundChanges made) {
        double needed = (double) (cutoff - program.offset) + 1;
        double spare = Math.max(0, dualBound - needed + 0x1p-50 * (Math.abs(dualBound) + Math.abs(needed)));
        for (int column = 0; column < reduced.length && Double.isFinite(spare) && !domain.isEmpty(); column++) {
            boolean rises = reduced[column] > 0;
            long reach = Math.abs(favoured[column] - (rises ? domain.lower : domain.upper)[column]);
            if (Math.abs(reduced[column]) * (double) reach > spare) {
                long steps = (long) (spare / Math.abs(reduced[column]) * (1 + 0x1p-50));
                if (steps < reach) {
                    int side = Literal.of(column, rises);
                    long end = favoured[column] + (rises ? -steps : steps);
                    assert domain.witness == null
                                    || domain.witness.isWithin(cutoff)
                                    || domain.witness.survives(side, end)
                            : "a fixing lost the witness";
                    made.make(domain, side, end);
                }
            }
        }
    }
}
