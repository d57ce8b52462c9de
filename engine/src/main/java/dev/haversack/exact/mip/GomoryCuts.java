package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.problem.Order;
import dev.haversack.work.CutFamily;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Gomory's mixed-integer cuts. A row of the basis's inverse suggests how to add up the LP's rows. Rounding is valid for
 * any multipliers, so these are made whole, and the sum and its rounding are then exact.
 */
final class GomoryCuts {
    /** Every number up to 16 divides this, so multipliers that are simple fractions come out exactly. */
    private static final long SMOOTH = 720_720;

    /** The unit should be this many times the largest weight, or rounding the multipliers blurs the cut. */
    private static final double PRECISION = 1e7;

    private static final double LARGEST_SUM = 0x1p56;
    private static final double LEAST_FRACTION = 0.01;

    private record Part(LpRow row, Inequality side, double multiplier) {}

    private final NodeLp lp;
    private final MipWorker worker;
    private final long[] sum;
    private final boolean[] used;
    private final IntArrayList usedColumns = new IntArrayList();
    private long limit;

    GomoryCuts(NodeLp lp, MipWorker worker) {
        this.lp = lp;
        this.worker = worker;
        sum = new long[lp.program.columns];
        used = new boolean[sum.length];
    }

    /** Tries the most fractional basic columns, for as long as the work lasts. */
    void separate(CutSelection found, int mostTries, long work) {
        int[] basis = worker.solver.basis();
        double[] keys = new double[basis.length];
        for (int place = 0; place < basis.length; place++) {
            double fraction = basis[place] < 0 ? 0 : lp.fraction(basis[place]);
            keys[place] = fraction < LEAST_FRACTION ? 0 : -fraction - 0.2 * worker.random.nextDouble();
        }
        int[] order = Order.rising(keys);
        double[] multipliers = new double[lp.rows.size()];
        long end = worker.spent() + work;
        for (int rank = 0;
                rank < Math.min(order.length, mostTries) && keys[order[rank]] < 0 && worker.spent() < end;
                rank++) {
            if (worker.spend(2000 + 15L * multipliers.length)
                    && worker.solver.readInverseRow(order[rank], multipliers)) {
                found.considerIfSparse(CutFamily.GOMORY, cut(parts(multipliers)));
            }
        }
    }

    private List<Part> parts(double[] multipliers) {
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k < multipliers.length; k++) {
            if (Math.abs(multipliers[k]) > 1e-9) {
                LpRow row = lp.rows.get(k);
                Inequality side = row.tighterSide(lp.values);
                parts.add(new Part(row, side, (row.isUpper(side) ? 1 : -1) * multipliers[k] * row.scale));
                worker.spend(30 + 8L * side.size());
            }
        }
        return parts;
    }

    private @Nullable Inequality cut(List<Part> parts) {
        long unit = unitFor(parts);
        if (unit == 0) {
            return null;
        }
        for (Part part : parts) {
            add(part.side, Math.round(part.multiplier * (double) unit));
        }
        MirCuts rounding = new MirCuts(takeSum(), lp.program.upper, lp.values);
        if (!rounding.divideBy(unit)) {
            return null;
        }
        add(rounding.cut(), 1);
        // Each row's slack is a whole number too. It is rounded like a column, and then written out again.
        for (Part part : parts) {
            if (!part.row.isEquality()) {
                add(part.side, -rounding.rounded(Math.round(part.multiplier * (double) unit)));
            }
        }
        return takeSum();
    }

    /** What a multiplier of 1 becomes, or 0 if the sums might overflow. */
    private long unitFor(List<Part> parts) {
        double size = 1;
        double largest = 1;
        for (Part part : parts) {
            size += Math.abs(part.multiplier) * (part.side.span(lp.program.upper) + Math.abs((double) part.side.rhs()));
            largest = Math.max(largest, 1 / part.row.scale);
        }
        long unit = SMOOTH;
        while ((double) unit < PRECISION * largest && 2 * size * (double) unit < LARGEST_SUM) {
            unit *= 2;
        }
        return size * (double) unit < LARGEST_SUM ? unit : 0;
    }

    private void add(Inequality row, long times) {
        for (int k = 0; times != 0 && k < row.size(); k++) {
            int column = row.columns()[k];
            sum[column] += times * row.weights()[k];
            if (!used[column]) {
                used[column] = true;
                usedColumns.addInt(column);
            }
        }
        limit += times * row.rhs();
    }

    private Inequality takeSum() {
        int[] columns = usedColumns.toIntArray();
        long[] weights = new long[columns.length];
        for (int k = 0; k < columns.length; k++) {
            weights[k] = sum[columns[k]];
            sum[columns[k]] = 0;
            used[columns[k]] = false;
        }
        Inequality taken = Inequality.sorted(columns.length, columns, weights, limit);
        usedColumns.clear();
        limit = 0;
        worker.spend(60L * columns.length);
        return taken;
    }
}
