package dev.haversack.exact.dense;

import dev.haversack.exact.dense.NodeSolver.Verdict;
import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Searches one subtree at a time, depth first, and can pause after any node. A branch copies its tableau for the first
 * child and keeps the original for the second; past the memory allowed, the second is built afresh instead.
 */
public final class DepthFirst {
    /** A decision on the current path. */
    private static final class Level {
        int decision;
        int row;
        boolean otherSideOpen;
        long bound;

        /** Whether the pool still holds the tableau from before the decision, at {@link #slot}. */
        boolean kept;

        int slot;
        long cellsKept;

        /** What enumerating the node would have taken, to be compared with the work done since. */
        double plan;

        long workBefore;
    }

    private final Problem problem;
    private final Relaxation lp;
    private final SolutionSink sink;
    private final Meter meter;
    private final Statistics statistics;
    private final NodePool nodes;
    private final long maxCells;
    private final Coefficients numbers;
    private final NodeSolver solver;
    private final EnumerationPolicy shortcut;
    private final List<Level> levels = new ArrayList<>();
    private final List<Subtree> parts = new ArrayList<>();
    private @Nullable Subtree subtree;
    private boolean finished;
    private int depth;
    private int slot;
    private long cellsKept;
    private boolean needsBuilding;

    public DepthFirst(
            Problem problem,
            Relaxation lp,
            SolutionSink sink,
            Budget budget,
            NodePool nodes,
            long memory,
            Statistics statistics) {
        this.statistics = statistics;
        this.problem = problem;
        this.lp = lp;
        this.sink = sink;
        this.meter = new Meter(budget);
        this.nodes = nodes;
        // Half is for enumeration, and half the rest for the windows.
        this.maxCells = memory / Float.BYTES / 4;
        this.numbers = new Coefficients(problem);
        this.solver = new NodeSolver(problem, numbers, lp, sink, meter);
        this.shortcut = new EnumerationPolicy(problem, nodes, meter, memory / 2);
    }

    /** Whether it has no subtree. */
    public boolean isIdle() {
        return subtree == null;
    }

    /** Goes on until the subtree is closed or about this much work is done, and returns the work done. */
    public long search(long work) {
        Subtree current = subtree;
        long start = meter.total;
        boolean running = true;
        while (current != null && !finished && running && meter.total - start < work) {
            if (current.rule == CountRule.EXACTLY) {
                statistics.denseNodes++;
                visit(current);
            } else {
                splitByCount(current);
            }
            running = meter.report();
        }
        return meter.total - start;
    }

    /** Reports a closed subtree and takes another, or gives up the largest open part of an unfinished one. */
    public void exchange(Frontier frontier) {
        Subtree current = subtree;
        if (current != null && finished) {
            parts.forEach(frontier::add);
            parts.clear();
            frontier.remove(current);
            subtree = null;
        } else if (current != null && frontier.hasRoom() && firstOpenLevel(0) < depth) {
            giveUpShallowest(frontier, current);
        } else if (current != null) {
            current.remainder = remainder(current);
        }
        if (subtree == null) {
            subtree = frontier.claim(sink.cutoff());
            finished = false;
            depth = 0;
            slot = 0;
            cellsKept = 0;
            needsBuilding = true;
        }
    }

    /** Estimates the work of closing some subtrees at the present cutoff, spending about {@code work} on it. */
    double estimateWork(List<Subtree> open, SplittableRandom random, long work) {
        NodeSolver prober = new NodeSolver(problem, numbers, lp, sink, new Meter(meter.budget));
        return new TreeSizeEstimator(prober, shortcut, random).estimate(open, sink.cutoff(), work);
    }

    private void splitByCount(Subtree range) {
        Node node = nodes.get(0);
        if (solver.build(node, range, range.path) && solver.bound(node)) {
            parts.addAll(range.splitOffFirstCount(node.bound));
        }
        finished = true;
    }

