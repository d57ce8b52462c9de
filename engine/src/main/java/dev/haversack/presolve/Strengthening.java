package dev.haversack.presolve;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.integer.Reduction;
import dev.haversack.model.Amounts;
import dev.haversack.model.Budget;
import dev.haversack.model.Matrix;
import dev.haversack.model.Problem;
import dev.haversack.model.Residual;
import dev.haversack.model.Residual.Fate;
import dev.haversack.model.Weights;
import dev.haversack.model.Witness;
import dev.haversack.structure.Ladders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.LongArrayList;

/** Reduces a problem as an {@link IntegerProgram}, and writes the result in terms of its items again. */
final class Strengthening {
    private final IntegerProgram program;
    private final Ladders ladders;
    private final long[] base;

    /** For each column, its first item among those that stay free. */
    private final int[] firstItem;

    private final List<Weights.Row> rows = new ArrayList<>();
    private final LongArrayList capacities = new LongArrayList();

    /** Whether a weight that probing raised on a narrowed ladder might overflow on the whole of it. */
    private boolean tooLarge;

    private Strengthening(IntegerProgram program) {
        this.program = program;
        ladders = program.origin.ladders();
        base = program.origin.base();
        firstItem = new int[program.columns + 1];
        for (int column = 0; column < program.columns; column++) {
            firstItem[column + 1] =
                    firstItem[column] + ladders.first[ladder(column) + 1] - ladders.first[ladder(column)];
        }
    }

    static Residual apply(Residual residual, long mostWork, Budget budget) {
        Problem problem = residual.problem;
        IntegerProgram whole = IntegerProgram.of(problem, new Ladders(problem, !residual.admitsDominance()));
        if (!whole.origin.exact()) {
            return residual;
        }
        // Without negative weights nothing can contradict a probe.
        Reduction reduction =
                new Reduction(!residual.admitsDominance(), problem.hasNegativeWeights(), mostWork, budget);
        IntegerProgram reduced = reduction.apply(whole);
        return budget.spend(10 * whole.size()) ? new Strengthening(reduced).replace(residual) : residual;
    }

    private Residual replace(Residual residual) {
        assert program.witness == null
                ? residual.problem.witness == null
                : Witness.exchange(residual.problem, program.lift(program.witness));
        boolean[] taken = program.lift(new long[program.columns]);
        Fate[] fates = new Fate[taken.length];
        for (int item = 0; item < fates.length; item++) {
            fates[item] = taken[item] ? Fate.TAKEN : Fate.LEFT;
        }
        for (Inequality row : program.rows) {
            add(row);
        }
        for (int column = 0; column < program.columns; column++) {
            int ladder = ladder(column);
            Arrays.fill(fates, ladders.first[ladder], ladders.first[ladder + 1], Fate.FREE);
            if (base[ladder] > 0) {
                add(new Inequality(new int[] {column}, new long[] {-1}, 0));
            }
            if (base[ladder] + program.most[column] < ladders.total(ladder)) {
                add(new Inequality(new int[] {column}, new long[] {1}, program.most[column]));
            }
        }
        Residual smaller = residual.reduce(fates);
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
        long capacity = row.limit();
        double span = 0;
        for (int k = 0, next = 0; k < row.size(); k++) {
            int column = row.columns()[k];
            capacity += row.weights()[k] * base[ladder(column)];
            for (int item = ladders.first[ladder(column)], free = firstItem[column];
                    free < firstItem[column + 1];
                    item++, free++) {
                items[next] = free;
                weights[next++] = row.weights()[k] * ladders.step[item];
                span += Math.abs((double) row.weights()[k]) * (double) ladders.step[item];
            }
        }
        tooLarge |= span > 2 * IntegerProgram.LARGEST_SPAN;
        rows.add(new Weights.Row(items, Amounts.of(weights, 0)));
        capacities.addLong(capacity);
    }

    private int ladder(int column) {
        return program.origin.ladderOf()[column];
    }
}
