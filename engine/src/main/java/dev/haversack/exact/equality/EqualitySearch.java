package dev.haversack.exact.equality;

import dev.haversack.problem.Matrix;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * For equalities on large or several weighted rows, which a walk or a tree meets only by luck. Each {@link SchroeppelShamir} lists
 * twice the sets of the last, and one that lists every set that a better selection could use is a proof.
 */
public final class EqualitySearch extends Operator {
    private static final int FIRST_SETS = 64;
    private static final int MOST_SETS = 1 << 17;
    private static final long SLICE = 2 * Budget.WORK_UNIT;

    /** If one in 2 to this power of all selections meets the equalities, the other methods find enough of them. */
    private static final int LEAST_BITS = 7;

    private double promise;
    private int sets = FIRST_SETS;
    private @Nullable SchroeppelShamir round;

    public EqualitySearch(OperatorContext context) {
        super(context);
        promise = context.structure.equalities.length > 0 && bits() >= LEAST_BITS ? 1 : 0;
    }

    /** Roughly how rare it is to meet the weighted equalities by chance. Counts are left out: their LPs are tight. */
    private double bits() {
        Matrix weights = context.problem.weights;
        double[] largest = weights.largest();
        double bits = 0;
        for (int row : context.structure.equalities) {
            bits += StrictMath.log(largest[row]) / StrictMath.log(2);
        }
        return bits;
    }

    @Override
    public double demand() {
        return promise * (context.hasIncumbent() ? 1 : 4);
    }

    @Override
    public long leastStep() {
        return round == null ? 1000L * sets : 0;
    }

    @Override
    public void step() {
        SchroeppelShamir running = round == null ? new SchroeppelShamir(context, sets) : round;
        for (long end = context.clock.spent() + SLICE; !running.isOver() && context.clock.spent() < end; ) {
            running.advance();
        }
        round = running.isOver() ? null : running;
        if (running.isProof()) {
            context.publishDualBound(context.cutoff());
            promise = 0;
        } else if (running.isOver()) {
            promise = running.isFlooded() ? Math.max(promise / 2, 0.01) : 1;
            boolean fits = 2L * sets * 4 * SetList.BYTES_PER_SET <= context.memory;
            sets = running.isFlooded() || !fits ? sets : Math.min(2 * sets, MOST_SETS);
        }
    }
}
