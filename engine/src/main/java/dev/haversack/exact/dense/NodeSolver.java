package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.kernel.Kernels;
import dev.haversack.kernel.Tableau;
import dev.haversack.kernel.TableauKernel;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;
import org.jspecify.annotations.Nullable;

/**
 * Does all that happens at one node: the LP, the proof of its bound, fixing by reduced profit, and the choice of
 * branch.
 */
final class NodeSolver {
    enum Verdict {
        CLOSED,
        /** Branch on {@link #decision}, whose item is basic in {@link #branchRow}. */
        BRANCH,
        /** The tableau gives no guidance. Branch on {@link #decision}, and build both children afresh. */
        BRANCH_BLIND
    }

    /** Added to every cost when losses are estimated, as a share of the gap. */
    private static final double SOFTENING = 0.35;

    /** How fast a child's subtree is taken to shrink with the share of the gap that it loses. */
    private static final double SHRINKING = 3;
    /** The costs are corrected once the tableau's bound is out by this share of the gap. */
    private static final double DRIFT = 0.01;
    /** The subtree of a node with fewer columns is too small to pay for a window of its own. */
    private static final int LEAST_TO_NARROW = 36;

    private static final double NARROWING = 0.7;

    /** The side to try first, written as in {@link Subtree#path}. */
    int decision;

    int branchRow;

    /** The proven bound's lead over the cutoff at the last node. */
    double gap;

    final Meter meter;

    private final SolutionSink sink;
    private final NodeBuilder builder;
    private final SafeDualBound certificate;
    private final NodeSimplex simplex;
    private final Coefficients plain;
    private final @Nullable NodeWitness witness;
    private Coefficients numbers;
    private long certifiedCutoff;
    private TableauKernel kernel = Kernels.TABLEAU.use(0);

    /** The row that the last decision put outside its bounds. */
    private int brokenRow;

    private final boolean[] taken;
    private final float[] scratch;
    private final int[] places;

    NodeSolver(Problem problem, Coefficients plain, Relaxation lp, SolutionSink sink, Meter meter) {
        this.meter = meter;
        this.sink = sink;
        witness = problem.witness == null ? null : new NodeWitness(problem, problem.witness, sink);
        builder = new NodeBuilder(problem, lp);
        this.plain = plain;
        numbers = plain;
        certificate = new SafeDualBound(plain, meter);
        simplex = new NodeSimplex(problem.items, certificate, meter);
        taken = new boolean[problem.items];
        scratch = new float[Tableau.padded(problem.items + 1)];
        places = new int[problem.items + 1];
    }

    /** False if the path already rules out a better selection. */
    boolean build(Node node, Subtree subtree, int[] path) {
        numbers = subtree.rule == CountRule.EXACTLY ? plain.shifted() : plain;
        certificate.use(numbers, subtree.rule);
        brokenRow = NodeSimplex.ANY_ROW;
        meter.cells += 10L * numbers.items * (numbers.rows + 4);
        assert witness == null || witness.enters(node, subtree, path);
        return staysOpen(node, builder.build(node, subtree, path, numbers, sink.cutoff()));
    }

    /** Applies a decision on the item that is basic in {@code row}. */
    void decide(Node node, int row, int newDecision) {
        int value = (newDecision ^ node.basic[row]) & 1;
        node.lower[row] = value;
        node.upper[row] = value;
        node.fixAtZero(node.basic[row] ^ value);
        brokenRow = row;
        assert witness == null || witness.follows(node, newDecision);
    }

    /** Solves the LP and tightens the node's bound. False if that proves the node useless. */
    boolean bound(Node node) {
        return solveLp(node) != NodeSimplex.Result.PRUNED;
    }

    /** For a node with an exact item count. */
    Verdict solve(Node node) {
        NodeSimplex.Result result = solveLp(node);
        if (result == NodeSimplex.Result.PRUNED) {
            return Verdict.CLOSED;
        }
        if (result == NodeSimplex.Result.OPTIMAL) {
            fixByReducedProfit(node);
            if (chooseBranch(node)) {
                return Verdict.BRANCH;
            }
        }
        int free = offerRounding(node);
        if (free < 0 || !certify(node)) {
            return Verdict.CLOSED;
        }
        decision = 2 * free + (taken[free] ? 1 : 0);
        return Verdict.BRANCH_BLIND;
    }

    /** Before a node is copied. False if that shows that its fixed items do not fit. */
    boolean narrowWindow(Node node) {
        if (node.width < LEAST_TO_NARROW || Window.slotsFor(node.width + 1) > NARROWING * node.window.slots) {
            return true;
        }
        meter.cells += 6L * node.width * node.rows;
        return staysOpen(node, node.narrowWindow(numbers, places));
    }

