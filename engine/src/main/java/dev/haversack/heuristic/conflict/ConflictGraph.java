package dev.haversack.heuristic.conflict;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import dev.haversack.structure.CliqueTable;
import dev.haversack.work.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link CliqueTable} as a bit matrix: for each item, the items that share a clique with it. */
final class ConflictGraph {
    /** The longs in one bit set. */
    final int words;

    /** {@code rivals[item * words + word]}. */
    final long[] rivals;

    /** Incomplete if the budget ran out. */
    ConflictGraph(CliqueTable table, int items, Budget budget) {
        words = Math.ceilDiv(items, Long.SIZE);
        rivals = new long[items * words];
        Matrix cliques = table.cliques;
        long[] together = new long[words];
        for (int clique = 0; clique < cliques.items(); clique++) {
            int from = cliques.start[clique];
            int to = cliques.start[clique + 1];
            if (!budget.spend((to - from + 1L) * words)) {
                return;
            }
            Arrays.fill(together, 0);
            for (int entry = from; entry < to; entry++) {
                int item = Literal.column(cliques.row[entry]);
                together[item >> 6] |= 1L << item;
            }
            for (int entry = from; entry < to; entry++) {
                join(Literal.column(cliques.row[entry]), together);
            }
        }
    }

    private void join(int item, long[] together) {
        for (int word = 0; word < words; word++) {
            rivals[item * words + word] |= together[word];
        }
        rivals[item * words + (item >> 6)] &= ~(1L << item);
    }

    static long bytesFor(int items) {
        return (long) items * Math.ceilDiv(items, Long.SIZE) * Long.BYTES;
    }

    /** Whether the graph is the whole problem. */
    static boolean describes(@Nullable CliqueTable table) {
        return table != null && table.coversAllRows && !table.hasPrerequisites;
    }
}
