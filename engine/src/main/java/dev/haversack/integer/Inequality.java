package dev.haversack.integer;

import dev.haversack.problem.Divisors;
import dev.haversack.problem.Literal;
import dev.haversack.problem.Mixing;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * {@code Σ weights[k] · x[columns[k]] ≤ rhs}, with ascending columns and no weight of zero. Nobody writes to the
 * arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Inequality(int[] columns, long[] weights, long rhs) {
    /** No point meets it. */
    static Inequality impossible() {
        return new Inequality(new int[0], new long[0], -1);
    }

    /** From terms in any order, each column once. */
    public static Inequality sorted(int size, int[] columns, long[] weights, long rhs) {
        long[] places = new long[size];
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (weights[k] != 0) {
                places[kept++] = (long) columns[k] << 32 | k;
            }
        }
        Arrays.sort(places, 0, kept);
        Inequality sorted = new Inequality(new int[kept], new long[kept], rhs);
        for (int k = 0; k < kept; k++) {
            sorted.columns[k] = columns[(int) places[k]];
            sorted.weights[k] = weights[(int) places[k]];
        }
        return sorted;
    }

    /** At most one of some literals is true. No two may share a column. */
    public static Inequality atMostOne(IntArrayList literals) {
        int[] columns = new int[literals.size()];
        long[] weights = new long[columns.length];
        long rhs = 1;
        for (int k = 0; k < columns.length; k++) {
            columns[k] = Literal.column(literals.getInt(k));
            weights[k] = Literal.isOne(literals.getInt(k)) ? 1 : -1;
            rhs += Math.min(weights[k], 0);
        }
        return sorted(columns.length, columns, weights, rhs);
    }

    public int size() {
        return columns.length;
    }

    public double loadAt(double[] values) {
        double load = 0;
        for (int k = 0; k < columns.length; k++) {
            load += (double) weights[k] * values[columns[k]];
        }
        return load;
    }

    /** The sum of the terms' greatest sizes. */
    public double span(long[] upper) {
        double span = 0;
        for (int k = 0; k < columns.length; k++) {
            span += Math.abs((double) weights[k]) * (double) upper[columns[k]];
        }
        return span;
    }

    public double norm() {
        double squares = 0;
        for (long weight : weights) {
            squares += (double) weight * (double) weight;
        }
        return Math.sqrt(squares);
    }

    /** Of the left side alone. */
    public long sideHash() {
        long hash = 0;
        for (int k = 0; k < columns.length; k++) {
            hash += weights[k] * Mixing.mix(columns[k]);
        }
        return hash;
    }

    public boolean hasSideOf(Inequality other) {
        return Arrays.equals(columns, other.columns) && Arrays.equals(weights, other.weights);
    }

    /**
     * An inequality that the same whole points from 0 to {@code upper} meet, and fewer fractional ones. A weight that is
     * larger than the greatest possible overload is cut down to it, and a common factor goes. Null if every point meets
     * it.
     */
    public @Nullable Inequality tightened(long[] upper) {
        long overload = -rhs;
        long lightest = 0;
        for (int k = 0; k < columns.length; k++) {
            overload += Math.max(weights[k], 0) * upper[columns[k]];
            lightest += Math.min(weights[k], 0) * upper[columns[k]];
        }
        if (overload <= 0 || lightest > rhs) {
            return overload <= 0 ? null : impossible();
        }
        long[] cut = new long[weights.length];
        long newLimit = rhs;
        long divisor = 0;
        for (int k = 0; k < cut.length; k++) {
            cut[k] = Math.clamp(weights[k], -overload, overload);
            newLimit -= Math.max(weights[k] - cut[k], 0) * upper[columns[k]];
            divisor = divisor == 1 ? 1 : Divisors.gcd(divisor, cut[k]);
        }
        for (int k = 0; divisor > 1 && k < cut.length; k++) {
            cut[k] /= divisor;
        }
        return new Inequality(columns, cut, Math.floorDiv(newLimit, divisor));
    }

    public long largestWeight() {
        long largest = 0;
        for (long weight : weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    /** How far a point lies outside it; negative if the point is inside. */
    public double distanceOutside(double[] values) {
        return (loadAt(values) - (double) rhs) / Math.max(norm(), 1);
    }
}
