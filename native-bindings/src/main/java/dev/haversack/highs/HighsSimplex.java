package dev.haversack.highs;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.haversack.highs.generated.HighsC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** HiGHS's dual simplex. HiGHS minimises, so profits go in and prices come out negated. */
public final class HighsSimplex implements LinearSolver {
    private static final int COLUMN_WISE = 1;
    private static final int MINIMISE = 1;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int OBJECTIVE_BOUND = 11;
    private static final int ITERATION_LIMIT = 14;

    private static final int UNSCALED = 0;
    private static final int SCALED_IF_BETTER = 1;

    /** A row whose weights differ by more than this factor, as those of a big M do, needs its columns scaled too. */
    private static final double WIDE_RANGE = 0x1p20;

    private final Handle handle = new Handle(HighsC.Highs_create());
    private int columns;
    private int rows;
    private double floorSet = Double.NaN;
    private int iterationsSet = -1;
    private boolean closed;

    private HighsSimplex() {
        handle.set("output_flag", false);
        handle.set("threads", 1);
        handle.set("presolve", "off");
        handle.set("solver", "simplex");
        handle.set("simplex_initial_condition_check", false);
        // HiGHS drops weights up to this size, and allows no smaller setting.
        handle.set("small_matrix_value", 1e-12);
    }

    /**
     * A new solver. The first call loads the library.
     *
     * @throws HighsUnavailableException if it cannot be loaded
     */
    public static LinearSolver create() {
        Installation.verifiedVersion();
        return new HighsSimplex();
    }

