package dev.haversack.structure;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The clique table: sets of literals of which at most one can be true, from the rows that say no more than that. A
 * conflict is a clique of two taken items, and a prerequisite one of a taken item and a left one. Every conflict graph
 * in the engine is a view of it. Immutable.
 */
public final class CliqueTable {
    /** A larger clique stays a row in the {@link #conflictGraph}, because its pairs grow as its square. */
    private static final int LARGEST_PAIRED = 24;

    /** Laid out with a clique for each item and a literal for each row. */
    public final Matrix cliques;

    /** The rows that the conflict graph does not replace, ascending. */
    public final int[] otherRows;

    /** Whether the cliques say all that the rows do. */
    public final boolean coversAllRows;

    /** Whether some clique holds a left item. */
    public final boolean hasPrerequisites;

    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList literals = new IntArrayList();

    /** @param byRow over 0-1 columns, with a row for each item and a column for each row */
    public CliqueTable(Matrix byRow, long[] capacity) {
        IntArrayList others = new IntArrayList();
        boolean covered = true;
        for (int row = 0; row < capacity.length; row++) {
            int size = byRow.start[row + 1] - byRow.start[row];
            int before = starts.size();
            covered &= addCliquesOf(byRow, row, capacity[row]);
            if (starts.size() == before || (starts.size() == before + 1 && size > LARGEST_PAIRED)) {
                others.addInt(row);
            }
        }
        starts.addInt(literals.size());
        cliques = new Matrix(2 * byRow.rows, starts.toIntArray(), literals.toIntArray(), new long[literals.size()]);
        otherRows = others.toIntArray();
        coversAllRows = covered;
        boolean left = false;
        for (int literal : cliques.row) {
            left |= !Literal.isOne(literal);
        }
        hasPrerequisites = left;
    }

    /**
     * A row is one clique if no two of its literals fit, and a star of pairs if all fit but beside the heaviest. Says
     * whether it is either, or says nothing at all.
     */
    private boolean addCliquesOf(Matrix byRow, int row, long capacity) {
        int from = byRow.start[row];
        int to = byRow.start[row + 1];
        int heaviest = from;
        long room = capacity;
        long total = 0;
        long lightest = Long.MAX_VALUE;
        long second = Long.MAX_VALUE;
        for (int entry = from; entry < to; entry++) {
            long load = Math.abs(byRow.weight[entry]);
            room += byRow.weight[entry] < 0 ? load : 0;
            total = Matrix.saturatedSum(total, load);
            heaviest = load > Math.abs(byRow.weight[heaviest]) ? entry : heaviest;
            second = Math.min(second, Math.max(lightest, load));
            lightest = Math.min(lightest, load);
        }
        long largest = from == to ? 0 : Math.abs(byRow.weight[heaviest]);
        if (largest > room || to - from < 2) {
            return largest <= room;
        }
        if (lightest > room - second) {
            starts.addInt(literals.size());
            for (int entry = from; entry < to; entry++) {
                addLiteral(byRow, entry);
            }
            return true;
        }
        boolean star = total < Long.MAX_VALUE && total - largest <= room && lightest > room - largest;
        for (int entry = from; star && entry < to; entry++) {
            if (entry != heaviest) {
                starts.addInt(literals.size());
                addLiteral(byRow, entry);
                addLiteral(byRow, heaviest);
            }
        }
        return star;
    }

    private void addLiteral(Matrix byRow, int entry) {
        literals.addInt(Literal.of(byRow.row[entry], byRow.weight[entry] > 0));
    }

    /** For each literal its rivals in the small cliques, ascending and each once, with a weight of 1. */
    public Matrix conflictGraph() {
        Matrix cliquesOf = cliques.entriesByRow();
        int[] start = new int[cliques.rows + 1];
        int[] seenBy = new int[cliques.rows];
        IntArrayList rivals = new IntArrayList();
        for (int literal = 0; literal < cliques.rows; start[++literal] = rivals.size()) {
            seenBy[literal] = literal + 1;
            for (int at = cliquesOf.start[literal]; at < cliquesOf.start[literal + 1]; at++) {
                int from = cliques.start[cliquesOf.row[at]];
                int to = cliques.start[cliquesOf.row[at] + 1];
                for (int entry = from; to - from <= LARGEST_PAIRED && entry < to; entry++) {
                    if (seenBy[cliques.row[entry]] != literal + 1) {
                        seenBy[cliques.row[entry]] = literal + 1;
                        rivals.addInt(cliques.row[entry]);
                    }
                }
            }
        }
        Matrix graph = new Matrix(cliques.rows, start, rivals.toIntArray(), new long[rivals.size()]);
        Arrays.fill(graph.weight, 1);
        // The graph is symmetric, so transposing only sorts it.
        return graph.transposed();
    }
}
