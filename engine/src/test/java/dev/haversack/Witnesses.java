package dev.haversack;

import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.problem.Witness;
import java.util.stream.IntStream;

/** Plants a known selection in a problem, so that whatever loses it fails at once. */
final class Witnesses {
    private Witnesses() {}

    /** Bounds that keep another optimum may have lost this one, and a rounded problem takes none. */
    static void plantIfExact(Knapsack problem, long[] quantities) {
        Lowered lowered = problem.lowered();
        Selection selection =
                new Selection(IntStream.range(0, quantities.length).toArray(), quantities);
        if (lowered != null && lowered.problem.exactData == null && lowered.holds(selection)) {
            Witness.plant(lowered.problem, lowered.project(selection));
        }
    }
}
