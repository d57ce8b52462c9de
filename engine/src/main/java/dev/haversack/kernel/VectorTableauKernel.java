package dev.haversack.kernel;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The compiler boxes a vector that a loop starts from a static field, and one that passes through a helper once its budget
 * for inlining is spent. So neither is done here.
 */
final class VectorTableauKernel implements TableauKernel {
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorWidth.SHAPE);
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorWidth.SHAPE);
    private static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, VectorWidth.SHAPE);
    private static final int LANES = FLOATS.length();
    private static final int BLOCK = Tableau.LANES;
    private static final IntVector INDEX = IntVector.zero(INTS).addIndex(1);

    private static final FloatVector ONE = FloatVector.broadcast(FLOATS, 1);

    @Override
    public int enteringColumn(Tableau tableau, float[] pivotRow, float sign) {
        int best = bestOfRun(tableau, pivotRow, sign, 0);
        int bestRun = 0;
        for (int run = COLUMN_TAG + 1; run < tableau.width; run += COLUMN_TAG + 1) {
            int top = bestOfRun(tableau, pivotRow, sign, run);
            bestRun = top > best ? run : bestRun;
            best = Math.max(best, top);
        }
        return best > COLUMN_TAG ? bestRun + (best & COLUMN_TAG) : -1;
    }

    private static int bestOfRun(Tableau tableau, float[] pivotRow, float sign, int run) {
        int length = Math.min(tableau.width - run, COLUMN_TAG + 1);
        IntVector best = IntVector.zero(INTS);
        for (int j = 0; j < length; j += LANES) {
            FloatVector cost =
                    FloatVector.fromArray(FLOATS, tableau.cost, run + j).abs().add(TIE_BREAK);
            FloatVector cell = FloatVector.fromArray(FLOATS, pivotRow, run + j).sub(sign * SMALLEST_PIVOT);
            IntVector score =
                    cell.mul(FloatVector.broadcast(FLOATS, sign).div(cost)).reinterpretAsInts();
            IntVector column = INDEX.add(j);
            best = best.max(score.and(~COLUMN_TAG).or(column).blend(0, column.compare(GE, length)));
        }
        return best.reduceLanes(MAX);
    }

    @Override
    public void flip(Tableau tableau, int column) {
        for (int row = 0; row < tableau.rows; row += LANES) {
            int at = tableau.start(row) + column * BLOCK;
            FloatVector cells = FloatVector.fromArray(FLOATS, tableau.cells, at);
            FloatVector.fromArray(FLOATS, tableau.value, row).sub(cells).intoArray(tableau.value, row);
            cells.neg().intoArray(tableau.cells, at);
        }
    }

    @Override
    public int pivot(Tableau tableau, float[] pivotRow, int row, int column, float direction, float step) {
        float inverse = 1 / pivotRow[column];
        float dualStep = tableau.cost[column] * inverse;
        for (int j = 0; j < tableau.width; j += LANES) {
            FloatVector change = FloatVector.fromArray(FLOATS, pivotRow, j).mul(dualStep);
            FloatVector.fromArray(FLOATS, tableau.cost, j).sub(change).intoArray(tableau.cost, j);
        }
        tableau.cost[column] = -direction * dualStep;
        pivotRow[column] = direction;
        float[] cells = tableau.cells;
        int tag = TableauKernel.rowTag(tableau.rows);
        IntVector worst = IntVector.zero(INTS);
        for (int first = 0; first < tableau.rows; first += LANES) {
            int start = tableau.start(first);
            IntVector rows = INDEX.add(first);
            VectorMask<Float> isPivotRow = rows.eq(row).cast(FLOATS);
            FloatVector unit = FloatVector.zero(FLOATS).blend(ONE, isPivotRow);
            FloatVector entering = FloatVector.fromArray(FLOATS, cells, start + column * BLOCK);
            FloatVector value = FloatVector.fromArray(FLOATS, tableau.value, first)
                    .sub(entering.mul(step))
                    .blend(step, isPivotRow);
            value.intoArray(tableau.value, first);

            // With the leaving variable's cells in the column, one update serves it and the pivot row with the rest.
            unit.mul(direction).intoArray(cells, start + column * BLOCK);
            FloatVector factor = entering.sub(unit).mul(inverse);
            FloatVector norm = FloatVector.broadcast(FLOATS, LEAST_NORM);
            for (int j = 0; j < tableau.width; j++) {
                FloatVector updated =
                        FloatVector.fromArray(FLOATS, cells, start + j * BLOCK).sub(factor.mul(pivotRow[j]));
                updated.intoArray(cells, start + j * BLOCK);
                norm = norm.add(updated.mul(updated));
            }

            FloatVector below =
                    FloatVector.fromArray(FLOATS, tableau.lower, first).sub(value);
            FloatVector above = value.sub(FloatVector.fromArray(FLOATS, tableau.upper, first));
            FloatVector violation = below.blend(above, below.lt(above)).sub(FEASIBLE);
            IntVector steepness = violation.mul(violation.abs()).div(norm).reinterpretAsInts();
            worst = worst.max(steepness.and(~tag).or(rows));
        }
        int top = worst.reduceLanes(MAX);
        return top > tag ? top & tag : -1;
    }

    @Override
    public long dearColumns(Tableau tableau, int first, float gap, int[] label, int leastLabel) {
        int length = Math.min(tableau.width - first, Long.SIZE);
        long dear = 0;
        for (int j = 0; j < length; j += LANES) {
            long costly = FloatVector.fromArray(FLOATS, tableau.cost, first + j)
                    .compare(GT, gap)
                    .toLong();
            long labelled = IntVector.fromArray(INTS, label, first + j)
                    .compare(GE, leastLabel)
                    .toLong();
            dear |= (costly & labelled) << j;
        }
        return dear & (-1L >>> (Long.SIZE - length));
    }

    @Override
    public int branchingRow(Tableau tableau, float softening, float scale, float[] cheapness) {
        for (int j = 0; j < tableau.width; j += LANES) {
            ONE.div(FloatVector.fromArray(FLOATS, tableau.cost, j).abs().add(softening))
                    .intoArray(cheapness, j);
        }
        int tag = TableauKernel.rowTag(tableau.rows);
        IntVector best = IntVector.zero(INTS);
        for (int first = 0; first < tableau.rows; first += LANES) {
            int start = tableau.start(first);
            FloatVector squares = FloatVector.zero(FLOATS);
            FloatVector signed = FloatVector.zero(FLOATS);
            for (int j = 0; j < tableau.width; j++) {
                FloatVector term = FloatVector.fromArray(FLOATS, tableau.cells, start + j * BLOCK)
                        .mul(cheapness[j]);
                FloatVector square = term.mul(term.abs());
                squares = squares.add(square.abs());
                signed = signed.add(square);
            }

            FloatVector value = FloatVector.fromArray(FLOATS, tableau.value, first);
            FloatVector downRoot = squares.add(signed).sqrt().add(Float.MIN_NORMAL);
            FloatVector upRoot = squares.sub(signed).sqrt().add(Float.MIN_NORMAL);
            FloatVector down = downRoot.div(downRoot.add(value.mul(scale)));
            FloatVector up = upRoot.div(upRoot.add(ONE.sub(value).mul(scale)));
            FloatVector range = FloatVector.fromArray(FLOATS, tableau.upper, first)
                    .sub(FloatVector.fromArray(FLOATS, tableau.lower, first));
            VectorMask<Float> fractional = range.eq(1).and(value.sub(0.5f).abs().lt(0.5f - INTEGRAL));
            IntVector score = FloatVector.zero(FLOATS)
                    .blend(ONE.div(down.mul(down).add(up.mul(up))), fractional)
                    .reinterpretAsInts();
            IntVector side = down.sub(up).reinterpretAsInts().lanewise(LSHR, 31);
            IntVector rows = INDEX.add(first);
            best = best.max(score.and(~tag).or(rows.add(rows)).or(side));
        }
        int top = best.reduceLanes(MAX);
        return top > tag ? top & tag : -1;
    }

    /** Two vectors at once hide each other's latency. */
    @Override
    public double gain(
            double[] numbers, int items, double[] price, double[] threshold, double[] reduced, double[] sums) {
        int lanes = DOUBLES.length();
        for (int lane = 0; lane < BLOCK; lane += 2 * lanes) {
            DoubleVector firstSum = DoubleVector.zero(DOUBLES);
            DoubleVector secondSum = DoubleVector.zero(DOUBLES);
            for (int item = lane, start = lane; item < items; item += BLOCK, start += (price.length + 1) * BLOCK) {
                DoubleVector first = DoubleVector.fromArray(DOUBLES, numbers, start);
                DoubleVector second = DoubleVector.fromArray(DOUBLES, numbers, start + lanes);
                for (int row = 0; row < price.length; row++) {
                    int at = start + (row + 1) * BLOCK;
                    first = first.sub(
                            DoubleVector.fromArray(DOUBLES, numbers, at).mul(price[row]));
                    second = second.sub(
                            DoubleVector.fromArray(DOUBLES, numbers, at + lanes).mul(price[row]));
                }
                first.intoArray(reduced, item);
                second.intoArray(reduced, item + lanes);
                firstSum = firstSum.add(
                        first, DoubleVector.fromArray(DOUBLES, threshold, item).lt(first));
                secondSum = secondSum.add(
                        second,
                        DoubleVector.fromArray(DOUBLES, threshold, item + lanes).lt(second));
            }
            firstSum.intoArray(sums, lane);
            secondSum.intoArray(sums, lane + lanes);
        }
        return TableauKernel.total(sums);
    }
}
