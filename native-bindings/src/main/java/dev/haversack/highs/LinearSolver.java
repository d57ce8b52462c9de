package dev.haversack.highs;

/**
 * A linear program that is changed a little and solved again from its last basis. It maximises. Nothing that it reports
 * is certain: callers must check whatever they rely on. Used by one thread.
 */
public interface LinearSolver extends AutoCloseable {
    /** How a run ended. */
    enum Ending {
        OPTIMAL,
        INFEASIBLE,
        BELOW_FLOOR,
        OUT_OF_ITERATIONS,
        FAILED
    }

    /** Row k has the entries from {@code starts[k]} up to {@code starts[k + 1]}. A side may be infinite. */
    @SuppressWarnings("ArrayRecordComponent") // Bulk data on its way to native code; never compared.
    record Rows(double[] lower, double[] upper, int[] starts, int[] columns, double[] weights) {}

    /** Starts a program with no rows, whose columns go from 0 to their upper bounds. */
    void load(double[] profits, double[] upper);

    void addRows(Rows rows);

    /** The other rows keep their order. */
    void deleteRows(boolean[] doomed);

    /** For the first {@code count} of the columns listed, which must be ascending. */
    void setBounds(int count, int[] columns, double[] lower, double[] upper);

    /** Runs the dual simplex, which may stop as soon as the optimum is sure to lie below the floor. */
    Ending solve(double floor, int mostIterations);

    /** Of the last run. */
    int iterations();

    /** Fills in the last run's columns and row prices, or zeros. A price is negative where a lower side binds. */
    void read(double[] values, double[] prices);

    /** After an infeasible run, fills in prices that show it, if there are any. */
    boolean readRay(double[] prices);

    /** For each place in the basis its column, or a negative number for a row. Empty if there is no basis. */
    int[] basis();

    /** Fills in the row of the basis's inverse for one of its places, if it can. */
    boolean readInverseRow(int place, double[] multipliers);

    @Override
    void close();
}
