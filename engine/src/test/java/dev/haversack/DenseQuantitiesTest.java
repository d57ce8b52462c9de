package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Problems whose columns are mostly quantities. */
class DenseQuantitiesTest {
    private static final Solver SOLVER = Solver.withoutDirectSearch(1);

    @AfterAll
    static void close() {
        SOLVER.close();
    }

    @Test
    void theJoinComesCloseToTheBoundHoweverWideTheRanges() {
        for (int seed = 0; seed < 5; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            KnapsackBuilder plan =
                    Knapsack.maximise(random.longs(200, 900, 1100).toArray());
            for (int row = 0; row < 5; row++) {
                plan.row(random.longs(200, 500, 1000).toArray()).atMost(40_000_000);
            }
            IntStream.range(0, 200).forEach(item -> plan.quantity(item, 0, 900 + item));

            Solution joined = SOLVER.solve(
                    plan.build(), SolveOptions.defaults().withWorkLimit(40).withOperators("join"::equals));

            long missed = joined.bound().subtract(joined.profit()).longValue();
            assertTrue(missed < 250, "seed " + seed + " is " + missed + " below its bound");
        }
    }

    @Test
    void aTransportProblemEndsWithItsLp() {
        SplittableRandom random = new SplittableRandom(1);
        KnapsackBuilder plan = Knapsack.minimise(random.longs(200, 1, 1000).toArray());
        IntStream.range(0, 200).forEach(route -> plan.quantity(route, 0, 100));
        IntStream.range(0, 10)
                .forEach(from -> plan.count(
                                IntStream.range(20 * from, 20 * from + 20).toArray())
                        .atMost(110));
        IntStream.range(0, 20)
                .forEach(to -> plan.count(
                                IntStream.iterate(to, k -> k < 200, k -> k + 20).toArray())
                        .atLeast(37 + to));

        Solution best = SOLVER.solve(plan.build(), SolveOptions.defaults().withoutTimeLimit());

        assertEquals(Status.OPTIMAL, best.status());
        assertEquals(List.of(), best.counts().operators);
    }
}
