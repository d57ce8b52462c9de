package dev.haversack.presolve;

import dev.haversack.integer.Domain;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Mixing;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * Probing on each 0-1 column (Savelsbergh, 1994), with coefficient strengthening: if fixing x leaves a row redundant,
 * x's coefficient takes up the slack. A value that ends in a contradiction is ruled out, and what both values imply is
 * fixed.
 */
final class Probing {
    /** Longer rows would cost more to look at than the probe itself. */
    private static final int LONGEST_ROW = 128;

    private static final int PATIENCE = 250;

    /** They admit the same points as the program's. */
    final List<Inequality> rows;

    private final Domain domain;
    private final IntegerProgram program;

    /** For each literal, 1 more than the last column whose being 0 forced it. */
    private final int[] forcedBy;

    private long work;
    private int rowsTightened;

    Probing(Domain domain) {
        this.domain = domain;
        program = domain.program;
        rows = new ArrayList<>(program.rows);
        forcedBy = new int[2 * program.columns];
    }

    /** The columns come in a scattered order, so that a run of probes in vain says something of the rest. */
    void run(long allowed, Budget budget) {
        long left = allowed;
        int inVain = 0;
        for (int k = 0; k < program.columns && left > 0 && inVain < PATIENCE && !domain.isEmpty(); k++) {
            int column = (int) (k * Mixing.LARGE_PRIME % program.columns);
            if (program.upper[column] == 1 && !domain.isFixed(column)) {
                int before = domain.mark() + rowsTightened;
                probe(column);
                inVain = domain.mark() + rowsTightened > before ? 0 : inVain + 1;
                work += domain.takeWork();
                left = budget.spend(work) ? left - work : 0;
                work = 0;
            }
        }
    }

    private void probe(int column) {
        IntArrayList forcedBothWays = new IntArrayList();
        for (int value = 0; value <= 1; value++) {
            int mark = domain.mark();
            if (!domain.fix(column, value)) {
                domain.undo(mark);
                domain.fix(column, 1 - value);
                return;
            }
            for (int index = mark; index < domain.mark(); index++) {
                int literal = domain.change(index);
                if (value == 0) {
                    forcedBy[literal] = column + 1;
                } else if (forcedBy[literal] == column + 1 && program.upper[Literal.column(literal)] == 1) {
                    forcedBothWays.addInt(literal);
                }
            }
            if (domain.mark() > mark + 1) {
                chargeUnusableRoom(column, value);
            }
            domain.undo(mark);
        }
        for (int k = 0; k < forcedBothWays.size(); k++) {
            domain.assume(forcedBothWays.getInt(k));
        }
    }

    private void chargeUnusableRoom(int column, int value) {
        Matrix weights = program.byColumn;
        for (int entry = weights.start[column]; entry < weights.start[column + 1]; entry++) {
            Inequality row = rows.get(weights.row[entry]);
            int place = row.size() > LONGEST_ROW ? -1 : Arrays.binarySearch(row.columns(), column);
            long room = place < 0 ? 0 : row.rhs() - heaviestLoad(row);
            if (room > 0) {
                long[] charged = row.weights().clone();
                charged[place] += value == 1 ? room : -room;
                Inequality tighter =
                        Inequality.sorted(row.size(), row.columns(), charged, row.rhs() - (value == 1 ? 0 : room));
                // A weight that changed its sign would make a row about something else.
                if (Long.signum(charged[place]) != -Long.signum(row.weights()[place])
                        && tighter.span(program.upper) < IntegerProgram.LARGEST_SPAN) {
                    rows.set(weights.row[entry], tighter);
                    rowsTightened++;
                }
            }
        }
    }

    private long heaviestLoad(Inequality row) {
        long load = 0;
        for (int k = 0; k < row.size(); k++) {
            load += row.weights()[k] * (row.weights()[k] > 0 ? domain.upper : domain.lower)[row.columns()[k]];
        }
        work += 20 + 2L * row.size();
        return load;
    }
}
