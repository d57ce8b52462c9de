package dev.haversack.exact.dense;

import dev.haversack.kernel.TableauKernel;
import java.util.Arrays;

/** The bounded dual simplex on a node's tableau. It stops as soon as the certificate proves the node useless. */
final class NodeSimplex {
    enum Result {
        OPTIMAL,
        PRUNED,
        /** Rounding or the budget has stopped the simplex, and nothing is proven. */
        STUCK
    }

    private static final float FEASIBLE = 2e-5f;
    private static final float SMALLEST_PIVOT = 2e-5f;

    /** Added to every cost in the ratio test, so that ties go to the largest pivot. */
    private static final float TIE_BREAK = 1e-4f;

    /** Ranks below every positive score and above every other, with index -1. */
    private static final long NONE = 0xFFFF_FFFFL;

    /** A wide tableau's LP reports this often, so that it can be stopped. */
    private static final long CELLS_BETWEEN_CHECKS = 500_000;

    private final int items;
    private final SafeDualBound certificate;
    private final Meter meter;
    private final float[] factors;
    private final float[] pivotColumn;
    private final float[] rowNorms;
    private float ratio;

    NodeSimplex(int items, int constraints, SafeDualBound certificate, Meter meter) {
        this.meter = meter;
        this.items = items;
        this.certificate = certificate;
        factors = new float[items + 1];
        pivotColumn = new float[Node.heightFor(constraints)];
        rowNorms = new float[pivotColumn.length];
    }

    Result solve(Node node, long cutoff, TableauKernel kernel) {
        Arrays.fill(rowNorms, 1);
        for (int pivots = 0; pivots < 50 + 20 * node.rows; pivots++) {
            int row = leavingRow(node);
            if (row < 0) {
                return Result.OPTIMAL;
            }
            int direction = node.value[row] < node.lower[row] ? 1 : -1;
            float lastRatio = 0;
            while (true) {
                int entering = enteringColumn(node, row, direction);
                float violation = violation(node, row);
                if (provenUseless(node, cutoff, row, direction, violation, lastRatio)) {
                    return Result.PRUNED;
                }
                if (entering < 0
                        || !Float.isFinite(ratio + violation)
                        || (meter.cells > CELLS_BETWEEN_CHECKS && !meter.report())) {
                    return Result.STUCK;
                }
                if (node.column[entering] >> 1 >= items || factors[entering] * -direction >= violation - FEASIBLE) {
                    pivot(node, row, entering, direction, kernel);
                    break;
                }
                // Even the whole item does not mend the row, so flip it and look further along the same step.
                node.flip(entering);
                lastRatio = ratio;
            }
        }
        return Result.STUCK;
    }

    /** Steepest edge: the largest violation for the length of its row. */
    private int leavingRow(Node node) {
        long worst = NONE;
        for (int row = 0; row < node.rows; row++) {
            float violation = violation(node, row) - FEASIBLE;
            worst = Math.max(worst, ranked(violation * Math.abs(violation) / (rowNorms[row] + 0.0625f), row));
        }
        return (int) worst;
    }

    private static float violation(Node node, int row) {
        return Math.max(node.lower[row] - node.value[row], node.value[row] - node.upper[row]);
    }

    /** The ratio test. Leaves the row's cells in {@code factors} and the least ratio in {@code ratio}. */
    private int enteringColumn(Node node, int row, int direction) {
        float[] cells = node.cells;
        int height = node.height;
        int costRow = node.rows;
        float sign = -direction;
        long best = NONE;
        factors[0] = node.width > 0 ? cells[row] : 0;
        for (int j = node.frozen, at = j * height; j < node.width; j++, at += height) {
            float cell = cells[at + row];
            factors[j] = cell;
            best = Math.max(
                    best, ranked((cell * sign - SMALLEST_PIVOT) / (Math.abs(cells[at + costRow]) + TIE_BREAK), j));
        }
        int entering = (int) best;
        ratio = entering < 0 ? 1e30f : Math.abs(node.cost(entering) / factors[entering]);
        meter.cells += 8L * node.width;
        return entering;
    }

    /** Positive floats order like their bits, so the largest score and its index are found without a branch. */
    private static long ranked(float score, int index) {
        return ((long) Float.floatToRawIntBits(score) << 32) | index;
    }

    /** Whether the dual step would take the objective below the cutoff, and the certificate agrees. */
    private boolean provenUseless(Node node, long cutoff, int row, int direction, float violation, float lastRatio) {
        double surplus = node.freeProfit - (double) (cutoff - node.fixedProfit) - 1;
        if (!((double) ratio * violation > surplus)) {
            return false;
        }
        // Well past the crossing, for a clear proof, but not so far as to magnify the tableau's errors.
        double step = Math.min(ratio, Math.max(lastRatio, (2 * Math.max(surplus, 0) + 1) / violation));
        certificate.readPricesAfter(node, row, direction, step);
        meter.cells += 3L * node.width * node.rows;
        return certificate.gap(node, cutoff) < 0;
    }

    private void pivot(Node node, int row, int entering, int direction, TableauKernel kernel) {
        int at = entering * node.height;
        float inverse = 1 / factors[entering];
        float target = direction > 0 ? node.lower[row] : node.upper[row];
        float step = (node.value[row] - target) * inverse;
        System.arraycopy(node.cells, at, pivotColumn, 0, node.height);
        for (int r = 0; r < node.rows; r++) {
            node.value[r] -= pivotColumn[r] * step;
        }
        node.value[row] = step;
        node.freeProfit -= (double) pivotColumn[node.rows] * step;

        // The column now stands for the leaving variable, and one update serves it and the pivot row with the rest.
        Arrays.fill(node.cells, at, at + node.height, 0);
        node.cells[at + row] = direction;
        factors[entering] = direction;
        pivotColumn[row] -= 1;
        kernel.pivot(node.cells, node.height, node.width, factors, inverse, pivotColumn, rowNorms);
        meter.cells += (long) node.width * node.height + 16L * node.rows;
        exchangeVariables(node, row, entering, direction);
    }

    private void exchangeVariables(Node node, int row, int entering, int direction) {
        int leaving = node.basic[row];
        boolean fixed = node.lower[row] == node.upper[row];
        node.basic[row] = node.column[entering];
        node.lower[row] = 0;
        node.upper[row] = node.basic[row] >> 1 < items ? 1 : Float.POSITIVE_INFINITY;
        if (!fixed) {
            node.column[entering] = direction > 0 ? leaving : leaving ^ 1;
        } else if (leaving >> 1 < items) {
            node.remove(entering);
        } else {
            node.column[entering] = leaving;
            if (direction < 0) {
                // The certificate reads the count's price from the slack itself, not from its negative.
                for (int r = 0, at = entering * node.height; r <= node.rows; r++, at++) {
                    node.cells[at] = -node.cells[at];
                }
            }
            node.freeze(entering);
        }
    }
}