    /** For the node that was just found to need a branch. False if it has too many free items. */
    boolean listFlips(Node node, Flips flips) {
        return flips.read(node, certificate.reduced, gap);
    }

    /** For the node whose flips were just listed and planned. True if that closes it. */
    boolean enumerate(Node node, Enumeration.Buffers buffers, long allowed) {
        boolean closed = buffers.loads.read(node, numbers, certificate, certifiedCutoff)
                && new Enumeration(buffers, sink, meter, node, taken, certifiedCutoff).run(allowed);
        return !staysOpen(node, !closed);
    }

    private NodeSimplex.Result solveLp(Node node) {
        kernel = Kernels.TABLEAU.use((long) node.width * node.rows);
        NodeSimplex.Result result = simplex.solve(node, brokenRow, sink.cutoff(), kernel);
        return staysOpen(node, result != NodeSimplex.Result.PRUNED) && certify(node)
                ? result
                : NodeSimplex.Result.PRUNED;
    }

    private boolean certify(Node node) {
        certificate.readPrices(node);
        certifiedCutoff = sink.cutoff();
        gap = certificate.gap(node, certifiedCutoff, kernel);
        double dualBound = certificate.dualBound();
        long fixedProfit = node.window.fixedProfit;
        // Near 2^63 the sum below could overflow, and the parent's bound holds anyway.
        if (gap >= 0 && Math.abs(dualBound) + Math.abs((double) fixedProfit) < 0x1.fp62) {
            node.bound = Math.min(node.bound, fixedProfit + (long) Math.floor(dualBound));
        }
        assert witness == null || witness.isWithinBound(node) : "a node's bound lost the witness";
        return staysOpen(node, gap >= 0);
    }

    /** Every pruning passes through here. */
    private boolean staysOpen(Node node, boolean open) {
        assert open || witness == null || witness.mayClose(node) : "a pruning lost the witness";
        return open;
    }

    /** Reduced-cost fixing. The tableau's costs name the candidates, and the certificate has the last word. */
    private void fixByReducedProfit(Node node) {
        if (!(Math.abs(node.windowProfit - certificate.dualBound()) < DRIFT * gap)) {
            correctCosts(node);
        }
        // From the last column down, since that one takes the place of each that goes.
        for (int first = (node.width - 1) & -Long.SIZE; first >= 0; first -= Long.SIZE) {
            long dear = kernel.dearColumns(node, first, (float) gap, node.column, 2 * node.rows);
            for (; dear != 0; dear ^= Long.highestOneBit(dear)) {
                fixIfProven(node, first + Long.SIZE - 1 - Long.numberOfLeadingZeros(dear));
            }
        }
    }

    private void fixIfProven(Node node, int j) {
        if (certificate.cost(node, node.column[j]) > gap) {
            assert witness == null || witness.mayFix(node, node.column[j]) : "a fixing lost the witness";
            node.fixAtZero(node.column[j]);
            node.remove(j);
        }
    }

    private void correctCosts(Node node) {
        node.windowProfit = certificate.dualBound();
        for (int j = 0; j < node.width; j++) {
            if (node.slotOf(node.column[j]) >= 0) {
                node.cost[j] = (float) certificate.cost(node, node.column[j]);
            }
        }
    }

    /** The larger subtree, which is the likelier to hold a better selection, comes first. */
    private boolean chooseBranch(Node node) {
        int choice = kernel.branchingRow(
                node, (float) (SOFTENING * gap) + 1e-3f, (float) (SHRINKING / (gap + 1e-3)), scratch);
        meter.cells += 2L * node.width * node.rows;
        if (choice < 0) {
            return false;
        }
        branchRow = choice >> 1;
        decision = 2 * node.itemOf(node.basic[branchRow]) + ((node.basic[branchRow] ^ choice) & 1);
        return true;
    }

    /** Offers the rounded LP solution. Returns a free item, a taken one if there is any, or -1 if all are fixed. */
    private int offerRounding(Node node) {
        node.writeTaken(taken);
        int free = -1;
        for (int k = 0; k < node.width + node.rows; k++) {
            int row = k - node.width;
            int variable = row < 0 ? node.column[k] : node.basic[row] ^ (node.value[row] > 0.5f ? 1 : 0);
            if (node.slotOf(variable) >= 0 && node.state[node.slotOf(variable)] == Node.FREE) {
                int item = node.itemOf(variable);
                taken[item] = (variable & 1) == 1;
                free = free < 0 || taken[item] ? item : free;
            }
        }
        sink.offer(taken);
        meter.cells += 6L * numbers.items * numbers.rows;
        return free;
    }
}
