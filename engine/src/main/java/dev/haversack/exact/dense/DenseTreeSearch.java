package dev.haversack.exact.dense;

import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a dense tableau, as an operator. The islands share its subtrees, and a {@link TreeSizeEstimator}
 * says whether it can finish in time.
 */
public final class DenseTreeSearch extends Operator {
    private static final long SHORTEST_SLICE = Budget.WORK_UNIT / 2;
    private static final long LONGEST_SLICE = 10 * Budget.WORK_UNIT;

    /** With no limit any tree fits, so only this much and a multiple of the work so far count as available. */
    private static final double NEAR_FUTURE = 30_000 * Budget.WORK_UNIT;

    /** Small trees are closed before estimating them would pay. */
    private static final long WORK_BEFORE_ESTIMATE = 2 * Budget.WORK_UNIT;

    /** Up to this many weights, the tree is likely to be the quickest way to the optimum too. */
    private static final int SMALL = 1000;

    /** Once the heuristics have gone quiet, they keep about one part in this many. */
    private static final double MAX_WEIGHT = 20;

    /** Where branch and cut competes, it is usually the quicker. */
    private static final double WEIGHT_BESIDE_CUTS = 2;

    private final Frontier frontier;
    private @Nullable DepthFirst worker;
    private long spent;
    private long nextEstimate = WORK_BEFORE_ESTIMATE;
    private double estimatedWork;
    private long estimatedCutoff;
    private long idleUntil;

    public DenseTreeSearch(OperatorContext context) {
        super(context);
        this.frontier = context.shared(Frontier.class, () -> new Frontier(context.problem, context.lp));
    }

    @Override
    public double demand() {
        if (!BranchAndBound.fits(context.problem.items, context.problem.rows) || context.clock.spent() < idleUntil) {
            return 0;
        }
        if (estimatedWork == 0) {
            return context.problem.items * context.problem.rows <= SMALL ? 4 : 0.2;
        }
        double needed = workNeeded();
        double available = workAvailable();
        // The estimate can be out by a factor of several, and falls as the incumbent rises.
        if (needed > 2 * available) {
            return needed < 8 * available ? 0.3 : 0.02;
        }
        return Math.clamp(
                Math.max(10 * spent / needed, context.staleness()),
                1,
                context.structure.shape.suitCuts() ? WEIGHT_BESIDE_CUTS : MAX_WEIGHT);
    }

    private double workNeeded() {
        return Math.max(estimatedWork / context.islands - spent, spent / 20.0);
    }

    private double workAvailable() {
        return Math.min((double) context.clock.workLeft(), NEAR_FUTURE + 20.0 * context.clock.spent());
    }

    /** At least one LP from nothing, which is quadratic in both the items and the rows. */
    @Override
    public long leastStep() {
        long items = context.problem.items;
        long rows = context.problem.rows;
        return SHORTEST_SLICE / 4 + items * (items + rows * rows) / 2;
    }

    @Override
    public void step() {
        long before = context.clock.spent();
        if (worker == null) {
            NodePool nodes = context.workspace.buffers(NodePool.class, NodePool::new);
            worker = new DepthFirst(
                    context.problem,
                    context.lp,
                    context,
                    context.clock,
                    nodes,
                    context.memory / 4,
                    context.clock.statistics());
        }
        // An unlucky estimate must not hold the tree back for good.
        boolean doubtful = estimatedWork == 0 || estimatedCutoff != context.cutoff() || workNeeded() > workAvailable();
        if (spent >= nextEstimate && doubtful) {
            estimate(worker);
        } else {
            searchSlice(worker, before + Math.clamp(spent / 4, SHORTEST_SLICE, LONGEST_SLICE));
        }
        spent += context.clock.spent() - before;
    }

    private void estimate(DepthFirst searcher) {
        estimatedCutoff = context.cutoff();
        estimatedWork = searcher.estimateWork(context.random, Math.clamp(spent / 2, SHORTEST_SLICE, 2 * LONGEST_SLICE));
        nextEstimate = spent * 3 / 2 + WORK_BEFORE_ESTIMATE;
    }

    private void searchSlice(DepthFirst searcher, long sliceEnd) {
        Runnable exchange = () -> {
            searcher.exchange(frontier);
            context.publishDualBound(frontier.bound());
        };
        if (searcher.isIdle()) {
            context.clock.share(exchange);
        }
        while (!searcher.isIdle() && context.clock.spent() < sliceEnd && context.clock.spend(0)) {
            searcher.search(sliceEnd - context.clock.spent());
            context.clock.share(exchange);
        }
        if (searcher.isIdle()) {
            // Every open subtree is with another island, which will give some up at the end of its slice.
            idleUntil = context.clock.spent() + SHORTEST_SLICE / 4;
        }
    }
}
