package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.kernel.Kernels;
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
        BRANCH_BLIND,
        /** Every item is fixed and the selection was offered, yet the bound does not close the node. */
        ALL_FIXED
    }

    private static final float INTEGRAL = 1e-4f;

    /** Added to every cost when losses are estimated, as a share of the gap. */
    private static final double SOFTENING = 0.3;

    /** How fast a child's subtree is taken to shrink with the share of the gap that it loses. */
    private static final double SHRINKING = 4;

    /** The side to try first, written as in {@link Subtree#path}. */
    int decision;

    int branchRow;

    /** The proven bound's lead over the cutoff at the last node. */
    double gap;

    final Meter meter;

    private final Problem problem;
    private final SolutionSink sink;
    private final NodeBuilder builder;
    private final SafeDualBound certificate;
    private final NodeSimplex simplex;
    private final Coefficients plain;
    private final @Nullable NodeWitness witness;
    private Coefficients numbers;
    private long certifiedCutoff;
    private TableauKernel kernel = Kernels.TABLEAU.use(0);

    /**
     * The values of the fixed items. Building a node frees again what its ancestors fixed by reduced profit, so after a
     * backtrack some may be wrong. They are sure only at a node that was just built.
     */
    private final boolean[] taken;

    private final float[] cheapness;
    private final float[] downSums;
    private final float[] upSums;

    NodeSolver(Problem problem, Coefficients plain, Relaxation lp, SolutionSink sink, Meter meter) {
        this.meter = meter;
        this.problem = problem;
        this.sink = sink;
        witness = problem.witness == null ? null : new NodeWitness(problem, problem.witness, sink);
        builder = new NodeBuilder(problem, lp);
        this.plain = plain;
        numbers = plain;
        certificate = new SafeDualBound(problem.items, plain);
        simplex = new NodeSimplex(problem.items, problem.rows, certificate, meter);
        taken = new boolean[problem.items];
        cheapness = new float[problem.items + 1];
        downSums = new float[Node.heightFor(problem.rows)];
        upSums = new float[downSums.length];
    }

    /** False if the path already rules out a better selection. */
    boolean build(Node node, Subtree subtree, int[] path) {
        numbers = subtree.rule == CountRule.EXACTLY ? plain.shifted() : plain;
        certificate.use(numbers, subtree.rule);
        meter.cells += 10L * problem.items * (problem.rows + 4);
        assert witness == null || witness.enters(node, subtree, path);
        return staysOpen(node, builder.build(node, subtree, path, numbers, sink.cutoff(), taken));
    }

    /** Applies a decision on the item that is basic in {@code row}. False if it cannot fit. */
    boolean decide(Node node, int row, int newDecision) {
        int item = newDecision >> 1;
        taken[item] = (newDecision & 1) == 1;
        node.lower[row] = (newDecision ^ node.basic[row]) & 1;
        node.upper[row] = node.lower[row];
        assert witness == null || witness.follows(node, newDecision);
        return !taken[item] || take(node, item);
    }

    /** Solves the LP and tightens the node's bound. False if that proves the node useless. */
    boolean bound(Node node) {
        return solveLp(node) != NodeSimplex.Result.PRUNED;
    }

    /** For a node with an exact item count. */
    Verdict solve(Node node) {
        NodeSimplex.Result result = solveLp(node);
        if (result == NodeSimplex.Result.OPTIMAL) {
            if (!fixByReducedProfit(node)) {
                return Verdict.CLOSED;
            }
            if (chooseBranch(node)) {
                return Verdict.BRANCH;
            }
        }
        if (result == NodeSimplex.Result.PRUNED) {
            return Verdict.CLOSED;
        }
        int free = offerRounding(node);
        if (!certify(node)) {
            return Verdict.CLOSED;
        }
        if (free < 0) {
            return Verdict.ALL_FIXED;
        }
        decision = 2 * free + (taken[free] ? 1 : 0);
        return Verdict.BRANCH_BLIND;
    }

    /** For the node that was just found to need a branch. False if it has too many free items. */
    boolean listFlips(Node node, Flips flips) {
        return flips.read(node, problem.items, certificate.reduced, gap);
    }

    /** For the node whose flips were just listed and planned. True if that closes it. */
    boolean enumerate(Node node, Enumeration.Buffers buffers, long allowed) {
        boolean closed = buffers.loads.read(node, numbers, certificate, certifiedCutoff)
                && new Enumeration(buffers, sink, meter, taken, certifiedCutoff).run(allowed);
        return !staysOpen(node, !closed);
    }

    private NodeSimplex.Result solveLp(Node node) {
        kernel = Kernels.TABLEAU.use((long) node.width * node.height);
        NodeSimplex.Result result = simplex.solve(node, sink.cutoff(), kernel);
        return staysOpen(node, result != NodeSimplex.Result.PRUNED) && certify(node)
                ? result
                : NodeSimplex.Result.PRUNED;
    }

    private boolean certify(Node node) {
        certificate.readPrices(node);
        certifiedCutoff = sink.cutoff();
        gap = certificate.gap(node, certifiedCutoff);
        meter.cells += 5L * node.width * node.rows;
        double dualBound = certificate.dualBound();
        // Near 2^63 the sum below could overflow, and the parent's bound holds anyway.
        if (gap >= 0 && Math.abs(dualBound) + Math.abs((double) node.fixedProfit) < 0x1.fp62) {
            node.bound = Math.min(node.bound, node.fixedProfit + (long) Math.floor(dualBound));
        }
        assert witness == null || witness.isWithinBound(node) : "a node's bound lost the witness";
        return staysOpen(node, gap >= 0);
    }

    /** Every verdict that can close a node passes through here. */
    private boolean staysOpen(Node node, boolean open) {
        assert open || witness == null || witness.mayClose(node) : "a pruning lost the witness";
        return open;
    }

    /** Drops the columns that no better selection flips, and corrects the others' costs. False if those cannot fit. */
    private boolean fixByReducedProfit(Node node) {
        node.freeProfit = certificate.dualBound();
        float softening = (float) (SOFTENING * gap) + 1e-3f;
        for (int j = node.width - 1; j >= node.frozen; j--) {
            int item = node.column[j] >> 1;
            boolean atOne = (node.column[j] & 1) == 1;
            if (item < problem.items) {
                double cost = certificate.reduced[item] * (2 * (node.column[j] & 1) - 1);
                if (cost > gap) {
                    assert witness == null || witness.mayFix(node, item, atOne) : "a fixing lost the witness";
                    node.remove(j);
                    cheapness[j] = cheapness[node.width];
                    taken[item] = atOne;
                    if (atOne && !take(node, item)) {
                        return false;
                    }
                    continue;
                }
                node.cells[j * node.height + node.rows] = (float) cost;
            }
            cheapness[j] = 1 / (Math.abs(node.cost(j)) + softening);
        }
        return true;
    }

    private boolean take(Node node, int item) {
        return staysOpen(node, node.take(item, numbers) && node.room[problem.rows] >= 0);
    }

    /** The fractional item whose two subtrees promise to be smallest together; the cheaper side first. */
    private boolean chooseBranch(Node node) {
        kernel.branchPenalties(node.cells, node.height, node.frozen, node.width, cheapness, downSums, upSums);
        meter.cells += 2L * node.width * node.height;
        float scale = (float) (SHRINKING / (gap + 1e-3));
        branchRow = -1;
        float smallest = Float.POSITIVE_INFINITY;
        for (int row = 0; row < node.rows; row++) {
            float value = node.value[row];
            if (node.upper[row] == 1 && node.lower[row] == 0 && value > INTEGRAL && value < 1 - INTEGRAL) {
                float down = subtreeSize(scale * value, downSums[row]);
                float up = subtreeSize(scale * (1 - value), upSums[row]);
                if (down + up < smallest) {
                    smallest = down + up;
                    branchRow = row;
                    decision = node.basic[row] ^ (up > down ? 1 : 0);
                }
            }
        }
        return branchRow >= 0;
    }

    /** A child's relative size. Its bound falls by about distance / sqrt(sum of (a_ij / cost_j)^2). */
    private static float subtreeSize(float distance, float sum) {
        float root = (float) Math.sqrt(sum) + Float.MIN_NORMAL;
        float share = root / (root + distance);
        return share * share;
    }

    /** Offers the rounded LP solution. Returns a free item, a taken one if there is any, or -1 if all are fixed. */
    private int offerRounding(Node node) {
        int free = -1;
        for (int k = 0; k < node.width + node.rows; k++) {
            int row = k - node.width;
            int variable = row < 0 ? node.column[k] : node.basic[row] ^ (node.value[row] > 0.5f ? 1 : 0);
            int item = variable >> 1;
            if (item < problem.items && (row < 0 || node.lower[row] < node.upper[row])) {
                taken[item] = (variable & 1) == 1;
                free = free < 0 || taken[item] ? item : free;
            }
        }
        sink.offer(taken);
        meter.cells += 6L * problem.weights.entries();
        return free;
    }
}
