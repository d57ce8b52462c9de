package dev.haversack.heuristic.lns;

import dev.haversack.highs.LinearSolver;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.Settings;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;

/**
 * Large neighbourhood search (LNS): solves sub-MIPs around the incumbent. Each instance is one neighbourhood: a way to
 * choose the free items, and a solver for them. It grows while its sub-MIPs are solved quickly.
 */
public final class Lns extends Operator {
    private static final int HIGHS_NODES = 200;
    private static final int SMALLEST = 12;

    /** Short runs on dense rows do not load HiGHS. */
    private static final long WORK_BEFORE_HIGHS = 30 * Budget.WORK_UNIT;

    /** What solves the sub-MIPs, and the work that it may take for each at first. */
    public enum Solver {
        DENSE_TREE(2),
        BRANCH_AND_CUT(20),
        HIGHS(200);

        final long work;

        Solver(int units) {
            work = units * Budget.WORK_UNIT;
        }
    }

    private final Solver solver;
    private final boolean linked;
    private final FreeItems freeItems;
    private boolean retired;
    private double size;
    private long spent;
    private int unrestrictedAttempts;

    /** @param linked whether to free items that short rows tie together, and not those of small reduced profit */
    public Lns(OperatorContext context, Solver solver, boolean linked) {
        super(context);
        this.solver = solver;
        this.linked = linked;
        freeItems = new FreeItems(context);
        int rows = context.problem.rows;
        size = 24 + Math.min(rows, solver == Solver.DENSE_TREE ? 20 : 200);
        retired = context.problem.items == 0 || !isAllowed(context.blpSolver());
    }

    private boolean isAllowed(Settings.Blp asked) {
        return asked == Settings.Blp.BY_SHAPE
                ? solver != Solver.HIGHS
                : solver == (asked == Settings.Blp.HIGHS ? Solver.HIGHS : Solver.DENSE_TREE);
    }

    @Override
    public double demand() {
        return retired ? 0 : 1;
    }

    @Override
    public long leastStep() {
        boolean dense = context.structure.shape != Structure.Shape.SPARSE;
        return !dense ? solver.work / 4 : solver == Solver.BRANCH_AND_CUT ? WORK_BEFORE_HIGHS : solver.work;
    }

    @Override
    public void step() {
        long start = context.clock.spent();
        int count = (int) Math.min(size, context.problem.items);
        boolean[] centre = freeItems.centre();
        SubMip subMip =
                new SubMip(context, centre, linked ? freeItems.linked(count) : freeItems.doubtful(centre, count));
        // Steps lengthen with the solve, so that a long one reaches larger neighbourhoods.
        long before = context.clock.spent();
        long allowed = Math.max(Math.max(solver.work, spent / 20), 3 * (before - start));
        boolean finished = subMip.isTriviallyInfeasible() || solve(subMip, allowed);
        long used = context.clock.spent() - before;
        boolean easy = finished && used < allowed;
        size = Math.max(SMALLEST, count * (easy ? (used < allowed / 4 ? 1.3 : 1.05) : 0.9) + (easy ? 1 : 0));
        spent += used;
        retired |= finished && subMip.freesEveryItem();
    }

    private boolean solve(SubMip subMip, long allowed) {
        if (solver == Solver.HIGHS) {
            return subMip.solveWithHighs(
                    HIGHS_NODES << (subMip.freesEveryItem() ? Math.min(unrestrictedAttempts++, 20) : 0));
        }
        if (solver == Solver.DENSE_TREE) {
            return subMip.fitsDenseTree() && subMip.solveDense(allowed);
        }
        LinearSolver simplex = context.workspace.scratchSimplex();
        retired = simplex == null;
        return simplex != null && subMip.solveWithCuts(simplex, allowed);
    }
}
