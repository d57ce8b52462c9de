package dev.haversack.exact.dense;

import dev.haversack.exact.dense.NodeSolver.Verdict;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Knuth's estimate of a tree's size: walk one random path, and count each node on it once for every node that the walk
 * could have met in its place. Favouring the child with more room above the cutoff keeps the variance down.
 */
final class TreeSizeEstimator {
    /** A subtree's size is guessed as this power of its bound's lead over the cutoff. */
    private static final double GROWTH = 4;

    private static final int MAX_COUNTS = 16;

    /** Hours of work. A larger estimate would change no decision, and walks in such trees are long. */
    private static final double HOPELESS = 1e14;

    private final NodeSolver solver;
    private final Meter meter;
    private final EnumerationPolicy shortcut;
    private final SplittableRandom random;
    private Node current = new Node();
    private Node other = new Node();
    private boolean running = true;

    /** The work of enumerating the children just seen that the search would not branch on. */
    private double enumerated;

    TreeSizeEstimator(NodeSolver solver, EnumerationPolicy shortcut, SplittableRandom random) {
        this.solver = solver;
        this.meter = solver.meter;
        this.shortcut = shortcut;
        this.random = random;
    }

    /** The estimated work of closing the given ranges of counts. */
    double estimate(List<Subtree> ranges, long allowed) {
        double total = 1;
        for (Subtree range : ranges) {
            Subtree rest = range;
            long share = allowed / 4;
            for (int counts = 0; counts < MAX_COUNTS && total < HOPELESS && running && isOpen(rest); counts++) {
                List<Subtree> parts = rest.splitOffFirstCount(rest.bound);
                total += estimateCount(parts.getFirst(), share);
                rest = parts.getLast();
                share /= 2;
            }
        }
        return total;
    }

    private boolean isOpen(Subtree range) {
        boolean open = solver.build(current, range, range.path) && solver.bound(current);
        charge();
        return open;
    }

    private double estimateCount(Subtree subtree, long allowed) {
        Node root = new Node();
        boolean branches = solver.build(root, subtree, subtree.path) && solver.solve(root) == Verdict.BRANCH;
        charge();
        int row = solver.branchRow;
        int decision = solver.decision;
        double total = 0;
        int walks = 0;
        for (long end = meter.total + allowed; branches && (walks == 0 || meter.total < end) && running; walks++) {
            current.copyFrom(root);
            total += walk(row, decision);
        }
        return total / Math.max(walks, 1);
    }

    private double walk(int firstRow, int firstDecision) {
        double work = 0;
        double alike = 1;
        for (int row = firstRow, decision = firstDecision; ; ) {
            if (!solver.narrowWindow(current)) {
                return work;
            }
            other.copyFrom(current);
            double otherSize = guessSize(other, row, decision ^ 1);
            int otherRow = solver.branchRow;
            int otherDecision = solver.decision;
            double size = guessSize(current, row, decision);
            work += alike * ((double) charge() + enumerated);
            enumerated = 0;
            if (!(size + otherSize > 0) || work > HOPELESS || !running) {
                return work;
            }
            boolean switchSides = random.nextDouble() * (size + otherSize) < otherSize;
            alike *= (size + otherSize) / (switchSides ? otherSize : size);
            row = switchSides ? otherRow : solver.branchRow;
            decision = switchSides ? otherDecision : solver.decision;
            if (switchSides) {
                Node held = current;
                current = other;
                other = held;
            }
        }
    }

    private double guessSize(Node node, int row, int decision) {
        solver.decide(node, row, decision);
        boolean branches = solver.solve(node) == Verdict.BRANCH;
        double plan = branches ? shortcut.plan(solver, node) : EnumerationPolicy.NO_PLAN;
        if (shortcut.limit.admits(plan)) {
            enumerated += shortcut.limit.expectedWork(plan);
            return 0;
        }
        return branches ? StrictMath.pow(Math.min(solver.gap, 1e30) + 1, GROWTH) : 0;
    }

    /** Reports the work since the last call, and returns it. */
    private long charge() {
        long work = meter.total;
        running = meter.report();
        return meter.total - work;
    }
}
