package dev.haversack.presolve;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerColumns;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Amounts;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.ResidualProblem.Fixing;
import dev.haversack.problem.Weights;
import dev.haversack.problem.Witness;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.LongArrayList;

/**
 * Runs {@link IntegerPresolve} on a problem's integer columns, and writes the result in terms of its 0-1 items again.
 */
final class Strengthening {
    private final IntegerProgram program;
    private final IntegerColumns integers;
    private final long[] base;

    /** For each column, its first item among those that stay free. */
    private final int[] firstItem;

    private final List<Weights.Row> rows = new ArrayList<>();
    private final LongArrayList capacities = new LongArrayList();

    /** Whether a weight that probing raised on a narrowed integer might overflow on the whole of it. */
    private boolean tooLarge;

    private Strengthening(IntegerProgram program) {
        this.program = program;
        integers = program.origin.integers();
        base = program.origin.base();
        firstItem = new int[program.columns + 1];
        for (int column = 0; column < program.columns; column++) {
            firstItem[column + 1] =
                    firstItem[column] + integers.first[integer(column) + 1] - integers.first[integer(column)];
        }
    }

    static ResidualProblem apply(ResidualProblem residual, long mostWork, Budget budget) {
        Problem problem = residual.problem;
        IntegerProgram whole = IntegerProgram.of(problem, !residual.admitsDominance());
        if (!whole.origin.exact()) {
            return residual;
        }
        // Without negative weights nothing can contradict a probe.
        IntegerPresolve reduction =
                new IntegerPresolve(!residual.admitsDominance(), problem.hasNegativeWeights(), mostWork, budget);
        IntegerProgram reduced = reduction.apply(whole);
        return budget.spend(10 * whole.size()) ? new Strengthening(reduced).replace(residual) : residual;
    }

    private ResidualProblem replace(ResidualProblem residual) {
        assert program.witness == null
                ? residual.problem.witness == null
                : Witness.exchange(residual.problem, program.lift(program.witness));
        boolean[] taken = program.lift(new long[program.columns]);
        Fixing[] fixings = new Fixing[taken.length];
        for (int item = 0; item < fixings.length; item++) {
            fixings[item] = taken[item] ? Fixing.TAKEN : Fixing.LEFT;
        }
        for (Inequality row : program.rows) {
            add(row);
        }
        for (int column = 0; column < program.columns; column++) {
            int integer = integer(column);
            Arrays.fill(fixings, integers.first[integer], integers.first[integer + 1], Fixing.FREE);
            if (base[integer] > 0) {
                add(new Inequality(new int[] {column}, new long[] {-1}, 0));
            }
            if (base[integer] + program.upper[column] < integers.total(integer)) {
                add(new Inequality(new int[] {column}, new long[] {1}, program.upper[column]));
            }
        }
        ResidualProblem smaller = residual.reduce(fixings);
        Matrix weights = Weights.ofRows(rows, smaller.problem.items).matrix;
        return tooLarge
                ? residual
                : smaller.rescale(new Problem(smaller.problem.profit, weights, capacities.toLongArray()), 1);
    }

    private void add(Inequality row) {
        int size = 0;
        for (int column : row.columns()) {
            size += firstItem[column + 1] - firstItem[column];
        }
        int[] items = new int[size];
        long[] weights = new long[size];
        long capacity = row.rhs();
        double span = 0;
        for (int k = 0, next = 0; k < row.size(); k++) {
            int column = row.columns()[k];
            capacity += row.weights()[k] * base[integer(column)];
            for (int item = integers.first[integer(column)], free = firstItem[column];
                    free < firstItem[column + 1];
                    item++, free++) {
                items[next] = free;
                weights[next++] = row.weights()[k] * integers.step[item];
                span += Math.abs((double) row.weights()[k]) * (double) integers.step[item];
            }
        }
        tooLarge |= span > 2 * IntegerProgram.LARGEST_SPAN;
        rows.add(new Weights.Row(items, Amounts.of(weights, 0)));
        capacities.addLong(capacity);
    }

    private int integer(int column) {
        return program.origin.integerOf()[column];
    }
}
