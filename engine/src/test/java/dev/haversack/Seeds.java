package dev.haversack;

import dev.haversack.problem.Mixing;
import java.util.function.LongConsumer;

/** The seeds of a property. {@code -Dhaversack.tries=50} runs fifty times as many. */
public final class Seeds {
    private Seeds() {}

    /** A failure names its seed. */
    public static void check(int tries, LongConsumer property) {
        for (long count = 0; count < tries * Long.getLong("haversack.tries", 1); count++) {
            long seed = Mixing.mix(count);
            try {
                property.accept(seed);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed + "L: " + failure, failure);
            }
        }
    }
}
