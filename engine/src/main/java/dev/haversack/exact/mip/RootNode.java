package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.integer.FixedColumnRemoval;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.presolve.IntegerPresolve;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The root node, in short steps: solve the LP, fix by reduced cost, add cuts, and restart on a smaller program whenever
 * many columns are fixed. The result keeps some best point, if any beats the cutoff.
 */
public final class RootNode {
    /** The share of fixed columns at which the program is reduced again. */
    private static final double RESTART_SHARE = 0.2;

    /** Cutting ends after this many rounds in a row that each closed less than a small share of the gap. */
    private static final int PATIENCE = 3;

    private static final double SMALL_SHARE = 0.02;
    private static final int MOST_IDLE = 2;

    /** An LP that is unfinished after this many slices for each row and column is taken to be cycling. */
    private static final int MOST_SLICES = 2;

    private final MipWorker worker;
    private IntegerProgram program;
    private @Nullable Separator separator;
    private @Nullable RootLpSolution guide;
    private long bound = Long.MAX_VALUE;
    private double firstEstimate = Double.NaN;
    private double lastEstimate = Double.POSITIVE_INFINITY;
    private int roundsLeft;
    private int quietRounds;
    private long slices;
    private boolean done;
    private boolean probes = true;

    public RootNode(IntegerProgram program, int mostRounds, MipWorker worker) {
        this.program = program;
        this.roundsLeft = mostRounds;
        this.worker = worker;
    }

    /** For a program that presolve has just probed. */
    void skipFirstProbing() {
        probes = false;
    }

    public boolean isDone() {
        return done;
    }

    /** No point that beats the cutoff is worth more. */
    public long bound() {
        return bound;
    }

    /** What the latest LP says of the items. */
    public @Nullable RootLpSolution guide() {
        return guide;
    }

    /** What is left to branch on, once the root is done. */
    public NodeQueue tree() {
        return new NodeQueue(program, bound);
    }

    public void step() {
        if (separator == null) {
            reduce();
            return;
        }
        NodeLp lp = separator.lp;
        NodeLp.Verdict verdict = lp.advance();
        bound = verdict == NodeLp.Verdict.CLOSED ? Long.MIN_VALUE : Math.min(bound, lp.bound.rounded());
        if (verdict == NodeLp.Verdict.SOLVED) {
            guide = new RootLpSolution(program, lp.values, lp.bound.reduced);
            FixAndPropagate.offerNear(lp, worker);
            lp.bound.narrow(lp.domain, worker.cutoff(), new BoundChanges(null));
            strengthen(separator);
        } else if (verdict != NodeLp.Verdict.UNFINISHED || ++slices > MOST_SLICES * program.size()) {
            done = true;
        }
    }

    private void reduce() {
        program = new IntegerPresolve(worker.keepsAll, probes, 10 * Budget.WORK_UNIT, worker).apply(program);
        probes = true;
        if (new Domain(program).isEmpty()) {
            close();
        } else if (program.columns == 0) {
            worker.offer(program, new long[0]);
            close();
        } else {
            separator = new Separator(program, worker);
        }
    }

    private void strengthen(Separator cutter) {
        NodeLp lp = cutter.lp;
        if (bound <= worker.cutoff() || lp.domain.isEmpty()) {
            close();
        } else if (lp.domain.freeColumns() < (1 - RESTART_SHARE) * program.columns) {
            narrow(cutter);
            quietRounds = Math.min(quietRounds, PATIENCE - 1);
            lastEstimate = Double.POSITIVE_INFINITY;
        } else {
            cutter.retireIdleCuts(MOST_IDLE);
            if (roundsLeft-- <= 0 || hasStalled(lp.bound.estimate()) || cutter.addCuts(true) == 0) {
                narrow(cutter);
                done = true;
            }
        }
    }

    /** Without a good incumbent the gap means little, so a round is also measured against all before it. */
    private boolean hasStalled(double estimate) {
        firstEstimate = Double.isNaN(firstEstimate) ? estimate : firstEstimate;
        double yardstick = Math.min(estimate - (double) worker.cutoff(), firstEstimate - estimate);
        quietRounds = lastEstimate - estimate > SMALL_SHARE * yardstick + NodeLp.TOLERANCE ? 0 : quietRounds + 1;
        lastEstimate = estimate;
        return quietRounds >= PATIENCE;
    }

    private void narrow(Separator cutter) {
        program = FixedColumnRemoval.of(cutter.lp.domain, program.rows, cutter.activeCuts());
        separator = null;
        worker.spend(15 * program.size());
    }

    private void close() {
        bound = Long.MIN_VALUE;
        done = true;
    }
}
