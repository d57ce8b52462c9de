package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No step goes on for long without a look at the stop flag. Work is counted, so no clock is involved. */
@Timeout(600)
class PollingTest {
    /** One LP slice in HiGHS, which cannot be stopped, and a few dozen passes over the problem. */
    private static final long LONGEST_STRIDE = 5 * Budget.WORK_UNIT;

    private static final long STRIDE_PER_WEIGHT = 70;

    private static final Set<String> LISTED = ConcurrentHashMap.newKeySet();
    private static final Set<String> RUN = new HashSet<>();

    @AfterAll
    static void everyOperatorHasRun() {
        // That one cannot be stopped between its callbacks, and runs only if it is asked for.
        LISTED.remove("blp-highs");
        // This one runs before them, on every shape.
        LISTED.remove("opening");
        assertEquals(LISTED, RUN);
    }

    @ParameterizedTest
    @EnumSource
    void theOpeningAndEveryOperatorPollOften(Large shape) {
        Problem problem = shape.make().lowered().problem;
        long size = problem.weights.entries() + 4L * (problem.items + problem.rows);
        boolean[] everything = new boolean[problem.items];
        Arrays.fill(everything, true);
        Statistics together = run(
                name -> {
                    LISTED.add(name);
                    return true;
                },
                problem,
                everything,
                200);
        assertTrue(
                together.longestStride < LONGEST_STRIDE + STRIDE_PER_WEIGHT * size,
                together.longestStride + " for " + size);

        for (String operator : shape.operators) {
            Statistics alone = run(operator::equals, problem, null, 200);
            assertTrue(alone.operator(operator).calls > 0, operator);
            assertTrue(
                    alone.longestStride < LONGEST_STRIDE + STRIDE_PER_WEIGHT * size,
                    () -> operator + ": " + alone.longestStride + " for " + size);
            RUN.add(operator);
        }
    }

    /** Closing waits for the island, so whatever it did after the stop is counted too. */
    private static Statistics run(Predicate<String> operators, Problem problem, boolean[] start, long work) {
        Workers workers = new Workers(1);
        Solve solve = Alone.start(workers, operators, problem, work, 1 << 26, 1, start);
        solve.await();
        workers.close();
        return solve.statistics();
    }
}
