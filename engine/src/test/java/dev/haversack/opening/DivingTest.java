package dev.haversack.opening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.PoolSpec;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DivingTest {
    private static final int ITEMS = 12;

    /** On so few items its branches run out, so it is a whole branch and bound. */
    @Test
    void aloneItFindsWhatBruteForceFinds() {
        int improved = 0;
        for (int seed = 0; seed < 500 * Integer.getInteger("haversack.tries", 1); seed++) {
            Problem problem = budgetsAndGroups(new SplittableRandom(seed));
            Incumbent incumbent = new Incumbent(problem, PoolSpec.best(), null, 0, () -> {});
            Blocks blocks = BlockWriter.write(problem, LocalRules.of(problem, Budget.UNLIMITED), Budget.UNLIMITED);

            new Diving(BlockSimplex.solve(blocks, Budget.UNLIMITED), incumbent, Budget.UNLIMITED).run();

            boolean[] taken = new boolean[ITEMS];
            incumbent.pool().best().chosen().stream().forEach(item -> taken[item] = true);
            assertTrue(problem.fits(taken, new long[problem.rows]), "seed " + seed);
            assertEquals(bruteForce(problem), problem.profitOf(taken), "seed " + seed);
            improved += incumbent.writes() > 1 ? 1 : 0;
        }
        assertTrue(improved > 50, "only " + improved);
    }

    private static Problem budgetsAndGroups(SplittableRandom random) {
        long[][] weights = new long[5][ITEMS];
        Arrays.setAll(weights, row -> row < 3 ? random.longs(ITEMS, -5, 60).toArray() : weights[row]);
        Arrays.fill(weights[3], 0, 4, 1);
        Arrays.fill(weights[4], 4, 7, 1);
        long[] capacity = {random.nextInt(150), random.nextInt(40, 150), random.nextInt(40, 150), 1, 1};
        return new Problem(random.longs(ITEMS, -10, 1000).toArray(), Matrix.ofRows(weights, ITEMS), capacity);
    }

    static long bruteForce(Problem problem) {
        long best = 0;
        boolean[] taken = new boolean[problem.items];
        for (int set = 0; set < 1 << taken.length; set++) {
            for (int item = 0; item < taken.length; item++) {
                taken[item] = (set >> item & 1) == 1;
            }
            best = problem.fits(taken, new long[problem.rows]) ? Math.max(best, problem.profitOf(taken)) : best;
        }
        return best;
    }
}
