package dev.haversack.integer;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem row by row, with a whole-numbered column for each of its {@link IntegerColumns} that is not yet fixed. Each column
 * goes from 0 to its most. The sizes of a row's terms sum to less than 2⁶¹, so no load overflows. Immutable.
 */
public final class IntegerProgram {
    public static final double LARGEST_SPAN = 0x1p60;

    public final int columns;
    public final long[] profit;
    public final long[] upper;
    public final List<Inequality> rows;

    /** Further inequalities, which every point of interest meets. They only serve to strengthen an LP. */
    public final List<Inequality> cuts;

    /** The rows' weights, column by column. */
    public final Matrix byColumn;

    /** The profit of the point 0. */
    public final long offset;

    public final Origin origin;

    /** Null but in tests; see {@link Witness}. It serves assertions alone. */
    public long @Nullable [] witness;

    /**
     * The way back to the problem.
     *
     * @param base each integer's number at the point 0
     * @param exact false if a row's numbers were too large, so that it was replaced by one that admits a little more
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Origin(IntegerColumns integers, int[] integerOf, long[] base, boolean exact) {}

    IntegerProgram(
            long[] profit, long[] upper, List<Inequality> rows, List<Inequality> cuts, long offset, Origin origin) {
        this.columns = profit.length;
        this.profit = profit;
        this.upper = upper;
        this.rows = rows;
        this.cuts = cuts;
        this.offset = offset;
        this.origin = origin;
        byColumn = byRow(rows, columns).transposed();
    }

    /** For a problem that is no stage, and so has no {@code Structure} to ask. */
    public static IntegerProgram of(Problem problem, boolean keepsAll) {
        return of(problem, new IntegerColumns(problem, keepsAll));
    }

    public static IntegerProgram of(Problem problem, IntegerColumns integers) {
        int[] firsts = Arrays.copyOf(integers.first, integers.count);
        Problem units = integers.count == problem.items ? problem : problem.only(firsts, problem.capacity);
        long[] upper = new long[integers.count];
        int[] identity = new int[integers.count];
        for (int integer = 0; integer < upper.length; integer++) {
            upper[integer] = integers.total(integer);
            identity[integer] = integer;
        }
        Matrix byRow = units.weights.transposed();
        List<Inequality> rows = new ArrayList<>();
        boolean exact = true;
        for (int row = 0; row < problem.rows; row++) {
            int from = byRow.start[row];
            int to = byRow.start[row + 1];
            Inequality whole = new Inequality(
                    Arrays.copyOfRange(byRow.row, from, to),
                    Arrays.copyOfRange(byRow.weight, from, to),
                    problem.capacity[row]);
            for (; whole.span(upper) > LARGEST_SPAN; whole = halved(whole)) {
                exact = false;
            }
            // No load comes near these limits.
            rows.add(new Inequality(whole.columns(), whole.weights(), Math.clamp(whole.rhs(), -(1L << 61), 1L << 61)));
        }
        IntegerProgram program = new IntegerProgram(
                units.profit, upper, rows, List.of(), 0, new Origin(integers, identity, new long[upper.length], exact));
        assert problem.witness == null || program.adopts(program.project(problem.witness));
        return program;
    }

    /** Takes a point as its witness, and says whether every row and cut admits it. */
    boolean adopts(long[] point) {
        witness = point;
        return rows.stream().allMatch(this::admitsWitness) && cuts.stream().allMatch(this::admitsWitness);
    }

    public boolean admitsWitness(Inequality row) {
        long slack = row.rhs();
        for (int k = 0; witness != null && k < row.size(); k++) {
            slack -= row.weights()[k] * witness[row.columns()[k]];
        }
        return witness == null || slack >= 0;
    }

    /** Rounding the weights down loses no point, and the limit can then be rounded down too. */
    private static Inequality halved(Inequality row) {
        long[] weights = new long[row.size()];
        boolean shrinks = false;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = row.weights()[k] >> 1;
            shrinks |= weights[k] != row.weights()[k];
        }
        return shrinks
                ? Inequality.sorted(weights.length, row.columns(), weights, row.rhs() >> 1)
                : new Inequality(new int[0], new long[0], 0);
    }

    /** Laid out with a row for each item and a column for each row. */
    public static Matrix byRow(List<Inequality> rows, int columns) {
        int[] start = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            start[row + 1] = start[row] + rows.get(row).size();
        }
        Matrix byRow = new Matrix(columns, start, new int[start[rows.size()]], new long[start[rows.size()]]);
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(
                    rows.get(row).columns(),
                    0,
                    byRow.row,
                    start[row],
                    rows.get(row).size());
            System.arraycopy(
                    rows.get(row).weights(),
                    0,
                    byRow.weight,
                    start[row],
                    rows.get(row).size());
        }
        return byRow;
    }

    public IntegerProgram with(List<Inequality> otherRows, List<Inequality> otherCuts) {
        IntegerProgram other = new IntegerProgram(profit, upper, otherRows, otherCuts, offset, origin);
        assert witness == null || other.adopts(witness) : "a new row lost the witness";
        return other;
    }

    /** Roughly the work of one pass over it. */
    public long size() {
        return byColumn.entries() + 4L * (columns + rows.size());
    }

    public long profitAt(long[] point) {
        long total = offset;
        for (int column = 0; column < columns; column++) {
            total += profit[column] * point[column];
        }
        return total;
    }

    /** The room that a point leaves in each row. */
    public long[] slackAt(long[] point) {
        long[] slack = new long[rows.size()];
        for (int row = 0; row < slack.length; row++) {
            slack[row] = rows.get(row).rhs();
        }
        for (int column = 0; column < columns; column++) {
            if (point[column] != 0) {
                byColumn.addTo(slack, column, -point[column]);
            }
        }
        return slack;
    }

    /** The problem's items that a point stands for. */
    public boolean[] lift(long[] point) {
        long[] numbers = origin.base.clone();
        for (int column = 0; column < columns; column++) {
            numbers[origin.integerOf[column]] += point[column];
        }
        boolean[] taken = new boolean[origin.integers.step.length];
        for (int integer = 0; integer < numbers.length; integer++) {
            origin.integers.write(integer, numbers[integer], taken);
        }
        return taken;
    }

    /** The nearest point to a selection of the problem's items. */
    public long[] project(boolean[] taken) {
        long[] point = new long[columns];
        for (int column = 0; column < columns; column++) {
            int integer = origin.integerOf[column];
            point[column] = Math.clamp(origin.integers.read(integer, taken) - origin.base[integer], 0, upper[column]);
        }
        return point;
    }
}
