package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.LARGEST;
import static dev.haversack.lowering.Quantities.UNLIMITED;

import dev.haversack.problem.Amounts;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from the proximity theorem of Cook, Gerards, Schrijver and Tardos (1986): if there is a whole solution, some
 * optimal one lies within n·Δ of the LP's optimum in every item, where Δ is the largest subdeterminant of the weights.
 * The LP is solved exactly, so an infeasible or unbounded one is a proof too.
 */
final class Proximity {
    private final List<Side> sides;
    private final VariableBounds bounds;

    /** A column counts from its item's origin, in its direction. An item with no end at all has two. */
    private final IntArrayList itemOf = new IntArrayList();

    private final IntArrayList directionOf = new IntArrayList();
    private final long[] origin;
    private final IntArrayList cappedColumns = new IntArrayList();

    Proximity(List<Side> sides, VariableBounds bounds) {
        this.sides = sides;
        this.bounds = bounds;
        origin = new long[bounds.lower.length];
        for (int item = 0; item < origin.length; item++) {
            boolean hasLeast = bounds.lower[item] != -UNLIMITED;
            boolean hasMost = bounds.upper[item] != UNLIMITED;
            origin[item] = hasLeast ? bounds.lower[item] : hasMost ? bounds.upper[item] : 0;
            if (hasLeast && hasMost && bounds.lower[item] < bounds.upper[item]) {
                cappedColumns.addInt(itemOf.size());
                addColumn(item, 1);
            }
            if (!hasMost) {
                addColumn(item, 1);
            }
            if (!hasLeast) {
                addColumn(item, -1);
            }
        }
    }

    private void addColumn(int item, int direction) {
        itemOf.addInt(item);
        directionOf.addInt(direction);
    }

    /** Roughly the least work of {@link #apply}: a pivot for each side. */
    double work() {
        return (double) RationalSimplex.WORK_PER_CELL
                * (sides.size() + cappedColumns.size() + 2)
                * (origin.length + 2)
                * (sides.size() + 1);
    }

    /**
     * Tightens the bounds so that the best selections stay within them, or empties them.
     *
     * @param spare how many selections beside the best must stay
     * @return if the LP is unbounded, how far each item moves along a ray that gains; otherwise null
     */
    BigInteger @Nullable [] apply(BigDecimal[] profits, int spare, Budget budget) {
        List<BigInteger[]> inequalities = new ArrayList<>();
        for (Side side : sides) {
            inequalities.add(inColumns(side));
        }
        double radius = radius(inequalities, spare);
        for (int column : cappedColumns.toIntArray()) {
            int item = itemOf.getInt(column);
            inequalities.add(inColumns(Side.atMost(item, bounds.upper[item])));
        }
        BigInteger[] objective = Arrays.copyOf(inColumns(Side.dense(profits, BigDecimal.ZERO)), itemOf.size());
        RationalSimplex lp = new RationalSimplex(objective, inequalities, budget);
        RationalSimplex.Verdict verdict = lp.solve();
        if (verdict == RationalSimplex.Verdict.INFEASIBLE) {
            bounds.makeEmpty();
        } else if (verdict == RationalSimplex.Verdict.OPTIMAL && radius < (double) LARGEST) {
            tightenAround(inItems(lp.floorOfValues()), (long) radius + 2);
        }
        return verdict == RationalSimplex.Verdict.UNBOUNDED ? inItems(lp.ray()) : null;
    }

    /** In coprime whole numbers. The limit is rounded down, which loses no whole point. */
    private BigInteger[] inColumns(Side side) {
        int places = 0;
        for (BigDecimal weight : side.weights()) {
            places = Amounts.placesFor(weight, places);
        }
        BigInteger[] byItem = new BigInteger[origin.length];
        Arrays.fill(byItem, BigInteger.ZERO);
        BigInteger common = BigInteger.ZERO;
        for (int k = 0; k < side.items().length; k++) {
            int item = side.items()[k];
            byItem[item] = side.weights()[k].movePointRight(places).toBigIntegerExact();
            common = bounds.lower[item] < bounds.upper[item] ? common.gcd(byItem[item]) : common;
        }
        BigInteger divisor = common.max(BigInteger.ONE);
        BigInteger[] row = new BigInteger[itemOf.size() + 1];
        for (int column = 0; column < itemOf.size(); column++) {
            row[column] = byItem[itemOf.getInt(column)]
                    .divide(divisor)
                    .multiply(BigInteger.valueOf(directionOf.getInt(column)));
        }
        row[itemOf.size()] = side.slackAt(origin)
                .movePointRight(places)
                .divide(new BigDecimal(divisor), 0, RoundingMode.FLOOR)
                .toBigInteger();
        return row;
    }

    private BigInteger[] inItems(BigInteger[] byColumn) {
        BigInteger[] byItem = new BigInteger[origin.length];
        Arrays.fill(byItem, BigInteger.ZERO);
        for (int column = 0; column < byColumn.length; column++) {
            int item = itemOf.getInt(column);
            byItem[item] = byItem[item].add(byColumn[column].multiply(BigInteger.valueOf(directionOf.getInt(column))));
        }
        return byItem;
    }

    /**
     * Hadamard's inequality bounds Δ by the product of the longest rows. The way from the LP's optimum to a selection
     * is a sum of n circuits, and each step back along one is as good a selection. Keeping 2n more steps for each spare
     * selection leaves one that differs from all the better ones wherever this one does.
     */
    private double radius(List<BigInteger[]> inequalities, int spare) {
        int columns = itemOf.size();
        double[] lengths = new double[inequalities.size()];
        for (int row = 0; row < lengths.length; row++) {
            // The two sides of one row never stand in a regular submatrix together.
            boolean repeats = row > 0 && sides.get(row).isOppositeOf(sides.get(row - 1));
            for (int column = 0; !repeats && column < columns; column++) {
                lengths[row] = Math.hypot(lengths[row], inequalities.get(row)[column].doubleValue());
            }
        }
        Arrays.sort(lengths);
        double determinant = 1 + 1e-6;
        for (int row = Math.max(0, lengths.length - columns); row < lengths.length; row++) {
            determinant *= Math.max(lengths[row], 1);
        }
        return columns * determinant * (1 + 2.0 * columns * spare);
    }

    private void tightenAround(BigInteger[] distances, long radius) {
        for (int item = 0; item < origin.length; item++) {
            BigDecimal centre = new BigDecimal(distances[item]).add(BigDecimal.valueOf(origin[item]));
            bounds.tighten(
                    item, 1, Amounts.floorUnits(BigDecimal.valueOf(radius).add(centre), 0));
            bounds.tighten(
                    item, -1, Amounts.floorUnits(BigDecimal.valueOf(radius).subtract(centre), 0));
        }
    }
}
