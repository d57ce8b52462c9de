package dev.haversack.exact.dense;

import dev.haversack.exact.dense.NodeSolver.Verdict;
import dev.haversack.exact.dense.Subtree.CountRule;
import java.util.Arrays;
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

    /** A few walks, to pay for building their subtree's root. */
    private static final long WORK_PER_DRAW = 150_000;

    /** Weeks of work. A larger estimate would change no decision, and walks in such trees are long. */
    private static final double HOPELESS = 1e16;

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

    /** The estimated work of closing some subtrees. */
    double estimate(List<Subtree> open, long cutoff, long allowed) {
        List<Subtree> counted = open.stream()
                .filter(subtree -> subtree.rule == CountRule.EXACTLY && subtree.bound > cutoff)
                .toList();
        double total = 1 + (counted.isEmpty() ? 0 : estimateBySample(counted, cutoff, allowed));
        for (Subtree range : open) {
            if (range.rule != CountRule.EXACTLY && total < HOPELESS) {
                total += estimateRange(range, counted.isEmpty() ? allowed : allowed / 4);
            }
        }
        return total;
    }

    /** Importance sampling, by the guessed sizes. */
    private double estimateBySample(List<Subtree> subtrees, long cutoff, long allowed) {
        double[] upTo = new double[subtrees.size() + 1];
        for (int index = 0; index < subtrees.size(); index++) {
            upTo[index + 1] = upTo[index] + guess((double) subtrees.get(index).bound - (double) cutoff);
        }
        double all = upTo[subtrees.size()];
        double total = 0;
        int draws = 0;
        for (long end = meter.total + allowed; running && (draws == 0 || meter.total < end); draws++) {
            int place = Arrays.binarySearch(upTo, random.nextDouble(all));
            int drawn = place < 0 ? -place - 2 : Math.min(place, subtrees.size() - 1);
            total += estimateCount(subtrees.get(drawn), WORK_PER_DRAW) * all / (upTo[drawn + 1] - upTo[drawn]);
        }
        return total / Math.max(draws, 1);
    }

    private double estimateRange(Subtree range, long allowed) {
        double total = 0;
        Subtree rest = range;
        long share = allowed / 4;
        for (int counts = 0; counts < MAX_COUNTS && total < HOPELESS && running && isOpen(rest); counts++) {
            List<Subtree> parts = rest.splitOffFirstCount(rest.bound);
            total += estimateCount(parts.getFirst(), share);
            rest = parts.getLast();
            share /= 2;
        }
        return total;
    }

    private static double guess(double gap) {
        return StrictMath.pow(Math.min(gap, 1e30) + 1, GROWTH);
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
        return branches ? guess(solver.gap) : 0;
    }

    /** Reports the work since the last call, and returns it. */
    private long charge() {
        long work = meter.total;
        running = meter.report();
        return meter.total - work;
    }
}
