package dev.haversack.search.conflict;

import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search for problems in which every row admits one item, as each good in an auction goes to one bid. Many short
 * walks start from random selections, and some from most of the incumbent.
 */
public final class ConflictTabu extends Operator {
    /** The graph takes a bit for each pair of items. */
    private static final int MOST_ITEMS = 8192;

    private static final int STEPS = 1000;
    private static final double SHARE_FROM_INCUMBENT = 0.25;

    /** Annealing does better once selections hold more items than this. */
    private static final int LARGE_SELECTION = 128;

    /** This close to the LP's bound, the exact methods find the optimum sooner. */
    private static final double NARROW_GAP = 0.025;

    private final boolean suits;
    private @Nullable ConflictWalk walk;

    public ConflictTabu(Search search) {
        super(search);
        Problem problem = search.problem;
        suits = problem.items > 0
                && problem.items <= MOST_ITEMS
                && ConflictGraph.bytesFor(problem.items) <= search.memory / 2
                && ConflictGraph.describes(problem);
    }

    @Override
    public double weight() {
        if (!suits) {
            return 0;
        }
        boolean large = walk != null && walk.size() > LARGE_SELECTION;
        boolean narrow = search.cutoff() > (1 - NARROW_GAP) * search.lp.ceiling();
        return large || narrow ? 0.05 : 3;
    }

    @Override
    public long leastStep() {
        return Settings.WORK_UNIT / 2;
    }

    @Override
    public void step() {
        if (walk == null) {
            walk = new ConflictWalk(search, new ConflictGraph(search.problem, search.pace));
        }
        walk.clear();
        if (search.random.nextDouble() < SHARE_FROM_INCUMBENT) {
            walk.takeMostOf(search.incumbent());
            search.pace.spend(4L * search.problem.items);
        }
        walk.fillAtRandom();
        walk.run(STEPS);
    }
}
