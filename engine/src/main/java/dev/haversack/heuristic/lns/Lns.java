package dev.haversack.heuristic.lns;

import dev.haversack.highs.LinearSolver;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.Settings;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Large neighbourhood search (LNS): solves sub-MIPs around the incumbent. A neighbourhood is a way to choose the free
 * items and a solver for them. Each grows while it is solved quickly, and those that find improvements get more of the
 * work.
 */
public final class Lns extends Operator {
    private static final int HIGHS_NODES = 200;
    private static final int SMALLEST = 12;

    /** Short runs on dense rows do not load HiGHS. */
    private static final long WORK_BEFORE_HIGHS = 30 * Budget.WORK_UNIT;

    private enum Method {
        DENSE_TREE(2),
        CUTS(20),
        HIGHS(200);

        final long work;

        Method(int units) {
            work = units * Budget.WORK_UNIT;
        }
    }

    private static final class Neighbourhood {
        final Method method;
        final boolean connected;
        double size;
        long spent;
        double credit;

        /** The work done, each part divided by the share that the recipe had at the time. */
        double turn;

        Neighbourhood(Method method, boolean connected, int size) {
            this.method = method;
            this.connected = connected;
            this.size = size;
        }
    }

    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private final FreeItems freeItems;
    private int wholeAttempts;

    public Lns(OperatorContext context) {
        super(context);
        freeItems = new FreeItems(context);
        Settings.Blp asked = context.blpSolver();
        boolean sparse = context.structure.shape == Structure.Shape.SPARSE;
        int rows = context.problem.rows;
        if (asked == Settings.Blp.HIGHS) {
            neighbourhoods.add(new Neighbourhood(Method.HIGHS, false, 24 + Math.min(rows, 200)));
            return;
        }
        neighbourhoods.add(new Neighbourhood(Method.DENSE_TREE, false, 24 + Math.min(rows, 20)));
        if (sparse) {
            neighbourhoods.add(new Neighbourhood(Method.DENSE_TREE, true, 50));
        }
        if (context.structure.shape.suitCuts() && asked == Settings.Blp.BY_SHAPE) {
            neighbourhoods.add(new Neighbourhood(Method.CUTS, false, 24 + Math.min(rows, 200)));
            neighbourhoods.getLast().turn = sparse ? 0 : WORK_BEFORE_HIGHS;
            if (sparse) {
                neighbourhoods.add(new Neighbourhood(Method.CUTS, true, 24 + Math.min(rows, 200)));
            }
        }
    }

    @Override
    public double weight() {
        if (neighbourhoods.isEmpty() || context.problem.items == 0) {
            return 0;
        }
        return context.structure.shape.suitCuts() ? 1 : context.structure.onlyCapacities ? 0.02 : 0.5;
    }

    @Override
    public long leastStep() {
        return neighbourhoods.isEmpty() ? 0 : due().method.work;
    }

    private Neighbourhood due() {
        Neighbourhood due = neighbourhoods.getFirst();
        for (Neighbourhood neighbourhood : neighbourhoods) {
            due = neighbourhood.turn + (double) neighbourhood.method.work / 4 < due.turn + (double) due.method.work / 4
                    ? neighbourhood
                    : due;
        }
        return due;
    }

    @Override
    public void step() {
        Neighbourhood neighbourhood = due();
        long start = context.clock.spent();
        int improvements = context.improvements();
        int count = (int) Math.min(neighbourhood.size, context.problem.items);
        boolean[] centre = freeItems.centre();
        SubMip subMip = new SubMip(
                context,
                centre,
                neighbourhood.connected ? freeItems.connected(count) : freeItems.doubtful(centre, count));
        // Steps lengthen with the solve, so that a long one reaches larger subsets.
        long before = context.clock.spent();
        long allowed = Math.max(Math.max(neighbourhood.method.work, neighbourhood.spent / 20), 3 * (before - start));
        boolean finished = subMip.isTriviallyInfeasible() || solve(neighbourhood, subMip, allowed);
        long used = context.clock.spent() - before;
        boolean easy = finished && used < allowed;
        neighbourhood.size =
                Math.max(SMALLEST, count * (easy ? (used < allowed / 4 ? 1.3 : 1.05) : 0.9) + (easy ? 1 : 0));
        neighbourhood.spent += used;
        neighbourhood.credit = 0.8 * neighbourhood.credit + (context.improvements() > improvements ? 1 : 0);
        neighbourhood.turn += (double) (context.clock.spent() - start) / (1 + neighbourhood.credit);
        if (finished && subMip.freesEveryItem()) {
            neighbourhoods.remove(neighbourhood);
        }
    }

    private boolean solve(Neighbourhood neighbourhood, SubMip subMip, long allowed) {
        if (neighbourhood.method == Method.HIGHS) {
            return subMip.solveWithHighs(HIGHS_NODES << (subMip.freesEveryItem() ? Math.min(wholeAttempts++, 20) : 0));
        }
        if (neighbourhood.method == Method.DENSE_TREE) {
            return subMip.fitsDenseTree() && subMip.solveDense(allowed);
        }
        LinearSolver solver = context.workspace.scratchSimplex();
        if (solver == null) {
            neighbourhoods.remove(neighbourhood);
        }
        return solver != null && subMip.solveWithCuts(solver, allowed);
    }
}
