package dev.haversack.search.cut;

import dev.haversack.cutting.Plunger;
import dev.haversack.cutting.Proof;
import dev.haversack.cutting.Root;
import dev.haversack.cutting.Tree;
import dev.haversack.cutting.Workbench;
import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import dev.haversack.structure.Ladders;
import dev.haversack.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut, on HiGHS's LP. One island works on the root, and then all share the tree. Its share of the work
 * follows how fast it closes the gap.
 */
public final class CutSearch extends Operator {
    private static final long SHORTEST_SLICE = Settings.WORK_UNIT;
    private static final long LONGEST_SLICE = 8 * Settings.WORK_UNIT;
    private static final int MOST_ROUNDS = 100;

    /** The tree is given up for a new root once the cutoff has fixed this share of its columns. */
    private static final double RESTART_SHARE = 0.3;

    private final Proof proof;
    private final GapTrend trend;
    private boolean available;
    private boolean asked;
    private boolean leads;
    private @Nullable Workbench bench;
    private @Nullable Root root;
    private @Nullable Tree tree;
    private @Nullable Plunger plunger;
    private long bound;
    private long spent;
    private long idleUntil;

    public CutSearch(Search search) {
        super(search);
        proof = search.proof();
        available = search.structure.shape != Structure.Shape.DENSE;
        trend = new GapTrend(3);
        bound = search.lp.bound();
    }

    @Override
    public double weight() {
        boolean hasWork = !asked || leads || proof.tree() != null;
        if (!available || !hasWork || search.pace.spent() < idleUntil) {
            return 0;
        }
        // The root takes the share of the islands that cannot help with it.
        int standsFor = root == null ? 1 : search.islands;
        return (search.structure.shape.suitCuts() ? standsFor : 0.02) * trend.weight(search.staleness());
    }

    /** Easy problems are solved before it would pay to load HiGHS, and short runs on dense rows end before. */
    @Override
    public long leastStep() {
        return (asked || search.structure.shape != Structure.Shape.COUNTED ? 4 : 100) * Settings.WORK_UNIT;
    }

    @Override
    public void step() {
        long before = search.pace.spent();
        if (!asked) {
            asked = true;
            search.pace.share(() -> leads = proof.takeLead());
            return;
        }
        Workbench ready = bench == null ? open() : bench;
        if (ready == null) {
            return;
        }
        long slice = Math.clamp(spent / 8, SHORTEST_SLICE, LONGEST_SLICE);
        Tree shared = proof.tree();
        if (root != null) {
            workOnRoot(root, before + slice);
        } else if (shared != null) {
            workOnTree(shared, ready, slice);
        }
        spent += search.pace.spent() - before;
        // The first LP moves no bound until it ends, and may then close the whole gap.
        if (proof.guide() != null || proof.tree() != null) {
            trend.note(spent, bound, search.cutoff(), search.pace.workLeft());
        }
    }

    private @Nullable Workbench open() {
        LinearSolver solver = search.workspace.proofSimplex();
        available = solver != null;
        if (solver != null) {
            boolean keepsAll = !search.admitsDominance();
            bench = search.workbench(search, solver, keepsAll);
            if (leads) {
                root = new Root(
                        IntegerProgram.of(search.problem, new Ladders(search.problem, keepsAll)), MOST_ROUNDS, bench);
            }
        }
        return bench;
    }

    private void workOnRoot(Root working, long end) {
        while (!working.isDone() && search.pace.spent() < end && search.pace.spend(0)) {
            working.step();
        }
        prove(working.bound());
        search.pace.share(() -> proof.publish(working));
        root = working.isDone() ? null : working;
    }

    private void workOnTree(Tree shared, Workbench ready, long slice) {
        Plunger searcher =
                plunger != null && shared.equals(tree) ? plunger : new Plunger(shared, ready, search.memory / 2);
        plunger = searcher;
        tree = shared;
        searcher.search(slice);
        search.pace.share(() -> {
            searcher.exchange();
            prove(shared.bound());
        });
        if (leads && searcher.fixedShare() > RESTART_SHARE && spent < search.pace.workLeft() / 4) {
            Root fresh = new Root(searcher.narrowed(), MOST_ROUNDS, ready);
            root = fresh;
            search.pace.share(() -> proof.publish(fresh));
        } else if (searcher.isIdle()) {
            // Every open branch is with another island, which will give some up at the end of its slice.
            idleUntil = search.pace.spent() + SHORTEST_SLICE / 4;
        }
    }

    private void prove(long proven) {
        bound = Math.min(bound, proven);
        search.prove(bound);
    }
}
