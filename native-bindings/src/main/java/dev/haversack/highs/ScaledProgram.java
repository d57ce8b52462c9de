package dev.haversack.highs;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.haversack.highs.generated.HighsC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * A program checked and brought into the range that HiGHS handles. HiGHS refuses weights from 1e15, takes profits
 * from 1e20 for infinite and drops NaN without a word. Large rows are scaled by powers of two, which is exact.
 */
final class ScaledProgram {
    private static final int LARGEST_EXPONENT = 29;
    private static final int COLUMN_WISE = 1;
    private static final int MAXIMISE = -1;
    private static final int INTEGER_VARIABLE = 1;

    private final Program program;
    private final int items;
    private final int entries;
    private final double profitScale;
    private final double[] rowScales;

    ScaledProgram(Program program) {
        this.program = program;
        items = program.profits().length;
        entries = countEntries(program);
        double largestProfit = 0;
        for (double profit : program.profits()) {
            largestProfit = Math.max(largestProfit, Math.abs(profit));
        }
        profitScale = scaleFor(largestProfit);
        rowScales = rowScales(program, entries);
    }

    private static int countEntries(Program program) {
        int[] starts = program.columnStarts();
        int items = program.profits().length;
        require(starts.length > items && starts[0] == 0, "column starts must begin at 0 and cover every item");
        for (int item = 0; item < items; item++) {
            require(starts[item] <= starts[item + 1], "column starts must not decrease");
        }
        require(starts[items] <= Math.min(program.rows().length, program.weights().length), "entries are missing");
        return starts[items];
    }

    private static double[] rowScales(Program program, int entries) {
        double[] scales = new double[program.capacities().length];
        for (int entry = 0; entry < entries; entry++) {
            int row = program.rows()[entry];
            require(row >= 0 && row < scales.length, "an entry's row has no capacity");
            scales[row] = Math.max(scales[row], Math.abs(program.weights()[entry]));
        }
        for (int row = 0; row < scales.length; row++) {
            require(!Double.isNaN(program.capacities()[row]), "a capacity is NaN");
            scales[row] = scaleFor(scales[row]);
        }
        return scales;
    }

    private static double scaleFor(double largest) {
        require(Double.isFinite(largest), "profits and weights must be finite");
        return Math.scalb(1.0, Math.min(0, LARGEST_EXPONENT - Math.getExponent(largest)));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Replaces the model of a HiGHS object, which copies it, and returns the status of that call. */
    int passTo(MemorySegment highs, boolean integral) {
        int rows = rowScales.length;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment profits = arena.allocate(JAVA_DOUBLE, items);
            for (int item = 0; item < items; item++) {
                profits.setAtIndex(JAVA_DOUBLE, item, program.profits()[item] * profitScale);
            }
            MemorySegment capacities = arena.allocate(JAVA_DOUBLE, rows);
            for (int row = 0; row < rows; row++) {
                capacities.setAtIndex(JAVA_DOUBLE, row, program.capacities()[row] * rowScales[row]);
            }
            MemorySegment weights = arena.allocate(JAVA_DOUBLE, entries);
            for (int entry = 0; entry < entries; entry++) {
                weights.setAtIndex(JAVA_DOUBLE, entry, program.weights()[entry] * rowScales[program.rows()[entry]]);
            }
            return HighsC.Highs_passMip(
                    highs,
                    items,
                    rows,
                    entries,
                    COLUMN_WISE,
                    MAXIMISE,
                    0,
                    profits,
                    filled(arena, items, 0),
                    filled(arena, items, 1),
                    filled(arena, rows, Double.NEGATIVE_INFINITY),
                    capacities,
                    prefix(arena, program.columnStarts(), items + 1),
                    prefix(arena, program.rows(), entries),
                    weights,
                    integral ? allInteger(arena) : MemorySegment.NULL);
        }
    }

    /** The value of {@code objective_bound} that excludes profits up to the cutoff. */
    double objectiveBound(double cutoff) {
        require(!Double.isNaN(cutoff), "the cutoff is NaN");
        boolean wholeProfits = Math.abs(cutoff) < 0x1p52;
        for (double profit : program.profits()) {
            wholeProfits &= profit == Math.rint(profit);
        }
        // Half-way between two whole profits, the bound is as far as it can be from both tolerances.
        double bound = wholeProfits ? Math.floor(cutoff) + 0.5 : cutoff;
        // The option has the sign of a minimisation, whatever the model's sense.
        return -bound * profitScale;
    }

    /** A row's price in the units of the original program. */
    double price(int row, double dual) {
        double price = dual * rowScales[row] / profitScale;
        return price > 0 && Double.isFinite(price) ? price : 0;
    }

    private MemorySegment allInteger(Arena arena) {
        int[] types = new int[items];
        Arrays.fill(types, INTEGER_VARIABLE);
        return arena.allocateFrom(JAVA_INT, types);
    }

    private static MemorySegment filled(Arena arena, int length, double value) {
        MemorySegment segment = arena.allocate(JAVA_DOUBLE, length);
        for (int i = 0; i < length; i++) {
            segment.setAtIndex(JAVA_DOUBLE, i, value);
        }
        return segment;
    }

    private static MemorySegment prefix(Arena arena, int[] values, int length) {
        return arena.allocateFrom(JAVA_INT, MemorySegment.ofArray(values), JAVA_INT, 0, length);
    }
}
