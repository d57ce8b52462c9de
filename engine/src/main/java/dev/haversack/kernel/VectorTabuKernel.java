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
            for (int pair = 0; pair < swaps.rowPairs; pair++) {
                IntVector.fromArray(INTS, swaps.entering, pair * swaps.enterers + place)
                        .add(swaps.excess[pair])
                        .intoArray(swaps.loaded, pair * INTS.length());
            }
            scoreLanes(swaps, place);
        }
    }

    private static void scoreLanes(Swaps swaps, int place) {
        int pairs = swaps.rowPairs;
        int[] leaving = swaps.leaving;
        IntVector best = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int leaver = 0; leaver < swaps.leavers; leaver += GROUP) {
            IntVector sum0 = IntVector.broadcast(INTS, -swaps.leavingTotal[leaver]);
            IntVector sum1 = IntVector.broadcast(INTS, -swaps.leavingTotal[leaver + 1]);
            IntVector sum2 = IntVector.broadcast(INTS, -swaps.leavingTotal[leaver + 2]);
            IntVector sum3 = IntVector.broadcast(INTS, -swaps.leavingTotal[leaver + 3]);
            int at = leaver * pairs;
            for (int pair = 0; pair < pairs; pair++) {
                ShortVector loaded = IntVector.fromArray(INTS, swaps.loaded, pair * INTS.length())
                        .reinterpretAsShorts();
                sum0 = sum0.add(larger(loaded, leaving[at + pair]));
                sum1 = sum1.add(larger(loaded, leaving[at + pairs + pair]));
                sum2 = sum2.add(larger(loaded, leaving[at + 2 * pairs + pair]));
                sum3 = sum3.add(larger(loaded, leaving[at + 3 * pairs + pair]));
            }
            best = best.min(key(sum0, swaps.leavingKey[leaver]).min(key(sum1, swaps.leavingKey[leaver + 1])))
                    .min(key(sum2, swaps.leavingKey[leaver + 2]).min(key(sum3, swaps.leavingKey[leaver + 3])));
        }
        best.intoArray(swaps.bestKey, place);
    }

    private static IntVector larger(ShortVector loaded, int leaving) {
        return loaded.max(IntVector.broadcast(INTS, leaving).reinterpretAsShorts())
                .reinterpretAsInts();
    }

    private static IntVector key(IntVector halves, int leavingKey) {
        return halves.and(0xFFFF)
                .add(halves.lanewise(LSHR, 16))
                .lanewise(LSHL, PLACE_BITS)
                .add(leavingKey);
    }
}
