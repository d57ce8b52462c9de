package dev.haversack.structure;

import dev.haversack.problem.Literal;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * The pairs of literals that cannot both be true, from the rows that say no more than that. A conflict is a pair of
 * taken items; a prerequisite pairs a taken item with one that is left. Immutable.
 */
public final class CliqueTable {
    /** A larger clique stays a row, because its pairs grow as its square. */
    private static final int LARGEST_CLIQUE = 24;

    private enum Form {
        CLIQUE,
        STAR,
        OTHER
    }

    /** Literal l's rivals are {@code rival[start[l]]} up to {@code rival[start[l + 1]]}, each once. */
    public final int[] start;

    public final int[] rival;

    /** The rows that the pairs do not replace, ascending. */
    public final int[] otherRows;

    public final boolean hasPrerequisites;

    public CliqueTable(Problem problem) {
        Matrix byRow = problem.weights.transposed();
        LongArrayList pairs = new LongArrayList();
        IntArrayList others = new IntArrayList();
        for (int row = 0; row < problem.rows; row++) {
            Form form = formOf(problem, byRow, row);
            int heaviest = heaviest(byRow, row);
            for (int a = byRow.start[row]; form != Form.OTHER && a < byRow.start[row + 1]; a++) {
                if (form == Form.STAR && a != heaviest) {
                    addPair(pairs, byRow, a, heaviest);
                }
                for (int b = byRow.start[row]; form == Form.CLIQUE && b < a; b++) {
                    addPair(pairs, byRow, a, b);
                }
            }
            if (form == Form.OTHER) {
                others.addInt(row);
            }
        }
        long[] sorted = pairs.toLongArray();
        Arrays.sort(sorted);
        start = new int[2 * problem.items + 1];
        rival = new int[sorted.length];
        boolean mixed = false;
        for (int literal = 0, at = 0, next = 0; literal < 2 * problem.items; start[++literal] = next) {
            for (; at < sorted.length && sorted[at] >> 32 == literal; at++) {
                if (at == 0 || sorted[at] != sorted[at - 1]) {
                    rival[next++] = (int) sorted[at];
                    mixed |= Literal.isOne(literal) != Literal.isOne((int) sorted[at]);
                }
            }
        }
        otherRows = others.toIntArray();
        hasPrerequisites = mixed;
    }

    /** The number of rows that only forbid pairs. */
    static int pairwiseRows(Problem problem, Matrix byRow) {
        int count = 0;
        for (int row = 0; row < problem.rows; row++) {
            count += formOf(problem, byRow, row) == Form.OTHER ? 0 : 1;
        }
        return count;
    }

    private static Form formOf(Problem problem, Matrix byRow, int row) {
        int size = byRow.start[row + 1] - byRow.start[row];
        int heaviest = heaviest(byRow, row);
        double room = (double) problem.capacity[row];
        double rest = 0;
        double lightest = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
            double load = Math.abs((double) byRow.weight[entry]);
            room += byRow.weight[entry] < 0 ? load : 0;
            rest += entry == heaviest ? 0 : load;
            second = Math.min(second, Math.max(lightest, load));
            lightest = Math.min(lightest, load);
        }
        if (size < 2 || Math.abs((double) byRow.weight[heaviest]) > room) {
            return Form.OTHER;
        }
        if (lightest + second > room && size <= LARGEST_CLIQUE) {
            return Form.CLIQUE;
        }
        return rest <= room && lightest + Math.abs((double) byRow.weight[heaviest]) > room ? Form.STAR : Form.OTHER;
    }

    private static int heaviest(Matrix byRow, int row) {
        int heaviest = byRow.start[row];
        for (int entry = heaviest + 1; entry < byRow.start[row + 1]; entry++) {
            heaviest = Math.abs(byRow.weight[entry]) > Math.abs(byRow.weight[heaviest]) ? entry : heaviest;
        }
        return heaviest;
    }

    private static void addPair(LongArrayList pairs, Matrix byRow, int a, int b) {
        long first = Literal.of(byRow.row[a], byRow.weight[a] > 0);
        long second = Literal.of(byRow.row[b], byRow.weight[b] > 0);
        pairs.addLong(first << 32 | second);
        pairs.addLong(second << 32 | first);
    }
}
