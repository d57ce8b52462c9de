package dev.haversack.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Lanes run across the entering items, so no sum has to cross a vector. Since {@code max(x − w, 0) = max(x, w) − w},
 * a pair of rows costs one maximum and one addition, and the leaving weights come off once at the end.
 */
final class VectorTabuKernel implements TabuKernel {
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorWidth.SHAPE);

    @Override
    public void score(Swaps swaps) {
        for (int place = 0; place < swaps.enterers; place += INTS.length()) {
            for (int leaver = 0; leaver < swaps.leavers; leaver += GROUP) {
                sumRows(swaps, place, leaver);
            }
            scoreLanes(swaps, place);
        }
    }

    private static void scoreLanes(Swaps swaps, int place) {
        IntVector best = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int leaver = 0; leaver < swaps.leavers; leaver++) {
            IntVector halves = IntVector.fromArray(INTS, swaps.sums, leaver * INTS.length())
                    .sub(swaps.leavingTotal[leaver]);
            IntVector overload = halves.and(0xFFFF).add(halves.lanewise(LSHR, 16));
            best = best.min(overload.lanewise(LSHL, PLACE_BITS).add(swaps.leavingKey[leaver]));
        }
        best.intoArray(swaps.bestKey, place);
    }

    /** Four leaving items at once, each with its sum in a register. */
    private static void sumRows(Swaps swaps, int place, int leaver) {
        int pairs = swaps.rowPairs;
        int[] leaving = swaps.leaving;
        IntVector sum0 = IntVector.zero(INTS);
        IntVector sum1 = sum0;
        IntVector sum2 = sum0;
        IntVector sum3 = sum0;
        for (int pair = 0, at = leaver * pairs; pair < pairs; pair++, at++) {
            ShortVector loaded = IntVector.fromArray(INTS, swaps.entering, pair * swaps.enterers + place)
                    .add(swaps.excess[pair])
                    .reinterpretAsShorts();
            ShortVector leaving0 = IntVector.broadcast(INTS, leaving[at]).reinterpretAsShorts();
            ShortVector leaving1 =
                    IntVector.broadcast(INTS, leaving[at + pairs]).reinterpretAsShorts();
            ShortVector leaving2 =
                    IntVector.broadcast(INTS, leaving[at + 2 * pairs]).reinterpretAsShorts();
            ShortVector leaving3 =
                    IntVector.broadcast(INTS, leaving[at + 3 * pairs]).reinterpretAsShorts();
            sum0 = sum0.add(loaded.max(leaving0).reinterpretAsInts());
            sum1 = sum1.add(loaded.max(leaving1).reinterpretAsInts());
            sum2 = sum2.add(loaded.max(leaving2).reinterpretAsInts());
            sum3 = sum3.add(loaded.max(leaving3).reinterpretAsInts());
        }
        sum0.intoArray(swaps.sums, leaver * INTS.length());
        sum1.intoArray(swaps.sums, (leaver + 1) * INTS.length());
        sum2.intoArray(swaps.sums, (leaver + 2) * INTS.length());
        sum3.intoArray(swaps.sums, (leaver + 3) * INTS.length());
    }
}
