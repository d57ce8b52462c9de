package dev.haversack.lowering;

import dev.haversack.work.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two-phase primal simplex in exact arithmetic, for {@code max c·x} with {@code Ax ≤ b} and {@code x ≥ 0}. Edmonds's
 * integer pivoting keeps every cell whole over one denominator, and Bland's rule keeps it from cycling. It is for small
 * LPs whose verdict is stated as a fact.
 */
final class RationalSimplex {
    enum Verdict {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        OUT_OF_WORK
    }

    static final int WORK_PER_CELL = 80;

    /** Row r reads {@code denominator · basic[r] = cell[r][rhs] − Σ cell[r][j] · nonbasic[j]}. Two objectives follow. */
    private final BigInteger[][] cell;

    private final int rows;
    private final int columns;
    private final int rhs;

    /** Variables are the columns, then the slacks. The artificial one of the first phase is -1, so it leaves first. */
    private final int[] basic;

    private final int[] nonbasic;
    private final Budget budget;
    private BigInteger denominator = BigInteger.ONE;
    private int rayColumn;

    /** @param inequalities each has a weight for every column, and then its limit */
    RationalSimplex(BigInteger[] profits, List<BigInteger[]> inequalities, Budget budget) {
        this.budget = budget;
        rows = inequalities.size();
        columns = profits.length;
        rhs = columns + 1;
        cell = new BigInteger[rows + 2][rhs + 1];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(inequalities.get(row), 0, cell[row], 0, columns);
            cell[row][columns] = BigInteger.ONE.negate();
            cell[row][rhs] = inequalities.get(row)[columns];
        }
        Arrays.setAll(cell[rows], j -> j < columns ? profits[j].negate() : BigInteger.ZERO);
        Arrays.setAll(cell[rows + 1], j -> j == columns ? BigInteger.ONE : BigInteger.ZERO);
        basic = IntStream.range(columns, columns + rows).toArray();
        nonbasic = IntStream.rangeClosed(0, columns).toArray();
        nonbasic[columns] = -1;
    }

    Verdict solve() {
        int worst = -1;
        for (int row = 0; row < rows; row++) {
            worst = cell[row][rhs].compareTo(worst < 0 ? BigInteger.ZERO : cell[worst][rhs]) < 0 ? row : worst;
        }
        if (worst >= 0) {
            pivot(worst, columns);
            if (maximise(rows + 1) == Verdict.OUT_OF_WORK) {
                return Verdict.OUT_OF_WORK;
            }
            // The artificial variable leaves the basis as soon as it reaches 0.
            if (basic[worst] < 0) {
                return Verdict.INFEASIBLE;
            }
        }
        return maximise(rows);
    }

    /** After an optimum, each column's value, rounded down. */
    BigInteger[] floorOfValues() {
        BigInteger[] values = new BigInteger[columns];
        Arrays.fill(values, BigInteger.ZERO);
        for (int row = 0; row < rows; row++) {
            if (basic[row] < columns) {
                values[basic[row]] = cell[row][rhs].divide(denominator);
            }
        }
        return values;
    }

    /** After an unbounded verdict, a direction that keeps every row and gains. */
    BigInteger[] ray() {
        BigInteger[] ray = new BigInteger[columns];
        Arrays.setAll(ray, column -> column == nonbasic[rayColumn] ? denominator : BigInteger.ZERO);
        for (int row = 0; row < rows; row++) {
            if (basic[row] < columns) {
                ray[basic[row]] = cell[row][rayColumn].negate();
            }
        }
        return ray;
    }

    private Verdict maximise(int objective) {
        for (int entering = entering(objective); entering >= 0; entering = entering(objective)) {
            int leaving = leaving(entering);
            if (leaving < 0) {
                rayColumn = entering;
                return Verdict.UNBOUNDED;
            }
            long words = 1L + denominator.bitLength() / Long.SIZE;
            if (!budget.spend((rows + 2L) * (rhs + 1) * (WORK_PER_CELL + 10 * words * words))) {
                return Verdict.OUT_OF_WORK;
            }
            pivot(leaving, entering);
        }
        return Verdict.OPTIMAL;
    }

    private int entering(int objective) {
        int best = -1;
        for (int j = 0; j < rhs; j++) {
            if (nonbasic[j] >= 0 && cell[objective][j].signum() < 0 && (best < 0 || nonbasic[j] < nonbasic[best])) {
                best = j;
            }
        }
        return best;
    }

    private int leaving(int entering) {
        int best = -1;
        for (int row = 0; row < rows; row++) {
            if (cell[row][entering].signum() > 0 && (best < 0 || blocksSooner(row, best, entering))) {
                best = row;
            }
        }
        return best;
    }

    private boolean blocksSooner(int row, int other, int entering) {
        int order = cell[row][rhs]
                .multiply(cell[other][entering])
                .compareTo(cell[other][rhs].multiply(cell[row][entering]));
        return order != 0 ? order < 0 : basic[row] < basic[other];
    }

    private void pivot(int leaving, int entering) {
        BigInteger[] pivotRow = cell[leaving];
        BigInteger pivot = pivotRow[entering];
        for (int row = 0; row < cell.length; row++) {
            if (row != leaving) {
                eliminate(cell[row], pivotRow, entering);
            }
        }
        pivotRow[entering] = denominator;
        denominator = pivot.abs();
        for (int row = 0; pivot.signum() < 0 && row < cell.length; row++) {
            BigInteger[] cells = cell[row];
            Arrays.setAll(cells, j -> cells[j].negate());
        }
        int left = basic[leaving];
        basic[leaving] = nonbasic[entering];
        nonbasic[entering] = left;
    }

    private void eliminate(BigInteger[] row, BigInteger[] pivotRow, int entering) {
        BigInteger factor = row[entering];
        for (int j = 0; j <= rhs; j++) {
            row[j] = j == entering
                    ? factor.negate()
                    : row[j].multiply(pivotRow[entering])
                            .subtract(factor.multiply(pivotRow[j]))
                            .divide(denominator);
        }
    }
}
