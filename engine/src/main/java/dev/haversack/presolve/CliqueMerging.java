package dev.haversack.presolve;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import dev.haversack.structure.CliqueTable;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * Clique merging: replaces rows that each forbid one pair of literals by fewer and stronger rows over whole cliques.
 */
final class CliqueMerging {
    /** Each literal's rivals, ascending, with a weight of 1 while no row of the result forbids the pair. */
    private final Matrix rivals;

    private final List<Inequality> rows = new ArrayList<>();
    private long work;

    private CliqueMerging(IntegerProgram program) {
        List<Inequality> pairs = new ArrayList<>();
        for (Inequality row : program.rows) {
            (forbidsPair(row, program.upper) ? pairs : rows).add(row);
        }
        long[] limits = new long[pairs.size()];
        for (int pair = 0; pair < limits.length; pair++) {
            limits[pair] = pairs.get(pair).rhs();
        }
        rivals = new CliqueTable(IntegerProgram.byRow(pairs, program.columns), limits).conflictGraph();
    }

    /** The program's rows must be tightened, and all different. */
    static IntegerProgram apply(IntegerProgram program, long allowed, Budget budget) {
        CliqueMerging merging = new CliqueMerging(program);
        merging.cover(allowed, budget);
        return merging.rows.size() < program.rows.size() ? program.with(merging.rows, program.cuts) : program;
    }

    private static boolean forbidsPair(Inequality row, long[] upper) {
        boolean units = row.size() == 2 && row.span(upper) == 2;
        return units && row.rhs() == 1 + Math.min(row.weights()[0], 0) + Math.min(row.weights()[1], 0);
    }

    private void cover(long allowed, Budget budget) {
        long left = allowed;
        IntArrayList clique = new IntArrayList();
        for (int literal = 0; literal < rivals.items(); literal++) {
            for (int entry = rivals.start[literal]; entry < rivals.start[literal + 1]; entry++) {
                if (rivals.weight[entry] != 0) {
                    clique.clear();
                    clique.addInt(literal);
                    clique.addInt(rivals.row[entry]);
                    if (left > 0) {
                        grow(clique);
                    }
                    rows.add(Inequality.atMostOne(clique));
                    strikeOut(clique);
                    left = budget.spend(work) ? left - work : 0;
                    work = 0;
                }
            }
        }
    }

    /** Only literals that strike out a further pair join, so the rows never get more entries than they had. */
    private void grow(IntArrayList clique) {
        int fewest = clique.getInt(degree(clique.getInt(0)) < degree(clique.getInt(1)) ? 0 : 1);
        for (int entry = rivals.start[fewest]; entry < rivals.start[fewest + 1]; entry++) {
            int candidate = rivals.row[entry];
            long open = 0;
            for (int k = 0; k < clique.size() && open >= 0; k++) {
                int pair = pair(clique.getInt(k), candidate);
                open = pair < 0 || clique.getInt(k) == Literal.not(candidate) ? -1 : open + rivals.weight[pair];
            }
            if (open > 0) {
                clique.addInt(candidate);
            }
        }
    }

    private void strikeOut(IntArrayList clique) {
        for (int a = 0; a < clique.size(); a++) {
            for (int b = 0; b < clique.size(); b++) {
                if (a != b) {
                    rivals.weight[pair(clique.getInt(a), clique.getInt(b))] = 0;
                }
            }
        }
    }

    private int degree(int literal) {
        return rivals.start[literal + 1] - rivals.start[literal];
    }

    private int pair(int literal, int rival) {
        work += 25;
        return rivals.entry(rival, literal);
    }
}