    @Override
    public void load(double[] profits, double[] upper) {
        columns = profits.length;
        rows = 0;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment costs = arena.allocate(JAVA_DOUBLE, columns);
            for (int column = 0; column < columns; column++) {
                costs.setAtIndex(JAVA_DOUBLE, column, -profits[column]);
            }
            Handle.check(
                    HighsC.Highs_passMip(
                            pointer(),
                            columns,
                            0,
                            0,
                            COLUMN_WISE,
                            MINIMISE,
                            0,
                            costs,
                            arena.allocate(JAVA_DOUBLE, columns),
                            copy(arena, upper, columns),
                            NULL,
                            NULL,
                            NULL,
                            NULL,
                            NULL,
                            NULL),
                    "the columns");
        }
    }

    @Override
    public void addRows(Rows added) {
        int count = added.lower().length;
        int entries = added.starts()[count];
        // HiGHS scales and unscales its copy at every run, so it does so only where the first rows need it.
        if (rows == 0) {
            handle.set("simplex_scale_strategy", hasWideRow(added) ? SCALED_IF_BETTER : UNSCALED);
        }
        try (Arena arena = Arena.ofConfined()) {
            Handle.check(
                    HighsC.Highs_addRows(
                            pointer(),
                            count,
                            copy(arena, added.lower(), count),
                            copy(arena, added.upper(), count),
                            entries,
                            copy(arena, added.starts(), count),
                            copy(arena, added.columns(), entries),
                            copy(arena, added.weights(), entries)),
                    "the rows");
        }
        rows += count;
    }

    private static boolean hasWideRow(Rows added) {
        for (int row = 0; row < added.lower().length; row++) {
            double smallest = Double.POSITIVE_INFINITY;
            double largest = 0;
            for (int entry = added.starts()[row]; entry < added.starts()[row + 1]; entry++) {
                double size = Math.abs(added.weights()[entry]);
                smallest = size > 0 ? Math.min(smallest, size) : smallest;
                largest = Math.max(largest, size);
            }
            if (largest > WIDE_RANGE * smallest) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void deleteRows(boolean[] doomed) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment mask = arena.allocate(JAVA_INT, rows);
            int left = 0;
            for (int row = 0; row < rows; row++) {
                mask.setAtIndex(JAVA_INT, row, doomed[row] ? 1 : 0);
                left += doomed[row] ? 0 : 1;
            }
            Handle.check(HighsC.Highs_deleteRowsByMask(pointer(), mask), "to delete rows");
            rows = left;
        }
    }

    @Override
    public void setBounds(int count, int[] listed, double[] lower, double[] upper) {
        try (Arena arena = Arena.ofConfined()) {
            Handle.check(
                    HighsC.Highs_changeColsBoundsBySet(
                            pointer(),
                            count,
                            copy(arena, listed, count),
                            copy(arena, lower, count),
                            copy(arena, upper, count)),
                    "the bounds");
        }
    }

    @Override
    public Ending solve(double floor, int mostIterations) {
        if (floor != floorSet) {
            handle.set("objective_bound", -floor);
            floorSet = floor;
        }
        if (mostIterations != iterationsSet) {
            handle.set("simplex_iteration_limit", mostIterations);
            iterationsSet = mostIterations;
        }
        if (HighsC.Highs_run(pointer()) == Handle.STATUS_ERROR) {
            return Ending.FAILED;
        }
        return switch (HighsC.Highs_getModelStatus(pointer())) {
            case OPTIMAL -> Ending.OPTIMAL;
            case INFEASIBLE -> Ending.INFEASIBLE;
            case OBJECTIVE_BOUND -> Ending.BELOW_FLOOR;
            case ITERATION_LIMIT -> Ending.OUT_OF_ITERATIONS;
            default -> Ending.FAILED;
        };
    }

    @Override
    public int iterations() {
        return handle.intInfo("simplex_iteration_count");
    }

    @Override
    public void read(double[] values, double[] prices) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment primal = arena.allocate(JAVA_DOUBLE, columns);
            MemorySegment dual = arena.allocate(JAVA_DOUBLE, rows);
            if (handle.hasValues()) {
                HighsC.Highs_getSolution(pointer(), primal, NULL, NULL, dual);
            }
            MemorySegment.copy(primal, JAVA_DOUBLE, 0, values, 0, columns);
            copyNegated(dual, prices);
        }
    }

    @Override
    public boolean readRay(double[] prices) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment known = arena.allocate(JAVA_INT);
            MemorySegment ray = arena.allocate(JAVA_DOUBLE, rows);
            // Asked for a ray that it does not have, HiGHS would solve another LP.
            HighsC.Highs_getDualRay(pointer(), known, NULL);
            if (known.get(JAVA_INT, 0) == 0 || HighsC.Highs_getDualRay(pointer(), known, ray) == Handle.STATUS_ERROR) {
                return false;
            }
            copyNegated(ray, prices);
            return true;
        }
    }

    @Override
    public int[] basis() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment basic = arena.allocate(JAVA_INT, rows);
            return rows > 0 && HighsC.Highs_getBasicVariables(pointer(), basic) == Handle.STATUS_OK
                    ? basic.toArray(JAVA_INT)
                    : new int[0];
        }
    }

    @Override
    public boolean readInverseRow(int place, double[] multipliers) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment row = arena.allocate(JAVA_DOUBLE, rows);
            int status = HighsC.Highs_getBasisInverseRow(pointer(), place, row, NULL, NULL);
            MemorySegment.copy(row, JAVA_DOUBLE, 0, multipliers, 0, rows);
            return status == Handle.STATUS_OK;
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            HighsC.Highs_destroy(handle.pointer());
        }
    }

    private MemorySegment pointer() {
        if (closed) {
            throw new IllegalStateException("HiGHS is closed");
        }
        return handle.pointer();
    }

    private void copyNegated(MemorySegment from, double[] to) {
        MemorySegment.copy(from, JAVA_DOUBLE, 0, to, 0, rows);
        for (int row = 0; row < rows; row++) {
            to[row] = -to[row];
        }
    }

    private static MemorySegment copy(Arena arena, double[] values, int length) {
        return arena.allocateFrom(JAVA_DOUBLE, MemorySegment.ofArray(values), JAVA_DOUBLE, 0, length);
    }

    private static MemorySegment copy(Arena arena, int[] values, int length) {
        return arena.allocateFrom(JAVA_INT, MemorySegment.ofArray(values), JAVA_INT, 0, length);
    }
}
