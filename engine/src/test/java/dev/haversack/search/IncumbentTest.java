package dev.haversack.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private static final int THREADS = 8;
    private static final int OFFERS = 200_000;

    @Test
    void racingIslandsNeverLoseOrTearAnImprovement() throws Exception {
        Incumbent slot = new Incumbent(
                new Problem(new long[0], Matrix.ofRows(new long[0][], 0), new long[0]),
                PoolSpec.best(),
                null,
                System.nanoTime(),
                () -> {});
        long kept = 0;
        try (ExecutorService islands = Executors.newFixedThreadPool(THREADS)) {
            List<Future<Integer>> races = IntStream.range(0, THREADS)
                    .mapToObj(island -> islands.submit(() -> race(slot, island)))
                    .toList();
            for (Future<Integer> race : races) {
                kept += race.get();
            }
        }
        assertEquals(kept, slot.writes());
        assertTrue(slot.pool().best().profit() >= OFFERS);
    }

    /**
     * Each offer just beats what was last seen, so that islands contend all the time. A selection spells its profit.
     */
    private static int race(Incumbent slot, int island) {
        int kept = 0;
        long seen = 0;
        for (int offer = 0; offer < OFFERS; offer++) {
            long profit = seen + 1 + island % 3;
            kept += slot.offer(BitSet.valueOf(new long[] {profit, ~profit}), profit, "test") ? 1 : 0;
            FeasibleSolution best = slot.pool().best();
            assertTrue(best.profit() >= profit, "an improvement was lost");
            assertEquals(BitSet.valueOf(new long[] {best.profit(), ~best.profit()}), best.chosen());
            seen = best.profit();
        }
        return kept;
    }
}
