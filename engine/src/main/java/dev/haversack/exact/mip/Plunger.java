package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.integer.FixedColumnRemoval;
import dev.haversack.integer.IntegerProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.agrona.collections.IntArrayList;

/**
 * One thread's search of a tree. It takes the branch with the highest bound and plunges from it, depth first, for as
 * long as the bound stays near the highest. Neighbouring branches have similar bases, so their LPs are quick.
 */
public final class Plunger {
    /** A plunge backtracks only to branches within this share of the gap from the highest bound. */
    private static final double NEAR = 0.5;

    private static final int MOST_BACKTRACKS = 30;
    private static final int BYTES_PER_BRANCH = 1000;

    private final NodeQueue tree;
    private final MipWorker worker;
    private final long mostOpen;
    private final PriorityQueue<OpenNode> spare = new PriorityQueue<>();
    private final List<OpenNode> plunge = new ArrayList<>();

    /** The decisions that the domain now reflects, from the root down, each with the domain's mark before it. */
    private final List<BoundChanges> applied = new ArrayList<>();

    private final IntArrayList marks = new IntArrayList();
    private final Separator separator;
    private final Domain domain;
    private final NodeProcessor expander;

    /** The prices of the whole program, which fix more columns with every rise of the cutoff. */
    private final SafeDualBound rootBound;

    private boolean rootSolved;
    private long narrowedFor = Long.MIN_VALUE;
    private int freeAtRoot;
    private int backtracks;

    private int openElsewhere;

    public Plunger(NodeQueue tree, MipWorker worker, long memory) {
        this.tree = tree;
        this.worker = worker;
        mostOpen = memory / BYTES_PER_BRANCH;
        separator = new Separator(tree.program, worker);
        domain = separator.lp.domain;
        expander = new NodeProcessor(separator, worker);
        rootBound = new SafeDualBound(tree.program);
        freeAtRoot = tree.program.columns;
    }

    public boolean isIdle() {
        return rootSolved && plunge.isEmpty() && spare.isEmpty();
    }

    /** Touches what the islands share, and spends no work. */
    public void exchange() {
        long keptBound = Long.MIN_VALUE;
        if (openElsewhere == 0 && plunge.size() > 1) {
            spare.add(plunge.removeFirst());
        }
        for (OpenNode branch : plunge) {
            keptBound = Math.max(keptBound, branch.bound());
        }
        openElsewhere = rootSolved ? tree.exchange(this, spare, keptBound, worker.cutoff()) : 0;
    }

    public void search(long work) {
        long end = worker.spent() + work;
        while (!isIdle() && worker.spent() < end && worker.spend(0)) {
            if (rootSolved) {
                searchNextBranch();
            } else {
                rootSolved = separator.lp.advance() != NodeLp.Verdict.UNFINISHED || ++backtracks > tree.program.size();
                rootBound.compute(separator.lp.rows, domain);
            }
        }
        assert domain.isConsistent();
    }

    /** The share of the columns that the cutoff has fixed throughout the tree. */
    public double fixedShare() {
        return 1 - (double) freeAtRoot / tree.program.columns;
    }

    /** The program without those columns, for a new tree. This searcher is of no more use. */
    public IntegerProgram narrowed() {
        retreatTo(0);
        return FixedColumnRemoval.of(domain, tree.program.rows, tree.program.cuts);
    }

    private void searchNextBranch() {
        OpenNode branch = plunge.isEmpty() ? spare.remove() : plunge.removeLast();
        List<OpenNode> parts = List.of();
        if (branch.bound() > worker.cutoff()) {
            narrowRoot();
            moveTo(branch.decisions());
            BoundChanges made = new BoundChanges(branch.decisions());
            enter(made);
            parts = expander.expand(branch, made);
        }
        plunge.addAll(parts);
        boolean roomy = openElsewhere + spare.size() < mostOpen;
        if (roomy
                && !plunge.isEmpty()
                && parts.isEmpty()
                && (++backtracks > MOST_BACKTRACKS || !isNearTheBest(plunge.getLast()))) {
            spare.addAll(plunge);
            plunge.clear();
            backtracks = 0;
        }
        worker.spend(500 + domain.takeWork() + 10L * tree.program.columns);
    }

    private boolean isNearTheBest(OpenNode branch) {
        double best = Math.max(
                plunge.getFirst().estimate(),
                spare.isEmpty() ? branch.estimate() : spare.element().estimate());
        return best - branch.estimate() <= NEAR * (best - (double) worker.cutoff());
    }

    private void narrowRoot() {
        if (narrowedFor != worker.cutoff()) {
            narrowedFor = worker.cutoff();
            retreatTo(0);
            rootBound.narrow(domain, narrowedFor, new BoundChanges(null));
            freeAtRoot = domain.freeColumns();
        }
    }

    private void moveTo(BoundChanges target) {
        List<BoundChanges> missing = new ArrayList<>();
        BoundChanges shared = target;
        while (shared != null && (shared.depth >= applied.size() || !shared.equals(applied.get(shared.depth)))) {
            missing.add(shared);
            shared = shared.earlier;
        }
        retreatTo(shared == null ? 0 : shared.depth + 1);
        for (BoundChanges decisions : missing.reversed()) {
            enter(decisions);
        }
    }

    private void enter(BoundChanges decisions) {
        applied.add(decisions);
        marks.addInt(domain.mark());
        decisions.applyTo(domain);
    }

    private void retreatTo(int depth) {
        while (applied.size() > depth) {
            applied.removeLast();
            domain.undo(marks.removeAt(marks.size() - 1));
        }
    }
}
