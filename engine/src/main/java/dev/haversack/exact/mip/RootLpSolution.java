package dev.haversack.exact.mip;

import dev.haversack.integer.IntegerColumns;
import dev.haversack.integer.IntegerProgram;

/** What an LP with cuts says of each of a problem's items. It only steers. Immutable. */
public final class RootLpSolution {
    /** From 0 to 1. */
    public final double[] values;

    /** Infinite, with the sign of the value that the item must have, where it has been fixed. */
    public final double[] reduced;

    RootLpSolution(IntegerProgram program, double[] columnValues, double[] columnReduced) {
        long[] below = new long[program.columns];
        long[] above = new long[program.columns];
        for (int column = 0; column < below.length; column++) {
            below[column] = Math.clamp((long) (columnValues[column] + NodeLp.TOLERANCE), 0, program.upper[column]);
            above[column] = Math.min(below[column] + 1, program.upper[column]);
        }
        boolean[] takenBelow = program.lift(below);
        boolean[] takenAbove = program.lift(above);
        values = new double[takenBelow.length];
        reduced = new double[values.length];
        for (int item = 0; item < values.length; item++) {
            values[item] = takenBelow[item] ? 1 : 0;
            reduced[item] = takenBelow[item] ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        IntegerColumns integers = program.origin.integers();
        for (int column = 0; column < below.length; column++) {
            int integer = program.origin.integerOf()[column];
            for (int item = integers.first[integer]; item < integers.first[integer + 1]; item++) {
                values[item] +=
                        (columnValues[column] - (double) below[column]) * ((takenAbove[item] ? 1 : 0) - values[item]);
                reduced[item] = columnReduced[column] * (double) integers.step[item];
            }
        }
    }
}
