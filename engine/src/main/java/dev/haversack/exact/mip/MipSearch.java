package dev.haversack.exact.mip;

import dev.haversack.highs.LinearSolver;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut, on HiGHS's LP. One island works on the root, and then all share the tree. Its share of the work
 * follows how fast it closes the gap.
 */
public final class MipSearch extends Operator {
    private static final long SHORTEST_SLICE = Budget.WORK_UNIT;
    private static final long LONGEST_SLICE = 8 * Budget.WORK_UNIT;
    private static final int MOST_ROUNDS = 100;

    /** A root that has solved its LP and is not closed within this much work needs a good incumbent first. */
    private static final long QUICK_ROOT = 25 * Budget.WORK_UNIT;

    /** The tree is given up for a new root once the cutoff has fixed this share of its columns. */
    private static final double RESTART_SHARE = 0.3;

    private final SharedMipState proof;
    private final GapTrend trend;
    private boolean available = true;
    private boolean asked;
    private boolean leads;
    private @Nullable MipWorker worker;
    private @Nullable RootNode root;
    private @Nullable NodeQueue tree;
    private @Nullable Plunger plunger;
    private long bound;
    private long spent;
    private long idleUntil;

    public MipSearch(OperatorContext context) {
        super(context);
        proof = SharedMipState.of(context);

        trend = new GapTrend(3);
        bound = context.lp.bound();
    }

    @Override
    public double demand() {
        boolean hasWork = !asked || leads || proof.tree() != null;
        if (!available || !hasWork || context.clock.spent() < idleUntil) {
            return 0;
        }
        // The root takes the share of the islands that cannot help with it.
        int standsFor = root == null ? 1 : context.islands;
        return (context.structure.shape.suitCuts() ? standsFor : 1) * trend.weight(context.staleness());
    }

    @Override
    public boolean isStarting() {
        boolean early = proof.tree() == null && (proof.guide() == null || spent < QUICK_ROOT);
        return available && (!asked || (leads && early));
    }

    /** Easy problems are solved before it would pay to load HiGHS, and short runs on dense rows end before. */
    @Override
    public long leastStep() {
        return (asked || context.structure.shape != Structure.Shape.COUNTED ? 4 : 100) * Budget.WORK_UNIT;
    }

    @Override
    public void step() {
        long before = context.clock.spent();
        if (!asked) {
            asked = true;
            context.clock.share(() -> leads = proof.takeLead());
            return;
        }
        MipWorker ready = worker == null ? open() : worker;
        if (ready == null) {
            return;
        }
        long slice = Math.clamp(spent / 8, SHORTEST_SLICE, LONGEST_SLICE);
        NodeQueue shared = proof.tree();
        if (root != null) {
            workOnRoot(root, before + slice);
        } else if (shared != null) {
            workOnTree(shared, ready, slice);
        }
        spent += context.clock.spent() - before;
        // The first LP moves no bound until it ends, and may then close the whole gap.
        if (proof.guide() != null || proof.tree() != null) {
            trend.note(spent, bound, context.cutoff(), context.clock.workLeft());
        }
    }

    private @Nullable MipWorker open() {
        LinearSolver solver = context.workspace.proofSimplex();
        available = solver != null;
        if (solver != null) {
            boolean keepsAll = !context.admitsDominance();
            worker = new MipWorker(context, context, solver, keepsAll);
            if (leads) {
                root = new RootNode(context.structure.program(), MOST_ROUNDS, worker);
                if (context.problem.hasNegativeWeights()) {
                    root.skipFirstProbing();
                }
            }
        }
        return worker;
    }

    private void workOnRoot(RootNode working, long end) {
        while (!working.isDone() && context.clock.spent() < end && context.clock.spend(0)) {
            working.step();
        }
        publishDualBound(working.bound());
        context.clock.share(() -> proof.publish(working));
        root = working.isDone() ? null : working;
    }

    private void workOnTree(NodeQueue shared, MipWorker ready, long slice) {
        Plunger searcher =
                plunger != null && shared.equals(tree) ? plunger : new Plunger(shared, ready, context.memory / 2);
        plunger = searcher;
        tree = shared;
        searcher.search(slice);
        context.clock.share(() -> {
            searcher.exchange();
            publishDualBound(shared.bound());
        });
        if (leads && searcher.fixedShare() > RESTART_SHARE && spent < context.clock.workLeft() / 4) {
            RootNode fresh = new RootNode(searcher.narrowed(), MOST_ROUNDS, ready);
            root = fresh;
            context.clock.share(() -> proof.publish(fresh));
        } else if (searcher.isIdle()) {
            // Every open branch is with another island, which will give some up at the end of its slice.
            idleUntil = context.clock.spent() + SHORTEST_SLICE / 4;
        }
    }

    private void publishDualBound(long proven) {
        bound = Math.min(bound, proven);
        context.publishDualBound(bound);
    }
}
