package dev.haversack.cutting;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.structure.Ladders;

/** What an LP with cuts says of each of a problem's items. It only steers. Immutable. */
public final class Guide {
    /** From 0 to 1. */
    public final double[] values;

    /** Infinite, with the sign of the value that the item must have, where it has been fixed. */
    public final double[] reduced;

    Guide(IntegerProgram program, double[] columnValues, double[] columnReduced) {
        long[] below = new long[program.columns];
        long[] above = new long[program.columns];
        for (int column = 0; column < below.length; column++) {
            below[column] = Math.clamp((long) (columnValues[column] + NodeLp.TOLERANCE), 0, program.most[column]);
            above[column] = Math.min(below[column] + 1, program.most[column]);
        }
        boolean[] takenBelow = program.lift(below);
        boolean[] takenAbove = program.lift(above);
        values = new double[takenBelow.length];
        reduced = new double[values.length];
        for (int item = 0; item < values.length; item++) {
            values[item] = takenBelow[item] ? 1 : 0;
            reduced[item] = takenBelow[item] ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        Ladders ladders = program.origin.ladders();
        for (int column = 0; column < below.length; column++) {
            int ladder = program.origin.ladderOf()[column];
            for (int item = ladders.first[ladder]; item < ladders.first[ladder + 1]; item++) {
                values[item] +=
                        (columnValues[column] - (double) below[column]) * ((takenAbove[item] ? 1 : 0) - values[item]);
                reduced[item] = columnReduced[column] * (double) ladders.step[item];
            }
        }
    }
}
