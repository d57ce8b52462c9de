package dev.haversack.bench.families;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;

/**
 * The numbers that Python's {@code random.Random(seed)} draws, since the made problems' optima were listed for those.
 */
final class Draws {
    /** Python samples from up to this many by shuffling, and from more by drawing again after a repeat. */
    private static final int MOST_SHUFFLED = 21;

    /** Beyond this size of sample, the limit above would grow. */
    private static final int LARGEST_SAMPLE = 5;

    private final MersenneTwister twister;

    Draws(int seed) {
        twister = new MersenneTwister(new int[] {seed});
    }

    int below(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("there is nothing to draw from");
        }
        while (true) {
            int drawn = twister.nextInt() >>> Integer.numberOfLeadingZeros(limit);
            if (drawn < limit) {
                return drawn;
            }
        }
    }

    /** Both ends are included. */
    long between(long least, long most) {
        return least + below(Math.toIntExact(most - least + 1));
    }

    long[] several(int count, long least, long most) {
        long[] drawn = new long[count];
        Arrays.setAll(drawn, _ -> between(least, most));
        return drawn;
    }

    /** Different numbers below a limit, in the order drawn. */
    int[] sample(int count, int limit) {
        if (count > Math.min(limit, LARGEST_SAMPLE)) {
            throw new IllegalArgumentException("cannot draw " + count + " of " + limit);
        }
        if (limit > MOST_SHUFFLED) {
            return IntStream.generate(() -> below(limit))
                    .distinct()
                    .limit(count)
                    .toArray();
        }
        int[] pool = IntStream.range(0, limit).toArray();
        int[] drawn = new int[count];
        for (int k = 0; k < count; k++) {
            int place = below(limit - k);
            drawn[k] = pool[place];
            pool[place] = pool[limit - k - 1];
        }
        return drawn;
    }
}
