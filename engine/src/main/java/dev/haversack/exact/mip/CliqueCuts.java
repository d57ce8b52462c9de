package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Literal;
import dev.haversack.problem.Order;
import dev.haversack.work.CutFamily;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Clique and implied-bound cuts. Each literal is probed once, when the LP first makes it fractional. Literals that all
 * rule each other out make a clique, of which {@code x ≤ y} from {@code Σx ≤ My} is the smallest kind.
 */
final class CliqueCuts {
    private static final int MOST_KEPT = 1 << 21;
    private static final int LARGEST_CLIQUE = 200;

    private final Domain domain;
    private final MipWorker worker;
    private final CutPool pool;

    /** For each literal that has been probed, those that it rules out, ascending. */
    private final int[] @Nullable [] implications;

    private long kept;
    private long work;

    CliqueCuts(IntegerProgram program, CutPool pool, MipWorker worker) {
        this.domain = new Domain(program);
        this.pool = pool;
        this.worker = worker;
        implications = new int[2 * program.columns][];
    }

    void separate(NodeLp lp, CutSelection found, long allowed) {
        long end = worker.spent() + allowed;
        int first = worker.random.nextInt(implications.length);
        for (int k = 0; k < implications.length && worker.spent() < end; k++) {
            int literal = (first + k) % implications.length;
            int column = Literal.column(literal);
            if (lp.program.upper[column] == 1 && lp.fraction(column) > NodeLp.TOLERANCE) {
                found.consider(CutFamily.CLIQUE, cliqueAround(literal, lp.values));
                work += 50;
                end = reportWork() ? end : 0;
            }
        }
    }

    /** Greedily, the truest rivals first. Those that are wholly false still make the cut stronger. */
    private @Nullable Inequality cliqueAround(int literal, double[] values) {
        int[] candidates = ruledOutBy(literal);
        double[] keys = new double[candidates.length];
        double truth = Literal.truth(literal, values);
        double reachable = truth;
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -Literal.truth(candidates[k], values);
            reachable -= keys[k];
        }
        work += 4L * keys.length;
        if (reachable < 1 + CutSelection.LEAST_DEPTH) {
            return null;
        }
        IntArrayList clique = new IntArrayList();
        clique.addInt(literal);
        for (int k : Order.rising(keys)) {
            boolean hopeless = keys[k] > -NodeLp.TOLERANCE && truth < 1 + CutSelection.LEAST_DEPTH;
            if (hopeless || clique.size() == LARGEST_CLIQUE || !reportWork()) {
                break;
            }
            if (joins(candidates[k], clique)) {
                clique.addInt(candidates[k]);
                truth -= keys[k];
            }
        }
        work += 20L * keys.length;
        return truth < 1 + CutSelection.LEAST_DEPTH ? null : Inequality.atMostOne(clique);
    }

    private boolean reportWork() {
        long done = work + domain.takeWork();
        work = 0;
        return worker.spend(1 + done);
    }

    private boolean joins(int candidate, IntArrayList clique) {
        for (int k = 1; k < clique.size(); k++) {
            work += 20;
            if (Arrays.binarySearch(ruledOutBy(clique.getInt(k)), candidate) < 0) {
                return false;
            }
        }
        return true;
    }

    private int[] ruledOutBy(int literal) {
        int[] known = implications[literal];
        if (known == null) {
            known = kept < MOST_KEPT ? probe(literal) : new int[0];
            implications[literal] = known;
            kept += known.length;
        }
        return known;
    }

    private int[] probe(int literal) {
        int mark = domain.mark();
        IntArrayList ruledOut = new IntArrayList();
        if (domain.assume(literal)) {
            for (int index = mark + 1; index < domain.mark(); index++) {
                int side = domain.change(index);
                if (domain.program.upper[Literal.column(side)] == 1) {
                    ruledOut.addInt(Literal.not(side));
                } else {
                    pool.add(impliedBound(literal, side));
                    worker.statistics.count(CutFamily.IMPLIED_BOUND);
                }
            }
        }
        domain.undo(mark);
        int[] sorted = ruledOut.toIntArray();
        Arrays.sort(sorted);
        work += 15L * sorted.length;
        return sorted;
    }

    /** Says that a wider column's end is where it now stands, if the literal is true. */
    private Inequality impliedBound(int literal, int side) {
        int column = Literal.column(side);
        long upper = domain.program.upper[column];
        boolean raised = Literal.isOne(side);
        long moved = raised ? domain.lower[column] : upper - domain.upper[column];
        long limit = (raised ? 0 : upper) - (Literal.isOne(literal) ? 0 : moved);
        long[] weights = {raised ? -1 : 1, Literal.isOne(literal) ? moved : -moved};
        return Inequality.sorted(2, new int[] {column, Literal.column(literal)}, weights, limit);
    }
}
