package dev.haversack.exact.dense;

import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a dense tableau, as an operator. The islands share its subtrees, and a {@link TreeSizeEstimator}
 * says whether it can finish in time.
 */
public final class DenseTreeSearch extends Operator {
    private static final long SHORTEST_SLICE = Budget.WORK_UNIT / 2;
    private static final long LONGEST_SLICE = 10 * Budget.WORK_UNIT;

    /** Small trees are closed before estimating them would pay. */
    private static final long WORK_BEFORE_ESTIMATE = 2 * Budget.WORK_UNIT;

    /** Up to this many weights, the tree is likely to be the quickest way to the optimum too. */
    private static final int SMALL = 1000;

    /** Before the tree has had this much work, its few open subtrees say less than probes from its roots. */
    private static final long WORK_BEFORE_SAMPLING = 100 * Budget.WORK_UNIT;

    /** Of all the islands, even where the estimate would change no decision. It is shown to the user. */
    private static final long WORK_BETWEEN_ESTIMATES = 2500 * Budget.WORK_UNIT;

    /** This many islands try a larger tree, and the others wait for their estimate. */
    private static final int SCOUTS = 2;

    /** Once the heuristics have gone quiet, they keep about one part in this many. */
    private static final double MAX_WEIGHT = 20;

    /** Where branch and cut competes, it is usually the quicker. */
    private static final double WEIGHT_BESIDE_CUTS = 2;

    private final Frontier frontier;
    private @Nullable DepthFirst worker;
    private long spent;
    private long nextEstimate = WORK_BEFORE_ESTIMATE;
    private long spentAtEstimate;
    private long estimatedCutoff;
    private List<Subtree> toEstimate = List.of();

    /** Of all the islands, as this one last saw it: the work done on the tree, and that left, which is 0 until estimated. */
    private long done;

    private double left;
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
        if (left == 0) {
            return isSmall() ? 4 : 0.2;
        }
        double needed = left / context.islands;
        double available = context.clock.workForProof();
        // The estimate can be out by a factor of several, and falls as the incumbent rises.
        if (needed > 2 * available) {
            return needed < 8 * available ? 0.3 : 0.02;
        }
        return Math.clamp(
                Math.max(10 * done / left, context.staleness()),
                1,
                context.structure.shape.suitCuts() ? WEIGHT_BESIDE_CUTS : MAX_WEIGHT);
    }

    private boolean isSmall() {
        return context.problem.items * context.problem.rows <= SMALL;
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
        if (left == 0 && context.island >= SCOUTS && !isSmall()) {
            context.clock.share(this::readForecast);
            idleUntil = before + Math.max(SHORTEST_SLICE, before / 4);
            return;
        }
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
        boolean doubtful = left == 0
                || estimatedCutoff != context.cutoff()
                || left / context.islands > context.clock.workForProof();
        if ((spent >= nextEstimate && doubtful) || spent - spentAtEstimate > WORK_BETWEEN_ESTIMATES * context.islands) {
            estimate(worker);
        } else {
            searchSlice(worker, before + Math.clamp(spent / 4, SHORTEST_SLICE, LONGEST_SLICE));
        }
        spent += context.clock.spent() - before;
    }

    private void estimate(DepthFirst searcher) {
        estimatedCutoff = context.cutoff();
        toEstimate = Frontier.roots(context.lp);
        boolean fromRoots = done < WORK_BEFORE_SAMPLING;
        if (!fromRoots) {
            context.clock.share(() -> toEstimate = frontier.snapshot());
        }
        long allowed = Math.clamp(Math.max(spent, done / 16) / 2, SHORTEST_SLICE, 2 * LONGEST_SLICE);
        double size = searcher.estimateWork(toEstimate, context.random, allowed);
        context.clock.share(() -> {
            frontier.forecast.update(
                    fromRoots ? Math.max(size - (double) done, done / 20.0 + 1) : size, estimatedCutoff);
            readForecast();
        });
        spentAtEstimate = spent;
        nextEstimate = spent * 3 / 2 + WORK_BEFORE_ESTIMATE;
    }

    private void readForecast() {
        done = frontier.forecast.done();
        left = frontier.forecast.left();
    }

    private void searchSlice(DepthFirst searcher, long sliceEnd) {
        if (searcher.isIdle()) {
            exchange(searcher, 0, 0);
        }
        while (!searcher.isIdle() && context.clock.spent() < sliceEnd && context.clock.spend(0)) {
            long nanosLeft = context.clock.nanosLeft();
            long work = searcher.search(sliceEnd - context.clock.spent());
            exchange(searcher, work, nanosLeft - context.clock.nanosLeft());
        }
        if (searcher.isIdle()) {
            // Every open subtree is with another island, which will give some up at the end of its slice.
            idleUntil = context.clock.spent() + SHORTEST_SLICE / 4;
        }
    }

    private void exchange(DepthFirst searcher, long work, long nanos) {
        context.clock.share(() -> {
            searcher.exchange(frontier);
            context.publishDualBound(frontier.bound());
            frontier.forecast.add(work, nanos);
            readForecast();
        });
    }
}