    private void visit(Subtree current) {
        Node node = nodes.get(slot);
        boolean fresh = needsBuilding;
        needsBuilding = false;
        boolean alive = !fresh || solver.build(node, current, path(current, depth));
        Verdict verdict = alive ? solver.solve(node) : Verdict.CLOSED;
        if (!fresh && verdict == Verdict.BRANCH_BLIND) {
            // A new tableau has no piled-up rounding.
            needsBuilding = true;
        } else if (verdict == Verdict.CLOSED) {
            backtrack();
        } else {
            boolean guided = verdict == Verdict.BRANCH;
            double plan = guided ? shortcut.plan(solver, node) : EnumerationPolicy.NO_PLAN;
            if (shortcut.closes(solver, node, plan) || (guided && !solver.narrowWindow(node))) {
                backtrack();
            } else {
                descend(node, guided, plan);
            }
        }
    }

    /** Moves to the first child. */
    private void descend(Node node, boolean guided, double plan) {
        if (depth == levels.size()) {
            levels.add(new Level());
        }
        Level level = levels.get(depth++);
        level.decision = solver.decision;
        level.row = solver.branchRow;
        level.otherSideOpen = true;
        level.bound = node.bound;
        level.plan = plan;
        level.workBefore = meter.total;
        level.slot = slot;
        level.cellsKept = cellsKept;
        level.kept = guided && cellsKept < maxCells;
        needsBuilding = !guided;
        if (level.kept) {
            cellsKept += (long) node.width * node.value.length;
            nodes.get(++slot).copyFrom(node);
        }
        if (guided) {
            solver.decide(nodes.get(slot), level.row, level.decision);
        }
    }

    /** Moves to the deepest open second child. */
    private void backtrack() {
        for (; depth > 0; depth--) {
            Level level = levels.get(depth - 1);
            if (level.otherSideOpen && level.bound > sink.cutoff()) {
                level.otherSideOpen = false;
                level.decision ^= 1;
                slot = level.slot;
                cellsKept = level.cellsKept;
                needsBuilding = !level.kept;
                if (level.kept) {
                    solver.decide(nodes.get(slot), level.row, level.decision);
                }
                return;
            }
            shortcut.limit.branched(level.plan, meter.total - level.workBefore, meter.total);
        }
        finished = true;
    }

    private void giveUpShallowest(Frontier frontier, Subtree current) {
        int shallowest = firstOpenLevel(0);

        Level level = levels.get(shallowest);
        level.otherSideOpen = false;
        for (int index = 0; index <= shallowest; index++) {
            // Part of these nodes' work will be done elsewhere, so the rest says nothing.
            levels.get(index).plan = EnumerationPolicy.NO_PLAN;
        }
        frontier.add(otherSide(current, shallowest));

        // What stays here lies below the next open level, so it is filed again under that level's bound.
        long bound = levels.get(Math.min(firstOpenLevel(shallowest), depth - 1)).bound;
        Subtree rest = new Subtree(CountRule.EXACTLY, current.count, current.path, Math.min(bound, current.bound));
        rest.claimed.set(true);
        rest.remainder = remainder(rest);
        frontier.add(rest);
        frontier.remove(current);
        subtree = rest;
    }

    /** The node to be visited next, and the open branches beside its path. */
    private List<Subtree> remainder(Subtree current) {
        long bound = depth == 0 ? current.bound : Math.min(levels.get(depth - 1).bound, current.bound);
        List<Subtree> open = new ArrayList<>();
        for (int index = firstOpenLevel(0); index < depth; index = firstOpenLevel(index + 1)) {
            open.add(otherSide(current, index));
        }
        open.add(new Subtree(current.rule, current.count, path(current, depth), bound));
        return open;
    }

    private Subtree otherSide(Subtree current, int index) {
        int[] path = path(current, index + 1);
        path[path.length - 1] ^= 1;
        return new Subtree(CountRule.EXACTLY, current.count, path, Math.min(levels.get(index).bound, current.bound));
    }

    private int firstOpenLevel(int from) {
        int index = from;
        while (index < depth && !levels.get(index).otherSideOpen) {
            index++;
        }
        return index;
    }

    private int[] path(Subtree current, int length) {
        int[] path = Arrays.copyOf(current.path, current.path.length + length);
        for (int index = 0; index < length; index++) {
            path[current.path.length + index] = levels.get(index).decision;
        }
        return path;
    }
}
