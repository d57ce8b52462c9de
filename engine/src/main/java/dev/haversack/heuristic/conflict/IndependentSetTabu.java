package dev.haversack.heuristic.conflict;

import dev.haversack.problem.Problem;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.CliqueTable;
import dev.haversack.work.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Multi-neighbourhood tabu search for a maximum-weight independent set (Wu, Hao and Glover, 2012). It serves problems
 * in which every row admits one item, as each good in an auction goes to one bid. Many short walks start from random
 * selections, and some from most of the incumbent.
 */
public final class IndependentSetTabu extends Operator {
    /** The graph takes a bit for each pair of items. */
    private static final int MOST_ITEMS = 8192;

    private static final int STEPS = 1000;
    private static final double SHARE_FROM_INCUMBENT = 0.25;

    /** Annealing does better once selections hold more items than this. */
    private static final int LARGE_SELECTION = 128;

    /** This close to the LP's bound, the exact methods find the optimum sooner. */
    private static final double NARROW_GAP = 0.025;

    private final boolean suits;
    private @Nullable IndependentSetWalk walk;

    public IndependentSetTabu(OperatorContext context) {
        super(context);
        Problem problem = context.problem;
        suits = problem.items > 0
                && problem.items <= MOST_ITEMS
                && ConflictGraph.bytesFor(problem.items) <= context.memory / 2
                && ConflictGraph.describes(context.structure.cliques);
    }

    @Override
    public double demand() {
        if (!suits) {
            return 0;
        }
        boolean large = walk != null && walk.size() > LARGE_SELECTION;
        boolean narrow =
                context.cutoff() > (1 - NARROW_GAP) * context.latestLp().dualBound();
        return large || narrow ? 1 / 60.0 : 1;
    }

    @Override
    public long leastStep() {
        return Budget.WORK_UNIT / 2;
    }

    @Override
    public void step() {
        if (walk == null) {
            CliqueTable table = Objects.requireNonNull(context.structure.cliques);
            walk = new IndependentSetWalk(context, new ConflictGraph(table, context.problem.items, context.clock));
        }
        walk.clear();
        if (context.random.nextDouble() < SHARE_FROM_INCUMBENT) {
            walk.takeMostOf(context.incumbent());
            context.clock.spend(4L * context.problem.items);
        }
        walk.fillAtRandom();
        walk.run(STEPS);
    }
}
