package dev.haversack.search.tree;

import dev.haversack.branching.BranchAndBound;
import dev.haversack.branching.DepthFirst;
import dev.haversack.branching.Frontier;
import dev.haversack.branching.NodePool;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The proof: branch and bound over the subtrees that the islands share. It takes most of the work when an estimate of
 * the tree's size says that it can finish in time, and little otherwise.
 */
public final class TreeSearch extends Operator {
    private static final long SHORTEST_SLICE = Settings.WORK_UNIT / 2;
    private static final long LONGEST_SLICE = 10 * Settings.WORK_UNIT;

    /** With no limit any tree fits, so only this much and a multiple of the work so far count as available. */
    private static final double NEAR_FUTURE = 30_000 * Settings.WORK_UNIT;

    /** Small trees are closed before estimating them would pay. */
    private static final long WORK_BEFORE_ESTIMATE = 2 * Settings.WORK_UNIT;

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

    public TreeSearch(Search search) {
        super(search);
        this.frontier = search.frontier();
    }

    @Override
    public double weight() {
        if (!BranchAndBound.fits(search.problem.items, search.problem.rows) || search.pace.spent() < idleUntil) {
            return 0;
        }
        if (estimatedWork == 0) {
            return search.problem.items * search.problem.rows <= SMALL ? 4 : 0.2;
        }
        double needed = workNeeded();
        double available = workAvailable();
        // The estimate can be out by a factor of several, and falls as the incumbent rises.
        if (needed > 2 * available) {
            return needed < 8 * available ? 0.3 : 0.02;
        }
        return Math.clamp(
                Math.max(10 * spent / needed, search.staleness()),
                1,
                search.structure.shape.suitCuts() ? WEIGHT_BESIDE_CUTS : MAX_WEIGHT);
    }

    private double workNeeded() {
        return Math.max(estimatedWork / search.islands - spent, spent / 20.0);
    }

    private double workAvailable() {
        return Math.min((double) search.pace.workLeft(), NEAR_FUTURE + 20.0 * search.pace.spent());
    }

    /** At least one LP from nothing, which is quadratic in both the items and the rows. */
    @Override
    public long leastStep() {
        long items = search.problem.items;
        long rows = search.problem.rows;
        return SHORTEST_SLICE / 4 + items * (items + rows * rows) / 2;
    }

    @Override
    public void step() {
        long before = search.pace.spent();
        if (worker == null) {
            NodePool nodes = search.workspace.buffers(NodePool.class, NodePool::new);
            worker = new DepthFirst(
                    search.problem, search.lp, search, search.pace, nodes, search.memory / 4, search.pace.statistics());
        }
        // An unlucky estimate must not hold the tree back for good.
        boolean doubtful = estimatedWork == 0 || estimatedCutoff != search.cutoff() || workNeeded() > workAvailable();
        if (spent >= nextEstimate && doubtful) {
            estimate(worker);
        } else {
            searchSlice(worker, before + Math.clamp(spent / 4, SHORTEST_SLICE, LONGEST_SLICE));
        }
        spent += search.pace.spent() - before;
    }

    private void estimate(DepthFirst searcher) {
        estimatedCutoff = search.cutoff();
        estimatedWork = searcher.estimateWork(search.random, Math.clamp(spent / 2, SHORTEST_SLICE, 2 * LONGEST_SLICE));
        nextEstimate = spent * 3 / 2 + WORK_BEFORE_ESTIMATE;
    }

    private void searchSlice(DepthFirst searcher, long sliceEnd) {
        Runnable exchange = () -> {
            searcher.exchange(frontier);
            search.prove(frontier.bound());
        };
        if (searcher.isIdle()) {
            search.pace.share(exchange);
        }
        while (!searcher.isIdle() && search.pace.spent() < sliceEnd && search.pace.spend(0)) {
            searcher.search(sliceEnd - search.pace.spent());
            search.pace.share(exchange);
        }
        if (searcher.isIdle()) {
            // Every open subtree is with another island, which will give some up at the end of its slice.
            idleUntil = search.pace.spent() + SHORTEST_SLICE / 4;
        }
    }
}
