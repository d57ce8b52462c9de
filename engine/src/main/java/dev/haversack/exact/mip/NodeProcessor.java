package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.problem.Literal;
import java.util.List;

/**
 * Processes one node: propagates, solves the LP, fixes by reduced cost, cuts now and then, and closes it or branches.
 */
final class NodeProcessor {
    /** A node that needs more slices of the LP than this is split with the bound that it has. */
    private static final int MOST_SLICES = 50;

    private static final int MOST_PASSES = 12;
    private static final int MOST_IDLE = 30;
    private static final double ROUNDING_SHARE = 0.05;
    private static final double CUTTING_SHARE = 0.15;

    /** A column is first rounded up from this fraction on. Taking items forces more than leaving them does. */
    private static final double UP_FROM = 0.3;

    private final Separator separator;
    private final NodeLp lp;
    private final Domain domain;
    private final MipWorker worker;
    private final ReliabilityBranching brancher;
    private final long spentBefore;

    /** The LP's answer for the branch itself, which trials do not spoil. */
    private final double[] values;

    private long bound;
    private double estimate;
    private long roundingWork;
    private long cuttingWork;

    NodeProcessor(Separator separator, MipWorker worker) {
        this.separator = separator;
        this.worker = worker;
        lp = separator.lp;
        domain = lp.domain;
        brancher = new ReliabilityBranching(lp, worker);
        values = new double[lp.program.columns];
        spentBefore = worker.spent();
    }

    /**
     * The domain must be the branch's. Returns no parts or two, the more promising last.
     *
     * @param made takes the narrowings that hold for the whole branch
     */
    List<OpenNode> expand(OpenNode branch, BoundChanges made) {
        worker.statistics.mipNodes++;
        bound = branch.bound();
        int column = ReliabilityBranching.NARROWED;
        for (int pass = 0; column == ReliabilityBranching.NARROWED && pass < MOST_PASSES; pass++) {
            NodeLp.Verdict verdict = solve();
            if (pass == 0) {
                double reached = verdict == NodeLp.Verdict.CLOSED ? (double) worker.cutoff() : estimate;
                double loss = branch.estimate() - reached;
                brancher.observe(
                        branch.side(),
                        branch.distance(),
                        verdict == NodeLp.Verdict.CLOSED
                                ? Math.min(loss, 10 * brancher.expectedLoss(Math.max(0, branch.side()), 0.5))
                                : loss);
            }
            if (verdict == NodeLp.Verdict.CLOSED) {
                return List.of();
            }
            lp.bound.narrow(domain, worker.cutoff(), made);
            if (verdict != NodeLp.Verdict.SOLVED) {
                break;
            }
            if (!domain.isEmpty() && !strengthens(pass)) {
                column = choose(made, pass);
            }
        }
        if (domain.isEmpty() || bound <= worker.cutoff()) {
            return List.of();
        }
        return column >= 0 ? splitAtValue(column, made) : splitBlindly(made);
    }

    private NodeLp.Verdict solve() {
        NodeLp.Verdict verdict = lp.advance();
        for (int slice = 0; verdict == NodeLp.Verdict.UNFINISHED && slice < MOST_SLICES && worker.spend(0); slice++) {
            verdict = lp.advance();
        }
        bound = Math.min(bound, lp.bound.rounded());
        estimate = lp.bound.estimate();
        System.arraycopy(lp.values, 0, values, 0, values.length);
        return verdict;
    }

    private boolean strengthens(int pass) {
        long before = worker.spent();
        boolean due = pass == 0 && isWithin(CUTTING_SHARE, cuttingWork);
        if (due) {
            separator.retireIdleCuts(MOST_IDLE);
        }
        boolean added = due
                ? separator.addCuts(false) > 0
                : pass < MOST_PASSES - 1 && isIntegral() && separator.addFromPool() > 0;
        cuttingWork += worker.spent() - before + (added ? 2 * lp.workToRestart() : 0);
        return added;
    }

    private int choose(BoundChanges made, int pass) {
        if (isIntegral() || isWithin(ROUNDING_SHARE, roundingWork)) {
            long before = worker.spent();
            FixAndPropagate.offerNear(lp, worker);
            roundingWork += worker.spent() - before;
        }
        if (bound <= worker.cutoff()) {
            return ReliabilityBranching.NONE;
        }
        int column = brancher.choose(values, estimate, made, pass < MOST_PASSES - 1);
        // Narrowing may have fixed every column that the LP left fractional.
        return column == ReliabilityBranching.NONE && !isInsideDomain() ? ReliabilityBranching.NARROWED : column;
    }

    private boolean isWithin(double share, long work) {
        return (double) work <= share * (double) (worker.spent() - spentBefore);
    }

    private boolean isIntegral() {
        boolean whole = true;
        for (int column = 0; whole && column < values.length; column++) {
            whole = lp.fraction(column) <= NodeLp.TOLERANCE;
        }
        return whole;
    }

    private boolean isInsideDomain() {
        boolean inside = true;
        for (int column = 0; inside && column < values.length; column++) {
            inside = values[column] > (double) domain.lower[column] - NodeLp.TOLERANCE
                    && values[column] < (double) domain.upper[column] + NodeLp.TOLERANCE;
        }
        return inside;
    }

    private List<OpenNode> splitAtValue(int column, BoundChanges made) {
        double value = values[column];
        int first = Literal.of(column, value - Math.floor(value) > UP_FROM);
        int second = Literal.not(first);
        return List.of(
                part(
                        made,
                        second,
                        ReliabilityBranching.end(second, value),
                        ReliabilityBranching.distance(second, value)),
                part(made, first, ReliabilityBranching.end(first, value), ReliabilityBranching.distance(first, value)));
    }

    /** For when the LP's solution is whole yet proves nothing, as with ties or near-ties, or the LP has failed. */
    private List<OpenNode> splitBlindly(BoundChanges made) {
        int column = 0;
        while (column < values.length && domain.isFixed(column)) {
            column++;
        }
        if (column == values.length) {
            worker.offer(lp.program, domain.lower);
            return List.of();
        }
        long middle = domain.lower[column] + (domain.upper[column] - domain.lower[column]) / 2;
        OpenNode low = part(made, Literal.of(column, false), middle, 0);
        OpenNode high = part(made, Literal.of(column, true), middle + 1, 0);
        return values[column] > (double) middle + 0.5 ? List.of(low, high) : List.of(high, low);
    }

    private OpenNode part(BoundChanges made, int side, long end, double distance) {
        BoundChanges decision = new BoundChanges(made);
        decision.note(side, end);
        return new OpenNode(decision, bound, estimate, distance > 0 ? side : -1, distance);
    }
}
