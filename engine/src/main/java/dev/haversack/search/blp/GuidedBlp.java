package dev.haversack.search.blp;

import dev.haversack.highs.LinearSolver;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import dev.haversack.structure.Structure;
import java.util.ArrayList;
import java.util.List;

/**
 * Sub-BLPs around the incumbent. A recipe is a way to choose the free items and a solver for them. Each recipe's
 * subsets grow while they are solved quickly, and those that find improvements get more of the work.
 */
public final class GuidedBlp extends Operator {
    private static final int HIGHS_NODES = 200;
    private static final int SMALLEST = 12;

    /** Short runs on dense rows do not load HiGHS. */
    private static final long WORK_BEFORE_HIGHS = 30 * Settings.WORK_UNIT;

    private enum Method {
        DENSE_TREE(2),
        CUTS(20),
        HIGHS(200);

        final long work;

        Method(int units) {
            work = units * Settings.WORK_UNIT;
        }
    }

    private static final class Recipe {
        final Method method;
        final boolean connected;
        double size;
        long spent;
        double credit;

        /** The work done, each part divided by the share that the recipe had at the time. */
        double turn;

        Recipe(Method method, boolean connected, int size) {
            this.method = method;
            this.connected = connected;
            this.size = size;
        }
    }

    private final List<Recipe> recipes = new ArrayList<>();
    private final Subsets subsets;
    private int wholeAttempts;

    public GuidedBlp(Search search) {
        super(search);
        subsets = new Subsets(search);
        Settings.Blp asked = search.blpSolver();
        boolean sparse = search.structure.shape == Structure.Shape.SPARSE;
        int rows = search.problem.rows;
        if (asked == Settings.Blp.HIGHS) {
            recipes.add(new Recipe(Method.HIGHS, false, 24 + Math.min(rows, 200)));
            return;
        }
        recipes.add(new Recipe(Method.DENSE_TREE, false, 24 + Math.min(rows, 20)));
        if (sparse) {
            recipes.add(new Recipe(Method.DENSE_TREE, true, 50));
        }
        if (search.structure.shape.suitCuts() && asked == Settings.Blp.BY_SHAPE) {
            recipes.add(new Recipe(Method.CUTS, false, 24 + Math.min(rows, 200)));
            recipes.getLast().turn = sparse ? 0 : WORK_BEFORE_HIGHS;
            if (sparse) {
                recipes.add(new Recipe(Method.CUTS, true, 24 + Math.min(rows, 200)));
            }
        }
    }

    @Override
    public double weight() {
        if (recipes.isEmpty() || search.problem.items == 0) {
            return 0;
        }
        return search.structure.shape.suitCuts() ? 1 : search.structure.onlyCapacities ? 0.02 : 0.5;
    }

    @Override
    public long leastStep() {
        return recipes.isEmpty() ? 0 : due().method.work;
    }

    private Recipe due() {
        Recipe due = recipes.getFirst();
        for (Recipe recipe : recipes) {
            due = recipe.turn + (double) recipe.method.work / 4 < due.turn + (double) due.method.work / 4
                    ? recipe
                    : due;
        }
        return due;
    }

    @Override
    public void step() {
        Recipe recipe = due();
        long start = search.pace.spent();
        int improvements = search.improvements();
        int count = (int) Math.min(recipe.size, search.problem.items);
        boolean[] centre = subsets.centre();
        SubProblem blp = new SubProblem(
                search, centre, recipe.connected ? subsets.connected(count) : subsets.doubtful(centre, count));
        // Steps lengthen with the solve, so that a long one reaches larger subsets.
        long before = search.pace.spent();
        long allowed = Math.max(Math.max(recipe.method.work, recipe.spent / 20), 3 * (before - start));
        boolean finished = blp.isOverdrawn() || solve(recipe, blp, allowed);
        long used = search.pace.spent() - before;
        boolean easy = finished && used < allowed;
        recipe.size = Math.max(SMALLEST, count * (easy ? (used < allowed / 4 ? 1.3 : 1.05) : 0.9) + (easy ? 1 : 0));
        recipe.spent += used;
        recipe.credit = 0.8 * recipe.credit + (search.improvements() > improvements ? 1 : 0);
        recipe.turn += (double) (search.pace.spent() - start) / (1 + recipe.credit);
        if (finished && blp.isWhole()) {
            recipes.remove(recipe);
        }
    }

    private boolean solve(Recipe recipe, SubProblem blp, long allowed) {
        if (recipe.method == Method.HIGHS) {
            return blp.solveWithHighs(HIGHS_NODES << (blp.isWhole() ? Math.min(wholeAttempts++, 20) : 0));
        }
        if (recipe.method == Method.DENSE_TREE) {
            return blp.fitsDenseTree() && blp.solveDense(allowed);
        }
        LinearSolver solver = search.workspace.scratchSimplex();
        if (solver == null) {
            recipes.remove(recipe);
        }
        return solver != null && blp.solveWithCuts(solver, allowed);
    }
}
