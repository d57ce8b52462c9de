package dev.haversack.exact.dense;

import dev.haversack.kernel.Tableau;
import dev.haversack.kernel.TableauKernel;

/** The bounded dual simplex on a node's tableau. It stops as soon as the certificate proves the node useless. */
final class NodeSimplex {
    enum Result {
        OPTIMAL,
        PRUNED,
        /** Rounding or the budget has stopped the simplex, and nothing is proven. */
        STUCK
    }

    /** For a node that was just built, in place of the row of its decision. */
    static final int ANY_ROW = -1;

    /** A wide tableau's LP reports this often, so that it can be stopped. */
    private static final long CELLS_BETWEEN_CHECKS = 500_000;

    private final SafeDualBound certificate;
    private final Meter meter;
    private final float[] pivotRow;

    NodeSimplex(int items, SafeDualBound certificate, Meter meter) {
        this.meter = meter;
        this.certificate = certificate;
        pivotRow = new float[Tableau.padded(items + 1)];
    }

    Result solve(Node node, int brokenRow, long cutoff, TableauKernel kernel) {
        double needed = node.needed(cutoff);
        int row = brokenRow == ANY_ROW ? mostViolatedRow(node) : brokenRow;
        for (int pivotsLeft = 50 + 20 * node.rows; row >= 0; pivotsLeft--) {
            node.readRow(row, pivotRow);
            // 1 if the value must rise and -1 if it must fall, without a branch that would often be mispredicted.
            int direction = (Float.floatToRawIntBits(node.lower[row] - node.value[row]) >> 31) | 1;
            float target = Float.intBitsToFloat(Math.max(
                    Float.floatToRawIntBits(node.lower[row]),
                    Float.floatToRawIntBits(node.upper[row]) & (direction >> 31)));
            float lastRatio = 0;
            while (true) {
                int entering = kernel.enteringColumn(node, pivotRow, -direction);
                float cost = entering < 0 ? 1e30f : Math.abs(node.cost[entering]);
                float cell = entering < 0 ? 1 : Math.abs(pivotRow[entering]);
                float violation = Math.abs(node.value[row] - target);
                float surplus = (float) (node.windowProfit - needed);
                meter.cells += 4L * node.width;
                if (cost * violation > surplus * cell) {
                    // Well past the cutoff, for a clear proof, but not so far as to magnify the tableau's errors.
                    float step = Math.min(cost / cell, Math.max(lastRatio, (2 * Math.max(surplus, 0) + 1) / violation));
                    certificate.readPricesAfter(node, pivotRow, row, step * direction);
                    if (certificate.gap(node, cutoff, kernel) < 0) {
                        return Result.PRUNED;
                    }
                }
                if (entering < 0 || pivotsLeft == 0 || !Float.isFinite(cost + cell + violation) || mustStop()) {
                    return Result.STUCK;
                }
                if (cell * node.rangeOf(node.column[entering]) >= violation - TableauKernel.FEASIBLE) {
                    row = pivot(node, row, entering, direction, target, kernel);
                    break;
                }
                // Even the whole item does not mend the row, so flip it and look further along the same step.
                flip(node, entering, kernel);
                lastRatio = cost / cell;
            }
        }
        return Result.OPTIMAL;
    }

    private boolean mustStop() {
        return meter.cells > CELLS_BETWEEN_CHECKS && !meter.report();
    }

    private static int mostViolatedRow(Node node) {
        int worst = -1;
        float most = TableauKernel.FEASIBLE;
        for (int row = 0; row < node.rows; row++) {
            float violation = Math.max(node.lower[row] - node.value[row], node.value[row] - node.upper[row]);
            worst = violation > most ? row : worst;
            most = Math.max(most, violation);
        }
        return worst;
    }

    private void flip(Node node, int j, TableauKernel kernel) {
        kernel.flip(node, j);
        node.windowProfit -= node.cost[j];
        node.cost[j] = -node.cost[j];
        pivotRow[j] = -pivotRow[j];
        node.column[j] ^= 1;
    }

    /** Returns the next row to leave. */
    private int pivot(Node node, int row, int entering, int direction, float target, TableauKernel kernel) {
        int leaving = node.basic[row];
        boolean fixed = node.lower[row] == node.upper[row];
        boolean isExactCount = fixed && node.slotOf(leaving) < 0;
        float step = (node.value[row] - target) / pivotRow[entering];
        node.windowProfit -= (double) node.cost[entering] * step;
        int countColumn = node.slackColumn[node.rows - 1];
        if (countColumn != Node.NO_COLUMN) {
            node.countCost -= node.cost[entering] / pivotRow[entering] * pivotRow[countColumn];
        }
        node.setBasic(row, node.column[entering]);
        node.lower[row] = 0;
        node.upper[row] = node.rangeOf(node.basic[row]);
        int next = kernel.pivot(node, pivotRow, row, entering, isExactCount ? 1 : direction, step);
        meter.cells += (long) node.width * node.rows;
        // An item that leaves at 1 is complemented.
        node.setColumn(entering, isExactCount ? leaving : leaving ^ (direction >>> 31));
        if (isExactCount) {
            node.countCost = node.cost[entering];
            node.cost[entering] = Float.POSITIVE_INFINITY;
        } else if (fixed) {
            node.remove(entering);
        }
        return next;
    }
}
