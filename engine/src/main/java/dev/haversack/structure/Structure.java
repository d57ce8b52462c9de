package dev.haversack.structure;

import dev.haversack.integer.IntegerColumns;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** What the rows of a stage mean. It is found once, and travels with the stage. Thread-safe. */
public final class Structure {
    /** Groups are worth treating apart if no more rows than this are left, or than they take away. */
    private static final int FEW_ROWS = 64;

    /** The dense tree needs no help with this many items, whatever they stand for. */
    private static final int SMALL = 40;

    /** Which family of methods the rows call for. */
    public enum Shape {
        /** A few that most items use. The join, tabu and the dense tree lead, and HiGHS is not loaded. */
        DENSE,
        /** Dense, but for the rows that state groups. */
        GROUPED,
        /** Dense, but mostly over quantities, which branch and cut handles as whole numbers. */
        COUNTED,
        SPARSE;

        public boolean suitCuts() {
            return this == COUNTED || this == SPARSE;
        }
    }

    public final Shape shape;
    public final Groups groups;

    /** The problem without the rows that only state its groups. It is the problem itself if it has none. */
    public final Problem priced;

    /** For each row of {@link #priced}, its number in the whole. */
    public final int[] pricedRows;

    /** Whether most items use few of the priced rows. Loads are then lumpy, and prices describe them badly. */
    public final boolean scattered;

    /** Whether leaving an item out never breaks a row. */
    public final boolean onlyCapacities;

    /** One of the two rows of each equality that is not a group's. */
    public final int[] equalities;

    /** Found only where the rows are not dense. */
    public final Components components;

    public final Problem problem;

    /** Null where the rows are plain dense capacities. */
    public final @Nullable CliqueTable cliques;

    public final IntegerColumns integers;

    // Views that few solves need. The first island to ask makes each; if two race, they make the same.
    private volatile @Nullable Matrix rowView;
    private volatile @Nullable Matrix conflictGraph;
    private volatile double @Nullable [][] pricedColumns;
    private volatile @Nullable IntegerProgram program;

    /** @param keepsAll whether every selection counts, so that no quantity may stand for two of them */
    public Structure(Problem problem, boolean keepsAll) {
        this.problem = problem;
        integers = new IntegerColumns(problem, keepsAll);
        boolean dense = isDense(problem);
        // Plain dense capacities are spared a look at their rows.
        Matrix byRow = dense && !mayHaveGroupsOrEqualities(problem) ? null : problem.weights.transposed();
        int[] opposite = byRow == null ? new int[0] : OppositeRows.find(byRow);
        groups = byRow == null
                ? Groups.none(problem.items)
                : worthwhile(Groups.find(problem, byRow, opposite), problem, byRow);
        pricedRows = rowsBeside(groups, problem, groups.count == 0 ? null : byRow);
        priced = groups.count == 0 ? problem : problem.onlyRows(pricedRows);
        equalities = byRow == null ? new int[0] : equalitiesAmong(pricedRows, opposite, problem);
        components = dense ? Components.unknown() : Components.find(problem);
        rowView = byRow;
        cliques = byRow == null ? null : new CliqueTable(byRow, problem.capacity);
        shape = classify(dense);
        scattered = priced.isSparse();
        onlyCapacities = !problem.hasNegativeWeights();
    }

    public Structure(ResidualProblem residual) {
        this(residual.problem, !residual.admitsDominance());
    }

    /** The number of rows that the conflict graph replaces. */
    public int pairwiseRows() {
        return cliques == null || shape == Shape.DENSE ? 0 : problem.rows - cliques.otherRows.length;
    }

    /** The weights row by row. */
    public Matrix byRow() {
        Matrix known = rowView;
        if (known == null) {
            known = problem.weights.transposed();
            rowView = known;
        }
        return known;
    }

    /** The weights of {@link #priced} in full, as {@code [item][row]}. Nobody writes to them. */
    public double[][] pricedColumns() {
        double[][] known = pricedColumns;
        if (known == null) {
            known = new double[priced.items][priced.rows];
            for (int item = 0; item < priced.items; item++) {
                priced.weights.addTo(known[item], item, 1);
            }
            pricedColumns = known;
        }
        return known;
    }

    /** See {@link CliqueTable#conflictGraph}. There must be cliques. */
    public Matrix conflictGraph() {
        Matrix known = conflictGraph;
        if (known == null) {
            known = Objects.requireNonNull(cliques).conflictGraph();
            conflictGraph = known;
        }
        return known;
    }

    /** The problem over its integer columns. */
    public IntegerProgram program() {
        IntegerProgram known = program;
        if (known == null) {
            known = IntegerProgram.of(problem, integers);
            program = known;
        }
        return known;
    }

    private static Groups worthwhile(Groups found, Problem problem, Matrix byRow) {
        int rest = rowsBeside(found, problem, byRow).length;
        return rest > 0 && rest <= Math.max(FEW_ROWS, found.count) ? found : Groups.none(problem.items);
    }

    private static int[] equalitiesAmong(int[] rows, int[] opposite, Problem problem) {
        IntArrayList exact = new IntArrayList();
        for (int row : rows) {
            if (opposite[row] > row && problem.capacity[row] == -problem.capacity[opposite[row]]) {
                exact.addInt(row);
            }
        }
        return exact.toIntArray();
    }

    private Shape classify(boolean dense) {
        if (problem.rows <= 1) {
            return Shape.DENSE;
        }
        if (dense) {
            return problem.items > SMALL && 2 * integers.count < problem.items ? Shape.COUNTED : Shape.DENSE;
        }
        return priced.rows > 1 && isDense(priced) ? Shape.GROUPED : Shape.SPARSE;
    }

    /** Whether most weights are not zero, and every row has one for at least a quarter of the items. */
    public static boolean isDense(Problem problem) {
        Matrix weights = problem.weights;
        if (weights.entries() == (long) problem.items * problem.rows) {
            return true;
        }

        boolean dense = 2L * weights.entries() > (long) problem.items * problem.rows;
        for (int size : weights.rowSizes()) {
            dense &= 4L * size >= problem.items;
        }
        return dense;
    }

    private static boolean mayHaveGroupsOrEqualities(Problem problem) {
        boolean any = problem.hasNegativeWeights();
        for (long capacity : problem.capacity) {
            any |= capacity == 1;
        }
        return any;
    }

    /** Given the rows' entries, it also leaves out rows that have none. */
    private static int[] rowsBeside(Groups groups, Problem problem, @Nullable Matrix byRow) {
        boolean[] stating = new boolean[problem.rows];
        for (int group = 0; group < groups.count; group++) {
            stating[groups.atMostRow[group]] = true;
            stating[groups.isOptional(group) ? groups.atMostRow[group] : groups.atLeastRow[group]] = true;
        }
        IntArrayList rows = new IntArrayList();
        for (int row = 0; row < problem.rows; row++) {
            if (!stating[row] && (byRow == null || byRow.start[row + 1] > byRow.start[row])) {
                rows.addInt(row);
            }
        }
        return rows.toIntArray();
    }
}
